import { expect, it } from "vitest";
import { abortOnArrival, connect, INCREMENT, QUICK, rejection } from "../../cosmos.fixture.ts";
import { faultWrites, ifMatch, ONCE, READS_IN_ANOTHER_REGION, stored, traffic } from "./requests.fixture.ts";

it("keeps the caller's ETag, and takes * for none", async () => {
  const { server, item } = await connect();
  const first = stored(server)._etag;
  await item.patch(INCREMENT, ifMatch("*"));
  expect(server.writes[0].headers["if-match"]).toBe(first);
  const { _etag } = stored(server);
  faultWrites(server, "lose-answer");
  await item.patch(INCREMENT, ifMatch(_etag));
  expect([server.writes[0].headers["if-match"], stored(server).count]).toEqual([_etag, 2]);
});

it.each([
  ["a patch", ({ item }) => item.patch(INCREMENT, ONCE)],
  ["a replace", ({ item }) => item.replace({ id: "a", pk: "p", condition: "new" }, ONCE)],
  ["an upsert", ({ items }) => items.upsert({ id: "a", pk: "p" }, ONCE)],
])("starts %s over when it loses a race", async (_, call) => {
  const t = await connect();
  faultWrites(t.server, { status: 412 }, { status: 412 });
  await call(t);
  expect(t.server.writes).toHaveLength(1);
});

it("does not take the refusal of a unique key for a lost race", async () => {
  const { server, items } = await connect();
  faultWrites(server, { status: 409 }, { status: 409 }, { status: 409 });
  expect(await rejection(items.upsert({ id: "b", pk: "p" }, ONCE))).toMatchObject({
    status: 409,
    stopReason: "not-retryable",
  });
});

it("writes nothing when the item cannot be read", async () => {
  const { server, item } = await connect();
  server.script([{ status: 403 }, "ok"]);
  expect((await rejection(item.patch(INCREMENT, ONCE))).status).toBe(403);
  expect(traffic(server)).toBe("read");
});

it("finds a lost create by its stamp, and adds the stamp to a patch as its last step", async () => {
  const { server, item, items } = await connect();
  faultWrites(server, "lose-answer");
  expect((await items.create({ id: "b", pk: "p" }, ONCE)).statusCode).toBe(201);
  await item.patch(INCREMENT, ONCE);
  expect(server.writes.at(-1).body).toMatchObject([...INCREMENT, { op: "set", path: "/_faultline" }]);
});

it("throws the SDK's own error for an abort, and names the item to onGiveUp", async () => {
  const targets = [];
  const onGiveUp = (_, { target }) => targets.push(target.item);
  const { server, items } = await connect({ retry: { ...QUICK, errors: "native", onGiveUp } });
  const create = (options) => rejection(items.create({ id: "b", pk: "p" }, { ...ONCE, ...options }));
  expect((await create({ abortSignal: AbortSignal.abort() })).message).toMatch(/already been canceled/);
  expect((await create(abortOnArrival(server))).message).toMatch(/while making request/);
  expect(targets).toEqual(["b", "b"]);
});

it("reads a lost create back in the region that it went to", async () => {
  const { server, items, regionsAsked } = await connect(READS_IN_ANOTHER_REGION);
  faultWrites(server, "lose-answer");
  await items.create({ id: "b", pk: "p" }, ONCE);
  expect(regionsAsked()).toEqual(["West", "West"]);
});
