import { inspect } from "node:util";
import pino from "pino";
import { describe, expect, test } from "vitest";
import { connect, latest, READ, rejection, WRITE } from "../gremlin.fixture.ts";
import { classifyGremlinError, getStats, readCosmosAttributes } from "../index.ts";

const SEVERAL = "g.addV('a').addV('b')";
const traffic = (server) => [server.requests.length, server.writes.length];

describe.each([429, 412])("after %i", (status) => {
  test.each([READ, WRITE, "g.V().drop()", "g.V('a').property('name', 'Ada')"])(
    "%s is resubmitted",
    async (script) => {
      const { server, client } = await connect();
      server.script([{ status }, "ok"]);
      expect((await client.submit(script)).toArray()).toEqual([1]);
      expect(server.requests).toHaveLength(2);
    },
  );

  test("a script that creates several elements stops, and shows the upsert", async () => {
    const { server, client } = await connect();
    server.script([{ status, apply: true }, "ok"]);
    const error = await rejection(client.submit(SEVERAL));
    expect(error).toMatchObject({ status, retryable: true, stopReason: "unsafe", outcome: "unknown" });
    expect(error.hint).toContain("fold().coalesce(unfold(), addV(");
    expect(traffic(server)).toEqual([1, 1]);
  });

  test("the same script is resubmitted if it is marked idempotent", async () => {
    const { server, client } = await connect();
    server.script([{ status }, "ok"]);
    await client.submit(SEVERAL, null, { retry: { idempotent: true } });
    expect(traffic(server)).toEqual([2, 1]);
  });
});

test.each([
  [READ, 429, "not-applied"],
  [WRITE, 429, "not-applied"],
  ["g.V().drop()", 429, "unknown"],
  [WRITE, 409, "not-applied"],
  [SEVERAL, 409, "unknown"],
  [SEVERAL, 404, "unknown"],
  [SEVERAL, 403, "unknown"],
  [SEVERAL, 1004, "not-applied"],
  [SEVERAL, 1007, "not-applied"],
  [READ, 1001, "not-applied"],
])("%s that ends on %i is %s", async (script, status, outcome) => {
  const { server, client } = await connect(latest, { maxAttempts: 2 });
  server.script([{ status }]);
  expect(await rejection(client.submit(script))).toMatchObject({ status, outcome });
});

test.each([
  [1000, "unknown"],
  [1001, "applied"],
  [1003, "unknown"],
  [1004, "not-applied"],
  [408, "unknown"],
  [1009, "unknown"],
])("%i is final even for an idempotent write, and is %s", async (status, outcome) => {
  const { server, client } = await connect(latest, { idempotent: true });
  server.script([{ status }, "ok"]);
  expect(await rejection(client.submit(WRITE))).toMatchObject({ stopReason: "not-retryable", outcome });
  expect(server.requests).toHaveLength(1);
});

test.each([
  ["g.V().drop()", {}, 1],
  ["g.V().map{ it.get() }", {}, 1],
  ["g.V().map{ it.get() }", { readOnly: true }, 2],
  [WRITE, { idempotent: true }, 2],
  [READ, {}, 2],
  [READ, { readOnly: false }, 1],
])("after a refusal and a lost socket, %s with %j is sent %i time(s) more", async (script, retry, times) => {
  const { server, client } = await connect();
  server.script([{ status: script.includes("{") ? 1008 : 412 }, "reset", "ok"]);
  const succeeded = await client.submit(script, null, { retry }).then(Boolean, () => false);
  expect([succeeded, server.requests.length - 1]).toEqual([times === 2, times]);
});

test.each([
  ["gremlin-server", { status: 429 }],
  ["gremlin-server", { status: 597, message: "Conflict: element modified in another transaction" }],
  ["neptune", { status: 500, exception: "ConcurrentModificationException" }],
])("%s applies nothing of a request that it refuses with %j", async (service, reply) => {
  const { server, client } = await connect(latest, { service });
  server.script([reply, "ok"]);
  await client.submit(SEVERAL);
  expect(traffic(server)).toEqual([2, 1]);
});

test("a script that commits by itself is not resubmitted after a conflict", async () => {
  const { server, client } = await connect(latest, { service: "gremlin-server" });
  server.script([{ status: 597, message: "Conflict: element modified in another transaction" }, "ok"]);
  const error = await rejection(client.submit("g.addV().next(); g.tx().commit(); g.V(1).property('a', 1)"));
  expect(error).toMatchObject({ stopReason: "unsafe", outcome: "unknown" });
});

test("the server's wait is obeyed, and the charge is summed", async () => {
  const delays = [];
  const { server, client } = await connect(latest, { onRetry: ({ delayMs }) => delays.push(delayMs) });
  const throttle = { status: 429, retryAfterMs: 30, chunks: [["stale"]] };
  server.script([
    throttle,
    { status: 200, chunks: [[1], [2]], data: [3] },
    throttle,
    { status: 412 },
    "reset",
  ]);
  const result = await client.submit(READ);
  expect([result.toArray(), delays]).toEqual([[1, 2, 3], [30]]);
  expect(readCosmosAttributes(result)).toEqual({
    statusCode: 200,
    requestCharge: 2.5,
    totalRequestCharge: 7.5,
    serverTimeMs: 1.25,
    totalServerTimeMs: 3.75,
    activityId: result.attributes["x-ms-activity-id"],
    summedRequestCharge: 12.5,
  });
  const error = await rejection(client.submit(WRITE));
  expect(readCosmosAttributes(error)).toEqual({ summedRequestCharge: 7.5 });
  expect(getStats(client)).toMatchObject({ calls: 2, attempts: 5, throttles: 2 });
});

test.each([null, undefined, 7, "text", {}, new Error("other")])("%j has no Cosmos DB attributes", (value) => {
  expect(readCosmosAttributes(value)).toEqual({});
});

test("a logged error holds none of the values that the server quotes", async () => {
  const { server, client } = await connect();
  const long = `long-${"x".repeat(50_000)}`;
  const bindings = { name: "Ada\nLovelace", pin: 731, nested: { list: ["deep (secret)"] }, long };
  const message = `Cannot use Ada\nLovelace, 731, deep (secret), a-literal or ${long.slice(0, 60)}... here ${long}`;
  server.script([{ status: 1000, message }]);
  const error = await rejection(client.submit("g.V(name).has('a-literal', pin)", bindings));
  expect(error.message).toContain(
    "Cannot use [redacted], [redacted], [redacted], [redacted] or [redacted]... here",
  );
  let logged = inspect(error, { depth: null }) + JSON.stringify(error);
  pino({}, { write: (line) => (logged += line) }).error(error);
  expect(logged).not.toMatch(/Lovelace|secret|a-literal|long-|xxx/);
  expect(error.cause.statusMessage).toContain("Lovelace");
});

test("the stack shows the caller", async () => {
  const { server, client } = await connect();
  server.script([{ status: 412 }, { status: 409 }]);
  async function addPerson() {
    await client.submit(WRITE);
  }
  expect((await rejection(addPerson())).stack).toContain("addPerson");
});

test.each([
  ["g.V('a').sideEffect(drop()).addV('employee').property('id', 'a')", 1],
  ["g.V('a').has('version', 1).property('version', 2).out('knows').property('notified', true)", 1],
  ["g.V().hasLabel('job').hasNot('claimed').limit(1).property('claimed', true).out('payload')", 1],
  ["g.withStrategies(PartitionStrategy.build().partitionKey('pk').readPartitions('a').create()).V()", 2],
  ["g.V(['p', 'a']).addE('knows').to(g.V(['p', 'b']))", 2],
])("after a throttle, %s has been sent %i time(s)", async (script, times) => {
  const { server, client } = await connect();
  server.script([{ status: 429 }, "ok"]);
  const ending = await client.submit(script).then(
    () => "success",
    ({ outcome }) => outcome,
  );
  expect([ending, server.requests.length]).toEqual([times === 1 ? "unknown" : "success", times]);
});

test("a list of two ids is one vertex only on Cosmos DB", async () => {
  const { server, client } = await connect(latest, { service: "gremlin-server" });
  server.script([{ status: 597, message: "Edge with id already exists: e" }]);
  const error = await rejection(client.submit("g.V(['a', 'b']).addE('k').to(V('c')).property(T.id, 'e')"));
  expect(error).toMatchObject({ code: "DuplicateId", outcome: "unknown" });
});

test("a repeat that meets its own first copy does not look like a lost race", async () => {
  const { server, client } = await connect(latest, { errors: "native" });
  server.script([{ fault: "reset", apply: true }, { status: 409 }]);
  const thrown = await rejection(client.submit(WRITE, null, { retry: { idempotent: true } }));
  expect([thrown.message, thrown.statusAttributes]).toEqual(["Connection has been closed.", undefined]);
  expect(classifyGremlinError(thrown)).toMatchObject({
    outcome: "unknown",
    context: { laterRefusal: { status: 409 } },
  });
});

test("exactlyOnce is refused on a call, with the reason, and skipped on a client", async () => {
  const { server, client } = await connect(latest, { exactlyOnce: true });
  const error = await rejection(client.submit(WRITE, null, { retry: { exactlyOnce: true } }));
  expect([error.kind, server.requests]).toEqual(["configuration", []]);
  expect(error.message).toContain("mergeV");
  await client.submit(WRITE);
});

test("hooks are told the server, the database and the graph", async () => {
  const calls = [];
  const authenticator = new latest.driver.auth.PlainTextSaslAuthenticator("/dbs/shop/colls/people", "key");
  const onGiveUp = (_, call) => calls.push(call);
  const { server, client } = await connect(latest, { driver: { authenticator }, onGiveUp });
  server.script([{ status: 409 }]);
  await rejection(client.submit(WRITE));
  expect(calls[0].operation).toBe("submit");
  expect(calls[0].target).toEqual({
    server: new URL(server.url).origin,
    namespace: "shop",
    collection: "people",
  });
});
