import { expect, test } from "vitest";
import { answer, classify } from "./failure.fixture.ts";

const NO = "not-applied";
const failed = (codes, statement = "UPDATE b", rest = {}) =>
  answer("query", 500, { errors: codes.map((code) => ({ code })), ...rest }, { statement });

test.each([
  ["SELECT 1", NO, NO],
  ["\n (select 1)", NO, NO],
  [" create  primary  index ON b", NO, NO],
  ["BUILD INDEX ON b(i)", NO, NO],
  ["CREATE VECTOR INDEX i", NO, NO],
  ["INSERT INTO b SELECT 1", "unknown", NO],
  ["UPDATE b SET note = 'DROP INDEX i'", "unknown", NO],
  ["selected", "unknown", NO],
  ["/* a */ execute  function f()", "unknown", "unknown"],
])("under %j a missing index is %s, and a missing keyspace %s", (statement, index, keyspace) => {
  expect([failed([12016], statement).outcome, failed([12003], statement).outcome]).toEqual([index, keyspace]);
});

test("a refusal counts only if nothing else in the answer says that the statement ran", () => {
  expect(failed([1180, 1192], undefined, { results: [], metrics: { mutationCount: 0 } }).outcome).toBe(NO);
  const ran = [
    failed([1180, 12009]),
    failed([1180, 19999]),
    failed([1180], undefined, { results: [null] }),
    failed([1180], undefined, { metrics: { mutationCount: 1 } }),
    answer("query", 503, " ".repeat(1_000_001), { first_error_code: 1180 }),
  ];
  for (const error of ran) expect(error).toMatchObject({ code: "ServiceNotAvailable", outcome: "unknown" });
});

test.each([
  [200, "CouchbaseException"],
  [500, "CouchbaseException"],
  [429, "RateLimited"],
])("an unlisted code under %i is an unknown %s", (status, code) => {
  expect(answer("query", status, { errors: [{ code: 19999 }] })).toMatchObject({ code, outcome: "unknown" });
});

test("a manager's class names its failure, but proves nothing against the server's code or a proxy's status", () => {
  const manager = (id, status, body) => answer("http", status, body, {}, {}, id);
  expect(manager(11, 500, { errors: [{ code: 12003 }] })).toMatchObject({
    code: "CollectionNotFound",
    outcome: NO,
  });
  expect(manager(301, 500, { errors: [{ code: 24999 }] }).outcome).toBe("unknown");
  expect(manager(603, 404, "")).toMatchObject({ code: "UserNotFound", outcome: NO });
  expect(manager(603, 502, "")).toMatchObject({ code: "BadGateway", outcome: "unknown" });
});

test.each([
  // The SDK's id, the native error's fields, what the client knows, the code and the outcome.
  [108, { status_code: 0 }, {}, "DurabilityImpossible", "unknown"],
  [2, { status_code: 0x86 }, {}, "RequestCanceled", "unknown"],
  [13, { status_code: 0x09, last_dispatched_to: "node" }, {}, "AmbiguousTimeout", "unknown"],
  [13, {}, {}, "AmbiguousTimeout", "unknown"],
  [13, {}, { readOnly: true }, "UnambiguousTimeout", NO],
  [14, {}, {}, "UnambiguousTimeout", NO],
  [14, { status_code: 0 }, {}, "AmbiguousTimeout", "unknown"],
  [13, { ctxtype: "query" }, {}, "UnambiguousTimeout", NO],
  [13, { ctxtype: "query", last_dispatched_to: "node" }, {}, "AmbiguousTimeout", "unknown"],
  [14, { ctxtype: "query", last_dispatched_to: "node", http_status: 200 }, {}, "AmbiguousTimeout", "unknown"],
  [13, { ctxtype: "search", last_dispatched_to: "node" }, {}, "UnambiguousTimeout", NO],
  [13, { ctxtype: "view", last_dispatched_to: "node" }, {}, "UnambiguousTimeout", NO],
  [9, { status_code: 0x02 }, {}, "CasMismatch", NO],
  [9, { status_code: 0x02 }, { hasCas: false }, "DocumentExists", NO],
  [1004, { status_code: 0x7ff1 }, {}, "CouchbaseException", "unknown"],
])("id %i with %j and %j is %s, %s", (id, fields, call, code, outcome) => {
  expect(classify(id, { ctxtype: "key_value", ...fields }, call)).toMatchObject({ code, outcome });
});

test.each([
  ["view", 404, '{"reason": "missing"}', "ViewNotFound", true],
  ["view", 404, '{"reason": "deleted"}', "ViewNotFound", false],
  ["view", 300, "not_found", "ViewNotFound", true],
  ["search", 404, '{"reason": "missing"}', "CouchbaseException", false],
])("a %s that gets %i and %s is %s, retryable: %s", (service, status, body, code, retryable) => {
  expect(answer(service, status, body)).toMatchObject({ code, retryable });
});

test.each([
  [14, 0x86, "UnambiguousTimeout"],
  [102, 0x01, "DocumentUnretrievable"],
  [105, 0x02, "DocumentExists"],
])("the SDK's error %i with the last status %i is %s", (id, status_code, code) => {
  expect(classify(id, { ctxtype: "key_value", status_code }).code).toBe(code);
});

test("a manager's statement counts as one about an index", () => {
  expect(answer("http", 500, { errors: [{ code: 12016 }] }).outcome).toBe(NO);
});

test("a range of codes includes its end", () => {
  expect(failed([4999]).code).toBe("PlanningFailure");
});
