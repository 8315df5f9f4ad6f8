import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import {
  type DryRunResult,
  DryRunStatus,
  type MutantRunOptions,
  type MutantRunResult,
  MutantRunStatus,
  type TestResult,
  type TestRunner,
  type TestRunnerCapabilities,
  TestStatus,
} from "@stryker-mutator/api/test-runner";
import { NOT_USED } from "../report.ts";
import { activate, stryker } from "./active-mutant.ts";
import { type KnownTest, TestChooser } from "./choose-tests.ts";
import { LoadedTests, redirectImports } from "./loaded-tests.ts";
import { watchTimers } from "./pending-timers.ts";
import { catchUnhandledErrors, type Failure, ownTimeMs, runStep, runTest } from "./run-test.ts";
import type { Test } from "./test-api.ts";

export interface RunnerSettings {
  readonly mutatedFolder: string;
  readonly testFiles: readonly string[];
  /** The most test time that one mutant gets. */
  readonly budgetMs: number;
}

/** Kept in the sandbox, because Stryker replaces a process that is stuck in a loop. */
const KNOWN_TESTS_FILE = "known-tests.json";
const LOAD_LIMIT_MS = 10_000;
/** How long a mutant may make a test wait for real timers before that counts as a hang. It is Stryker's default. */
const PATIENCE_MS = 5000;
const timeLimitFor = ({ durationMs }: KnownTest): number => 500 + 4 * durationMs;

/** Runs all of a package's mutants in one process, which loads each test file once. */
export class InProcessRunner implements TestRunner {
  readonly #settings: RunnerSettings;
  /** The copy of the package that serves every mutant which can be switched on after import. */
  #shared = new LoadedTests();
  /** The tests that are known to pass as the first on a fresh copy. */
  readonly #passAlone = new Set<KnownTest>();
  #chooser: TestChooser | undefined;

  constructor(settings: RunnerSettings) {
    this.#settings = settings;
    redirectImports(settings.mutatedFolder);
    catchUnhandledErrors();
    watchTimers();
  }

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true };
  }

  /** A test that fails without a mutant judges nothing. It is reported as skipped, with the reason in its name. */
  async dryRun(): Promise<DryRunResult> {
    const results: TestResult[] = [];
    const known: KnownTest[] = [];
    let accountedUpTo = performance.now();
    for (const file of this.#settings.testFiles) {
      for (const [index, test] of (await this.#shared.inFile(file)).entries()) {
        const id = `${file}#${index}`;
        const start = ownTimeMs();
        stryker.currentTestId = id;
        const failure = await runTest(test, LOAD_LIMIT_MS);
        const durationMs = ownTimeMs() - start;
        // Stryker adds whatever time the tests do not account for to its own limit, so it is told the whole of it.
        const timeSpentMs = performance.now() - accountedUpTo;
        accountedUpTo += timeSpentMs;
        const result = { id, name: test.name, fileName: resolve(file), timeSpentMs };
        const coverage = stryker.mutantCoverage?.perTest ?? {};
        if (failure) {
          delete coverage[id];
          results.push({
            ...result,
            name: `${NOT_USED}${test.name}: ${failure.message}`,
            status: TestStatus.Skipped,
          });
        } else {
          known.push({ id, file, index, durationMs, hits: coverage[id] ?? {} });
          results.push({ ...result, status: TestStatus.Success });
        }
        stryker.currentTestId = undefined;
      }
    }
    writeFileSync(KNOWN_TESTS_FILE, JSON.stringify(known));
    return { status: DryRunStatus.Complete, tests: results, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun(options: MutantRunOptions): Promise<MutantRunResult> {
    this.#chooser ??= new TestChooser(
      JSON.parse(readFileSync(KNOWN_TESTS_FILE, "utf8")),
      this.#settings.budgetMs,
    );
    // A mutant in code that runs at import needs a copy of the package that was loaded with it switched on.
    const ownCopy = options.mutantActivation === "static" ? new LoadedTests() : undefined;
    let nrOfTests = 0;
    for (const test of this.#chooser.choose(options)) {
      nrOfTests++;
      if (!(await this.#run(test, ownCopy ?? this.#shared, options))) continue;
      const failure = ownCopy
        ? await this.#confirmOnFreshCopy(test, options, nrOfTests === 1 ? ownCopy : undefined)
        : await this.#confirmOnSharedCopy(test, options);
      if (failure) {
        this.#chooser.noteKill(options, test);
        return {
          status: MutantRunStatus.Killed,
          killedBy: [test.id],
          failureMessage: failure.message,
          nrOfTests,
        };
      }
    }
    return { status: MutantRunStatus.Survived, nrOfTests };
  }

  /**
   * A test may also fail by chance, or on module state that an earlier mutant spoilt. So it must pass without the
   * mutant and then fail with it again.
   */
  async #confirmOnSharedCopy(test: KnownTest, mutant: MutantRunOptions): Promise<Failure | undefined> {
    if (await this.#passesTwice(test, this.#shared))
      return this.#run(test, this.#shared, mutant, PATIENCE_MS);
    this.#shared = new LoadedTests();
    return this.#confirmOnFreshCopy(test, mutant);
  }

  /** A test that needs what an earlier test left behind fails on every fresh copy, so it must first pass on one. */
  async #confirmOnFreshCopy(
    test: KnownTest,
    mutant: MutantRunOptions,
    copy = new LoadedTests(),
  ): Promise<Failure | undefined> {
    if (!this.#passAlone.has(test) && !(await this.#passesTwice(test, new LoadedTests()))) return undefined;
    this.#passAlone.add(test);
    return this.#run(test, copy, mutant, PATIENCE_MS);
  }

  /** Once would not do: a test that fails on every other run would then seem to follow the mutant. */
  async #passesTwice(test: KnownTest, copy: LoadedTests): Promise<boolean> {
    return !(await this.#run(test, copy)) && !(await this.#run(test, copy));
  }

  async #run(
    known: KnownTest,
    copy: LoadedTests,
    mutant?: MutantRunOptions,
    patienceMs = 0,
  ): Promise<Failure | undefined> {
    let test: Test | undefined;
    activate(mutant?.mutantActivation === "static" ? mutant.activeMutant.id : undefined);
    const loadFailure = await runStep(async () => {
      test = (await copy.inFile(known.file))[known.index];
    }, LOAD_LIMIT_MS);
    activate(mutant?.activeMutant.id);
    const failure = loadFailure ?? (test && (await runTest(test, timeLimitFor(known), patienceMs)));
    activate(undefined);
    return failure;
  }
}
