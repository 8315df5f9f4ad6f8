import { expect, it } from "vitest";
import { connect, INCREMENT, QUICK } from "../../cosmos.fixture.ts";

const on = (operationType, fields = {}) => ({ operationType, id: "a", partitionKey: "p", ...fields });
const BODY = { resourceBody: { id: "a", pk: "p" } };
const PATCH = on("Patch", { resourceBody: { operations: INCREMENT } });
const upsert = (partitionKey) => ({ operationType: "Upsert", partitionKey, ...BODY });
const sizes = (server) => server.requests.map(({ body }) => body.length);
const answers = (...statuses) => ({ status: 207, body: statuses.map((statusCode) => ({ statusCode })) });

it("repeats an entry in doubt only if it reads, or names the version that it changes", async () => {
  const { server, items } = await connect({ retry: { ...QUICK, maxAttempts: 2 } });
  const ifMatch = '"1"';
  const operations = [
    on("Read"),
    on("Replace", { ...BODY, ifMatch }),
    { ...PATCH, ifMatch },
    on("Delete", { ifMatch }),
    on("Upsert", { ...BODY, ifMatch }),
    on("Create", { ...BODY, ifMatch }),
    on("Delete", { ifMatch: "*" }),
    PATCH,
  ].map((operation, index) => ({ ...operation, id: `item-${index}` }));
  server.script([{ status: 408 }]);
  const entries = await items.bulk(operations);
  expect(entries.map(({ error }) => `${error.attempts.length} ${error.outcome}`)).toEqual([
    "2 not-applied",
    ...Array(3).fill("2 unknown"),
    ...Array(4).fill("1 unknown"),
  ]);
});

it("stays in doubt when a conditional delete meets its own effect", async () => {
  const { server, items } = await connect();
  server.script(["lose-answer", "ok"]);
  const [{ error }] = await items.bulk([on("Delete", { ifMatch: server.items("shop", "orders")[0]._etag })]);
  expect(error).toMatchObject({
    code: "ECONNRESET",
    outcome: "unknown",
    context: { laterRefusal: { status: 404 } },
  });
});

it.each([
  ["p", ["p"]],
  ["p", undefined],
  [undefined, "p"],
])("takes the partition keys %j and %j for those of one item", async (first, second) => {
  const { server, items } = await connect();
  server.script([answers(449, 200), "ok"]);
  const [{ error }] = await items.bulk([upsert(first), upsert(second)]);
  expect([error.stopReason, sizes(server)]).toEqual(["unsafe", [2]]);
});

it.each([
  ["two reads", [on("Read"), on("Read")], [449, 200], [2, 1]],
  ["a read and a refused write", [on("Read"), PATCH], [449, 412], [2, 1]],
  ["a read and a write in doubt", [on("Read"), PATCH], [449, 408], [2]],
  ["a write and a write in doubt", [PATCH, PATCH], [449, 408], [2]],
  ["a write and a write that is also pending", [PATCH, PATCH], [449, 449], [2, 2]],
  ["a read, a write and a read", [on("Read"), PATCH, on("Read")], [449, 449, 200], [3, 3]],
  ["a write and one in another partition", [PATCH, { ...PATCH, partitionKey: "q" }], [449, 200], [2, 1]],
  ["a write and one for another item", [PATCH, { ...PATCH, id: "b" }], [449, 200], [2, 1]],
])("keeps the order of %s", async (_, operations, statuses, sent) => {
  const { server, items } = await connect();
  server.script([answers(...statuses), "ok"]);
  await items.bulk(operations);
  expect(sizes(server)).toEqual(sent);
});
