import { describe, expect, it, vi } from "vitest";
import { connect, QUICK, rejection, SDKS } from "../cosmos.fixture.ts";
import { updateItem } from "../index.ts";

const addOne = (order) => ({ ...order, count: order.count + 1 });
const isReplace = ({ operation }) => operation === "replace";

describe.each(SDKS)("updateItem with the $version SDK", ({ Client }) => {
  it("loses none of 50 concurrent updates", async () => {
    const { server, item } = await connect({ Client });
    await Promise.all(Array.from({ length: 50 }, () => updateItem(item, addOne, { maxDelayMs: 200 })));
    expect([server.items("shop", "orders")[0].count, server.writes.length]).toEqual([50, 50]);
  });
});

it("hands an update that keeps losing to onGiveUp, once", async () => {
  const onGiveUp = vi.fn();
  const { server, item } = await connect({ retry: { onGiveUp } });
  server.script((request) => (isReplace(request) ? { status: 412 } : "ok"));
  const error = await rejection(updateItem(item, addOne, { ...QUICK, maxAttempts: 3 }));
  expect(error).toMatchObject({
    kind: "precondition-failed",
    stopReason: "attempts",
    outcome: "not-applied",
  });
  expect([onGiveUp.mock.calls.map(([given]) => given), server.requests.length]).toEqual([[error], 6]);
});

it("starts no new round after a write that may have been applied", async () => {
  const { server, item } = await connect();
  server.script(["ok", { fault: "reset", apply: true }, "ok"]);
  expect((await rejection(updateItem(item, addOne))).outcome).toBe("unknown");
  expect(server.items("shop", "orders")[0].count).toBe(1);
});

it("keeps its condition even if the change drops the ETag", async () => {
  const { server, item } = await connect();
  const { _etag } = server.items("shop", "orders")[0];
  await updateItem(item, (order) => Object.assign(order, { _etag: undefined }));
  expect(server.writes[0].headers["if-match"]).toBe(_etag);
});

it("writes nothing for a missing item, a change that fails or returns nothing, or a plain item", async () => {
  const { server, container, item, plain } = await connect();
  const bug = new TypeError("bug");
  expect((await rejection(updateItem(container.item("none", "p"), addOne))).kind).toBe("not-found");
  expect(await rejection(updateItem(item, () => Promise.reject(bug)))).toBe(bug);
  await expect(updateItem(item, () => {})).rejects.toThrow(/returns the new item/);
  await expect(updateItem(item, "text")).rejects.toThrow(/"change" must be a function/);
  await expect(updateItem(plain.item("a", "p"), addOne)).rejects.toThrow(/createCosmosClient/);
  await expect(updateItem(item, () => null)).rejects.toThrow(/returns the new item/);
  await expect(updateItem(container, addOne)).rejects.toThrow(/"item" must be an Item/);
  await expect(updateItem(item, addOne, 5)).rejects.toThrow(/"options"/);
  expect(server.writes).toHaveLength(0);
});

it("starts over after a lost race under native errors, and names the item to its hooks", async () => {
  const { server, item } = await connect({ retry: { errors: "native" } });
  const calls = [];
  server.script(["ok", { status: 412 }, "ok"]);
  await updateItem(item, addOne, { ...QUICK, onRetry: ({ call }) => calls.push(call) });
  expect(calls).toMatchObject([{ target: { namespace: "shop", collection: "orders", item: "a" } }]);
  server.script(["ok", { status: 412 }]);
  expect((await rejection(updateItem(item, addOne, { maxAttempts: 1 }))).code).toBe(412);
});

it("finds out that a lost update was applied, under exactlyOnce", async () => {
  const { server, item } = await connect();
  server.script(["ok", "lose-answer", "ok"]);
  expect((await updateItem(item, addOne, { exactlyOnce: true })).resource.count).toBe(1);
  expect(server.writes).toHaveLength(1);
});

it("resolves no missing container as a missing item, under native errors", async () => {
  const { server, item } = await connect({ retry: { errors: "native" } });
  server.script([{ status: 404, subStatus: 1003 }]);
  expect((await rejection(updateItem(item, addOne))).substatus).toBe(1003);
});
