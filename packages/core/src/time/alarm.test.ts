import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { afterEach, describe, expect, it, vi } from "vitest";
import { never, rejection } from "../engine/engine.fixture.ts";
import { createRetrier, RateLimitError } from "../index.ts";

function runProgram(body) {
  const entry = JSON.stringify(new URL("../index.ts", import.meta.url).href);
  const source = `import * as core from ${entry}; const retrier = core.createRetrier({ deadlineMs: 3_600_000 }); ${body}`;
  return promisify(execFile)(process.execPath, ["--input-type=module", "-e", source], { timeout: 20_000 });
}

describe("on real timers", () => {
  it("a finished program has no timer left and exits", async () => {
    const { stdout } = await runProgram(`
      await retrier.run(() => 1);
      await retrier.run(({ attempt }) => { if (attempt < 3) throw new core.RateLimitError("x", { retryAfterMs: 2 }); });
      await retrier.settle(() => { throw new core.RateLimitError("x", { retryAfterMs: 1e6 }); }, { signal: AbortSignal.timeout(5) });
      await retrier.stream(async function* () { yield* [1, 2]; }).next();
      console.log(process.getActiveResourcesInfo().includes("Timeout"));`);
    expect(stdout).toBe("false\n");
  });

  it("a deadline keeps the program alive until the call has settled", async () => {
    // The second call takes over the timer of the first.
    const { stdout } = await runProgram(`
      await retrier.run(() => new Promise(setImmediate), { deadlineMs: 500 });
      console.log((await retrier.settle(() => new Promise(() => {}), { deadlineMs: 500 })).error.code);`);
    expect(stdout).toBe("DeadlineExceeded\n");
  });

  it("an uncaught error is printed without its cause", async () => {
    const { stderr } = await rejection(
      runProgram(
        `await retrier.run(() => { throw new core.NotFoundError("gone", { cause: new Error("hunter" + 2) }); });`,
      ),
    );
    expect(stderr).toContain("NotFoundError: app not-found: gone");
    expect(stderr).not.toContain("hunter2");
  });

  it("deadlines ring in order and never early, whatever order they were set in", async () => {
    const retrier = createRetrier();
    const rung = [];
    const start = performance.now();
    await Promise.all(
      [300, 100, 2 ** 40, 200].map(async (deadlineMs) => {
        await retrier.settle(deadlineMs > 1000 ? () => new Promise((done) => setTimeout(done, 1)) : never, {
          deadlineMs,
        });
        if (deadlineMs < 1000) rung.push([deadlineMs, performance.now() - start >= deadlineMs]);
      }),
    );
    expect(rung).toEqual([
      [100, true],
      [200, true],
      [300, true],
    ]);
  });
});

describe.each([
  ["with the clock faked too", undefined],
  ["with only the timers faked", { toFake: ["setTimeout", "clearTimeout"] }],
])("on a user's fake timers %s", (_, config) => {
  afterEach(() => vi.useRealTimers());

  it("waits and deadlines follow them", async () => {
    const retrier = createRetrier({ deadlineMs: 60_000 });
    vi.useFakeTimers(config);
    const work = vi
      .fn()
      .mockRejectedValueOnce(new RateLimitError("x", { retryAfterMs: 5000 }))
      .mockImplementation(never);
    const call = rejection(retrier.run(work));
    await vi.advanceTimersByTimeAsync(4999);
    expect(work).toHaveBeenCalledTimes(1);
    await vi.advanceTimersByTimeAsync(1);
    expect(work).toHaveBeenCalledTimes(2);
    await vi.advanceTimersByTimeAsync(55_000);
    expect((await call).code).toBe("DeadlineExceeded");
    expect(vi.getTimerCount()).toBe(0);
  });

  it("paced calls get through", async () => {
    vi.useFakeTimers(config);
    const paced = createRetrier();
    const work = ({ attempt }) => (attempt > 1 ? "done" : Promise.reject(new RateLimitError("x")));
    const calls = Promise.all(Array.from({ length: 20 }, () => paced.run(work)));
    await vi.advanceTimersByTimeAsync(10_000);
    expect(await calls).toHaveLength(20);
  });

  it("a call left behind on them does not disturb real timers", async () => {
    const retrier = createRetrier();
    vi.useFakeTimers(config);
    void retrier.run(never, { deadlineMs: 1 });
    vi.useRealTimers();
    expect((await rejection(retrier.run(never, { deadlineMs: 10 }))).code).toBe("DeadlineExceeded");
  });
});
