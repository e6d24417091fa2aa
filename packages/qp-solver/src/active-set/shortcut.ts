import { clear, KktSystem, maxNorm } from "@karush/linalg";
import { EqualitySystem } from "../equality-system.js";
import type { Limits } from "../limits.js";
import type { Candidate, QpMultipliers, QuadraticProgram } from "../qp.js";

/** A sparse factorisation beats the dense method from this many variables on, if the entries are this share of n². */
const LEAST_VARIABLES = 25;
const SPARSE_SHARE = 0.2;

/** A guess is corrected at most this often. */
const ROUNDS = 6;

/** Keeps a guess with dependent limits solvable. Iterative refinement undoes it. */
const DUAL_SHIFT = 1e-13;

/** A larger relative residual, or multipliers this many times the gradient, show dependent constraints. */
const ACCURATE = 1e-11;
const HUGE_MULTIPLIER = 1e6;

/** Once the active set has settled, one sparse equality-constrained solve does the work of the dense method. */
export class Shortcut {
  private readonly face: EqualitySystem;

  constructor(private readonly limits: Limits) {
    this.face = new EqualitySystem(limits, new KktSystem(limits.qp.hessian, limits.qp.normals));
  }

  static pays({ hessian, normals }: QuadraticProgram): boolean {
    const n = normals.rows;
    return (
      n >= LEAST_VARIABLES &&
      hessian.lower.values.length + n * hessian.terms.length + normals.values.length <= SPARSE_SHARE * n * n
    );
  }

  /** Whether the guessed active set, or a correction of it, gives a strict local minimum. */
  solve(guess: QpMultipliers, solution: Candidate): boolean {
    const { face, limits } = this;
    face.guess(guess);
    for (let round = 0; round < ROUNDS; round++) {
      const inertia = face.factor(0, DUAL_SHIFT);
      if (inertia?.positive !== limits.n || inertia.zero > 0) return false;
      clear(solution.x);
      clear(solution.duals);
      const accurate = face.correct(solution) <= ACCURATE;
      if (!face.revise(solution))
        return accurate && maxNorm(solution.duals) <= HUGE_MULTIPLIER * Math.max(1, maxNorm(limits.qp.linear));
    }
    return false;
  }
}
