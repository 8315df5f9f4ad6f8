import { loggedText } from "@faultline/testkit";
import { describe, expect, it } from "vitest";
import { connect, failAt, INCREMENT, rejection } from "../cosmos.fixture.ts";
import { updateItem } from "../index.ts";

const VALUE = { card: 4111111111111111, note: 'Ada "hunter2"\nswordfish' };
const LEAK = /4111111111|hunter2|swordfish/;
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

describe("an item that the service quotes", () => {
  const ORDER = { id: "a", pk: "p", details: VALUE };
  const STEPS = [{ op: "set", path: "/details", value: VALUE }];
  const UPSERT = { operationType: "Upsert", partitionKey: "p", resourceBody: ORDER };
  const READ = { operationType: "Read", id: "b", partitionKey: "p" };
  const PATCH = { operationType: "Patch", id: "a", partitionKey: "p", resourceBody: { operations: STEPS } };
  const firstError = async (results) => (await results)[0].error;

  it.each([
    ["create", ({ items }) => rejection(items.create(ORDER))],
    ["replace", ({ item }) => rejection(item.replace(ORDER))],
    ["patch", ({ item }) => rejection(item.patch(STEPS))],
    [
      "a patch's condition",
      ({ item }) => rejection(item.patch({ operations: INCREMENT, condition: JSON.stringify(VALUE) })),
    ],
    [
      "an exactly-once upsert",
      ({ items }) => rejection(items.upsert(ORDER, { retry: { exactlyOnce: true } })),
    ],
    ["updateItem", ({ item }) => rejection(updateItem(item, () => ORDER))],
    ["batch", ({ items }) => rejection(items.batch([READ, PATCH], "p"))],
    ["bulk", ({ items }) => firstError(items.bulk([READ, UPSERT]))],
    ["executeBulkOperations", ({ items }) => firstError(items.executeBulkOperations([READ, PATCH]))],
  ])("stays out of the error of %s", async (_, call) => {
    const sdk = await connect();
    sdk.server.script(({ operation }) => (operation === "read" ? "ok" : { status: 400, body: { message } }));
    const error = await call(sdk);
    expect(error.message).toContain("Cannot use");
    expect(loggedText(error)).not.toMatch(LEAK);
  });

  it("stays out of the error of its own bulk entry", async () => {
    const { server, items } = await connect();
    server.script([{ status: 207, body: [{ statusCode: 400, message }] }]);
    const error = await firstError(items.bulk([UPSERT]));
    expect(error.message).toContain("Cannot use");
    expect(loggedText(error)).not.toMatch(LEAK);
  });

  it("leaves the path of a patch readable", async () => {
    const { server, item, items } = await connect();
    server.script([{ status: 400, body: { message: `cannot set /details to ${VALUE.card}` } }]);
    for (const call of [() => item.patch(STEPS), () => items.batch([PATCH], "p")])
      expect((await rejection(call())).message).toContain("cannot set /details to [redacted]");
  });
});

describe("the service's message about an item", () => {
  const EXISTS = "Entity with the specified id already exists in the system.";
  const PROSE = { note: "Leave it with the neighbour in the blue house if the system is down" };
  const LARGE = { name: "Ada", text: "x y ".repeat(5000) };

  async function messageFor(fields, status, message) {
    const { server, items } = await connect({ retry: { maxAttempts: 1 } });
    server.script([{ status, body: { message } }]);
    return (await rejection(items.create({ id: "b", pk: "p", ...fields }))).message;
  }

  it.each([
    [409, EXISTS, PROSE],
    [400, "The partition key in the header is not the one in the document", PROSE],
    [404, String.raw`Not in the list: https:\/\/example.com`, PROSE],
    [409, EXISTS, { status: "specified", note: "It already exists in the system." }],
    [409, 'Message: {"Errors":["Resource with specified id or name already exists."]}', { sort: "name" }],
    [403, "Partition key reached maximum size", LARGE],
    [409, `${EXISTS}, `, { status: "specified" }],
    [429, "Request rate is large", LARGE],
    [503, "Try again", PROSE],
  ])("stays readable: %i %s", async (status, message, fields) => {
    expect(await messageFor(fields, status, message)).toContain(message);
  });

  it.each([
    ["a value", "bad Ada", LARGE, "bad [redacted] ["],
    ["a shortened value", "bad 'Leave it with the neigh' here", PROSE, "bad '[redacted]' here"],
    ["a value after a fixed sentence", `${EXISTS} Ada`, LARGE, `${EXISTS} [redacted] [`],
    ["a value before a fixed sentence", `Ada: ${EXISTS}`, LARGE, `[redacted]: ${EXISTS}`],
  ])("hides %s", async (_, message, fields, shown) => {
    expect(await messageFor(fields, 409, message)).toContain(shown);
  });

  it("is left out where a large item would be searched in every attempt", async () => {
    expect(await messageFor(LARGE, 429, "bad Ada")).toContain("(429): the service's message is left out");
  });

  it("hides a string in a patch's condition", async () => {
    const { server, item } = await connect();
    server.script([{ status: 400, body: { message: "no c near hunter2" } }]);
    const patch = { operations: INCREMENT, condition: "from c where c.word = 'hunter2'" };
    expect((await rejection(item.patch(patch))).message).toContain("no c near [redacted]");
  });
});

it("masks parameters word by word, whatever their size", async () => {
  const { server, items, container } = await connect({ retry: { maxAttempts: 1 } });
  const value = `Ada Lovelace ${"x".repeat(20_000)}`;
  server.script([{ status: 429, body: { message: "bad ADA" } }]);
  const query = items.query({ ...QUERY, parameters: [{ name: "@x", value }] });
  for (const call of [
    () => query.fetchAll(),
    () => container.scripts.storedProcedure("s").execute("p", [value]),
  ])
    expect((await rejection(call())).message).toContain("bad [redacted]");
});

it("masks all of a patch that has no list of steps", async () => {
  const { server, item } = await connect();
  server.script([{ status: 400, body: { message: "bad hunter2" } }]);
  expect((await rejection(item.patch({ value: "hunter2" }))).message).toContain("bad [redacted]");
});
