import { loggedText } from "@faultline/testkit";
import { describe, expect, it } from "vitest";
import { connect, failAt, rejection } from "../cosmos.fixture.ts";

const VALUE = { card: 4111111111111111, note: 'Ada "hunter2"\nswordfish' };
const LEAK = /4111|hunter2|swordfish/;
const QUERY = { query: "SELECT * FROM c WHERE udf.check(@x)", parameters: [{ name: "@x", value: VALUE }] };
const message = JSON.stringify({ Errors: [`Cannot use ${JSON.stringify(VALUE)}`] });

describe.each([400, 403, 410])("a %i that quotes a parameter", (status) => {
  it.each([
    ["fetchAll", ({ items }) => items.query(QUERY).fetchAll()],
    ["fetchNext", ({ items }) => items.query(QUERY).fetchNext()],
    ["a stored procedure", ({ container }) => container.scripts.storedProcedure("s").execute("p", [VALUE])],
  ])("of %s is logged without it", async (_, call) => {
    const sdk = await connect({ retry: { maxAttempts: 2, baseDelayMs: 1 } });
    sdk.server.script([{ status, body: { message } }]);
    const error = await rejection(call(sdk));
    expect(error.message).toContain("Cannot use");
    expect(loggedText(error)).not.toMatch(LEAK);
  });
});

it("stays out of the error of an iterator that it has broken", async () => {
  const { server, items } = await connect();
  server.seed("shop", "orders", [{ id: "b", pk: "p" }]);
  failAt(server, 1, { status: 400, body: { message } });
  const iterator = items.query(QUERY, { maxItemCount: 1 });
  await iterator.fetchNext();
  expect((await rejection(iterator.fetchNext())).body.message).toBe(message);
  const broken = await rejection(iterator.fetchNext());
  expect(broken.code).toBe("IteratorBroken");
  expect(loggedText(broken)).not.toMatch(LEAK);
});
