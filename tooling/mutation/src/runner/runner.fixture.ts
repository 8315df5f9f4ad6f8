// Drives the runner as Stryker does, in a process of its own, since it takes over imports and global timers.
// Usage: runner.fixture.ts '[{ "id": …, "testFile": …, "activation": … }]', in a folder that holds `packages/`.
import { InProcessRunner } from "./runner.ts";

const mutants = JSON.parse(process.argv[2]);
const testFiles = mutants.map(({ testFile }) => testFile);
const runner = new InProcessRunner({ mutatedFolder: "packages/", testFiles, budgetMs: 500 });
const { tests } = await runner.dryRun();

const verdicts = {};
for (const { id, testFile, activation } of mutants) {
  const { status, failureMessage } = await runner.mutantRun({
    activeMutant: { id },
    mutantActivation: activation,
    sandboxFileName: testFile,
    testFilter: tests.map((test) => test.id).filter((testId) => testId.startsWith(`${testFile}#`)),
  });
  verdicts[id] = { status, failureMessage };
}
process.stdout.write(JSON.stringify({ verdicts, testNames: tests.map(({ name }) => name) }), () =>
  process.exit(),
);
