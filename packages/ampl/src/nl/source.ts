import { ModelError } from "@karush/model";
import { fromDecimal } from "./decimal.js";

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const HASH = 35;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const SMALL_E = 101;

/** A mantissa below this stays exact with one more digit. */
const ROOM_FOR_DIGIT = 9e14;

/** The items of an .nl file, in text or in binary. In text, a record is a line and anything after `#` is a comment. */
export class NlSource {
  position = 0;
  private view: DataView | undefined;
  private littleEndian = true;

  constructor(
    readonly bytes: Uint8Array,
    private readonly file: string,
  ) {}

  /** Reads all that follows as binary. */
  useBinary(littleEndian: boolean): void {
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.byteLength);
    this.littleEndian = littleEndian;
  }

  fail(cause: string): never {
    throw this.error(cause);
  }

  /** The error for the current place. */
  error(cause: string): ModelError {
    if (this.view) return new ModelError(`${cause} (at byte ${this.position})`, { file: this.file });
    let line = 1;
    for (let k = 0; k < Math.min(this.position, this.bytes.length - 1); k++) {
      if (this.bytes[k] === NEWLINE || (this.bytes[k] === RETURN && this.bytes[k + 1] !== NEWLINE)) line++;
    }
    return new ModelError(cause, { file: this.file, line });
  }

  /** Moves to the start of the next text line. */
  skipLine(): void {
    const { bytes } = this;
    let at = this.position;
    while (at < bytes.length && bytes[at] !== NEWLINE && bytes[at] !== RETURN) at++;
    this.position = at + (bytes[at] === RETURN && bytes[at + 1] === NEWLINE ? 2 : 1);
  }

  /** Whether the current text line has another item. */
  lineContinues(): boolean {
    const { bytes } = this;
    while (bytes[this.position] === SPACE || bytes[this.position] === 9) this.position++;
    return bytes[this.position] > SPACE && bytes[this.position] !== HASH;
  }

  /** Whether another item follows. */
  more(): boolean {
    const { bytes } = this;
    if (this.view) return this.position < bytes.length;
    while (this.position < bytes.length) {
      const byte = bytes[this.position];
      if (byte === HASH) this.skipLine();
      else if (byte <= SPACE) this.position++;
      else return true;
    }
    return false;
  }

  /** The character code that opens a segment, a node or a range. */
  letter(): number {
    return this.more() ? this.bytes[this.position++] : this.#truncated();
  }

  /** A whole number from 0 to `limit` − 1. */
  index(what: string, limit: number): number {
    const value = this.integer();
    return value >= 0 && value < limit ? value : this.fail(`${what} ${value} is out of range`);
  }

  integer(): number {
    if (this.view) return this.view.getInt32(this.#advance(4), this.littleEndian);
    if (!this.more()) this.#truncated();
    const { bytes } = this;
    const sign = bytes[this.position] === MINUS ? -1 : 1;
    const first = sign < 0 ? this.position + 1 : this.position;
    let at = first;
    let value = 0;
    for (; at < bytes.length && bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) value = 10 * value + bytes[at] - ZERO;
    if (at === first || !this.#endsItem(at)) this.fail(`Expected a whole number, but found "${this.#word()}"`);
    this.position = at;
    return sign * value;
  }

  short(): number {
    return this.view ? this.view.getInt16(this.#advance(2), this.littleEndian) : this.integer();
  }

  real(): number {
    if (this.view) return this.view.getFloat64(this.#advance(8), this.littleEndian);
    if (!this.more()) this.#truncated();
    const { bytes } = this;
    const sign = bytes[this.position] === MINUS ? -1 : 1;
    const first = sign < 0 ? this.position + 1 : this.position;
    let at = first;
    let high = 0;
    let low = 0;
    let lowDigits = 0;
    let point = -1;
    for (; at < bytes.length; at++) {
      const digit = bytes[at] - ZERO;
      if (bytes[at] === POINT && point < 0) point = at;
      else if (digit < 0 || digit > 9) break;
      else if (high < ROOM_FOR_DIGIT) high = 10 * high + digit;
      else {
        low = 10 * low + digit;
        lowDigits++;
      }
    }
    if (at - first <= (point < 0 ? 0 : 1)) return this.#anyReal();
    let exponent = point < 0 ? 0 : point + 1 - at;
    // Modelling systems write an exponent with its sign and two digits.
    if (bytes[at] === SMALL_E && (bytes[at + 1] === MINUS || bytes[at + 1] === PLUS)) {
      exponent += (bytes[at + 1] === MINUS ? -1 : 1) * (10 * this.#digitAt(at + 2) + this.#digitAt(at + 3));
      at += 4;
    }
    const value = this.#endsItem(at) ? fromDecimal(high, low, lowDigits, exponent) : Number.NaN;
    if (Number.isNaN(value + exponent)) return this.#anyReal();
    this.position = at;
    return sign * value;
  }

  name(): string {
    if (!this.view) return this.more() ? this.#word() : this.#truncated();
    const length = this.index("The length of a name", this.bytes.length);
    const first = this.#advance(length);
    return new TextDecoder().decode(this.bytes.subarray(first, first + length));
  }

  #digitAt(at: number): number {
    const digit = this.bytes[at] - ZERO;
    return digit >= 0 && digit <= 9 ? digit : Number.NaN;
  }

  #endsItem(at: number): boolean {
    return at >= this.bytes.length || this.bytes[at] <= SPACE || this.bytes[at] === HASH;
  }

  #anyReal(): number {
    const word = this.#word();
    const value = Number(word);
    if (!Number.isNaN(value)) return value;
    if (/^[-+]?inf(inity)?$/i.test(word)) return word[0] === "-" ? -Infinity : Infinity;
    return this.fail(`Expected a number, but found "${word}"`);
  }

  #word(): string {
    const longest = 256;
    let word = "";
    while (!this.#endsItem(this.position) && word.length < longest)
      word += String.fromCharCode(this.bytes[this.position++]);
    return word;
  }

  #advance(length: number): number {
    if (this.position + length > this.bytes.length) this.#truncated();
    this.position += length;
    return this.position - length;
  }

  #truncated(): never {
    return this.fail("The file is truncated: it ends in the middle of a segment");
  }
}
