import { ChangeFeedStartFrom } from "@azure/cosmos";
import { expect, it } from "vitest";
import { connect, INCREMENT, rejection } from "../cosmos.fixture.ts";

const CREATE = { operationType: "Create", partitionKey: "p", resourceBody: { id: "b", pk: "p" } };

// One call for each kind of handler. `../twins/` compares every method with the plain SDK.
const READS = {
  "item.read": ({ item }, options) => item.read(options),
  "database.read": ({ container }, options) => container.database.read(options),
  "items.query": ({ items }, options) => items.query("SELECT * FROM c", options).fetchNext(),
  "items.getChangeFeedIterator": ({ items }, options) =>
    items
      .getChangeFeedIterator({ ...options, changeFeedStartFrom: ChangeFeedStartFrom.Beginning() })
      .readNext(),
  "items.changeFeed": ({ items }, options) => items.changeFeed("p", options).fetchNext(),
};

const WRITES = {
  "item.replace": ({ item }, options) => item.replace({ id: "a", pk: "p" }, options),
  "item.patch": ({ item }, options) => item.patch(INCREMENT, options),
  "item.delete": ({ item }, options) => item.delete(options),
  "items.create": ({ items }, options) => items.create({ id: "b", pk: "p" }, options),
  "items.upsert": ({ items }, options) => items.upsert({ id: "b", pk: "p" }, options),
  "items.batch": ({ items }, options) =>
    items.batch([{ operationType: "Read", id: "a" }, CREATE], "p", options),
  "items.bulk": ({ items }, options) => items.bulk([CREATE], {}, options).then(throwFirstError),
  "items.executeBulkOperations": ({ items }, options) =>
    items.executeBulkOperations([CREATE], options).then(throwFirstError),
  "storedProcedure.execute": ({ container }, options) =>
    container.scripts.storedProcedure("echo").execute("p", [], options),
  "users.create": ({ container }, options) => container.database.users.create({ id: "ada" }, options),
  "container.delete": ({ container }, options) => container.delete(options),
};

function throwFirstError([{ error }]) {
  throw error;
}

/** Makes each call against a server that only answers 408, and returns what became of it. */
async function failEach(calls) {
  const sdk = await connect();
  const results = {};
  for (const [name, call] of Object.entries(calls)) {
    sdk.server.script([{ status: 408 }]);
    const { outcome, stopReason } = await rejection(call(sdk, { retry: { maxAttempts: 2 } }));
    results[name] = `${sdk.server.requests.length} sent, ${outcome}, ${stopReason}`;
  }
  return results;
}

const each = (calls, result) => Object.fromEntries(Object.keys(calls).map((name) => [name, result]));

it("repeats a read that may have reached the service, within the call's own limit", async () => {
  expect(await failEach(READS)).toEqual(each(READS, "2 sent, not-applied, attempts"));
});

it("does not repeat a write that may have reached the service", async () => {
  expect(await failEach(WRITES)).toEqual(each(WRITES, "1 sent, unknown, unsafe"));
});

it("finds the options of the older change feed, with any partition key or none", async () => {
  const { server, items } = await connect();
  const options = { retry: { maxAttempts: 1 } };
  for (const args of [[options], [{}, options], [["p"], options], [null, options]]) {
    server.script([{ status: 408 }, "ok"]);
    expect((await rejection(items.changeFeed(...args).fetchNext())).stopReason).toBe("attempts");
  }
  for (const key of ["p", ["p"], null]) {
    server.script(["ok"]);
    await items.changeFeed(key).fetchNext();
    expect(server.requests[0].headers["x-ms-documentdb-partitionkey"]).toBe(JSON.stringify([key].flat()));
  }
});

it("passes on the arguments of a write, and gives the change feed's errors the SDK's shape", async () => {
  const { server, container, items } = await connect({ retry: { errors: "native" } });
  server.script([{ status: 403, subStatus: 5300 }]);
  await rejection(container.deleteAllItemsForPartitionKey("p"));
  expect(server.requests[0].headers["x-ms-documentdb-partitionkey"]).toBe('["p"]');
  // The SDK's newer feed makes an error of its own, which has no substatus.
  expect((await rejection(READS["items.getChangeFeedIterator"]({ items }))).substatus).toBeUndefined();
  expect((await rejection(READS["items.changeFeed"]({ items }, {}))).substatus).toBe(5300);
});
