import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { forgetSurvivors, scoreOf } from "./report.ts";

const MUTANTS = ["Killed", "Survived", "NoCoverage", "RuntimeError", "Timeout", "Ignored"].map((status) => ({
  status,
}));

it("counts only kills as noticed, and leaves out only the mutants of wording", () => {
  expect(scoreOf(MUTANTS)).toEqual({ noticed: 1, total: 5, percent: 20 });
});

it("makes the next run try again each mutant that was missed in the files that it mutates", () => {
  const folder = mkdtempSync(join(tmpdir(), "faultline-mutation-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "results.json");
  writeFileSync(
    file,
    JSON.stringify({ files: { "a.ts": { mutants: MUTANTS }, "b.ts": { mutants: MUTANTS } } }),
  );
  forgetSurvivors(file, ["a.ts"]);
  expect(JSON.parse(readFileSync(file, "utf8")).files).toEqual({
    "a.ts": { mutants: [{ status: "Killed" }, { status: "Ignored" }] },
    "b.ts": { mutants: MUTANTS },
  });
});
