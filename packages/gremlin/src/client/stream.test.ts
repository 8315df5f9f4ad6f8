import { once } from "node:events";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { connect, connectionsOf, DRIVERS, drain, READ, until, WRITE } from "../gremlin.fixture.ts";
import { getStats, readCosmosAttributes } from "../index.ts";

const chunks = [[1, 2], [3]];
const whole = { status: 200, chunks, data: [4] };

describe.each(DRIVERS.slice(1))("driver %s", (_, gremlin) => {
  test("gives a Readable with one result set for each chunk", async () => {
    const { server, client } = await connect(gremlin);
    server.script([whole]);
    const stream = client.stream(READ);
    const seen = [];
    await once(
      stream.on("data", (chunk) => seen.push(chunk.toArray())),
      "end",
    );
    expect([stream instanceof Readable, seen]).toEqual([true, [[1, 2], [3], [4]]]);
    await client.submit(READ);
    expect(connectionsOf(server)).toEqual([1, 1]);
  });

  test.each(["close", "reset"])("a stream cut by a %s is an error, and is not retried", async (cut) => {
    const { server, client } = await connect(gremlin);
    server.script([{ status: 200, chunks, cut }, "ok"]);
    const result = await drain(client.stream(READ));
    expect(result).toMatchObject({ error: { kind: "connection", stopReason: "delivered" } });
    expect([result.chunks, server.requests.length]).toEqual([chunks, 1]);
    expect(readCosmosAttributes(result.error).summedRequestCharge).toBe(5);
  });

  test("a late reader gets the chunks that came before an error", async () => {
    const { server, client } = await connect(gremlin);
    server.script([{ status: 429, chunks }, "ok"]);
    const stream = client.stream(WRITE);
    await until(() => server.requests.length > 0);
    await sleep(50);
    expect(await drain(stream)).toMatchObject({
      chunks,
      error: { stopReason: "delivered", outcome: "unknown" },
    });
  });

  test("a stream that is complete stays so when its socket then closes", async () => {
    const { server, client } = await connect(gremlin);
    server.script([whole, { status: 200, cut: "close" }]);
    const stream = client.stream(READ);
    await until(() => server.requests.length > 0);
    await client.submit(WRITE).catch(() => {});
    expect(await drain(stream)).toEqual({ chunks: [...chunks, [4]] });
  });

  test("a stream that stalls midway times out, and its connection goes", async () => {
    const { server, client } = await connect(gremlin);
    await client.open();
    server.script([{ status: 200, chunks, cut: "hang" }]);
    const result = await drain(client.stream(READ, null, { retry: { attemptTimeoutMs: 400 } }));
    expect(result).toMatchObject({ chunks, error: { kind: "timeout", stopReason: "delivered" } });
    await until(() => !server.connections[0].isOpen);
  });

  test("leaving early frees the call and its connection", async () => {
    const { server, client } = await connect(gremlin);
    server.script([{ status: 200, chunks, cut: "hang" }]);
    for await (const _ of client.stream(READ)) break;
    await until(() => !server.connections[0].isOpen && getStats(client).inFlight === 0);
    expect(getStats(client)).toMatchObject({ successes: 1, failures: 0 });
  });
});

describe.each(DRIVERS)("before the first chunk, on driver %s", (_, gremlin) => {
  test("a read is retried", async () => {
    const { server, client } = await connect(gremlin);
    server.script([{ status: 429 }, { status: 200, cut: "close" }, { status: 1007 }, "ok"]);
    const received = await client.stream(READ).toArray();
    expect(received.map((chunk) => chunk.toArray())).toEqual([[1]]);
    expect(readCosmosAttributes(received[0]).summedRequestCharge).toBe(7.5);
    expect(connectionsOf(server)).toEqual([1, 1, 2, 3]);
  });

  test("a stream and the submit after it reach a session in that order, on a new socket and on an open one", async () => {
    const { server, client } = await connect(gremlin, { driver: { session: "s-1" } });
    const sendBoth = () =>
      Promise.all([drain(client.stream(WRITE, { id: "stream" })), client.submit(READ, { id: "submit" })]);
    await sendBoth();
    await sendBoth();
    expect(server.requests.map(({ key }) => key)).toEqual(["stream", "submit", "stream", "submit"]);
  });

  test("a stream that is destroyed at once frees its connection", async () => {
    const { server, client } = await connect(gremlin);
    await client.open();
    server.script(["hang"]);
    await once(client.stream(READ).destroy(), "close");
    await until(() => !server.connections[0].isOpen);
    expect(getStats(client).inFlight).toBe(0);
  });

  test("a write whose socket is lost is not retried", async () => {
    const { server, client } = await connect(gremlin);
    server.script([{ fault: "reset", apply: true }, "ok"]);
    expect((await drain(client.stream(WRITE))).error).toMatchObject({
      stopReason: "unsafe",
      outcome: "unknown",
    });
    expect(server.writes).toHaveLength(1);
  });

  test("destroying the stream ends the call", async () => {
    const { server, client } = await connect(gremlin);
    server.script(["hang"]);
    const stream = client.stream(READ);
    await until(() => server.requests.length > 0);
    await once(stream.destroy(), "close");
    expect(getStats(client).inFlight).toBe(0);
    await until(() => !server.connections[0].isOpen);
  });

  test("a refused upgrade is reported", async () => {
    const { server, client } = await connect(gremlin);
    server.handshakes([{ status: 401 }]);
    expect((await drain(client.stream(WRITE))).error).toMatchObject({
      kind: "authentication",
      outcome: "not-applied",
    });
  });
});

test("driver 3.4, which cannot stream, gives one chunk", async () => {
  const { server, client } = await connect(DRIVERS[0][1]);
  server.script([{ status: 200, chunks, cut: "close" }, whole]);
  expect(await drain(client.stream(READ))).toEqual({ chunks: [[1, 2, 3, 4]] });
});
