import { readFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import type { MutantRunOptions } from "@stryker-mutator/api/test-runner";

/** What the first run, without a mutant, learnt about a test that passed. */
export interface KnownTest {
  readonly id: string;
  readonly file: string;
  readonly index: number;
  readonly durationMs: number;
  /** How often the test runs each mutant's code, by the mutant's id. */
  readonly hits: Readonly<Record<string, number>>;
}

export class TestChooser {
  readonly #tests: readonly KnownTest[];
  /** For each source file, the tests that killed its mutants, latest first. */
  readonly #killers = new Map<string, KnownTest[]>();

  readonly #budgetMs: number;

  /** Without a budget, a survivor would cost every test that reaches it. Leaving tests out can only lower a score. */
  constructor(tests: readonly KnownTest[], budgetMs: number) {
    this.#budgetMs = budgetMs;
    this.#tests = tests.toSorted((a, b) => a.durationMs - b.durationMs);
  }

  /** The tests to try on a mutant: those that killed its neighbours, then those beside its file, then the quickest. */
  choose({ activeMutant, testFilter, sandboxFileName }: MutantRunOptions): KnownTest[] {
    const ids = new Set(testFilter);
    // Code that runs at import has no filter, since any test may depend on it.
    const candidates = testFilter ? this.#tests.filter(({ id }) => ids.has(id)) : this.#tests;
    const killers = (this.#killers.get(sandboxFileName) ?? []).filter((test) => candidates.includes(test));
    const stem = relative(".", sandboxFileName).replace(/\.ts$/, "");
    const likeliestFirst = new Set([
      ...killers.slice(0, 5),
      ...candidates.filter(({ file }) => file.startsWith(stem)),
      ...(testFilter ? [] : candidates.filter(({ hits }) => activeMutant.id in hits)),
      ...candidates.filter(({ file }) => dirname(file) === dirname(stem)),
      ...(testFilter ? [] : this.#reaching(sandboxFileName)),
      ...candidates,
    ]);
    let spentMs = 0;
    return [...likeliestFirst].filter(({ durationMs }, position) => {
      if (position > 0 && spentMs + durationMs > this.#budgetMs) return false;
      spentMs += durationMs;
      return true;
    });
  }

  noteKill({ sandboxFileName }: MutantRunOptions, test: KnownTest): void {
    this.#killers.set(sandboxFileName, [...new Set([test, ...(this.#killers.get(sandboxFileName) ?? [])])]);
  }

  /** The tests that run any of the functions in a file. */
  #reaching(instrumentedFile: string): readonly KnownTest[] {
    const switches = readFileSync(instrumentedFile, "utf8").matchAll(/stryMutAct_\w+\("(\d+)"\)/g);
    const mutants = Array.from(switches, ([, id = ""]) => id);
    return this.#tests.filter(({ hits }) => mutants.some((id) => id in hits));
  }
}
