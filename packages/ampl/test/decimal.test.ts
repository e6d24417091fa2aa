import { expect, test } from "vitest";
import { generator } from "../../../tests/support/random.js";
import { NlSource } from "../src/nl/source.js";

const read = (text) => new NlSource(new TextEncoder().encode(`${text}\n`), "model.nl").real();
const misread = (texts) => texts.filter((text) => !Object.is(read(text), Number(text)));

test("numbers of any length and size are read to the last bit", () => {
  const random = generator(1);
  const texts = Array.from({ length: 30_000 }, (_, k) => {
    const value = (random() + random() / 2 ** 31) * 10 ** Math.round(60 * random() ** 3);
    const text = k % 2 === 0 ? value.toExponential(12 + (k % 9)) : value.toPrecision(12 + (k % 9));
    return text.replace(/e([-+])(\d)$/, "e$10$2");
  });
  expect(misread(texts)).toEqual([]);
});

test("so are ties, numbers beside them, and other ways to write one", () => {
  const ties = [
    "9007199254740993",
    "9007199254740993.001",
    "9007199254740992.999",
    "4503599627370497.5",
    "1125899906842624.125",
  ];
  expect(
    misread([...ties, "-0", ".5", "5.", "1e5", "1E-05", "1e-5", "1e-310", "1e+308", "+3", "1e+22", "1e+23"]),
  ).toEqual([]);
});

test.each([".", "-", "1e-", "1e-0x", "1.2.3", "e-05"])("%s is refused", (text) => {
  expect(() => read(text)).toThrow(`Expected a number, but found "${text}"`);
});
