/** The printable characters from this one on are the digits. The next two add one and two times their number to a digit. */
const FIRST_DIGIT = 35;
const DIGITS = 88;

/**
 * Compiles WebAssembly that `assembly/assemble.mjs` has written as text, with one or two characters for each byte. Base 64
 * would spell equal bytes in three ways, and so be a third larger once it is gzipped.
 */
export function compileBinary(text: string): WebAssembly.Module {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let k = 0; k < text.length; k++) {
    const digit = text.charCodeAt(k) - FIRST_DIGIT;
    if (digit < DIGITS) bytes[length++] += digit;
    else bytes[length] = DIGITS * (digit - DIGITS + 1);
  }
  return new WebAssembly.Module(bytes.subarray(0, length));
}
