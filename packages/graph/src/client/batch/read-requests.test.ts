import { expect, test } from "vitest";
import { post } from "./batch.fixture.ts";
import { readRequests } from "./read-requests.ts";

const itemOf = (request, call = {}, client = {}) => readRequests([request], call, client).items[0];
const EVENT = { id: "e", method: "POST", url: "/me/events", body: {} };

test.each([
  [{ idempotent: true }, { idempotent: true, readOnly: false }],
  [{ readOnly: true }, { idempotent: true, readOnly: true }],
  [{ idempotent: undefined }, { idempotent: false, readOnly: false }],
])("a POST with the options %j is %j", (retry, safety) => {
  expect(itemOf({ ...post("a"), retry })).toMatchObject(safety);
});

test.each([
  ["retry.idempotent", { retry: { idempotent: "false" } }],
  ["retry.idempotnt", { retry: { idempotnt: false } }],
  ["dependsOn", { dependsOn: [1] }],
  ["dependsOn", { dependsOn: ["a"] }],
  ["headers", { headers: "If-Match: 1" }],
  ["body", { body: new DataView(new ArrayBuffer(1)) }],
])("a bad %s is refused by name: %j", (name, fields) => {
  expect(() => itemOf({ ...post("a"), ...fields })).toThrow(`"requests[0].${name}"`);
});

test.each([
  [{ exactlyOnce: true }, {}, true],
  [{}, { exactlyOnce: true }, true],
  [{ exactlyOnce: false }, { exactlyOnce: true }, false],
])("an event under the call's %j and the client's %j may be repeated: %s", (call, client, isSafe) => {
  const { idempotent, entry } = itemOf(EVENT, call, client);
  expect([idempotent, "transactionId" in entry.body]).toEqual([isSafe, isSafe]);
});

test("exactlyOnce for another write is a bad option", () => {
  expect(() => itemOf(post("a"), { exactlyOnce: true })).toThrow(
    expect.objectContaining({ provider: "graph", code: "InvalidOption" }),
  );
});

test("only a request with a body gets a Content-Type", () => {
  const headers = { "X-Content-Type": "a", "Content-Type-Options": "b" };
  expect(itemOf({ ...post("a"), headers }).entry.headers).toEqual(headers);
  expect(itemOf({ ...EVENT, headers }).entry.headers).toEqual({
    ...headers,
    "Content-Type": "application/json",
  });
});
