import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import type { MutantResult } from "@stryker-mutator/api/core";

/** Starts the name of a test that failed without any mutant. */
export const NOT_USED = "Not used: ";

const isNoticed = ({ status }: MutantResult): boolean => status === "Killed";
const isMissed = ({ status }: MutantResult): boolean =>
  ["Survived", "NoCoverage", "RuntimeError", "Timeout"].includes(status);

const NOTES: Readonly<Record<string, string>> = {
  NoCoverage: " (no test runs it)",
  RuntimeError: " (the runner crashed)",
  Timeout: " (the runner gave no answer)",
};

/**
 * Only a confirmed failure of a test counts, which includes a hang. Stryker's own timeout does not, since a busy
 * machine can cause it.
 */
export function scoreOf(mutants: readonly MutantResult[]): {
  noticed: number;
  total: number;
  percent: number;
} {
  const noticed = mutants.filter(isNoticed).length;
  const total = noticed + mutants.filter(isMissed).length;
  return { noticed, total, percent: (100 * noticed) / total };
}

/** One line for each mutant that was missed: its place, the code, and what replaced it. */
export function describeSurvivors(mutants: readonly MutantResult[]): string {
  return mutants
    .filter(isMissed)
    .sort((a, b) => a.fileName.localeCompare(b.fileName) || a.location.start.line - b.location.start.line)
    .map(({ fileName, location: { start, end }, replacement, status }) => {
      const line = readFileSync(fileName, "utf8").split("\n")[start.line - 1] ?? "";
      const code = line.slice(start.column - 1, end.line === start.line ? end.column - 1 : undefined);
      const note = NOTES[status] ?? "";
      return `${relative(".", fileName)}:${start.line} ${code} => ${replacement?.replace(/\s+/g, " ")}${note}`;
    })
    .join("\n");
}

interface SavedResults {
  files: Record<string, { mutants: MutantResult[] }>;
  testFiles?: Record<string, { tests: { name: string }[] }>;
}

const readResults = (file: string): SavedResults => JSON.parse(readFileSync(file, "utf8"));

/** One line for each test that judged nothing, because it failed without any mutant. */
export function describeUnusedTests(resultsFile: string): string[] {
  return Object.entries(readResults(resultsFile).testFiles ?? {}).flatMap(([file, { tests }]) =>
    tests.filter(({ name }) => name.startsWith(NOT_USED)).map(({ name }) => `${file}: ${name.slice(0, 300)}`),
  );
}

/** Makes the next run try each survivor again. Stryker reuses a kill while its code and its test are unchanged. */
export function forgetSurvivors(resultsFile: string, files: readonly string[]): void {
  if (!existsSync(resultsFile)) return;
  const results = readResults(resultsFile);
  for (const [name, file] of Object.entries(results.files)) {
    if (files.includes(name)) file.mutants = file.mutants.filter((mutant) => !isMissed(mutant));
  }
  writeFileSync(resultsFile, JSON.stringify(results));
}
