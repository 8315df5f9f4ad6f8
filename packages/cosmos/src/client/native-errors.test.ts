import { ChangeFeedStartFrom } from "@azure/cosmos";
import { expect, it } from "vitest";
import { abortOnArrival, connect, manualAttemptTimeout, QUICK, rejection } from "../cosmos.fixture.ts";
import { classifyCosmosError, createCosmosRetrier } from "../index.ts";

const retry = { ...QUICK, errors: "native", maxAttempts: 1 };
const CREATE = { operationType: "Create", partitionKey: "p", resourceBody: { id: "b", pk: "p" } };
const FROM_THE_START = { changeFeedStartFrom: ChangeFeedStartFrom.Beginning() };

const summarize = (error) =>
  error && {
    class: error.constructor.name,
    message: error.message,
    code: error.code,
    substatus: error.headers?.["x-ms-substatus"],
    diagnostics: error.diagnostics?.constructor.name,
    cause: summarize(error.cause ?? error.originalError),
  };

it.each([
  ["a batch", { status: 403 }, ({ items }) => items.batch([CREATE], "p")],
  ["a batch that the SDK is shown", { status: 400 }, ({ items }) => items.batch([CREATE], "p")],
  ["a bulk call", { status: 403 }, ({ items }) => items.bulk([CREATE])],
  ["a bulk call that meets a 410", { status: 410 }, ({ items }) => items.bulk([CREATE])],
  ["fetchAll", { status: 403 }, ({ items }) => items.readAll().fetchAll()],
  ["fetchAll that meets a 410", { status: 410 }, ({ items }) => items.readAll().fetchAll()],
  [
    "the change feed",
    { status: 403, subStatus: 5300 },
    ({ items }) => items.getChangeFeedIterator(FROM_THE_START).readNext(),
  ],
  [
    "the older change feed",
    { status: 403, subStatus: 5300 },
    ({ items }) => items.changeFeed("p").fetchNext(),
  ],
  ["a read", { status: 403 }, (orders) => orders.item("a", "p").read()],
  ["an aborted delete", "ok", (orders, server) => orders.item("a", "p").delete(abortOnArrival(server))],
  ["an aborted batch", "ok", ({ items }, server) => items.batch([CREATE], "p", abortOnArrival(server))],
])("throws what the plain SDK throws for %s", async (_, step, call) => {
  const { server, container, plain } = await connect({ retry });
  server.script([step]);
  const expected = summarize(await rejection(call(plain, server)));
  expect(summarize(await rejection(call(container, server)))).toEqual(expected);
});

it("resolves empty only for a 404 to the read of the item itself", async () => {
  const { server, container, item } = await connect({ retry });
  server.script([{ status: 404, subStatus: 1003 }]);
  expect(await item.read()).toMatchObject({
    statusCode: 404,
    substatus: 1003,
    requestCharge: 1,
    diagnostics: expect.any(Object),
  });
  server.metadata.script([{ status: 404, subStatus: 1003 }]);
  const withoutKey = container.database.container("other").item("a");
  expect((await rejection(withoutKey.read())).code).toBe(404);
});

it("gives the calls that shared a failed look-up errors of their own, with its class and stack", async () => {
  const { server, items } = await connect({ retry });
  server.metadata.script(({ type }) => (type === "colls" ? { status: 403 } : "ok"));
  const [first, second] = await Promise.all([1, 2].map(() => rejection(items.create({ pk: "p" }))));
  expect(first).not.toBe(second);
  expect([second.stack, second.constructor]).toEqual([first.stack, first.constructor]);
  expect(first.stack).toContain("Forbidden");
  expect(classifyCosmosError(first).outcome).toBe("not-applied");
});

it("throws the SDK's TimeoutError for a timeout of the engine, and no abort for its other errors", async () => {
  const { retry: timed, expire } = manualAttemptTimeout();
  const { server, item } = await connect({ retry: { ...retry, ...timed } });
  server.script(() => expire() ?? "hang");
  expect((await rejection(item.delete())).name).toBe("TimeoutError");
  const retrier = createCosmosRetrier({ errors: "native" });
  expect((await rejection(retrier.run(() => 1, { signal: AbortSignal.abort() }))).name).toBe("AbortError");
  expect((await rejection(item.delete({ retry: { maxAttempts: 0 } }))).name).toBe("ConfigurationError");
});
