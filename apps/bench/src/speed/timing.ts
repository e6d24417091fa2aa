/** The contenders take turns for this many rounds, so that a change in the machine's load hits them alike. */
const ROUNDS = 9;
const ROUND_MILLISECONDS = 25;

/** One line of the speed table: Karush's figure beside the one that it is measured against. */
export interface Comparison {
  readonly work: string;
  readonly beside: string;
  readonly own: number;
  readonly other: number;
  readonly unit: "ms" | "MB";
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The milliseconds that each task takes: the mean within a round, in its best round. */
export function race(...tasks: (() => unknown)[]): number[] {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [t, task] of tasks.entries()) {
      const began = performance.now();
      let calls = 0;
      for (; performance.now() - began < ROUND_MILLISECONDS; calls++) task();
      best[t] = Math.min(best[t], (performance.now() - began) / calls);
    }
  }
  return best;
}

/** A time counts only with a right answer. */
export function insist(condition: boolean, what: string): void {
  if (!condition) throw new Error(`Wrong answer: ${what}`);
}
