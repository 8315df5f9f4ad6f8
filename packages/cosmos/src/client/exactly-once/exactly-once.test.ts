import { ErrorResponse, ItemResponse } from "@azure/cosmos";
import { describe, expect, it, vi } from "vitest";
import { connect, INCREMENT, QUICK, REGIONS, rejection, SDKS } from "../../cosmos.fixture.ts";
import { classifyCosmosError, updateItem } from "../../index.ts";
import { addOne, faultWrites, ifMatch, ONCE, stored, traffic } from "./requests.fixture.ts";

const CHANGES = [
  { name: "patch", call: ({ item }) => item.patch(INCREMENT, ONCE), sent: "patch" },
  {
    name: "replace",
    call: ({ item }) => item.replace({ id: "a", pk: "p", count: 1 }, ONCE),
    sent: "replace",
  },
  {
    name: "upsert",
    call: ({ items }) => items.upsert({ id: "a", pk: "p", count: 1 }, ONCE),
    sent: "replace",
  },
  { name: "updateItem", call: ({ item }) => updateItem(item, addOne, ONCE.retry), sent: "replace" },
];

describe.each(["typed", "native"])("with errors: %s", (errors) => {
  const open = (options = {}) => connect({ retry: { ...QUICK, errors }, ...options });

  describe.each(CHANGES)("$name", ({ name, call, sent }) => {
    it.each([
      { fault: "ok", requests: `read ${sent}` },
      { fault: "lose-request", requests: `read ${sent} ${sent}` },
      { fault: "land-late", requests: `read ${sent} ${sent}` },
      { fault: "lose-answer", requests: `read ${sent} ${sent} read` },
      { fault: { status: 500, apply: true }, requests: `read ${sent} ${sent} read` },
    ])("is applied once after $fault", async ({ fault, requests }) => {
      const t = await open();
      faultWrites(t.server, fault);
      await call(t);
      await t.server.landHeld();
      expect([traffic(t.server), t.server.writes.length]).toEqual([requests, 1]);
      expect(stored(t.server)).toMatchObject({ id: "a", pk: "p", count: 1, _faultline: { v: 1 } });
    });

    it("recovers with an ETag that matches nothing", async () => {
      const t = await open();
      faultWrites(t.server, "lose-answer");
      const response = await call(t);
      expect(response).toBeInstanceOf(ItemResponse);
      expect(response.statusCode).toBe(200);
      expect(response.resource).toEqual(
        name === "patch" ? undefined : expect.objectContaining({ count: 1, _etag: response.etag }),
      );
      const chained = await rejection(
        response.item.patch(INCREMENT, { ...ifMatch(response.etag), retry: {} }),
      );
      expect(classifyCosmosError(chained).kind).toBe("precondition-failed");
    });

    it("stays unknown, and looks like no lost race, if a plain writer drops the stamps", async () => {
      const t = await open();
      const overwrite = () => t.server.seed("shop", "orders", [{ id: "a", pk: "p", count: 7 }]) ?? "ok";
      faultWrites(t.server, "lose-answer", overwrite);
      const error = await rejection(call(t));
      expect(error.code).toBe("ECONNRESET");
      expect(error.name).toBe(errors === "native" ? "RestError" : "ConnectionError");
      expect(classifyCosmosError(error)).toMatchObject({ outcome: "unknown", stopReason: "unsafe" });
      expect(t.server.writes).toHaveLength(1);
    });
  });

  it.each([
    {
      name: "a replace of a missing item",
      status: 404,
      call: (orders, o) => orders.item("b", "p").replace({ id: "b", pk: "p" }, o),
    },
    {
      name: "a patch of a missing item",
      status: 404,
      call: (orders, o) => orders.item("b", "p").patch(INCREMENT, o),
    },
    { name: "a delete of a missing item", status: 404, call: (orders, o) => orders.item("b", "p").delete(o) },
    {
      name: "a create of an existing item",
      status: 409,
      call: (orders, o) => orders.items.create({ id: "a", pk: "p" }, o),
    },
    {
      name: "a stale ETag",
      status: 412,
      call: (orders, o) => orders.item("a", "p").patch(INCREMENT, { ...ifMatch('"old"'), ...o }),
    },
    {
      name: "a patch whose condition is false",
      status: 412,
      call: (orders, o) =>
        orders.item("a", "p").patch({ operations: INCREMENT, condition: "FROM c WHERE c.count = 5" }, o),
    },
  ])("$name fails as on the plain SDK", async ({ status, call }) => {
    const { server, container, plain } = await open();
    const expected = await rejection(call(plain, {}));
    const error = await rejection(call(container, ONCE));
    expect(error).toBeInstanceOf(ErrorResponse);
    expect(expected.code).toBe(status);
    if (errors === "native") expect([error.code, error.message]).toEqual([expected.code, expected.message]);
    expect(classifyCosmosError(error)).toMatchObject({
      status,
      outcome: "not-applied",
      stopReason: "not-retryable",
    });
    expect(server.writes).toEqual([]);
  });
});

describe.each(SDKS)("a new item, on the $version SDK", ({ Client }) => {
  it.each([
    { method: "create", body: { id: "b", pk: "q" }, requests: "create read" },
    { method: "upsert", body: { id: "b", pk: "q" }, requests: "read create read" },
    { method: "upsert", body: { pk: null }, requests: "create read" },
    { method: "create", body: { id: "b" }, requests: "create read" },
  ])("is found by its stamp, in its partition: $method $body", async ({ method, body, requests }) => {
    const { server, items } = await connect({ Client });
    faultWrites(server, "lose-answer");
    const response = await items[method](body, ONCE);
    expect([response.statusCode, traffic(server)]).toEqual([201, requests]);
    expect(response.resource).toMatchObject({ ...body, id: response.item.id });
    expect(new Set(server.requests.map(({ headers }) => headers["x-ms-documentdb-partitionkey"])).size).toBe(
      1,
    );
    expect(body).not.toHaveProperty("_faultline");
  });
});

it("finds a new item under a nested, quoted and hierarchical partition key", async () => {
  const { server, client } = await connect();
  const partitionKey = { paths: ["/tenant/id", '/"a/b"', "/absent"], kind: "MultiHash", version: 2 };
  const { container } = await client.database("shop").containers.create({ id: "deep", partitionKey });
  faultWrites(server, "lose-answer");
  await container.items.create({ id: "b", tenant: { id: 7 }, "a/b": "x" }, ONCE);
  expect(server.requests.map(({ headers }) => headers["x-ms-documentdb-partitionkey"])).toEqual(
    Array(2).fill('[7,"x",{}]'),
  );
});

it("sends a create again only if it is idempotent, and names a generated id", async () => {
  const { server, items } = await connect();
  faultWrites(server, "land-late", "lose-answer");
  const error = await rejection(items.create({ pk: "p" }, ONCE));
  expect(error).toMatchObject({ outcome: "unknown", context: { id: server.held[0].key } });
  await items.create({ id: "c", pk: "p" }, { retry: { exactlyOnce: true, idempotent: true } });
  expect(traffic(server)).toBe("create read create create read");
});

it("sends a delete again, and does not claim one that it cannot prove", async () => {
  const { server, item, items } = await connect();
  faultWrites(server, "land-late");
  await item.delete(ONCE);
  await items.create({ id: "a", pk: "p" });
  await server.landHeld();
  expect(stored(server)).toBeDefined();
  faultWrites(server, "lose-answer");
  expect((await rejection(item.delete(ONCE))).outcome).toBe("unknown");
});

it("starts a new round when another's stamp shows that the write lost", async () => {
  const { server, item } = await connect();
  faultWrites(server, "land-late");
  const other = () => item.patch(INCREMENT, ONCE);
  let overtaking;
  async function shouldRetry() {
    overtaking ??= other();
    await overtaking;
  }
  const { resource } = await item.patch(INCREMENT, { retry: { exactlyOnce: true, shouldRetry } });
  await server.landHeld();
  expect([resource.count, stored(server).count]).toEqual([2, 2]);
});

it("is not misled by a read that lags", async () => {
  const { server, item } = await connect();
  const old = stored(server);
  server.script(["ok", "lose-answer", "ok", { status: 200, body: old }, "ok"]);
  expect((await rejection(item.patch(INCREMENT, ONCE))).outcome).toBe("unknown");
  server.script([{ status: 404 }, "ok"]);
  expect((await item.patch(INCREMENT, ONCE)).resource.count).toBe(2);
});

it.each(["text", null, [1], { v: 2, stamps: 7 }, { v: 1, stamps: [["x", null]], sum: "0" }])(
  "starts a new record in place of %j, and leaves the user's fields alone",
  async (_faultline) => {
    const { server, item } = await connect();
    const own = { id: "a", pk: "p", faultline: "mine", nested: { _faultline: 1 } };
    server.seed("shop", "orders", [{ ...own, count: 0, _faultline }]);
    faultWrites(server, "lose-answer");
    await item.patch(INCREMENT, ONCE);
    expect(stored(server)).toMatchObject({
      ...own,
      count: 1,
      _faultline: { v: 1, stamps: [expect.any(Array)] },
    });
  },
);

it("settles a write whose answers all hang, within the deadline", async () => {
  const { server, item } = await connect();
  await item.read();
  server.script((request) => (request.operation === "read" ? "ok" : { fault: "hang", apply: true }));
  await item.patch(INCREMENT, { retry: { exactlyOnce: true, attemptTimeoutMs: 1000 } });
  expect([traffic(server), stored(server).count]).toEqual(["read patch patch read", 1]);
});

describe("a write in doubt keeps to its region", () => {
  const sdk = { connectionPolicy: { preferredLocations: REGIONS } };

  it("where every region takes writes", async () => {
    const { server, item, regionsAsked } = await connect({
      account: { regions: REGIONS, multiWrite: true },
      sdk,
    });
    faultWrites(server, { status: 503, apply: "late" }, "lose-request", { status: 503, apply: true });
    await item.patch(INCREMENT, ONCE);
    expect([new Set(regionsAsked()), stored(server).count]).toEqual([new Set(["West"]), 1]);
  });

  it("when the account fails over", async () => {
    const { server, item, regionsAsked } = await connect({ account: { regions: REGIONS }, sdk });
    faultWrites(server, "lose-answer", () => server.failOver("East") ?? "ok");
    await item.patch(INCREMENT, ONCE);
    expect([new Set(regionsAsked()), stored(server).count]).toEqual([new Set(["West"]), 1]);
  });
});

describe("a call that cannot have it", () => {
  const CALLS = [
    { why: /10 steps/, call: ({ item }, o) => item.patch(Array(10).fill(INCREMENT[0]), o) },
    {
      why: /triggers/,
      call: ({ items }, o) => items.upsert({ id: "b", pk: "p" }, { ...o, preTriggerInclude: "t" }),
    },
    {
      why: /IfMatch/,
      call: ({ item }, o) =>
        item.delete({ ...o, accessCondition: { type: "IfNoneMatch", condition: '"x"' } }),
    },
    {
      why: /exactlyOnce/,
      call: ({ items }, o) => items.batch([{ operationType: "Delete", id: "a" }], "p", o),
    },
    {
      why: /exactlyOnce/,
      call: ({ container }, o) => container.scripts.storedProcedure("s").execute("p", [], o),
    },
  ];

  it.each(CALLS)("is refused before anything is sent: $why", async ({ why, call }) => {
    const t = await connect();
    const error = await rejection(call(t, ONCE));
    expect([error.name, error.message]).toEqual(["ConfigurationError", expect.stringMatching(why)]);
    expect([t.server.requests, t.server.metadata.requests]).toEqual([[], []]);
  });

  it.each(CALLS)("is made as usual if only the client asks: $why", async ({ call }) => {
    const t = await connect({ retry: { exactlyOnce: true } });
    await call(t, {});
    expect(t.server.requests).toHaveLength(1);
    expect(JSON.stringify(t.server.requests[0].body ?? "")).not.toContain("_faultline");
  });
});

it("stores nothing unless it is asked for, and a call can opt out", async () => {
  const off = await connect();
  const on = await connect({ retry: { exactlyOnce: true } });
  await off.item.patch(INCREMENT);
  await updateItem(off.item, addOne);
  await on.item.patch(INCREMENT, { retry: { exactlyOnce: false } });
  await updateItem(on.item, addOne, { exactlyOnce: false });
  for (const { server } of [off, on]) {
    expect(traffic(server)).toBe("patch read replace");
    expect(stored(server)).not.toHaveProperty("_faultline");
  }
});

it("tells onGiveUp once, of the call that the user made", async () => {
  const onGiveUp = vi.fn();
  const { server, item } = await connect({
    retry: { ...QUICK, maxAttempts: 2, exactlyOnce: true, onGiveUp },
  });
  faultWrites(server, "land-late", "land-late");
  const error = await rejection(item.patch(INCREMENT));
  expect(error).toMatchObject({ outcome: "unknown", stopReason: "attempts" });
  expect(onGiveUp.mock.calls).toEqual([[error, expect.objectContaining({ operation: "item.patch" })]]);
});

it("hears the SDK's abortSignal", async () => {
  const { server, item } = await connect();
  const controller = new AbortController();
  faultWrites(server, () => controller.abort() ?? "hang");
  const error = await rejection(item.patch(INCREMENT, { ...ONCE, abortSignal: controller.signal }));
  expect(error).toMatchObject({ kind: "aborted", outcome: "unknown" });
});

it.each(["If-Match", "if-match"])("keeps a condition that is given as the header %s", async (name) => {
  const { server, item } = await connect({ retry: { exactlyOnce: true } });
  const initialHeaders = { [name]: '"stale"' };
  expect((await rejection(item.patch(INCREMENT, { initialHeaders }))).status).toBe(412);
  const refusal = await rejection(item.delete({ initialHeaders, ...ONCE }));
  expect([refusal.name, refusal.message]).toEqual([
    "ConfigurationError",
    expect.stringContaining("accessCondition"),
  ]);
  expect(server.writes).toEqual([]);
});
