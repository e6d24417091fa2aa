import { ModelError, placeIn } from "@karush/model";

/** The text of a .mod or .dat file. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

/** A place in a source. */
export interface At {
  readonly source: Source;
  readonly offset: number;
}

/** Digits on both sides of a comma, outside a subscript. */
const DECIMAL_COMMA = /\d,\d(?![^[]*\])/;

/** A comma this near to an error may be its cause. */
const NEAR = 40;

/** Throws a `ModelError` for this place. */
export function fail({ source, offset }: At, reason: string, hint?: string): never {
  const place = placeIn(source.file, source.text, offset);
  const column = place.column ?? 0;
  const comma = DECIMAL_COMMA.test(place.text?.slice(Math.max(0, column - NEAR), column + NEAR) ?? "");
  throw new ModelError(reason, place, hint ?? (comma ? "Write decimals with a point: 1.5, not 1,5" : undefined));
}

/** A text cut to a length that suits a message. */
export function shorten(text: string): string {
  return text.length > NEAR ? `${text.slice(0, NEAR)}…` : text;
}
