import { describe, expect, it } from "vitest";
import { connect, QUICK, skippingClock } from "../../cosmos.fixture.ts";

const read = (id) => ({ operationType: "Read", id, partitionKey: "p" });
const reads = (length) => Array.from({ length }, (_, index) => read(`item-${index}`));
const write = (operationType, resourceBody) => ({ operationType, partitionKey: "p", resourceBody });
const answerAll = ({ body }, entry = { statusCode: 200 }) => ({ status: 207, body: body.map(() => entry) });
const sizes = (server) => server.requests.map(({ body }) => body.length);
const NATIVE = { ...QUICK, errors: "native" };

it("names the mistake in each bad operation, in the SDK's words under native errors", async () => {
  const operations = [
    null,
    write("Upsert", {}),
    write("Replace", {}),
    { ...read("a"), partitionKey: undefined },
    write("Create", { id: "b", total: 1n }),
  ];
  const messagesOf = async ({ items }) =>
    (await items.executeBulkOperations(operations)).map(({ error }) => error.message);
  const typed = await connect();
  expect(await messagesOf(typed)).toEqual(
    [
      '"operations[0]" must be an operation',
      '"operations[1].resourceBody.id" must be an id',
      '"operations[2].resourceBody.id" must be an id',
      '"operations[3].partitionKey" must be a partition key',
      "cannot be written as JSON",
    ].map((text) => expect.stringContaining(text)),
  );
  expect(await messagesOf(await connect({ retry: NATIVE }))).toEqual([
    "Operation cannot be null or undefined.",
    "Operation resource body must have an 'id' for Upsert operations.",
    "Operation resource body must have an 'id' for Replace operations.",
    "PartitionKey is required for Read operations.",
    expect.stringContaining("BigInt"),
  ]);
  await expect(typed.items.executeBulkOperations("text")).rejects.toThrow(/must be an array/);
  expect(typed.server.requests).toEqual([]);
});

it("gives each result the fields that the SDK's version gives it", async () => {
  const { server, items } = await connect({ retry: NATIVE });
  const headers = { "x-ms-activity-id": "activity", "x-ms-session-token": "0:1#1" };
  const refused = { statusCode: 403, subStatusCode: 7, message: "No", retryAfterMilliseconds: 3 };
  server.script([{ status: 207, headers, body: [{ statusCode: 200 }, refused] }]);
  expect(await items.executeBulkOperations(reads(2))).toMatchObject([
    { response: { activityId: "activity", sessionToken: "0:1#1", headers } },
    { error: { code: 403, substatus: 7, message: "No", retryAfterInMs: 3, activityId: "activity" } },
  ]);
  expect(server.requests[0].headers["x-ms-cosmos-batch-continue-on-error"]).toBe("true");
  server.script([{ status: 403 }]);
  expect(await items.executeBulkOperations(reads(1))).toMatchObject([
    { error: { code: 403, message: "Forbidden" } },
  ]);
  server.script([{ status: 207, body: [] }]);
  expect(await items.executeBulkOperations(reads(1))).toMatchObject([
    { error: { code: 500, message: expect.stringContaining("no result") } },
  ]);
});

it("reports a chunk that could not be sent in its own entries", async () => {
  const { server, items } = await connect();
  const [{ error }] = await items.executeBulkOperations([{ ...read("a"), partitionKey: Symbol("key") }]);
  expect(error).toMatchObject({ kind: "serialization", code: "BulkNotSent", outcome: "not-applied" });
  expect(server.requests).toEqual([]);
});

describe("two chunks", () => {
  /** The last operation is about the same item as the first, so its chunk comes second. */
  const inTurn = () => [...reads(100), read("item-0")];

  it("send each operation once, and the second does not wait unless it shares an item", async () => {
    const { server, items } = await connect();
    const sizesWithRetry = async (operations) => {
      const steps = [{ status: 429, retryAfterMs: 30 }];
      server.script((request) => (request.body.length === 100 && steps.pop()) || answerAll(request));
      await items.executeBulkOperations(operations);
      return sizes(server);
    };
    expect(await sizesWithRetry(inTurn())).toEqual([100, 100, 1]);
    expect((await sizesWithRetry(reads(101))).at(-1)).toBe(100);
  });

  it("share the caller's deadline", async () => {
    const clock = skippingClock();
    const sdk = { connectionPolicy: { retryOptions: { maxWaitTimeInSeconds: 100 } } };
    const { server, items } = await connect({ sdk, retry: { clock } });
    server.script((request) =>
      request.body.length === 100
        ? (clock.advance(50_000) ?? answerAll(request))
        : { status: 429, retryAfterMs: 39_000 },
    );
    const results = await items.executeBulkOperations(inTurn(), { retry: { deadlineMs: 100_000 } });
    expect([results[100].error.stopReason, sizes(server)]).toEqual(["deadline", [100, 1, 1]]);
  });

  it("heed a wait that the first was asked for, if the caller has set a deadline", async () => {
    const { server, items } = await connect({ retry: { clock: skippingClock(), maxAttempts: 1 } });
    server.script((request) => answerAll(request, { statusCode: 429, retryAfterMilliseconds: 60_000 }));
    const results = await items.executeBulkOperations(inTurn(), { retry: { deadlineMs: 50_000 } });
    expect([results[100].error.outcome, sizes(server)]).toEqual(["not-applied", [100]]);
  });
});
