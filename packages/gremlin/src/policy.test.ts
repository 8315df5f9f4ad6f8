import { describe, expect, test } from "vitest";
import { connect, latest, READ, rejection, WRITE } from "./gremlin.fixture.ts";
import { classifyGremlinError } from "./index.ts";

const REPLICA = { status: 500, exception: "ReadOnlyViolationException" };
const UNREADABLE = { status: 200, raw: "<html>" };

/** The default policy with its shortest waits, on a clock that skips them. */
function withoutWaits(options) {
  let now = 0;
  const clock = {
    now: () => now,
    setTimeout(callback, ms) {
      const at = now + ms;
      return setImmediate(() => {
        now = Math.max(now, at);
        callback();
      });
    },
    clearTimeout: clearImmediate,
  };
  const defaults = { baseDelayMs: undefined, maxDelayMs: undefined };
  return { ...defaults, clock, random: () => 0, deadlineMs: Infinity, pacing: false, ...options };
}

describe("with one retry in the budget", () => {
  const budget = { retries: 1, refillPerSecond: 0 };

  test.each([
    ["a connection that is closing", { status: 410 }, { status: 1007 }, true],
    ["a busy connection", { status: 410 }, { status: 1008 }, true],
    ["the loss of a socket that has answered", { status: 410 }, "reset", true],
    ["the loss of a socket that has never answered", "reset", "reset", false],
    ["an outage", { status: 410 }, { status: 410 }, false],
    ["a failover", "reset", REPLICA, true],
  ])("once that is spent, whether a call is retried after %s", async (_, spender, step, isRetried) => {
    const service = step === REPLICA ? "neptune" : "cosmos";
    const { server, client } = await connect(latest, withoutWaits({ service, budget, maxAttempts: 2 }));
    server.script([spender]);
    await rejection(client.submit(READ));
    server.script([step]);
    expect((await rejection(client.submit(READ))).stopReason).toBe(isRetried ? "attempts" : "budget");
  });

  test("reads that failed beside an unreadable frame are all sent again", async () => {
    const { server, client } = await connect(latest, withoutWaits({ budget }));
    server.script(["hang", "hang", UNREADABLE, "ok"]);
    const results = await Promise.all([READ, READ, READ].map((script) => client.submit(script)));
    expect(results.map((result) => result.first())).toEqual([1, 1, 1]);
  });
});

describe("the default attempts", () => {
  const delaysOf = ({ attempts }) => attempts.slice(0, -1).map(({ delayMs }) => delayMs);

  test("are 10 for a server that was working and cannot be reached, with half of each wait fixed", async () => {
    const { server, client } = await connect(latest, withoutWaits({ random: () => 0.5 }));
    server.script(["reset"]);
    await rejection(client.submit(WRITE));
    server.handshakes(["reset"]);
    const error = await rejection(client.submit(WRITE));
    expect(delaysOf(error)).toEqual([75, 150, 300, 600, 1200, 1500, 1500, 1500, 1500]);
    expect(error.outcome).toBe("not-applied");
  });

  test("are 5 for a server that has never been reached", async () => {
    const { server, client } = await connect(latest, withoutWaits());
    server.handshakes(["reset"]);
    expect((await rejection(client.submit(WRITE))).attempts).toHaveLength(5);
  });

  test.each([
    ["a lost socket", "cosmos", ["reset"], 5],
    ["a throttle that names no wait", "gremlin-server", [{ status: 429 }], 10],
    ["an outage", "gremlin-server", [{ status: 596 }], 5],
    ["a throttle in a failover", "neptune", [REPLICA, { status: 500, exception: "ThrottlingException" }], 10],
  ])("after %s on %s", async (_, service, steps, attempts) => {
    const { server, client } = await connect(latest, withoutWaits({ service }));
    server.script(steps);
    expect((await rejection(client.submit(READ))).attempts).toHaveLength(attempts);
  });

  test("are 30 in a failover, which may begin with another failure", async () => {
    const { server, client } = await connect(latest, withoutWaits({ service: "neptune", breaker: false }));
    server.script(["reset", REPLICA, "reset", { status: 500, exception: "MemoryLimitExceededException" }]);
    expect((await rejection(client.submit(READ))).attempts).toHaveLength(30);
  });
});

test.each([
  ["ConnectionClosed", (client) => client.submit(WRITE)],
  ["RequestTooLarge", (client) => client.submit(WRITE, { x: "x".repeat(2000) })],
])("with native errors, %s is the driver's own error", async (code, call) => {
  const { server, client } = await connect(latest, { errors: "native", maxFrameBytes: 1024 });
  server.script(["reset"]);
  const thrown = await rejection(call(client));
  expect([thrown.message, classifyGremlinError(thrown).code]).toEqual(["Connection has been closed.", code]);
});
