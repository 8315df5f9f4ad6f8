import { expect, it } from "vitest";
import { connect, REGIONS, rejection } from "../cosmos.fixture.ts";
import { invalidResponse } from "./unusable-response.ts";

const CREATE = { operationType: "Create", partitionKey: "p", resourceBody: { id: "b", pk: "p" } };
const IN_DOUBT = { code: "InvalidResponse", outcome: "unknown" };

it.each(["", "<html>Sign in</html>"])(
  "does not take a redirect with the body %j for a delete",
  async (body) => {
    const { server, item } = await connect();
    server.script([{ status: 300, body }]);
    expect(await rejection(item.delete())).toMatchObject(IN_DOUBT);
    expect([server.requests.length, server.writes.length]).toEqual([1, 0]);
  },
);

it.each(["", '[{"statusCode":429'])("does not take a 207 with the body %j for a success", async (body) => {
  const { server, items } = await connect();
  server.script([{ status: 207, body }]);
  expect(await rejection(items.batch([CREATE], "p"))).toMatchObject(IN_DOUBT);
  expect((await items.bulk([CREATE]))[0].error).toMatchObject(IN_DOUBT);
  expect([server.requests.length, server.writes.length]).toEqual([2, 0]);
});

it("does not take a 304 for the answer to a write", async () => {
  const { server, item, items } = await connect();
  server.script([{ status: 304 }]);
  expect(await rejection(items.create(CREATE.resourceBody))).toMatchObject(IN_DOUBT);
  expect(await rejection(item.delete())).toMatchObject(IN_DOUBT);
  expect(await rejection(items.batch([CREATE], "p"))).toMatchObject(IN_DOUBT);
  expect((await items.bulk([CREATE]))[0].error).toMatchObject(IN_DOUBT);
  expect([server.requests.length, server.writes.length]).toEqual([4, 0]);
});

it("passes on the 304 of a conditional read", async () => {
  const { server, item } = await connect();
  server.script([{ status: 304 }]);
  const { statusCode } = await item.read({ accessCondition: { type: "IfNoneMatch", condition: '"1"' } });
  expect(statusCode).toBe(304);
});

it.each(["", "{}", "[null]"])("judges each range of a bulk call alone if one answers %j", async (body) => {
  const { server, items } = await connect();
  server.split();
  server.script([{ status: 403 }, { status: 200, body, delayMs: 10 }]);
  const inRange = (pk) => ({ ...CREATE, partitionKey: pk, resourceBody: { id: pk, pk } });
  const entries = await items.bulk([inRange("a"), inRange("b")]);
  expect(entries.map(({ error }) => error.outcome).sort()).toEqual(["not-applied", "unknown"]);
});

it("asks another region for the account when one answers without a body", async () => {
  const { server, item } = await connect({ account: { regions: REGIONS } });
  await item.read();
  server.failOver("East");
  server.metadata.script([{ status: 204 }, "ok"]);
  await item.delete();
  expect(server.metadata.requests.map(({ type }) => type)).toEqual(["account", "account"]);
});

it("says that a request succeeded only where it did", () => {
  expect(invalidResponse(undefined, "applied").message).toContain("succeeded");
  expect(invalidResponse(undefined, "unknown").message).not.toContain("succeeded");
});
