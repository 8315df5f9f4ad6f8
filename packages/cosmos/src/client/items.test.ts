import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { connect, INCREMENT, QUICK, REGIONS, rejection, SDKS } from "../cosmos.fixture.ts";
import { NotFoundError } from "../index.ts";

describe.each(SDKS)("items with the $version SDK", ({ Client }) => {
  it("retries every item operation after a throttle, and applies it once", async () => {
    const { server, items, container } = await connect({ Client });
    let count = 0;
    server.script(() => (count++ % 2 ? "ok" : { status: 429, retryAfterMs: 1 }));
    const { item } = await items.create({ id: "b", pk: "p" });
    await items.upsert({ id: "b", pk: "p", count: 1 });
    await item.replace({ id: "b", pk: "p", count: 5 });
    await item.patch(INCREMENT);
    expect((await container.item("b", "p").read()).resource.count).toBe(6);
    await item.delete();
    expect([server.requests.length, server.writes.length]).toEqual([12, 5]);
  });

  it("applies an increment once where the plain SDK applies it twice", async () => {
    const { server, item, plain } = await connect({
      Client,
      account: { regions: REGIONS, multiWrite: true },
    });
    server.script([{ status: 503, apply: true }, "ok"]);
    await plain.item("a", "p").patch(INCREMENT);
    expect(server.writes).toHaveLength(2);
    server.script([{ status: 503, apply: true }, "ok"]);
    expect(await rejection(item.patch(INCREMENT))).toMatchObject({
      outcome: "unknown",
      stopReason: "unsafe",
    });
    expect(server.writes).toHaveLength(1);
  });

  it("resolves a read of a missing item empty, but throws for a write or a missing container", async () => {
    const { client, container } = await connect({ Client });
    const missing = container.item("none", "p");
    expect(await missing.read()).toMatchObject({ statusCode: 404, resource: undefined });
    expect(await rejection(missing.delete())).toBeInstanceOf(NotFoundError);
    await client.database("shop").container("orders").delete();
    expect(await rejection(missing.read())).toMatchObject({ kind: "not-found", subStatus: 1003 });
  });

  it("keeps the session token for a lagging replica, and ends in the write region", async () => {
    const { server, item, regionsAsked } = await connect({
      Client,
      account: { regions: REGIONS },
      sdk: { connectionPolicy: { preferredLocations: ["East"] } },
    });
    server.script(({ region }) => (region === "West" ? "ok" : { status: 404, subStatus: 1002 }));
    expect((await item.read({ sessionToken: "0:1#9" })).resource.id).toBe("a");
    expect(regionsAsked()).toEqual(["East", "East", "West"]);
    expect(server.requests.map(({ headers }) => headers["x-ms-session-token"])).toEqual(
      Array(3).fill("0:1#9"),
    );
    server.script([{ status: 404, subStatus: 1002 }]);
    expect((await rejection(item.read())).kind).toBe("unavailable");
  });

  it.each(["", "<html>Bad</html>", "null"])(
    "keeps the status of an answer whose body is %j",
    async (body) => {
      const { server, item } = await connect({ Client });
      server.script([
        { status: 429, body },
        { status: 409, body },
        { status: 403, body },
        { status: 404, body },
      ]);
      expect(await rejection(item.patch(INCREMENT))).toMatchObject({ status: 409, attempts: [{}, {}] });
      expect((await rejection(item.read())).kind).toBe("permission");
      expect((await item.read()).statusCode).toBe(404);
    },
  );

  it("sends the same generated id each time, and leaves the caller's objects alone", async () => {
    const { server, items } = await connect({ Client });
    server.script([{ fault: "reset", apply: true }, "ok"]);
    const options = Object.freeze({ retry: { idempotent: true } });
    const error = await rejection(items.create(Object.freeze({ pk: "p" }), options));
    expect(error).toMatchObject({
      kind: "connection",
      outcome: "unknown",
      context: { id: server.writes[0].key, laterRefusal: { kind: "conflict" } },
    });
    expect(server.requests.map(({ key }) => key)).toEqual(Array(2).fill(server.writes[0].key));
  });

  it("re-sends a write with an ETag condition, and stays in doubt when it meets its own effect", async () => {
    const { server, item } = await connect({ Client });
    const ifMatch = async () => ({
      accessCondition: { type: "IfMatch", condition: server.items("shop", "orders")[0]._etag },
    });
    server.script(["reset", "ok"]);
    await item.patch(INCREMENT, await ifMatch());
    for (const [write, status] of [
      [(options) => item.patch(INCREMENT, options), 412],
      [(options) => item.delete(options), 404],
    ]) {
      server.script([{ status: 408, apply: true }, "ok"]);
      expect(await rejection(write(await ifMatch()))).toMatchObject({
        status: 408,
        outcome: "unknown",
        context: { laterRefusal: { status } },
      });
      expect(server.writes).toHaveLength(1);
    }
    server.script(["reset"]);
    const anyVersion = { accessCondition: { type: "IfMatch", condition: "*" } };
    expect((await rejection(item.patch(INCREMENT, anyVersion))).stopReason).toBe("unsafe");
  });

  it("treats a response that is cut off as an unknown outcome", async () => {
    const { server, item } = await connect({ Client });
    server.script([{ status: 200, body: "{", cut: "reset", apply: true }]);
    expect(await rejection(item.patch(INCREMENT))).toMatchObject({ kind: "connection", outcome: "unknown" });
    expect(server.requests).toHaveLength(1);
  });

  it("says that a write was applied when only its response is unusable", async () => {
    const { server, items } = await connect({ Client });
    server.script([{ status: 201, body: "", apply: true }]);
    expect(await rejection(items.create({ pk: "p" }))).toMatchObject({
      kind: "serialization",
      outcome: "applied",
    });
  });

  it("gives each request the whole requestTimeout, and retries only a read after one", async () => {
    const { server, item } = await connect({ Client, sdk: { connectionPolicy: { requestTimeout: 300 } } });
    await item.read();
    server.script(["hang", { status: 429, retryAfterMs: 350 }, "ok"]);
    expect((await item.read()).statusCode).toBe(200);
    server.script(["hang"]);
    expect(await rejection(item.patch(INCREMENT))).toMatchObject({
      code: "TimeoutError",
      outcome: "unknown",
    });
    expect(server.requests).toHaveLength(1);
  });

  it("stays in doubt when an abort crosses with a lost connection", async () => {
    const controller = new AbortController();
    const sendRequest = async () => {
      controller.abort();
      throw Object.assign(new Error("socket hang up"), { code: "ECONNRESET" });
    };
    const sdk = { httpClient: { sendRequest }, connectionPolicy: { enableEndpointDiscovery: false } };
    const { item } = await connect({ Client, sdk });
    expect((await rejection(item.delete({ abortSignal: controller.signal }))).outcome).toBe("unknown");
  });

  it("names an invalid id and sends nothing", async () => {
    const { server, items } = await connect({ Client });
    expect(await rejection(items.create({ id: "a/b", pk: "p" }))).toMatchObject({
      kind: "configuration",
      message: expect.stringMatching(/illegal chars/),
    });
    expect(server.requests).toHaveLength(0);
  });

  it("ends a wait at once on abortSignal, keeps the reason, and sends nothing more", async () => {
    const { server, item } = await connect({ Client });
    const controller = new AbortController();
    server.script([{ status: 429, retryAfterMs: 50 }]);
    const retry = { onRetry: () => controller.abort("why") };
    const error = await rejection(item.patch(INCREMENT, { abortSignal: controller.signal, retry }));
    await sleep(120);
    expect([error.kind, error.cause, error.outcome]).toEqual(["aborted", "why", "not-applied"]);
    expect(server.requests).toHaveLength(1);
  });

  it("meets its deadline while the SDK waits for a token, and sends nothing afterwards", async () => {
    const token = Promise.withResolvers();
    const tokenProvider = vi.fn(() => token.promise);
    const { server, item } = await connect({ Client, sdk: { key: undefined, tokenProvider } });
    const error = await rejection(item.patch(INCREMENT, { retry: { ...QUICK, deadlineMs: 100 } }));
    token.resolve("token");
    await sleep(50);
    expect([error.stopReason, error.outcome]).toEqual(["deadline", "not-applied"]);
    expect([server.requests.length, server.metadata.requests.length]).toEqual([0, 0]);
  });
});

it.each([
  { type: "IfMatch", condition: "" },
  { type: "IfMatch", condition: undefined },
  { type: "IfMatch", condition: "*" },
  { type: "IfNoneMatch", condition: '"1"' },
])("does not repeat a write under %j, which names no version to replace", async (accessCondition) => {
  const { server, item } = await connect();
  server.script([{ status: 408 }, "ok"]);
  expect((await rejection(item.patch(INCREMENT, { accessCondition }))).stopReason).toBe("unsafe");
  expect(server.requests).toHaveLength(1);
});

it("masks all of an item that looks like a patch, but not the paths of a patch", async () => {
  const { server, item, items } = await connect();
  const operations = [{ op: "set", path: "/shown", value: "hidden" }];
  const order = { id: "a", pk: "p", operations };
  server.script([{ status: 400, body: { message: "bad: /shown hidden" } }]);
  expect((await rejection(item.patch(operations))).message).toMatch(/bad: \/shown \[redacted\] \[stop/);
  expect((await rejection(item.replace(order))).message).not.toMatch(/shown|hidden/);
  const upsert = { operationType: "Upsert", resourceBody: order };
  expect((await rejection(items.batch([upsert], "p"))).message).not.toMatch(/shown|hidden/);
});
