import type { NlSource } from "./source.js";

const TEXT = 103;
const BINARY = 98;
const BIG_ENDIAN = 2;

/** What the ten text lines at the top of every .nl file declare. */
export interface NlHeader {
  readonly binary: boolean;
  /** The numbers after the format letter, which a .sol file repeats: their count, then each. */
  readonly options: readonly number[];
  readonly variables: number;
  readonly constraints: number;
  readonly objectives: number;
  readonly jacobianEntries: number;
  readonly gradientEntries: number;
  readonly definedVariables: number;
}

function readLine(source: NlSource, least: number): number[] {
  const numbers: number[] = [];
  while (source.lineContinues()) numbers.push(source.real());
  if (source.position >= source.bytes.length) source.fail("The file is truncated: it ends in the header");
  if (numbers.length < least) source.fail(`This header line needs ${least} numbers, but has ${numbers.length}`);
  return numbers;
}

function readCounts(source: NlSource, least: number): number[] {
  source.skipLine();
  const counts = readLine(source, least);
  if (!counts.every((count) => Number.isInteger(count) && count >= 0))
    source.fail("The header's counts must be whole numbers");
  return counts;
}

const total = (counts: readonly number[]): number => counts.reduce((sum, count) => sum + count, 0);

/** Reads the header, and refuses what Karush does not solve. */
export function readHeader(source: NlSource, relax: boolean): NlHeader {
  const { bytes } = source;
  const format = source.more() ? source.letter() : source.fail("The file is empty");
  if ((format !== TEXT && format !== BINARY) || bytes[source.position] > 57) {
    const packed = bytes[0] === 0x1f && bytes[1] === 0x8b;
    source.fail(
      packed
        ? "This is a gzip file; unpack it first"
        : 'This is not an .nl file, which begins with "g" or "b" and a digit',
    );
  }
  const options = readLine(source, 0);
  const [variables, constraints, objectives, , , logical] = readCounts(source, 3);
  if (logical > 0) source.fail("Logical constraints are not supported");
  if (variables + constraints + objectives > bytes.length)
    source.fail("The file is truncated: it is too short for the sizes in its header");
  if (readCounts(source, 2)[2] > 0) source.fail("Complementarity constraints are not supported");
  readCounts(source, 2);
  readCounts(source, 2);
  const [, functions, arithmetic] = readCounts(source, 2);
  if (functions > 0) source.fail("Imported functions are not supported");
  const discrete = total(readCounts(source, 2));
  if (discrete > 0 && !relax)
    source.fail(`Integer variables are not supported, and the model has ${discrete}; ask to relax them`);
  const [jacobianEntries, gradientEntries] = readCounts(source, 2);
  readCounts(source, 2);
  const definedVariables = total(readCounts(source, 3));
  if (definedVariables > bytes.length)
    source.fail("The file is truncated: it is too short for the sizes in its header");
  source.skipLine();
  if (format === BINARY) source.useBinary(arithmetic !== BIG_ENDIAN);
  return {
    binary: format === BINARY,
    options,
    variables,
    constraints,
    objectives,
    jacobianEntries,
    gradientEntries,
    definedVariables,
  };
}
