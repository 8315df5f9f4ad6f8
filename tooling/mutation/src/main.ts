import { globSync } from "node:fs";
import { join, relative } from "node:path";
import { HELP, type Options, parseOptions } from "./options.ts";
import { describeSurvivors, describeUnusedTests, forgetSurvivors, scoreOf } from "./report.ts";
import type { RunnerSettings } from "./runner/runner.ts";
import { TARGETS, type Target } from "./targets.ts";

/** The share of mutants that the tests must notice in each package, in percent. */
const LEAST_SCORE = 90;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${HELP}`);
  process.exit(2);
}

function readOptions(): Options {
  try {
    return parseOptions(process.argv.slice(2));
  } catch (error) {
    return refuse((error as Error).message);
  }
}

async function mutate(name: string, target: Target, options: Options): Promise<void> {
  const source = `packages/${name}/src`;
  const { files: filePatterns = target.files, tests: testPatterns = target.tests } = options;
  const files = globSync(
    filePatterns.map((file) => `${source}/${file}`),
    { exclude: ["**/*.{test,test-d,fixture}.ts"] },
  );
  if (files.length === 0) refuse(`No file under ${source} matches ${filePatterns.join(" or ")}.`);
  const testFile = (stem: string): string => `${source}/${stem}.test.ts`;
  const testFiles = globSync(testPatterns.map(testFile), { exclude: target.slowTests?.map(testFile) ?? [] });
  if (testFiles.length === 0) refuse(`No test file under ${source} matches ${testPatterns.join(" or ")}.`);

  const resultsFile = `tooling/mutation/results/${name}.json`;
  const inProcess: RunnerSettings = {
    // Every package imports core, so a fresh copy of core needs a fresh copy of them all.
    mutatedFolder: name === "core" ? "packages/" : source,
    testFiles: testFiles.sort(),
    budgetMs: options.budgetMs,
  };
  // Stryker is slow to load, so a bad argument is refused before that.
  const { Stryker } = await import("@stryker-mutator/core");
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
    concurrency: options.concurrency,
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

const options = readOptions();
if (options.help) console.log(HELP);
else {
  process.chdir(join(import.meta.dirname, "../../.."));
  for (const name of options.packages) await mutate(name, TARGETS[name] as Target, options);
}
