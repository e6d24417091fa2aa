import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DISC_NL, expectClose, karush, ROOT, run, scratch } from "../../../tests/support/index.js";

const { folder, write } = scratch();
const HEADERS = ["/usr/include/ampl", "/usr/include/ampl-netlib-solvers"].find((path) =>
  existsSync(join(path, "asl.h")),
);

const MAXIMUM = DISC_NL.replace("O0 0\n", "O0 1\no16\n");
const INFEASIBLE = DISC_NL.replace("r\n1 1", "r\n1 -1");

function answer(name, text, args = [], env = {}) {
  write(`${name}.nl`, text);
  const { status } = karush([join(folder, name), "-AMPL", ...args], { env: { ...process.env, ...env } });
  return { status, sol: readFileSync(join(folder, `${name}.sol`), "utf8") };
}

test("the result code tells the status, and the exit status is 0", () => {
  expect(answer("good", DISC_NL)).toMatchObject({ status: 0, sol: expect.stringMatching(/objno 0 0\n$/) });
  expect(answer("bad", INFEASIBLE)).toMatchObject({ status: 0, sol: expect.stringMatching(/objno 0 200\n$/) });
});

test("options come from karush_options, and arguments win", () => {
  const env = { karush_options: "max_iterations 1 hessian=bfgs" };
  expect(answer("short", DISC_NL, [], env).sol).toMatch(/objno 0 400/);
  expect(answer("long", DISC_NL, ["max_iterations=99"], env).sol).toMatch(/objno 0 0/);
  expect(karush([join(folder, "long.nl"), "-AMPL", "speed=11"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Unknown option "speed"/),
  });
});

test.skipIf(!HEADERS)(
  "the AMPL Solver Library reads the file, whose dual is the objective's change for each unit of the bound",
  () => {
    const reader = join(folder, "read-sol");
    expect(
      run("cc", [`-I${HEADERS}`, join(ROOT, "apps/cli/test/read-sol.c"), "-o", reader, "-lamplsolver", "-lm", "-ldl"]),
    ).toMatchObject({ status: 0 });
    const tolerant = DISC_NL.replace("g3 1 1 0", "g3 1 3 0 1e-6");
    for (const [name, text, sign] of [
      ["least", DISC_NL, -1],
      ["most", MAXIMUM, 1],
      ["tolerant", tolerant, -1],
    ]) {
      answer(name, text);
      expectClose(
        run(reader, [join(folder, name)])
          .stdout.trim()
          .split(" ")
          .map(Number),
        [0, 1 / Math.sqrt(5), 2 / Math.sqrt(5), sign * (Math.sqrt(5) - 1)],
      );
    }
  },
);
