import { decodeText } from "@karush/ampl/internal";
import { findHeader, type Header } from "./header.js";
import { type Decimal, provenDecimal, readCell } from "./numbers.js";
import { findDelimiter, isComment, visitRows } from "./rows.js";

/** The largest table that is read. Its cells take about ten times as much memory. */
export const LARGEST_TABLE = 64 * 2 ** 20;

/** Some columns of a table, without the rows in which one of them is empty. */
export interface Columns {
  readonly values: readonly Float64Array[];
  /** The line of each row. */
  readonly lines: readonly number[];
  /** The lines of the rows that were left out. */
  readonly skipped: readonly number[];
}

/** A table as people save it. Only the columns that are asked for need hold numbers. */
export class Table {
  readonly header: Header;
  private readonly text: string;
  private readonly delimiter: string;

  /** `wanted` has names that the header may hold. */
  constructor(
    readonly file: string,
    bytes: Uint8Array,
    wanted: readonly string[],
  ) {
    if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)
      throw new Error(`${file} is a workbook or an archive. Save the table as CSV`);
    this.text = decodeText(bytes).replace(/\p{Cc}$/u, "");
    if (this.text.includes("\0")) throw new Error(`${file} is not text. Save the table as CSV`);
    this.delimiter = findDelimiter(this.text);
    const header = findHeader(this.text, this.delimiter, wanted);
    if (!header) throw new Error(`${file} is empty`);
    this.header = header;
  }

  read(columns: readonly number[], given: Decimal | undefined): Columns {
    const { file, header, delimiter } = this;
    const cells = columns.map((): string[] => []);
    const [lines, skipped]: number[][] = [[], []];
    const width = header.names.length;
    const filled = new Set<number>();
    visitRows(file, this.text, delimiter, (row, line) => {
      if (line <= header.line || isComment(row)) return;
      if (row.slice(width).some((cell) => cell !== "") || (delimiter === " " && row.length < width)) {
        const hint =
          delimiter === "," ? ". A number with a comma needs quotation marks, or semicolons between the cells" : "";
        throw new Error(`${file}:${line}: The row has ${row.length} cells, and the header ${width}${hint}`);
      }
      const whole = columns.every((c) => row[c]);
      (whole ? lines : skipped).push(line);
      for (const [k, c] of columns.entries()) {
        if (!whole && row[c]) filled.add(c);
        if (whole) cells[k].push(row[c]);
        else if (row[c] && Number.isNaN(readCell(row[c], ".")) && Number.isNaN(readCell(row[c], ",")))
          this.#refuse(line, c, `"${row[c]}" is not a number`);
      }
    });
    if (lines.length === 0) throw new Error(`${file} has ${this.#lack(columns, filled)}`);
    const decimal = given ?? this.#findDecimal(cells, columns, lines);
    const numberAt = (k: number, i: number): number => {
      const cell = cells[k][i];
      const value = readCell(cell, decimal);
      if (Number.isFinite(value)) return value;
      const cause = provenDecimal(cell)
        ? `has another decimal mark than the "${decimal}" of the other numbers`
        : Number.isNaN(value)
          ? "is not a number"
          : "is too large";
      return this.#refuse(lines[i], columns[k], `"${cell}" ${cause}`);
    };
    const values = columns.map(() => new Float64Array(lines.length));
    for (let i = 0; i < lines.length; i++) for (let k = 0; k < columns.length; k++) values[k][i] = numberAt(k, i);
    return { values, lines, skipped };
  }

  /** Why no row is left, given the columns that have something in them. */
  #lack(columns: readonly number[], filled: ReadonlySet<number>): string {
    if (filled.size === 0) return "no rows of data under its header";
    const empty = columns.find((c) => !filled.has(c));
    if (empty === undefined) return "no row without an empty cell";
    return `nothing in column ${empty + 1}, "${this.header.names[empty]}"`;
  }

  /** The decimal mark that the first telling number shows. Where none does, a point between digits in a plain file is one. */
  #findDecimal(cells: readonly string[][], columns: readonly number[], lines: readonly number[]): Decimal {
    const doubtful = this.delimiter === ";" ? /[.,]/ : /,/;
    let unsettled: [k: number, i: number] | undefined;
    for (let i = 0; i < lines.length; i++) {
      for (let k = 0; k < cells.length; k++) {
        const proven = /[.,]/.test(cells[k][i]) && provenDecimal(cells[k][i]);
        if (proven) return proven;
        if (!unsettled && doubtful.test(cells[k][i]) && !Number.isNaN(readCell(cells[k][i], "."))) unsettled = [k, i];
      }
    }
    if (!unsettled) return ".";
    const [k, i] = unsettled;
    const cell = cells[k][i];
    const cause = `"${cell}" may be ${readCell(cell, ".")} or ${readCell(cell, ",")}. Say which with --decimal point or --decimal comma`;
    return this.#refuse(lines[i], columns[k], cause);
  }

  #refuse(line: number, column: number, cause: string): never {
    throw new Error(`${this.file}:${line}: In column ${column + 1}, "${this.header.names[column]}", ${cause}`);
  }
}
