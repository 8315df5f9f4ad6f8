import { describe, expect, test } from "vitest";
import { connect, connectionsOf, drain, latest, READ, rejection, until, WRITE } from "../gremlin.fixture.ts";
import { classifyGremlinError, readCosmosAttributes } from "../index.ts";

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

describe("an aborted write", () => {
  function start(client, script = WRITE) {
    const controller = new AbortController();
    const failure = rejection(client.submit(script, null, { retry: { signal: controller.signal } }));
    return () => {
      controller.abort();
      return failure;
    };
  }

  test("is unknown once it has been sent, and the next call gets another connection", async () => {
    const { server, client } = await connect();
    server.script([{ fault: "hang", apply: true }, "ok"]);
    const abort = start(client);
    await until(() => server.requests.length > 0);
    const error = await abort();
    expect(error).toMatchObject({ kind: "aborted", outcome: "unknown" });
    expect(error.code).not.toBe("ClientClosed");
    await client.submit(READ);
    expect(connectionsOf(server)).toEqual([1, 2]);
  });

  test("is not applied before its socket opens, and is not sent when it does", async () => {
    const { server, client } = await connect();
    const opened = client.open();
    expect(await start(client)()).toMatchObject({ kind: "aborted", outcome: "not-applied" });
    await opened;
    await client.submit(READ);
    expect([connectionsOf(server), server.writes]).toEqual([[1], []]);
  });

  test("is not applied while its retry connects after a refusal", async () => {
    const { server, client } = await connect();
    server.script([{ status: 1007 }]);
    server.handshakes(["ok", "hang"]);
    const abort = start(client);
    await until(() => server.connections.length > 1);
    expect((await abort()).outcome).toBe("not-applied");
  });
});

test.each([
  ["an error that names no request", { status: 429, anonymous: true }],
  ["a failure that is no refusal", { status: 410 }],
])("a repeatable traversal is not sent again after %s", async (_, reply) => {
  const { server, client } = await connect();
  server.script([{ ...reply, apply: true }, "ok"]);
  const error = await rejection(client.submit("g.V().drop()"));
  expect([error.outcome, error.stopReason, server.requests.length]).toEqual(["unknown", "unsafe", 1]);
});

test("a shape that is repeatable only on Cosmos DB is sent again there", async () => {
  const { server, client } = await connect();
  server.script([{ status: 429 }, "ok"]);
  await client.submit("g.V(['p', 'a']).property('a', 1).property('b', 2).next()");
  expect(server.requests).toHaveLength(2);
});

test.each([
  ["an ordinary refusal", { status: 409 }],
  ["a wrong serializer", { status: 1004, message: "GraphSON v3 IO is not supported", anonymous: true }],
])("calls that overlap are not sent again after %s", async (_, reply) => {
  const { server, client } = await connect();
  server.script([reply]);
  await Promise.all([READ, READ].map((script) => rejection(client.submit(script))));
  expect(connectionsOf(server)).toEqual([1, 1]);
});

test("a read that is alone on its socket after others have finished is blamed for an unreadable frame", async () => {
  const { server, client } = await connect();
  await Promise.all([READ, READ, READ].map((script) => client.submit(script)));
  server.script([UNREADABLE, "ok"]);
  expect((await rejection(client.submit(READ))).code).toBe("UnreadableResponse");
});

test("a lost socket fails each call that is left, whatever order the others finished in", async () => {
  const { server, client } = await connect(latest, { maxAttempts: 1 });
  server.script(({ key }) => (key === "waits" ? "hang" : key === "last" ? "reset" : "ok"));
  const send = (id) =>
    client.submit(WRITE, { id }).then(
      () => "done",
      ({ code }) => code,
    );
  const calls = ["a", "waits", "b", "waits", "c"].map(send);
  await Promise.all([calls[0], calls[2], calls[4]]);
  await send("last");
  expect(await Promise.all(calls)).toEqual(["done", "ConnectionClosed", "done", "ConnectionClosed", "done"]);
});

test("a stream gives nothing that follows an unreadable chunk, and counts the charge before it", async () => {
  const { server, client } = await connect();
  const requestId = "01234567-89ab-cdef-0123-456789abcdef";
  const later = JSON.stringify({ requestId, status: { code: 200 }, result: { data: [3] } });
  server.script([
    { status: 200, chunks: [[1]], raw: `{"requestId":"${requestId}","status":` },
    { status: 200, raw: later },
    "ok",
  ]);
  await client.open();
  const stream = client.stream(READ, null, { requestId });
  const controller = new AbortController();
  const carrier = rejection(client.submit(WRITE, null, { retry: { signal: controller.signal } }));
  await client.submit(READ);
  controller.abort();
  await carrier;
  const { chunks, error } = await drain(stream);
  expect([chunks, error.code]).toEqual([[[1]], "UnreadableResponse"]);
  expect(readCosmosAttributes(error).summedRequestCharge).toBe(2.5);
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

test("close() aborts a call that waits for its retry, and says why", async () => {
  let closing;
  const onRetry = () => {
    closing = client.close();
  };
  const { server, client } = await connect(latest, { pacing: false, onRetry });
  server.script([{ status: 429, retryAfterMs: 50_000 }]);
  const expected = { kind: "aborted", code: "ClientClosed", outcome: "not-applied" };
  expect(await rejection(client.submit(WRITE))).toMatchObject(expected);
  await closing;
  expect(await rejection(client.submit(WRITE))).toMatchObject(expected);
});
