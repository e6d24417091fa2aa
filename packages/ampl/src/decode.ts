/** UTF-16 is known by its byte-order mark, or by the zero bytes beside ASCII characters. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const [first, second] = [bytes[0], bytes[1]];
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0 && bytes[3] === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && bytes[2] === 0)) return "utf-16be";
  return undefined;
}

/** A text file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input === "string") return input.replace(/^\uFEFF/, "");
  const wide = wideEncoding(input);
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: !wide }).decode(input);
  } catch {
    return new TextDecoder("windows-1252").decode(input);
  }
}

/** The bytes of a file that should be ASCII or binary, with any byte-order mark or UTF-16 undone. */
export function plainBytes(input: string | Uint8Array): Uint8Array {
  if (typeof input === "string" || wideEncoding(input)) return new TextEncoder().encode(decodeText(input));
  return input[0] === 0xef && input[1] === 0xbb && input[2] === 0xbf ? input.subarray(3) : input;
}
