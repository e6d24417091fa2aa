import { expect, test } from "vitest";
import { checkDerivatives, defineProblem } from "../src/index.js";

const value = ([x, y, , w]) => [x * w, y + w];
const jacobianPattern = [
  [1, 3],
  [0, 0],
  [0, 3],
  [1, 1],
];
const dense = { value: ([x, y, z]) => x + y * z, gradient: ([, y, z]) => [1, z, y, 0], equals: 0 };
const posed = (constraint) => ({ start: [1, 2, 3, 4], constraints: [dense, { upper: 0, ...constraint }] });

test.each([
  ["a list in its pattern's order", { value, jacobianPattern, jacobian: ([x, , , w]) => [1, w, x, 1] }],
  [
    "rows",
    {
      value,
      jacobianPattern,
      jacobian: ([x, , , w]) => [
        [w, 0, 0, x],
        [0, 1, 0, 1],
      ],
    },
  ],
  [
    "a whole gradient",
    {
      value: ([x, , , w]) => x * w,
      jacobianPattern: [
        [0, 3],
        [0, 0],
      ],
      gradient: ([x, , , w]) => [w, 0, 0, x],
    },
  ],
])("a sparse Jacobian beside a dense one may be %s", (_, constraint) => {
  expect(checkDerivatives(posed(constraint))).toEqual([]);
});

test.each([
  [{ jacobian: () => [1, 2, 3] }, /must return the 4 entries of its pattern, but returned 3 entries/],
  [
    {
      jacobian: () => [
        [0, 0, 7, 0],
        [0, 0, 0, 0],
      ],
    },
    /has a nonzero at \(0, 2\), outside its pattern/,
  ],
  [{ jacobian: () => [1, 2, 3], jacobianPattern: undefined }, /must return 2 rows of 4 numbers/],
  [{ jacobian: () => [1], jacobianPattern: [[2, 0]] }, /has the entry \[2,0\], outside its 2 × 4 matrix/],
])("a Jacobian that does not fit is refused: %#", (constraint, message) => {
  expect(() => checkDerivatives(posed({ value, jacobianPattern, ...constraint }))).toThrow(message);
});

test("Hessians on either triangle are summed, and a wrong entry is named", () => {
  const definition = (mixed) => ({
    minimize: ([x, y, z]) => x * z + y * y,
    gradient: ([x, y, z]) => [z, 2 * y, x],
    hessian: () => [mixed, 2],
    hessianPattern: [
      [0, 2],
      [1, 1],
    ],
    start: [1, 2, 3],
    constraints: [
      {
        value: ([x, , z]) => x * z,
        gradient: ([x, , z]) => [z, 0, x],
        hessian: () => [1],
        hessianPattern: [[2, 0]],
        equals: 1,
      },
    ],
  });
  const out = new Float64Array(2);
  defineProblem(definition(1)).hessian(Float64Array.of(1, 2, 3), 1, Float64Array.of(10), out);
  expect([...out]).toEqual([11, 2]);
  expect(checkDerivatives(definition(5))).toMatchObject([{ derivative: "hessian", variables: [2, 0], given: 5 }]);
});
