import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import {
  clientFor,
  connect,
  DRIVERS,
  GRAPHSON_2,
  latest,
  READ,
  rejection,
  serve,
  WRITE,
} from "../gremlin.fixture.ts";
import { createGremlinClient } from "../index.ts";

describe.each(DRIVERS)("the caller's arguments on driver %s", (_, gremlin) => {
  test("are sent alike on each attempt, and left as they were", async () => {
    const headers = Object.freeze({ "x-team": "graph" });
    const { server, client } = await connect(gremlin, { driver: { headers } });
    server.script([{ status: 412 }, "ok"]);
    const requestId = randomUUID();
    const options = Object.freeze({
      requestId: requestId.toUpperCase(),
      batchSize: 8,
      retry: { maxAttempts: 2 },
    });
    const bindings = { id: "a" };
    const call = client.submit("g.V(id)", bindings, options);
    bindings.id = "changed";
    await call;
    expect(server.requests).toMatchObject(Array(2).fill({ requestId, key: "a", args: { batchSize: 8 } }));
    expect(server.requests[0].args).not.toHaveProperty("retry");
    expect(server.connections[0].headers["x-team"]).toBe("graph");
  });

  test("may not share a request id while in flight", async () => {
    const { server, client } = await connect(gremlin);
    server.script([{ status: 200, data: ["first"], delayMs: 30 }, "ok"]);
    const options = { requestId: randomUUID() };
    const [first, second] = await Promise.all([
      client.submit(READ, null, options),
      rejection(client.submit(READ, null, options)),
    ]);
    expect([first.toArray(), second.kind]).toEqual([["first"], "configuration"]);
    expect((await client.submit(READ, null, options)).toArray()).toEqual([1]);
  });

  test("that cannot be encoded are not applied", async () => {
    const { server, client } = await connect(gremlin);
    const loop = {};
    loop.self = loop;
    expect(await rejection(client.submit(WRITE, { loop }))).toMatchObject({
      kind: "serialization",
      outcome: "not-applied",
    });
    expect(server.requests).toEqual([]);
  });
});

describe("bad input is named", () => {
  const named = (name) => ({ kind: "configuration", message: expect.stringContaining(`"${name}"`) });

  test.each([
    ["factory", [{}]],
    ["options", [() => {}, null]],
    ["connectTimeoutMs", [() => {}, { connectTimeoutMs: 0 }]],
    ["heartbeatMs", [() => {}, { heartbeatMs: "1" }]],
    ["maxAttempts", [() => {}, { maxAttempts: 0 }]],
    ["mimeType", [() => {}, { mimeType: GRAPHSON_2 }]],
  ])("%s", (name, args) => {
    expect(() => createGremlinClient(...args)).toThrow(expect.objectContaining(named(name)));
  });

  test.each([
    ["message", [undefined]],
    ["message", [latest.process.statics.V()]],
    ["bindings", [READ, "s3cret"]],
    ["bindings", [READ, ["s3cret"]]],
    ["requestOptions", [READ, null, 5]],
    ["requestId", [READ, null, { requestId: "first" }]],
  ])("%s of a call", async (name, args) => {
    const { server, client } = await connect();
    const error = await rejection(client.submit(...args));
    expect(error).toMatchObject(named(name));
    expect(error.message).not.toContain("s3cret");
    expect(() => client.stream(...args)).toThrow(expect.objectContaining(named(name)));
    expect(server.connections).toEqual([]);
  });

  test("a factory that returns no Client, or the same one again", async () => {
    const server = await serve();
    const remote = new latest.driver.DriverRemoteConnection(server.url);
    const shared = new latest.driver.Client(server.url, { mimeType: GRAPHSON_2 });
    server.script([{ status: 1007 }]);
    for (const made of [undefined, remote, shared]) {
      expect(await rejection(clientFor(() => made).submit(READ))).toMatchObject(named("factory"));
    }
  });
});

test("the options of with_() go with the request, under those of the call", async () => {
  const { server, client } = await connect(latest, { service: "gremlin-server" });
  const options = {
    evaluationTimeout: 1,
    scriptEvaluationTimeout: 2,
    batchSize: 3,
    userAgent: "shop",
    materializeProperties: "all",
  };
  const requestId = randomUUID();
  let g = latest.process.traversal().withRemote({}).withSack(1);
  for (const [name, value] of Object.entries({ ...options, requestId })) g = g.with_(name, value);
  await client.submit(g.V().getBytecode(), null, { batchSize: 4 });
  expect(server.requests).toMatchObject([{ requestId, args: { ...options, batchSize: 4 } }]);
});

test("an empty request id counts as none", async () => {
  const { server, client } = await connect();
  await Promise.all([READ, READ].map((script) => client.submit(script, null, { requestId: "" })));
  expect(new Set(server.requests.map(({ requestId }) => requestId)).size).toBe(2);
});

test.each(["x<uuid>", "<uuid>x"])("the request id %s is refused", async (form) => {
  const { client } = await connect();
  const error = await rejection(
    client.submit(READ, null, { requestId: form.replace("<uuid>", randomUUID()) }),
  );
  expect(error).toMatchObject({ kind: "configuration", message: expect.stringContaining("a UUID") });
});

test("bytecode without request options is copied at the call too", async () => {
  const { server, client } = await connect(latest, { service: "gremlin-server" });
  const traversal = latest.process.traversal().withRemote({}).V();
  const call = client.submit(traversal.getBytecode());
  traversal.drop();
  await call;
  expect([server.requests.length, server.writes.length]).toEqual([1, 0]);
});
