import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, expect, it } from "vitest";

// Each case is a mutant and the test file that judges it. `isMutated()` stands for Stryker's switch in the source.
const KILLED = [
  {
    id: "fails an assertion",
    tests: `it("a", () => expect(isMutated()).toBe(false));`,
    message: "expected true to be false",
  },
  {
    id: "changes a value that is computed at import",
    activation: "static",
    tests: `const atImport = isMutated(); it("a", () => expect(atImport).toBe(false));`,
    message: "expected true to be false",
  },
  {
    id: "leaves a rejection unhandled",
    tests: `it("a", () => { if (isMutated()) Promise.reject(new Error("lost")); });`,
    message: "lost",
  },
  { id: "hangs", tests: `it("a", () => isMutated() && new Promise(() => {}));`, message: "It hung." },
  {
    id: "leaves state behind on which the real code loops",
    tests: `let isSpoilt = false;
      it("a", () => {
        while (isSpoilt) isMutated();
        isSpoilt = isMutated();
        expect(isSpoilt).toBe(false);
      });`,
    message: "expected true to be false",
  },
  { id: "loops", tests: `it("a", () => { while (isMutated()); });`, message: "It looped." },
];

const SURVIVED = [
  {
    id: "changes nothing that is asserted",
    tests: `it("a", () => expect(isMutated()).toBeTypeOf("boolean"));`,
  },
  {
    id: "meets a test that fails once by chance",
    tests: `let runs = 0; it("a", () => expect(++runs).not.toBe(2));`,
  },
  {
    id: "meets a test that fails on every other run",
    tests: `let runs = 0; it("a", () => expect(++runs % 2).toBe(1));`,
  },
  { id: "meets a test that always fails", tests: `it("broken", () => { throw new Error("no server"); });` },
  {
    id: "runs at import and meets a test that needs one which is over the budget",
    activation: "static",
    tests: `let isReady = false;
      it("prepares", async () => { await sleep(550); isReady = true; });
      it("a", () => expect(isReady).toBe(true));`,
  },
  { id: "only makes a test wait longer", tests: `it("a", () => sleep(isMutated() ? 700 : 0));` },
];

let report;

beforeAll(async () => {
  const sandbox = mkdtempSync(join(tmpdir(), "faultline-mutation-"));
  mkdirSync(join(sandbox, "packages"));
  const mutants = [...KILLED, ...SURVIVED].map(({ id, tests, activation = "runtime" }, index) => {
    const testFile = `packages/${index}.test.ts`;
    const source = `import { expect, it } from "vitest";
      const isMutated = () => __stryker__.activeMutant === ${JSON.stringify(id)};
      const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      ${tests}`;
    writeFileSync(join(sandbox, testFile), source);
    return { id, testFile, activation };
  });
  const args = [join(import.meta.dirname, "runner.fixture.ts"), JSON.stringify(mutants)];
  try {
    report = JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: sandbox })).stdout);
  } finally {
    rmSync(sandbox, { recursive: true });
  }
}, 120_000);

it.each(KILLED)("kills a mutant that $id", ({ id, message }) => {
  expect(report.verdicts[id]).toEqual({ status: "killed", failureMessage: expect.stringContaining(message) });
});

it.each(SURVIVED)("does not kill a mutant that $id", ({ id }) => {
  expect(report.verdicts[id]).toEqual({ status: "survived" });
});

it("names a test that fails without any mutant", () => {
  expect(report.testNames).toContain("Not used: broken: no server");
});
