import { Command } from "commander";
import { runCorpus } from "./corpus/run.js";
import { runSpeed, SUITES } from "./speed/run.js";

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const program = new Command("npm run bench --");
program
  .command("run")
  .description("run solvers over problems, and check each answer")
  .argument("[folder]", "a folder of .nl, .nl.gz and .mod files (default: the test kit's problems)")
  .option("--solvers <list>", "combinations such as sqp+bfgs, and the peers nlopt-js and fmin", "sqp,sqp+bfgs,nlopt-js")
  .option("--plugin <module>", "a file or a package with more strategies; may be repeated", repeated)
  .option("--ampl <executable>", "a solver that speaks the AMPL protocol, for .nl files; may be repeated", repeated)
  .option("--derivatives <order>", "the highest derivative that the solvers get: 0, 1 or 2", "2")
  .option("--only <list>", "the names of the problems to run")
  .option("--seconds <s>", "the time limit of one solve", "10")
  .option("--json <file>", "write every run")
  .option(
    "--profile <file>",
    "write a performance profile as SVG; may be repeated, for time and then evaluations",
    repeated,
  )
  .action(runCorpus);
program
  .command("speed")
  .description("time Karush beside its peers")
  .argument("[suites...]", `some of ${Object.keys(SUITES).join(", ")} (default: all)`)
  .action(runSpeed);

try {
  await program.parseAsync();
} catch (error) {
  process.stderr.write(`error: ${error instanceof Error ? error.message : error}\n`);
  process.exitCode = 2;
}
