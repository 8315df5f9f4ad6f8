import { describe, expect, test } from "vitest";
import {
  clientFor,
  connect,
  connectionsOf,
  latest,
  READ,
  rejection,
  until,
  WRITE,
} from "../gremlin.fixture.ts";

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

test("a repeatable traversal whose retry is lost is not sent a third time", async () => {
  const { server, client } = await connect();
  server.script([{ status: 429 }, { fault: "reset", apply: true }, "ok"]);
  const error = await rejection(client.submit("g.V().drop()"));
  expect([error.outcome, error.stopReason, server.requests.length]).toEqual(["unknown", "unsafe", 2]);
});

test("reads that an error without a request id has failed together are each sent again alone", async () => {
  const { server, client } = await connect();
  const refusal = { status: 1004, anonymous: true };
  server.script(({ key, connection }) => (key === "bad" ? refusal : connection === 1 ? "hang" : "ok"));
  const [result, error] = await Promise.all([
    client.submit(READ),
    rejection(client.submit(READ, { id: "bad" })),
  ]);
  expect([result.first(), error.stopReason]).toEqual([1, "not-retryable"]);
  expect(connectionsOf(server).sort()).toEqual([1, 1, 2, 3]);
});

test("a session retries nothing", async () => {
  const { server, client } = await connect(latest, { driver: { session: "s-1" } });
  server.script([{ status: 429 }, "ok"]);
  expect((await rejection(client.submit(READ))).stopReason).toBe("unsafe");
});

test("a request that cannot be encoded takes its connection with it, since the driver keeps its handler", async () => {
  const { server, client } = await connect();
  const loop = {};
  loop.self = loop;
  const error = await rejection(client.submit(WRITE, { loop }));
  expect(error).toMatchObject({ code: "RequestNotSent", outcome: "not-applied" });
  await client.submit(READ);
  expect(connectionsOf(server)).toEqual([2]);
});

test("hooks are told the server", async () => {
  const targets = [];
  const { server, client } = await connect(latest, { onGiveUp: (_, { target }) => targets.push(target) });
  server.script([{ status: 409 }]);
  await rejection(client.submit(WRITE));
  expect(targets).toMatchObject([{ server: new URL(server.url).origin }]);
});

test("what the factory throws is passed on as it is", async () => {
  const bug = new Error("no credentials");
  const client = clientFor(() => Promise.reject(bug), { maxAttempts: 1 });
  expect(await rejection(client.submit(WRITE))).toBe(bug);
});

test("a refusal leaves the connection in use, and its message is shown without the request's values", async () => {
  const { server, client } = await connect();
  server.script([{ status: 1000, message: "Cannot use s3cret" }, "ok"]);
  expect((await rejection(client.submit(READ, { x: "s3cret" }))).message).toContain("Cannot use [redacted]");
  await client.submit(READ);
  expect(connectionsOf(server)).toEqual([1, 1]);
});

test.each([
  ["reset", 10],
  [{ status: 503 }, 5],
])(
  "a server that was working and now answers the handshake with %j gets %i attempts",
  async (step, attempts) => {
    const { server, client } = await connect(latest, { maxDelayMs: 1 });
    server.script(["reset"]);
    await rejection(client.submit(WRITE));
    server.handshakes([step]);
    expect((await rejection(client.submit(WRITE))).attempts).toHaveLength(attempts);
  },
);
