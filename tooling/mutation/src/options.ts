import { parseArgs } from "node:util";
import { TARGETS } from "./targets.ts";

const PACKAGES = Object.keys(TARGETS);

export const HELP: string = `Usage: pnpm mutate [package...] [options]

  package          One of ${PACKAGES.join(", ")}. Default: all.
  --files GLOB     Files under the package's src to mutate. It can be repeated. Default: the package's list.
  --tests GLOB     Test files under the package's src, without .test.ts. It can be repeated. Default: the package's list.
  --concurrency N  How many processes run tests. Default 2.
  --budget MS      The most test time that one mutant gets. Default 500.

The exit status is 1 if a package scores under 90%, and 2 for a bad option.`;

export interface Options {
  readonly help: boolean;
  readonly packages: readonly string[];
  readonly files: readonly string[] | undefined;
  readonly tests: readonly string[] | undefined;
  readonly concurrency: number;
  readonly budgetMs: number;
}

/** Throws an error that names the argument at fault. */
export function parseOptions(args: readonly string[]): Options {
  const { values, positionals } = parseArgs({
    args: [...args],
    options: {
      files: { type: "string", multiple: true },
      tests: { type: "string", multiple: true },
      concurrency: { type: "string", default: "2" },
      budget: { type: "string", default: "500" },
      help: { type: "boolean", default: false },
    },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !PACKAGES.includes(name));
  if (unknown !== undefined) throw new RangeError(`The package ${JSON.stringify(unknown)} is not mutated.`);
  return {
    help: values.help,
    packages: positionals.length > 0 ? positionals : PACKAGES,
    files: values.files,
    tests: values.tests,
    concurrency: parseCount("concurrency", values.concurrency),
    budgetMs: parseCount("budget", values.budget),
  };
}

function parseCount(option: string, text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new RangeError(`--${option} takes a whole number from 1 to 999999, got ${JSON.stringify(text)}.`);
}
