import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";

const mutate = (...args) =>
  spawnSync(process.execPath, [join(import.meta.dirname, "main.ts"), ...args], { encoding: "utf8" });

test.each([
  [["otel"], 'The package "otel" is not mutated.'],
  [["--bogus"], "Unknown option '--bogus'"],
  [["--budget", "abc"], '--budget takes a whole number from 1 to 999999, got "abc".'],
  [["--concurrency", "0"], '--concurrency takes a whole number from 1 to 999999, got "0".'],
  [["http", "--files", "nope.ts"], "No file under packages/http/src matches nope.ts."],
  [["http", "--tests", "nope"], "No test file under packages/http/src matches nope."],
])("%j is refused with its cause", (args, cause) => {
  const { status, stderr } = mutate(...args);
  expect([status, stderr.slice(0, cause.length)]).toEqual([2, cause]);
});

test("--help prints the usage", () => {
  expect(mutate("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--budget MS") });
});
