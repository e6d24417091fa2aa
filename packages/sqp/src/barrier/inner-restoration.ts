import type { Step } from "@karush/core";
import { norm } from "@karush/linalg";
import type { Interior } from "./interior.js";
import type { NewtonSystem } from "./newton-system.js";
import type { BarrierSearch } from "./search.js";

/** It ends at the first share of its violation, since more would crowd the limits. It has helped if it beats the record by the second. */
const RESTORED = 0.1;
const HELPED = 0.5;

/** It also ends after this many steps that do not lower the violation to this share of its least. */
const MOST_IDLE = 10;
const PROGRESS = 0.9;

/** All the sides together weigh this share of the violation, which keeps the iterates clear of the limits. */
const CENTRING = 0.3;

/** Marquardt's damping: the first, and its factors after a whole step that follows progress, and for each halving. */
const FIRST_DAMPING = 1e-4;
const EASING = 1 / 3;
const STIFFENING = 4;

/**
 * Damped Gauss–Newton steps on ‖c − s‖ inside the barrier, for when the linearised constraints lead out of the bounds. Each
 * costs one factorisation of the barrier's own system, so they come before the `Restoration` strategy.
 */
export class InnerRestoration {
  private readonly first: number = this.#violation();
  private least: number = this.first;
  /** The least violation that had been seen before it began. */
  private readonly record: number;
  private idle = 0;
  private damping = FIRST_DAMPING;

  constructor(
    private readonly interior: Interior,
    private readonly system: NewtonSystem,
    private readonly search: BarrierSearch,
    earlier?: InnerRestoration,
  ) {
    this.record = Math.min(this.first, earlier?.least ?? Infinity, earlier?.record ?? Infinity);
    const { z, distances } = interior.arrays;
    for (let e = 0; e < z.length; e++) z[e] = (CENTRING * this.first) / z.length / distances[e];
  }

  get hasHelped(): boolean {
    return this.least <= HELPED * this.record;
  }

  /** Nothing once it has ended. */
  step(): Step | undefined {
    const { arrays, kernels } = this.interior;
    const violation = this.#violation();
    if (violation < PROGRESS * this.least) [this.least, this.idle] = [violation, 0];
    if (violation <= RESTORED * this.first || this.idle++ > MOST_IDLE) return undefined;
    const mu = (CENTRING * violation) / Math.max(1, arrays.z.length);
    const before = violation + mu * kernels.barrierAfter(arrays);
    if (!this.system.findRestoring(mu, (this.damping * violation) / arrays.x.length, violation)) return undefined;
    const { size, longest } = this.search.descend(mu, before);
    if (size < longest) this.damping *= (STIFFENING * longest) / size;
    else if (this.idle <= 1) this.damping *= EASING;
    return size > 0 ? { note: "restoration", size } : undefined;
  }

  #violation(): number {
    this.search.measure();
    return norm(this.interior.arrays.residuals);
  }
}
