/** An excerpt shows at most this many characters on each side of the place. */
const CONTEXT = 60;

/** Where in a user's text an error is. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** The text of the line. */
  readonly text?: string;
}

function excerpt(text: string, column: number): string {
  const first = Math.max(0, column - 1 - CONTEXT);
  const shown = text.slice(first, column + CONTEXT).replace(/\p{Cc}/gu, " ");
  return `\n  ${shown}\n  ${" ".repeat(column - 1 - first)}^`;
}

/** A fault in a model's text or file. Its message gives the place, the cause, the line with a caret, and a hint. */
export class ModelError extends Error {
  override readonly name = "ModelError";

  /** Composes the message from its parts. */
  constructor(
    readonly reason: string,
    readonly place: Place,
    readonly hint?: string,
  ) {
    const { file, line, column, text } = place;
    const where = [file, line, column].filter((part) => part !== undefined).join(":");
    const shown = text === undefined || column === undefined ? "" : excerpt(text, column);
    super(`${where}: ${reason}${shown}${hint ? `\nHint: ${hint}` : ""}`);
  }
}

/** The place of the character at `offset` in a text. */
export function placeIn(file: string, source: string, offset: number): Place {
  let line = 1;
  let start = 0;
  for (const ending of source.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    start = ending.index + ending[0].length;
  }
  const length = source.slice(offset).search(/[\r\n]/);
  return {
    file,
    line,
    column: offset - start + 1,
    text: source.slice(start, length < 0 ? undefined : offset + length),
  };
}
