import { expect, it } from "vitest";
import { connect, QUICK, rejection } from "../cosmos.fixture.ts";
import { createCosmosClient } from "./create-client.ts";

const upsert = (resourceBody) => ({ operationType: "Upsert", partitionKey: "p", resourceBody });
const order = (nested) => ({ id: "a", pk: "p", nested });

it.each([
  ["items.upsert", ({ items }, nested) => items.upsert(order(nested))],
  ["item.replace", ({ item }, nested) => item.replace(order(nested))],
  ["item.patch", ({ item }, value) => item.patch([{ op: "set", path: "/nested", value }])],
  ["items.batch", ({ items }, nested) => items.batch([upsert(order(nested))], "p")],
  ["items.bulk", ({ items }, nested) => items.bulk([upsert(order(nested))])],
  [
    "items.executeBulkOperations",
    ({ items }, nested) => items.executeBulkOperations([upsert(order(nested))]),
  ],
  [
    "a query",
    ({ items }, value) =>
      items.query({ query: "SELECT * FROM c", parameters: [{ name: "@x", value }] }).fetchAll(),
  ],
  [
    "a stored procedure",
    ({ container }, nested) => container.scripts.storedProcedure("echo").execute("p", [nested]),
  ],
  ["a definition", ({ client }, nested) => client.database("shop").containers.create({ id: "new", nested })],
  ["options", ({ item }, initialHeaders) => item.read({ initialHeaders })],
])("sends in each attempt what the arguments of %s held at the call", async (_, call) => {
  const sdk = await connect();
  sdk.server.script([{ status: 429, retryAfterMs: 1 }, "ok"]);
  const argument = { owner: "at-the-call" };
  const result = call(sdk, argument);
  argument.owner = "afterwards";
  await result;
  const sent = sdk.server.requests.map(
    ({ body, headers }) => /at-the-call|afterwards/.exec(JSON.stringify([body, headers]))?.[0],
  );
  expect(sent).toEqual(["at-the-call", "at-the-call"]);
});

it("gives each call that waits in the queue its own data", async () => {
  const { server, items } = await connect({ retry: { ...QUICK, maxConcurrent: 1 } });
  const row = { pk: "q", nested: {} };
  await Promise.all(
    ["x", "y"].map((id) =>
      items.upsert(Object.assign(row, { id, nested: Object.assign(row.nested, { id }) })),
    ),
  );
  expect(server.writes.map(({ body }) => body.id + body.nested.id)).toEqual(["xx", "yy"]);
});

it("respects toJSON and private fields, at any depth", async () => {
  class Money {
    #cents = 5;
    toJSON() {
      return { id: "b", pk: "p", cents: this.#cents };
    }
  }
  const { items } = await connect();
  expect((await items.create(new Money())).resource.cents).toBe(5);
  expect((await items.create({ pk: "p", total: new Money() })).resource.total.cents).toBe(5);
});

it("reads a query's parameters at the first fetch, as the SDK does", async () => {
  const { server, items, plain } = await connect();
  for (const source of [plain.items, items]) {
    const parameter = { name: "@x", value: "when it was made" };
    const iterator = source.query({ query: "SELECT * FROM c", parameters: [parameter] });
    parameter.value = "at the fetch";
    await iterator.fetchAll();
  }
  expect(server.requests.map(({ body }) => body.parameters[0].value)).toEqual([
    "at the fetch",
    "at the fetch",
  ]);
});

const STALE = { type: "IfMatch", condition: '"stale"' };

class GuardedOptions {
  #condition = STALE;
  get accessCondition() {
    return this.#condition;
  }
  get unrelated() {
    throw new Error("not configured");
  }
}

it.each([
  ["inherited", Object.create({ accessCondition: STALE })],
  ["a getter of a class", new GuardedOptions()],
])("keeps an option that is %s, as the SDK does", async (_, options) => {
  const { server, item, plain } = await connect();
  expect((await rejection(plain.item("a", "p").replace(order(), options))).code).toBe(412);
  expect((await rejection(item.replace(order(), options))).status).toBe(412);
  expect(server.writes).toEqual([]);
});

it("takes the client's options from the getters of a class", async () => {
  const { server } = await connect();
  class Settings {
    get endpoint() {
      return server.endpoint;
    }
    get key() {
      return server.key;
    }
  }
  const client = createCosmosClient(new Settings());
  await client
    .database("shop")
    .container("orders")
    .item("a", "p")
    .read()
    .finally(() => client.dispose());
  expect(server.requests[0].headers.authorization).toContain("master");
});

it("sends the same generated id in each attempt of an upsert, alone or in a batch", async () => {
  const { server, items } = await connect();
  const body = { id: "", pk: "p" };
  for (const call of [() => items.upsert(body), () => items.batch([upsert(body)], "p")]) {
    server.script([{ status: 449 }, "ok"]);
    await call();
    const [first, second] = server.requests.map((request) => JSON.stringify(request.body));
    expect([second, body.id]).toEqual([first, ""]);
    expect(first).toMatch(/"id":"[\da-f-]{36}"/);
  }
});

it("generates no id where the caller has turned that off", async () => {
  const { server, items } = await connect();
  server.script([{ status: 400 }]);
  await rejection(items.create({ pk: "p" }, { disableAutomaticIdGeneration: true }));
  expect(server.requests[0].body).toEqual({ pk: "p" });
});

it("copies the partition key and the body of any operation, and adds no body", async () => {
  const { server, items } = await connect();
  const replace = { operationType: "Replace", id: "a", partitionKey: ["p"], resourceBody: order("before") };
  const result = items.bulk([replace, { operationType: "Read", id: "a", partitionKey: "p" }]);
  replace.partitionKey[0] = "q";
  replace.resourceBody.nested = "after";
  await result;
  expect(server.requests[0].body).toEqual([
    { ...replace, partitionKey: '["p"]', resourceBody: order("before") },
    { operationType: "Read", id: "a", partitionKey: '["p"]' },
  ]);
});

it("sends a script's function as its text", async () => {
  const { server, container } = await connect();
  const body = function run() {};
  await container.scripts.storedProcedures.create({ id: "run", body });
  expect(server.requests[0].body).toEqual({ id: "run", body: String(body) });
});

it("gives no body to a definition that has none, and no id to what is no item", async () => {
  const { server, container, items } = await connect();
  await container.database.users.create({ id: "ada" });
  expect(server.requests[0].body).toEqual({ id: "ada" });
  for (const notAnItem of [null, "text"]) {
    const error = await rejection(items.create(notAnItem));
    expect(error.message).not.toContain("Reflect.set");
  }
});
