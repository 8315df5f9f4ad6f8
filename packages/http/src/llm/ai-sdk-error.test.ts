// The `ai` SDK's own classes, for failures that its providers make only for answers of rare shapes.
import { originalCause } from "@faultline/core/adapter";
import * as ai from "ai";
import { expect, test } from "vitest";
import { classifyHttpError } from "../index.ts";

const callError = (fields) => new ai.APICallError({ message: "a private prompt", url: "", ...fields });
const retryError = (...errors) => new ai.RetryError({ message: "", reason: "maxRetriesExceeded", errors });
const refused = () => Object.assign(new Error("connect"), { code: "ECONNREFUSED", syscall: "connect" });
const inStream = (body) => ({
  statusCode: 429,
  responseHeaders: { "content-type": "text/event-stream; charset=utf-8" },
  responseBody: JSON.stringify(body),
});
const eventError = (fields) =>
  Object.assign(new ai.AISDKError({ name: "AI_StreamProviderError", message: "Busy" }), fields);

const BUSY = { error: { code: "server_error" } };
const UNREADABLE = ["serialization", "InvalidResponse", "unknown"];
const SERVER_ERROR = ["internal", "server_error", "unknown"];

test.each([
  ["no answer", () => callError(), ["connection", "ConnectionFailed", "unknown"]],
  [
    "a refused connection",
    () => callError({ cause: refused() }),
    ["connection", "ECONNREFUSED", "not-applied"],
  ],
  ["a 200 that it cannot use", () => callError({ statusCode: 200 }), UNREADABLE],
  ["an error event", () => callError(inStream(BUSY)), SERVER_ERROR],
  ["a failed response event", () => callError(inStream({ response: BUSY })), SERVER_ERROR],
  ["a later error event", () => eventError({ data: BUSY }), SERVER_ERROR],
  ["a later failed response event", () => eventError({ data: { response: BUSY } }), SERVER_ERROR],
  ["an event with a code", () => eventError({ code: "server_error", data: { error: null } }), SERVER_ERROR],
  ["an event with a type", () => eventError({ type: "server_error", data: { error: "odd" } }), SERVER_ERROR],
  ["an event with a status", () => eventError({ statusCode: 429 }), ["rate-limit", "StreamError", "unknown"]],
  ["bad JSON", () => new ai.JSONParseError({ text: "a private prompt" }), UNREADABLE],
  ["bad data", () => new ai.InvalidResponseDataError({ data: "a private prompt" }), UNREADABLE],
  ["no body", () => new ai.EmptyResponseBodyError(), UNREADABLE],
  [
    "no object",
    () => new ai.NoObjectGeneratedError({ message: "a private prompt" }),
    ["no-object-generated", "NoObjectGenerated", "applied"],
  ],
  [
    "no output after a failure",
    () => new ai.NoOutputGeneratedError({ cause: callError({ statusCode: 502 }) }),
    ["bad-gateway", "BadGateway", "unknown"],
  ],
  [
    "an early end",
    () => new ai.NoOutputGeneratedError({ message: "The stream ended without a finish chunk." }),
    ["connection", "IncompleteStream", "unknown"],
  ],
  [
    "three refused tries",
    () =>
      retryError(
        callError({ cause: refused() }),
        callError({ statusCode: 421 }),
        callError({ statusCode: 429 }),
      ),
    ["rate-limit", "TooManyRequests", "not-applied"],
  ],
  [
    "a try that is not understood",
    () => retryError(new Error("odd"), callError({ statusCode: 429 })),
    ["rate-limit", "TooManyRequests", "unknown"],
  ],
])(
  "the error for %s is classified, keeps the SDK's as its cause, and quotes no prompt",
  (_what, make, expected) => {
    const thrown = make();
    const error = classifyHttpError(thrown);
    expect([error.kind, error.code, error.outcome]).toEqual(expected);
    expect(originalCause(error)).toBe(thrown);
    expect(error.message).not.toContain("private");
  },
);

test("an event without data keeps its message", () => {
  expect(classifyHttpError(eventError({})).message).toContain("Busy");
});

test("the caller's own failures are left alone, even if a refused connection caused them", () => {
  const inTool = new ai.AISDKError({
    name: "AI_ToolError",
    message: "",
    cause: callError({ statusCode: 429 }),
  });
  expect([new ai.NoOutputGeneratedError(), inTool].map(classifyHttpError)).toEqual([undefined, undefined]);
});

test("a failure is found under three wrappers, and not under more", () => {
  const under = (count) =>
    count ? new ai.NoOutputGeneratedError({ cause: under(count - 1) }) : callError({ statusCode: 502 });
  expect([3, 4].map((count) => classifyHttpError(under(count))?.status)).toEqual([502, undefined]);
});
