import * as k from "karush";
import { expect, test } from "vitest";
import { withoutWasm } from "./support/without-wasm.js";

/** A chain that hangs above a floor: equalities, inequalities and bounds, with enough of each for the compiled kernels. */
const CHAIN = `param n := 300; var x {j in 0..n} := j / n; var y {j in 0..n} >= -0.4, := -sin(3 * j / n) / 4;
  minimize height: sum {j in 0..n} y[j];
  s.t. link {j in 1..n}: n^2 * ((x[j] - x[j - 1])^2 + (y[j] - y[j - 1])^2) <= 2;
  s.t. x0: x[0] = 0; s.t. y0: y[0] = 0; s.t. xn: x[n] = 1; s.t. yn: y[n] = 0;`;

test.each([k.monotoneUpdate(), k.adaptiveUpdate()])(
  "a large solve with the $name update takes the same steps without WebAssembly",
  (update) => {
    const solve = () => {
      const method = k.sqp({ globalization: k.barrier({ update }) });
      const { status, x, multipliers, iterations } = k.solve(k.readMod(CHAIN), { method });
      return { status, x, multipliers, iterations };
    };
    const compiled = solve();
    expect(compiled.status).toBe("optimal");
    expect(withoutWasm(solve)).toEqual(compiled);
  },
);
