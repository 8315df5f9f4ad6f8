// What a connection does at each point of its life. The tests in connection.test.ts run on every driver, in real time.
import { once } from "node:events";
import { createRequire } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  clientFor,
  connect,
  connectionsOf,
  DRIVERS,
  GRAPH_BINARY,
  GRAPHSON_2,
  GRAPHSON_3,
  latest,
  openness,
  READ,
  rejection,
  serve,
  until,
  WRITE,
} from "../gremlin.fixture.ts";

const { WebSocketServer } = createRequire(createRequire(import.meta.url).resolve("gremlin"))("ws");

const cosmosClient = (url, gremlin = latest) => new gremlin.driver.Client(url, { mimeType: GRAPHSON_2 });
const payload = (bytes) => ({ x: "x".repeat(bytes) });

/** A bare WebSocket server, for what the fault server cannot do. */
async function serveFrames(onFrame, options) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0, ...options });
  server.on("connection", (socket) => socket.on("error", () => {}).on("message", () => onFrame(socket)));
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return `ws://127.0.0.1:${server.address().port}/gremlin`;
}

describe("close code 1009", () => {
  async function writeAll(sizes, options, driver) {
    let frames = 0;
    const url = await serveFrames((socket) => ++frames === sizes.length && socket.close(1009), options);
    const client = clientFor(() => new latest.driver.Client(url, driver));
    return await Promise.all(sizes.map((size) => rejection(client.submit(WRITE, payload(size)))));
  }

  test.each([
    [
      [30_000, 20_000, 10],
      ["not-applied", "unknown", "unknown"],
    ],
    [
      [20_000, 20_000],
      ["not-applied", "unknown"],
    ],
    [
      [10_000, 10],
      ["unknown", "unknown"],
    ],
  ])("proves only the largest write not applied, if that is large: %j", async (sizes, outcomes) => {
    expect((await writeAll(sizes)).map(({ outcome }) => outcome)).toEqual(outcomes);
  });

  test("proves nothing on a compressed socket", async () => {
    const [error] = await writeAll([30_000], { perMessageDeflate: true }, { enableCompression: true });
    expect(error).toMatchObject({
      code: "RequestTooLarge",
      outcome: "unknown",
      context: { closeCode: 1009 },
    });
  });
});

describe("a first frame that the driver cannot read", () => {
  const refusal = (code, rest = "") => `{"status":{"message":"${rest}",\n"code" : ${code}}}`;
  const binary = Buffer.from([0x81, 0, 0]);

  test.each([
    ["a refusal in JSON", GRAPH_BINARY, refusal(499), GRAPHSON_3],
    ["Cosmos DB's refusal in JSON", GRAPH_BINARY, refusal(500, "ActivityId"), GRAPHSON_2],
    ["GraphBinary", GRAPHSON_3, binary, GRAPH_BINARY],
  ])("proves a wrong serializer if it is %s", async (_, mimeType, frame, wanted) => {
    const url = await serveFrames((socket) => socket.send(frame));
    const error = await rejection(clientFor(() => new latest.driver.Client(url, { mimeType })).submit(WRITE));
    expect(error).toMatchObject({ code: "WrongSerializer", outcome: "not-applied" });
    expect(error.hint).toContain(wanted);
  });

  test.each([
    ["a success in JSON", GRAPH_BINARY, refusal(200)],
    ["text around a refusal", GRAPH_BINARY, `<p>${refusal(500)}`],
    ["GraphBinary that is cut short", GRAPH_BINARY, binary],
    ["a refusal in JSON that is cut short", GRAPHSON_3, refusal(500).slice(0, -1)],
  ])("leaves a write unknown if it is %s", async (_, mimeType, frame) => {
    const url = await serveFrames((socket) => socket.send(frame));
    const error = await rejection(clientFor(() => new latest.driver.Client(url, { mimeType })).submit(WRITE));
    expect(error).toMatchObject({ code: "UnreadableResponse", outcome: "unknown" });
  });
});

test("a later frame in another format does not prove a wrong serializer", async () => {
  const { server, client } = await connect(latest, { service: "gremlin-server" });
  server.script(["ok", { status: 200, apply: true, raw: '{"status":{"code":500}}' }]);
  await client.submit(READ);
  expect(await rejection(client.submit(WRITE))).toMatchObject({
    code: "UnreadableResponse",
    outcome: "unknown",
  });
});

test("an unreadable frame in GraphBinary fails only the request that it names", async () => {
  const requestId = "01234567-89ab-cdef-0123-456789abcdef";
  const frame = Buffer.from(`8100${requestId.replaceAll("-", "")}`, "hex");
  let frames = 0;
  const url = await serveFrames((socket) => {
    if (++frames < 2) return;
    socket.send(frame);
    socket.close();
  });
  const client = clientFor(() => new latest.driver.Client(url));
  const errors = await Promise.all(
    [{}, { requestId }].map((options) => rejection(client.submit(WRITE, null, options))),
  );
  expect(errors.map(({ code }) => code)).toEqual(["ConnectionClosed", "UnreadableResponse"]);
});

test("a frame that breaks the WebSocket protocol leaves a write unknown", async () => {
  const url = await serveFrames((socket) => socket.send(Buffer.from([0xff]), { binary: false }));
  const error = await rejection(clientFor(() => cosmosClient(url)).submit(WRITE));
  expect(error).toMatchObject({ kind: "connection", code: "WebSocketFailed", outcome: "unknown" });
});

test.each(DRIVERS)(
  "on driver %s, a client that the factory gives too late is left closed",
  async (_, gremlin) => {
    const server = await serve();
    const late = Promise.withResolvers();
    const factory = () => late.promise.then(() => cosmosClient(server.url, gremlin));
    const client = clientFor(factory, { connectTimeoutMs: 5, maxAttempts: 1 });
    expect(await rejection(client.submit(WRITE))).toMatchObject({
      code: "ConnectTimeout",
      outcome: "not-applied",
    });
    late.resolve();
    // By the end of a round trip, a handshake that began before it has reached the server.
    const other = clientFor(() => cosmosClient(server.url));
    await other.submit(READ);
    await other.close();
    await until(() => !openness(server).includes(true));
    expect(server.writes).toEqual([]);
  },
);

describe("a client that hides its socket", () => {
  function wrapperOf(url) {
    const inner = cosmosClient(url);
    const methods = ["open", "submit", "close", "addListener", "removeListener"];
    return Object.fromEntries(methods.map((name) => [name, inner[name].bind(inner)]));
  }

  test("is closed when its connection is replaced", async () => {
    const server = await serve();
    server.script([{ status: 1007 }, "ok"]);
    await clientFor(() => wrapperOf(server.url)).submit(WRITE);
    await until(() => openness(server).join() === "false,true");
  });

  test("is closed if it opens after the connect timeout", async () => {
    const server = await serve();
    server.handshakes([{ delayMs: 40 }]);
    const client = clientFor(() => wrapperOf(server.url), { connectTimeoutMs: 20, maxAttempts: 1 });
    expect((await rejection(client.submit(WRITE))).code).toBe("ConnectTimeout");
    await until(() => openness(server).join() === "false");
  });
});

test.each([
  [{ status: 400 }, true],
  ["reset", true],
  [{ status: 503 }, false],
])("a plain handshake that meets %j hints at TLS: %s", async (step, hints) => {
  const { server, client } = await connect(latest, { maxAttempts: 1 });
  server.handshakes([step]);
  expect(/wss:/.test((await rejection(client.submit(WRITE))).hint)).toBe(hints);
});

test("close() ends an idle socket with a close frame", async () => {
  const { server, client } = await connect(latest, { service: "gremlin-server" });
  const codes = [];
  client.addListener("close", (code) => codes.push(code));
  await client.submit(READ);
  await client.close();
  expect(codes).toEqual([1005]);
  await until(() => openness(server).join() === "false");
});

describe("in virtual time", () => {
  const stoppedClock = { now: () => 0, setTimeout() {}, clearTimeout() {} };

  async function opened(options) {
    vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout", "setInterval", "clearInterval"] });
    const { server, client } = await connect(latest, { clock: stoppedClock, maxAttempts: 1, ...options });
    onTestFinished(async () => {
      await server.close();
      vi.useRealTimers();
    });
    await client.open();
    return { server, client };
  }

  /** Lets time pass in steps of a second, with a turn of the event loop after each. */
  async function pass(ms) {
    for (let left = ms; left > 0; left -= 1000) {
      vi.advanceTimersByTime(Math.min(left, 1000));
      await nextTurn();
    }
  }

  /** Waits without letting any virtual time pass. */
  async function turnsUntil(condition) {
    const limit = performance.now() + 10_000;
    while (!condition()) await (performance.now() < limit ? nextTurn() : expect.unreachable());
  }

  function watch(call) {
    const seen = {};
    call.then(
      () => Object.assign(seen, { code: "success" }),
      ({ code, outcome }) => Object.assign(seen, { code, outcome }),
    );
    return seen;
  }

  test("an idle socket is left alone, and is used once it has answered a ping", async () => {
    const { server, client } = await opened();
    await pass(60_000);
    await client.submit(WRITE);
    expect(connectionsOf(server)).toEqual([1]);
  });

  test("an idle socket that leaves a ping unanswered for 1 s is replaced within the same attempt", async () => {
    const { server, client } = await opened();
    server.freeze();
    await pass(60_000);
    expect(client.isOpen).toBe(true);
    const write = client.submit(WRITE);
    await pass(1000);
    await write;
    expect([connectionsOf(server), server.writes.length]).toEqual([[2], 1]);
  });

  test("a session waits 10 s for that ping, and is then lost with nothing sent", async () => {
    const { server, client } = await opened({ driver: { session: "s-1" } });
    server.freeze();
    await pass(10_000);
    const write = watch(client.submit(WRITE));
    await pass(9000);
    expect(write).toEqual({});
    await pass(2000);
    expect(write).toEqual({ code: "SessionLost", outcome: "not-applied" });
  });

  test.each([
    [10, 30_000],
    [400_000, 50_000],
  ])("a write of %i bytes on a socket that falls silent is unknown after %i ms", async (bytes, ms) => {
    const { server, client } = await opened();
    server.freeze();
    const write = watch(client.submit(WRITE, payload(bytes)));
    await nextTurn();
    await pass(ms - 1000);
    expect(write).toEqual({});
    await pass(3000);
    expect(write).toEqual({ code: "ConnectionSilent", outcome: "unknown" });
  });

  test("Infinity turns off the connect timeout and the pings", async () => {
    const { client } = await opened({ connectTimeoutMs: Infinity, heartbeatMs: Infinity });
    await client.submit(WRITE);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("a server that does not return a close is cut off after 1 s, and no timer is left", async () => {
    const { server, client } = await opened();
    const codes = [];
    client.addListener("close", (code) => codes.push(code));
    server.freeze();
    const closing = client.close();
    await pass(1000);
    await closing;
    await turnsUntil(() => codes.length > 0);
    expect([codes, vi.getTimerCount()]).toEqual([[1006], 0]);
  });

  test("a write is not sent into a socket that the server has begun to close", async () => {
    const { server, client } = await opened();
    server.script(({ connection }) => {
      if (connection > 1) return "ok";
      server.freeze();
      return { status: 200, cut: "close" };
    });
    watch(client.submit(WRITE));
    await turnsUntil(() => !client.isOpen);
    await client.submit(WRITE);
    expect(connectionsOf(server)).toEqual([1, 2]);
  });
});

test("a connection that is replaced is closed with a close frame, after its last call", async () => {
  const { server, client } = await connect();
  const codes = [];
  client.addListener("close", (code) => codes.push(code));
  server.script([{ status: 1007 }, "ok"]);
  await client.submit(WRITE);
  await until(() => codes.length > 0);
  expect([codes, connectionsOf(server)]).toEqual([[1005], [1, 2]]);
});

test("a session stays on its connection where another client would move", async () => {
  const { server, client } = await connect(latest, { driver: { session: "s-1" } });
  server.script([{ status: 1008 }, "ok"]);
  await rejection(client.submit(READ));
  await client.submit(READ);
  expect(connectionsOf(server)).toEqual([1, 1]);
});

test("a URL that the driver refuses ends the connection at once", async () => {
  const client = clientFor(() => cosmosClient("not a url"), { maxAttempts: 1 });
  expect(await rejection(client.submit(WRITE))).toMatchObject({
    code: "ERR_INVALID_URL",
    outcome: "not-applied",
  });
});
