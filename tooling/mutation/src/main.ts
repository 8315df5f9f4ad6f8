// Usage: main.ts [package...] [--files glob]... [--tests glob]... [--concurrency n] [--budget ms]

import { globSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";
import { describeSurvivors, describeUnusedTests, forgetSurvivors, scoreOf } from "./report.ts";
import type { RunnerSettings } from "./runner/runner.ts";
import { TARGETS } from "./targets.ts";

/** The share of mutants that the tests must notice in each package, in percent. */
const LEAST_SCORE = 90;

const { values, positionals } = parseArgs({
  options: {
    files: { type: "string", multiple: true },
    tests: { type: "string", multiple: true },
    concurrency: { type: "string", default: "2" },
    budget: { type: "string", default: "500" },
  },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : Object.keys(TARGETS);
const unknown = names.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown) {
  console.error(`"${unknown}" is not mutated. The packages are: ${Object.keys(TARGETS).join(", ")}.`);
  process.exit(2);
}

process.chdir(join(import.meta.dirname, "../../.."));
for (const [name, target] of Object.entries(TARGETS).filter(([name]) => names.includes(name))) {
  const source = `packages/${name}/src`;
  const files = globSync(
    (values.files ?? target.files).map((file) => `${source}/${file}`),
    { exclude: ["**/*.{test,test-d,fixture}.ts"] },
  );
  if (files.length === 0) {
    console.error(`No file under ${source} matches ${(values.files ?? target.files).join(" or ")}.`);
    process.exit(2);
  }
  const resultsFile = `tooling/mutation/results/${name}.json`;
  const testFile = (stem: string): string => `${source}/${stem}.test.ts`;
  const inProcess: RunnerSettings = {
    // Every package imports core, so a fresh copy of core needs a fresh copy of them all.
    mutatedFolder: name === "core" ? "packages/" : source,
    testFiles: globSync((values.tests ?? target.tests).map(testFile), {
      exclude: target.slowTests?.map(testFile) ?? [],
    }).sort(),
    budgetMs: Number(values.budget),
  };
  forgetSurvivors(resultsFile, files);
  const results = await new Stryker({
    plugins: [join(import.meta.dirname, "plugins.ts")],
    testRunner: "in-process",
    inProcess,
    testRunnerNodeArgs: ["--conditions=@faultline/source", "--expose-gc"],
    // Node never frees a module, so the copies that a process has loaded go only when it is replaced.
    maxTestRunnerReuse: 400,
    mutate: files,
    ignorers: ["wording"],
    // Stryker rewrites a tsconfig through TypeScript's JavaScript API, which version 7 does not have.
    tsconfigFile: "none",
    disableTypeChecks: false,
    // The runner notices hangs itself. This is for a loop that never lets it run, as in a regular expression.
    timeoutMS: 40_000 + 4 * inProcess.budgetMs,
    timeoutFactor: 0,
    dryRunTimeoutMinutes: 15,
    concurrency: Number(values.concurrency),
    reporters: ["progress-append-only"],
    logLevel: "warn" as never,
    warnings: false,
    incremental: true,
    incrementalFile: resultsFile,
    ignorePatterns: ["/apps", "/docs", "/tooling", "dist", "tarballs", ".turbo"],
  }).runMutationTest();

  // The results also hold what earlier runs found in other files.
  const mutants = results.filter(({ fileName }) => files.includes(relative(".", fileName)));
  const { noticed, total, percent } = scoreOf(mutants);
  console.log([...describeUnusedTests(resultsFile), describeSurvivors(mutants)].join("\n"));
  console.log(`${name}: ${percent.toFixed(1)}% (${noticed} of ${total} mutants noticed)`);
  if (!(percent >= LEAST_SCORE)) process.exitCode = 1;
}
