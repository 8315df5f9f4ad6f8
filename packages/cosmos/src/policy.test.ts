import { expect, it } from "vitest";
import { connect, INCREMENT, REGIONS, rejection, skippingClock } from "./cosmos.fixture.ts";
import { createCosmosRetrier } from "./index.ts";

const defaults = (more) => ({ clock: skippingClock(), random: () => 1, ...more });
const waits = (error) => error.attempts.flatMap(({ delayMs }) => delayMs ?? []);
const total = (error) => waits(error).reduce((sum, ms) => sum + ms, 0);

it.each([
  // answer, requests for a read, requests for a write, why the write stops
  [{ status: 400 }, 1, 1, "not-retryable"],
  [{ status: 401 }, 1, 1, "not-retryable"],
  [{ status: 403 }, 1, 1, "not-retryable"],
  [{ status: 404, subStatus: 1003 }, 1, 1, "not-retryable"],
  [{ status: 409 }, 1, 1, "not-retryable"],
  [{ status: 412 }, 1, 1, "not-retryable"],
  [{ status: 413 }, 1, 1, "not-retryable"],
  [{ status: 500 }, 1, 1, "not-retryable"],
  [{ status: 404, subStatus: 1002 }, 2, 2, "attempts"],
  [{ status: 404, subStatus: 1013 }, 5, 5, "attempts"],
  [{ status: 408 }, 11, 1, "unsafe"],
  ["reset", 11, 1, "unsafe"],
  [{ status: 502 }, 11, 1, "unsafe"],
  [{ status: 410 }, 17, 11, "deadline"],
  [{ status: 410, subStatus: 1007 }, 17, 11, "deadline"],
  [{ status: 410, subStatus: 20001 }, 17, 1, "unsafe"],
  [{ status: 429, retryAfterMs: 5 }, 10, 10, "attempts"],
  [{ status: 429, retryAfterMs: 9000 }, 4, 4, "deadline"],
  [{ status: 429, subStatus: 21011 }, 10, 1, "unsafe"],
  [{ status: 449 }, 36, 36, "deadline"],
  [{ status: 503 }, 3, 1, "unsafe"],
])("a lasting %j costs a read %i requests and a write %i", async (step, reads, writes, stopReason) => {
  const { server, item, items } = await connect({ retry: defaults({ budget: false }) });
  for (const read of [() => item.read(), () => items.readAll().fetchNext()]) {
    server.script([step]);
    const error = await rejection(read());
    expect([server.requests.length, error.attempts.length, error.outcome]).toEqual([
      reads,
      reads,
      "not-applied",
    ]);
  }
  server.script([step]);
  expect((await rejection(item.patch(INCREMENT))).stopReason).toBe(stopReason);
  expect(server.requests).toHaveLength(writes);
});

it("waits 10 ms after the first 449, then doubles, for up to 30 s", async () => {
  const { server, item } = await connect({ retry: defaults({ random: () => 0 }) });
  server.script([{ status: 449 }]);
  const error = await rejection(item.patch(INCREMENT));
  expect(waits(error).slice(0, 5)).toEqual([10, 10, 20, 40, 80]);
  expect(Math.ceil(total(error) / 1000)).toBe(30);
});

it("waits as long as a throttle asks, and backs off if it names no delay", async () => {
  const { server, item } = await connect({ retry: defaults({ maxAttempts: 4 }) });
  server.script([{ status: 429, retryAfterMs: 7000 }, { status: 429 }]);
  expect(waits(await rejection(item.read()))).toEqual([7000, 200, 400]);
});

it("gives each kind of trouble its own allowance", async () => {
  const { server, item } = await connect({ retry: defaults() });
  const throttles = Array(9).fill({ status: 429, retryAfterMs: 3000 });
  server.script([...throttles, { status: 503 }, { status: 503 }, ...Array(9).fill({ status: 408 }), "ok"]);
  expect((await item.read()).statusCode).toBe(200);
});

it("does not count time in the queue against the 30 s for throttles", async () => {
  const clock = skippingClock();
  const { server, item } = await connect({ retry: { clock, maxConcurrent: 1 } });
  const controller = new AbortController();
  server.script(["hang", { status: 429, retryAfterMs: 5 }, "ok"]);
  const first = rejection(item.read({ abortSignal: controller.signal }));
  const queued = item.read();
  await expect.poll(() => server.requests.length).toBe(1);
  clock.setTimeout(() => controller.abort(), 35_000);
  await first;
  expect((await queued).statusCode).toBe(200);
});

it("takes the throttle limits from the SDK's retryOptions", async () => {
  const retryOptions = { maxRetryAttemptCount: 14, maxWaitTimeInSeconds: 50 };
  const { server, item } = await connect({ retry: defaults(), sdk: { connectionPolicy: { retryOptions } } });
  server.script([{ status: 429, retryAfterMs: 1 }]);
  expect((await rejection(item.read())).attempts).toHaveLength(15);
  server.script([{ status: 429, retryAfterMs: 9000 }]);
  expect(total(await rejection(item.read()))).toBe(45_000);
});

const times = (counts) => Object.entries(counts).flatMap(([region, count]) => Array(count).fill(region));
const LAGGING = { status: 404, subStatus: 1002 };

it.each([
  [{ status: 503 }, "read", false, { East: 3, North: 3 }],
  [{ status: 503 }, "write", true, { East: 1 }],
  [{ status: 503 }, "idempotent write", true, { East: 3, North: 3 }],
  [{ status: 503 }, "idempotent write", false, { West: 3 }],
  [LAGGING, "read", false, { East: 2, West: 2 }],
  [LAGGING, "read", true, { East: 2, North: 2, West: 2 }],
  [LAGGING, "write", true, { East: 2, North: 2, West: 2 }],
  [{ status: 429, retryAfterMs: 1 }, "read", true, { East: 10 }],
  [{ status: 408 }, "read", true, { East: 11 }],
  [{ status: 410 }, "read", false, { East: 17, North: 17, West: 17 }],
  [{ status: 410 }, "write", true, { East: 11 }],
])("a lasting %j sends a %s (multi-write: %s) to %j", async (step, call, multiWrite, expected) => {
  const { server, item, regionsAsked } = await connect({
    account: { regions: REGIONS, multiWrite },
    sdk: { connectionPolicy: { preferredLocations: ["East", "North"] } },
    retry: defaults({ budget: false }),
  });
  server.script([step]);
  const retry = { idempotent: call === "idempotent write" };
  const error = await rejection(call === "read" ? item.read() : item.patch(INCREMENT, { retry }));
  expect(regionsAsked()).toEqual(times(expected));
  expect(error.context).toMatchObject({
    region: Object.keys(expected).at(-1),
    requestCharge: server.requests.length,
    activityId: error.requestId,
  });
});

it("waits out throttles for longer than the default deadline if maxWaitTimeInSeconds says so", async () => {
  const sdk = { connectionPolicy: { retryOptions: { maxWaitTimeInSeconds: 600 } } };
  const { server, item } = await connect({ retry: defaults(), sdk });
  server.script([...Array(8).fill({ status: 429, retryAfterMs: 39_000 }), "ok"]);
  expect((await item.read()).headers["x-ms-throttle-retry-wait-time-ms"]).toBe(312_000);
});

it("gives a retrier the same limits for each group of failures", async () => {
  const expected = {
    "403/3": "29 tries, first wait 100, 116300 ms",
    "403/1008": "29 tries, first wait 100, 116300 ms",
    "404/1002": "2 tries, first wait 50, 50 ms",
    "404/1013": "5 tries, first wait 100, 1500 ms",
    "404/1024": "5 tries, first wait 100, 1500 ms",
    "408/0": "11 tries, first wait 100, 26300 ms",
    ...Object.fromEntries(
      [0, 1000, 1002, 1007, 1008, 1022, 20001].map((sub) => [
        `410/${sub}`,
        "17 tries, first wait 100, 56300 ms",
      ]),
    ),
    "429/0": "10 tries, first wait 100, 21300 ms",
    "449/0": "36 tries, first wait 10, 29270 ms",
    "503/0": "3 tries, first wait 100, 300 ms",
  };
  const results = {};
  for (const answer of Object.keys(expected)) {
    const [code, substatus] = answer.split("/").map(Number);
    const fail = () => Promise.reject(Object.assign(new Error("failed"), { code, substatus }));
    const error = await rejection(
      createCosmosRetrier(defaults({ budget: false })).run(fail, { readOnly: true }),
    );
    results[answer] = `${error.attempts.length} tries, first wait ${waits(error)[0]}, ${total(error)} ms`;
  }
  expect(results).toEqual(expected);
});

it("opens a group's window at its first failure, and counts the later attempts' own time", async () => {
  const clock = skippingClock();
  const slowFailure = async () => {
    clock.advance(20_000);
    throw Object.assign(new Error("failed"), { code: 408 });
  };
  const error = await rejection(createCosmosRetrier({ clock }).run(slowFailure, { readOnly: true }));
  expect(error.attempts).toHaveLength(3);
});

it("jitters the first wait after any failure but a 449", async () => {
  const { server, item } = await connect({ retry: defaults({ random: () => 0, maxAttempts: 2 }) });
  server.script([{ status: 408 }]);
  expect(waits(await rejection(item.read()))).toEqual([50]);
});
