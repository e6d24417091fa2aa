/** What a solver says of a problem. */
export interface Answer {
  /** `optimal`, or the solver's word for anything else. */
  readonly status: string;
  readonly x: ArrayLike<number>;
  /** The constraints' multipliers, with Karush's signs, if the solver gives them. */
  readonly multipliers?: ArrayLike<number>;
  /** The calls of the objective, if they are known. */
  readonly evaluations?: number;
}
