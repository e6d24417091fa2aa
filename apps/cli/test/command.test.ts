import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { COMMAND, DISC_NL, expectClose, karush, ROOT, scratch } from "../../../tests/support/index.js";

const { folder, write } = scratch();
const [CAN, VALLEY] = ["examples/models/can.mod", "examples/models/valley.mod"];
const json = (args, options) => JSON.parse(karush(["solve", ...args, "--json"], options).stdout);
const ON_THE_RIM = [1 / Math.sqrt(5), 2 / Math.sqrt(5)];

describe("solve", () => {
  test("prints iterations on standard error, and the solution by name, without colour in a pipe", () => {
    const { status, stdout, stderr } = karush(["solve", CAN]);
    expect(status).toBe(0);
    expect(stderr).toMatch(/^iteration +objective/);
    expect(stdout).toMatch(/^optimal[\s\S]*radius +5.41926[\s\S]*holds +1000 +lower +-0.36905/);
  });

  test("--json is one line with plain arrays and names", () => {
    write("disc.col", "across\nup\n");
    const { stdout } = karush(["solve", write("disc.nl", DISC_NL), "--json"]);
    expect(stdout.trim().split("\n")).toHaveLength(1);
    const result = JSON.parse(stdout);
    expect(result.names).toEqual({ variables: ["across", "up"], constraints: ["_scon[1]"] });
    expectClose([...result.x, ...result.multipliers.constraints], [...ON_THE_RIM, Math.sqrt(5) - 1]);
  });

  test.each([
    ["standard input", ["-"], "var x; var y; minimize f: (x-1)^2 + (y-2)^2; s.t. c: x^2 + y^2 <= 1;"],
    ["an .nl file on standard input", [], DISC_NL],
    ["a packed file with an upper-case name", [write("PACKED.NL.GZ", gzipSync(DISC_NL))]],
    [
      "a model with data",
      [
        write("M.MOD", "param r; var x; var y; minimize f: (x-1)^2 + (y-2)^2; s.t. c: x^2 + y^2 <= r;"),
        write("M.DAT", "param r := 1;"),
      ],
    ],
    ["flags", ["--minimize", "(x-1)^2 + (y − 2e0)^2", "--subject-to", "x^2 + y^2 ≤ 1", "--start", "x=0,y=0.5"]],
    [
      "a module",
      [
        write(
          "m.mjs",
          "export default { maximize: ([x, y]) => x + 2 * y, start: [0, 0], constraints: [{ value: (x) => Math.hypot(...x) ** 2, upper: 1 }] };",
        ),
      ],
    ],
  ])("reads %s", (_, args, input) => expectClose(json(args, { input }).x, ON_THE_RIM));

  test.each([
    "--method newton --step armijo",
    "--method pure-newton",
    "--method local-sqp",
    "--method direct-search",
    "--method trust-region-newton --hessian sr1",
    "--direction quasi-newton --hessian lbfgs:4 --step wolfe",
    "--hessian bfgs --step optimal --acceptance filter",
    "--globalization barrier --linear-solver sparse-ldl --acceptance l1-merit",
    "--qp interior-point --stop optimality:1e-9 --stop step-stagnation+value-stagnation",
  ])("chooses %s", (flags) => expectClose(json([VALLEY, ...flags.split(" ")]).x, [1, 1]));

  test("a fixed step goes where algebra says, and a limit is exit status 1", () => {
    const { status, stdout } = karush([
      "solve",
      VALLEY,
      "--method",
      "gradient",
      "--step",
      "fixed:0.001",
      "--max-iterations",
      "1",
      "--json",
    ]);
    expect(status).toBe(1);
    expectClose(JSON.parse(stdout).x, [-1.2 + 0.2156, 1 + 0.088], 1e-12);
  });

  test("a saved result warm-starts, and may be saved over", () => {
    const saved = join(folder, "saved.json");
    karush(["solve", CAN, "--save", saved]);
    expect(json([CAN, "--warm-start", saved, "--save", saved])).toMatchObject({ status: "optimal", iterations: 0 });
    expect(karush(["solve", VALLEY, "--warm-start", saved]).stderr).toMatch(/another problem/);
  });

  test("a trace holds each iterate, and names stay text in CSV", () => {
    const file = write(
      "names.mjs",
      `export default { minimize: ([x, y]) => x * x + y * y, start: [1, 1], names: ["=cmd()", 'a,"b"'] };`,
    );
    const [csv, lines] = ["trace.csv", "trace.jsonl"].map((name) => {
      const { iterations } = json([file, "--trace", join(folder, name)]);
      return { iterations, rows: readFileSync(join(folder, name), "utf8").trim().split("\n") };
    });
    expect(csv.rows).toHaveLength(csv.iterations + 2);
    expect(csv.rows[0]).toMatch(/,'=cmd\(\),"a,""b"""$/);
    expect(JSON.parse(lines.rows[0])).toMatchObject({ iteration: 0, x: [1, 1], objective: 2 });
  });

  test("Ctrl-C prints the best point so far", async () => {
    const child = spawn(process.execPath, [
      COMMAND,
      "solve",
      join(ROOT, VALLEY),
      "--method",
      "gradient",
      "--step",
      "fixed:1e-9",
      "--max-iterations",
      "1e9",
    ]);
    let output = "";
    child.stdout.on("data", (chunk) => {
      output += chunk;
    });
    await once(child.stderr, "data");
    child.stderr.resume();
    child.kill("SIGINT");
    expect(await once(child, "close")).toEqual([1, null]);
    expect(output).toMatch(/^aborted[\s\S]*\nx +-1\./);
  });

  test.each([
    [["missing.mod"], /Cannot read missing.mod: there is no such file/],
    [[write("cut.nl", DISC_NL.slice(0, 150))], /truncated/],
    [[write("image.nl", Buffer.from([0x89, 0x50, 0x4e, 0x47]))], /not an .nl file/],
    [[write("throws.mjs", "export default { minimize() { throw new Error('Boom'); }, start: [0] };")], /Boom/],
    [[CAN, "--method", "sqpp"], /Did you mean "sqp"/],
    [[CAN, "--method", "gradient"], /unconstrained/],
    [[VALLEY, "--method", "pure-newton", "--step", "armijo"], /no use for --step/],
    [[CAN, "--max-seconds", "1,5"], /decimals with a point/],
    [[CAN, "--start", "radios=1"], /Did you mean "radius"/],
    [[CAN, "--frobnicate"], /unknown option/],
    [[CAN, "--plugin", "no-such-plugin"], /Cannot load the plugin/],
    [[write("own.mod", "var x;"), "--trace", join(folder, "own.mod")], /already uses that file/],
    [[CAN, "--report", join(folder, "no/such/page.html")], /Cannot write/],
    [["--minimize", "x^2", "--subject-to", "2x >= 1"], /--subject-to:1:2: A product needs/],
  ])("bad input %# is exit status 2, with no stack trace", (args, message) => {
    const { status, stderr, stdout } = karush(["solve", ...args]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});

test("compare sets methods side by side, and leaves out one that cannot run", () => {
  const { stdout, stderr } = karush(["compare", CAN, "--methods", "sqp,sqp+bfgs+line-search,newton"]);
  expect(stdout).toMatch(
    /^method +status +objective +iterations +evaluations +time.*\nsqp +optimal +553.58.*\nsqp\+bfgs\+line-search +optimal.*\n$/,
  );
  expect(stderr).toMatch(/newton is left out/);
});

test.each([
  ["x=1,y=-1", 0, /strict local minimum/],
  ["x=0,y=0", 1, /saddle/],
  ["x=1,y=0", 1, /not a KKT point/],
  ["x=3,y=0", 1, /not feasible[\s\S]*upper +7/],
])("check at %s", (at, status, words) => {
  expect(karush(["check", "--minimize", "x*y", "--subject-to", "x^2 + y^2 <= 2", "--at", at])).toMatchObject({
    status,
    stdout: expect.stringMatching(words),
  });
});

test("a plugin adds strategies, which are listed", () => {
  const plugin = ["--plugin", "./examples/plugin/index.js"];
  expect(karush(["strategies", ...plugin]).stdout).toMatch(/--direction .*barzilai-borwein/);
  expectClose(json([VALLEY, ...plugin, "--direction", "barzilai-borwein"]).x, [1, 1]);
});

test("-v gives a version, and --help examples", () => {
  expect(karush(["-v"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Karush \d+\.\d+\.\d+\n$/) });
  expect(karush(["solve", "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") });
});
