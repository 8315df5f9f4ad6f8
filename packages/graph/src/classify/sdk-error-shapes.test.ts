// Errors in the shapes of Microsoft's SDKs. read-sdk-error.test.ts gets real ones.
import { randomUUID } from "node:crypto";
import { amendError, createError, nativeErrorOf } from "@faultline/core/adapter";
import { describe, expect, test } from "vitest";
import { classifyGraphError } from "../classify.ts";
import { noteEndedCall } from "./ended-calls.ts";

const graphError = (fields) => ({
  statusCode: -1,
  code: null,
  requestId: null,
  date: new Date(),
  body: null,
  ...fields,
});
const wrapped = (code, message, statusCode = -1) =>
  classifyGraphError(graphError({ code, message, statusCode }));

test("our own error is rebuilt from its name and message, and is in doubt", () => {
  expect(
    wrapped("RateLimitError", "graph Busy (429): slow down [stop: not-retryable, attempts: 12]"),
  ).toMatchObject({
    provider: "graph",
    code: "Busy",
    status: 429,
    outcome: "unknown",
    stopReason: "not-retryable",
    message: expect.stringContaining(": slow down"),
  });
  expect(wrapped("ConnectionError", "graph EPIPE: lost [stop: unsafe, attempts: 1]").code).toBe("EPIPE");
});

test.each([
  ["OtherError", "graph EPIPE: lost [stop: unsafe, attempts: 1]"],
  ["ConnectionError", "lost"],
  ["ConnectionError", "it said graph EPIPE: lost [stop: unsafe, attempts: 1]"],
  ["ConnectionError", "graph EPIPE: lost [stop: unsafe, attempts: 1] twice"],
])("a %s that says %j is not ours", (name, message) => expect(wrapped(name, message)).toBeUndefined());

test("a SyntaxError is a cut response only if a response had come", () => {
  expect(wrapped("SyntaxError", "bad JSON", 200)).toMatchObject({ kind: "serialization", status: 200 });
  expect([
    wrapped("SyntaxError", "bad JSON"),
    wrapped("SyntaxError", "bad JSON", 0),
    wrapped("RangeError", "bug", 200),
  ]).toEqual([undefined, undefined, undefined]);
});

test("a client's own timeout may be retried", () => {
  expect(wrapped("TimeoutError", "late").retryable).toBe(true);
  const given = new DOMException("late", "TimeoutError");
  expect(classifyGraphError(given)).toMatchObject({ retryable: true, outcome: "unknown" });
});

test.each([
  [
    { isHttpRequestError: true, status: 404, message: 'failed ::> {"error":{"code":"itemNotFound"}}' },
    "itemNotFound",
  ],
  [{ isHttpRequestError: true, status: 400, message: "failed" }, "BadRequest"],
  [{ ok: false, status: 400, headers: new Headers() }, "BadRequest"],
  [{ status: 400, headers: new Headers() }, undefined],
  [{ ok: false, status: 400, headers: {} }, undefined],
])("%j has the code %s", (thrown, code) => expect(classifyGraphError(thrown)?.code).toBe(code));

describe("an SDK's error for a call that has ended", () => {
  function end(
    status,
    outcome,
    { requestId = undefined, attempts = 2, cause = undefined, reason = randomUUID() } = {},
  ) {
    const error = createError({ kind: "rate-limit", outcome }, reason, {
      provider: "graph",
      code: "c",
      status,
      requestId,
      cause,
    });
    noteEndedCall(amendError(error, { stopReason: "attempts", attempts: Array(attempts).fill({}) }));
  }
  function endOthers(count) {
    for (let call = 0; call < count; call++)
      noteEndedCall({ message: randomUUID(), status: 429, requestId: randomUUID(), outcome: "not-applied" });
  }
  const byId = (requestId) =>
    classifyGraphError(
      graphError({ statusCode: 429, body: JSON.stringify({ innerError: { "request-id": requestId } }) }),
    );

  test("is found by the response's own headers", () => {
    const response = new Response(null, { status: 429 });
    end(429, "unknown", { cause: response, attempts: 1 });
    const thrown = { responseStatusCode: 429, responseHeaders: response.headers };
    expect([classifyGraphError(thrown).outcome, nativeErrorOf(classifyGraphError(thrown))]).toEqual([
      "unknown",
      thrown,
    ]);
  });

  test.each([
    [["not-applied"], "not-applied"],
    [["not-applied", "not-applied"], "not-applied"],
    [["unknown", "not-applied"], "unknown"],
  ])("is found by its request ID: calls that ended as %j make it %s", (outcomes, outcome) => {
    const requestId = randomUUID();
    for (const each of outcomes) end(429, each, { requestId, attempts: 1 });
    expect(byId(requestId)).toMatchObject({ outcome, stopReason: "attempts" });
  });

  test("is remembered until 1,000 others have failed", () => {
    const requestId = randomUUID();
    end(429, "not-applied", { requestId });
    endOthers(999);
    expect(byId(requestId).stopReason).toBe("attempts");
    endOthers(1);
    expect(byId(requestId).stopReason).toBeUndefined();
  });

  test("stays in doubt for 1,000 calls after the latest that ended on its status", () => {
    endOthers(1000);
    for (let round = 0; round < 2; round++) {
      end(413, "unknown");
      endOthers(600);
    }
    expect(classifyGraphError(graphError({ statusCode: 413 })).outcome).toBe("unknown");
  });

  test("with only a status, is in doubt once a call that may have been applied has ended on it", () => {
    const outcomeOf = (statusCode, headers?) =>
      classifyGraphError(graphError({ statusCode, headers })).outcome;
    endOthers(1000);
    end(411, "unknown");
    end(411, "not-applied");
    end(415, "not-applied");
    expect([outcomeOf(411), outcomeOf(411, {}), outcomeOf(415), outcomeOf(411, new Headers())]).toEqual([
      "unknown",
      "unknown",
      "not-applied",
      "not-applied",
    ]);
  });
});
