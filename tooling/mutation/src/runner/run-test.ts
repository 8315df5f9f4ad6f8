import { randomUUID } from "node:crypto";
import { performance } from "node:perf_hooks";
import { clearInterval, setImmediate, setInterval } from "node:timers";
import { forgetTimers, isTimerDue } from "./pending-timers.ts";
import { cleanups, type Step, type Test, vi } from "./test-api.ts";

/** Why a test did not pass. */
export interface Failure {
  readonly message: string;
}

const CHECK_EVERY_MS = 50;
const CLEANUP_LIMIT_MS = 500;

// Taken now, because a test may install fake timers.
const real = { setInterval, clearInterval, setImmediate };

let failRunningStep: ((error: unknown) => void) | undefined;

/** As under vitest, an error that nobody handles fails the test. */
export function catchUnhandledErrors(): void {
  process.on("uncaughtException", (error) => failRunningStep?.(error));
  process.on("unhandledRejection", (error) => failRunningStep?.(error));
}

/** The time that this process has spent working or waiting for events. Waiting for a busy machine's CPU is left out. */
export function ownTimeMs(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000 + performance.eventLoopUtilization().idle;
}

let stepEndsAt = Infinity;

/** Whether the running step has used up its time. */
export const isOverdue = (): boolean => ownTimeMs() > stepEndsAt;

/**
 * Runs a step, and calls it hung after `limitMs` of `ownTimeMs`. For its first `patienceMs` a step may wait for real
 * timers, and its limit starts again when they have fired.
 */
export function runStep(step: Step, limitMs: number, patienceMs = 0): Promise<Failure | undefined> {
  const { promise, resolve } = Promise.withResolvers<Failure | undefined>();
  const fail = (error: unknown): void =>
    resolve({ message: error instanceof Error ? String(error.message) : "A value was thrown." });
  stepEndsAt = ownTimeMs() + limitMs;
  forgetTimers();
  let checkedAt = performance.now();
  const patienceEndsAt = checkedAt + patienceMs;
  const watchdog = real.setInterval(() => {
    if (isTimerDue(checkedAt, patienceEndsAt)) stepEndsAt = ownTimeMs() + limitMs;
    checkedAt = performance.now();
    if (isOverdue()) resolve({ message: "It hung." });
  }, CHECK_EVERY_MS);
  failRunningStep = fail;
  // One more turn of the event loop lets an unhandled rejection be reported against this step.
  Promise.resolve()
    .then(step)
    .then(() => real.setImmediate(() => resolve(undefined)), fail);
  return promise.finally(() => real.clearInterval(watchdog));
}

/** Runs one test with its hooks, and undoes what it stubbed even if it hung. */
export async function runTest(
  { name, suites, body }: Test,
  limitMs: number,
  patienceMs = 0,
): Promise<Failure | undefined> {
  const context = { task: { id: randomUUID(), name } };
  let failure = await runStep(
    async () => {
      for (const step of suites.flatMap((suite) => suite.beforeEach)) {
        const cleanup = await step(context);
        if (typeof cleanup === "function") cleanups.push(cleanup as Step);
      }
      await body(context);
    },
    limitMs,
    patienceMs,
  );

  for (const step of [...cleanups.splice(0), ...suites.flatMap((suite) => suite.afterEach)].reverse()) {
    const cleanupFailure = await (failure
      ? runStep(step, CLEANUP_LIMIT_MS)
      : runStep(step, limitMs, patienceMs));
    failure ??= cleanupFailure;
  }
  vi.useRealTimers().restoreAllMocks().unstubAllEnvs().unstubAllGlobals();
  return failure;
}
