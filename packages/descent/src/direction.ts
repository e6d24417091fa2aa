import type { MethodContext, MethodRun } from "@karush/core";
import type { StepRule } from "@karush/linesearch";
import type { Point } from "@karush/problem";

/** A direction's state for one solve. */
export interface DirectionFinder extends Pick<MethodRun, "secondDerivatives" | "examine" | "save"> {
  /** Writes the direction from the point. Where there is none, returns the reason as a sentence. */
  find(point: Point, out: Float64Array): string | undefined;
  /** Forgets earlier iterates. It is called after a failed search, which is then tried once more. */
  reset?(): void;
}

/** A strategy for choosing where to go from an iterate. */
export interface Direction {
  /** The name in messages and tables. */
  readonly name: string;
  /** Whether a step of 1 is the natural one, as for Newton's direction. If not, the first trial is guessed. @default false */
  readonly scaled?: boolean;
  /** The step rule that suits it, for when the user names none. @default wolfe() */
  readonly step?: StepRule;
  /** Makes the state for one solve. */
  create(context: MethodContext): DirectionFinder;
}
