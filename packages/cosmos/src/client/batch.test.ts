import { describe, expect, it } from "vitest";
import { connect, INCREMENT, rejection, SDKS } from "../cosmos.fixture.ts";

const create = (id) =>
  Object.freeze({ operationType: "Create", partitionKey: "p", resourceBody: Object.freeze({ id, pk: "p" }) });

describe.each(SDKS)("a transactional batch with the $version SDK", ({ Client }) => {
  it("is sent again whole and unchanged when an operation is throttled inside the 207", async () => {
    const { server, items } = await connect({ Client });
    server.script([{ status: 429, retryAfterMs: 7, entries: [1] }, { status: 449 }, "ok"]);
    const waits = [];
    const retry = { onRetry: ({ delayMs }) => waits.push(delayMs) };
    const { code, result } = await items.batch([create("b"), create(undefined)], "p", { retry });
    expect([code, result.length, server.writes.length, waits[0]]).toEqual([200, 2, 2, 7]);
    expect(server.requests.map(({ body }) => body)).toEqual(Array(3).fill(server.requests[0].body));
  });

  it("throws the culprit's error with its index", async () => {
    const { server, items } = await connect({ Client });
    expect(await rejection(items.batch([create("b"), create("a"), create("c")], "p"))).toMatchObject({
      kind: "conflict",
      status: 409,
      outcome: "not-applied",
      context: { operationIndex: 1 },
    });
    expect([server.requests.length, server.writes.length]).toEqual([1, 0]);
  });

  it("is not sent again after an unknown outcome, unless it only reads", async () => {
    const { server, items } = await connect({ Client });
    server.script([{ fault: "reset", apply: true }, "reset", "ok"]);
    const patch = { operationType: "Patch", id: "a", resourceBody: INCREMENT };
    expect((await rejection(items.batch([patch], "p"))).stopReason).toBe("unsafe");
    const { result } = await items.batch([{ operationType: "Read", id: "a" }], "p");
    expect(result[0].resourceBody.count).toBe(1);
  });

  it("is not mistaken for a failure by an item that holds a statusCode", async () => {
    const { items } = await connect({ Client });
    const resourceBody = { id: "b", pk: "p", statusCode: 500 };
    expect((await items.batch([{ operationType: "Create", resourceBody }], "p")).code).toBe(200);
  });

  it.each([
    ["text", /"operations" must be an array/],
    [[create("b"), null], /"operations\[1\]" must be an operation/],
    [[{ operationType: "Create" }], /"operations\[0\].resourceBody"/],
    [[{ operationType: "Create", resourceBody: null }], /resourceBody" must be an object/],
  ])("names the mistake in %j", async (operations, message) => {
    const { items } = await connect({ Client });
    await expect(items.batch(operations, "p")).rejects.toThrow(message);
  });
});

it.each([
  [[424, 424], { code: "FailedDependency", outcome: "not-applied", context: { operationIndex: 0 } }],
  [[400, 424], { status: 400, outcome: "not-applied", context: { operationIndex: 0 } }],
  [[424, 400], { status: 400, outcome: "not-applied", context: { operationIndex: 1 } }],
  [[201, 429], { status: 429, outcome: "unknown", stopReason: "unsafe" }],
  [[201, 424], { status: 424, outcome: "unknown", context: { operationIndex: 1 } }],
])("fails a batch whose operations have the statuses %j", async (statuses, expected) => {
  const { server, items } = await connect();
  server.script([{ status: 207, body: statuses.map((statusCode) => ({ statusCode })) }]);
  expect(await rejection(items.batch([create("b"), create("c")], "p"))).toMatchObject(expected);
  expect(server.requests).toHaveLength(1);
});

it("names the ids that it generated for a batch whose outcome is unknown", async () => {
  const { server, items } = await connect();
  server.script(["lose-answer"]);
  const { context } = await rejection(
    items.batch([create(undefined), create("b"), { ...create(""), operationType: "Upsert" }], "p"),
  );
  const [first, , third] = server.writes.map(({ key }) => key);
  expect(context.id).toBe(`${first},${third}`);
});
