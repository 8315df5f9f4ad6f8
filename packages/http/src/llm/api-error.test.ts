import { originalCause } from "@faultline/core/adapter";
import { ApiError } from "@google/genai";
import OpenAI from "openai";
import { expect, test } from "vitest";
import { QUICK, rejection, serve } from "../clients.fixture.ts";
import { classifyHttpError, createFetch } from "../index.ts";

const refused = () => Object.assign(new Error("connect"), { code: "ECONNREFUSED", syscall: "connect" });
const timeout = (cause) => Object.assign(new OpenAI.APIConnectionTimeoutError(), { cause });

/** The Interactions API of `@google/genai` does not export its class. */
const interactionsError = () =>
  Object.assign(new Error("429 Slow down"), {
    status: 429,
    statusCode: 429,
    headers: {},
    error: undefined,
    rawResponse: {},
  });

test.each([
  ["an abort", () => new OpenAI.APIUserAbortError(), ["aborted", "ABORT_ERR", "unknown"]],
  ["a timeout", () => timeout(), ["timeout", "ETIMEDOUT", "unknown"]],
  [
    "a timeout that aborted the request",
    () => timeout(AbortSignal.abort().reason),
    ["timeout", "ETIMEDOUT", "unknown"],
  ],
  ["a timeout while connecting", () => timeout(refused()), ["connection", "ECONNREFUSED", "not-applied"]],
  [
    "an abort by another party",
    () => new OpenAI.APIConnectionError({ cause: AbortSignal.abort().reason }),
    ["aborted", "ABORT_ERR", "unknown"],
  ],
  [
    "a failure without a cause",
    () => new OpenAI.APIConnectionError({}),
    ["connection", "ConnectionFailed", "unknown"],
  ],
  [
    "a status with a code",
    () => new OpenAI.APIError(400, { code: "Nope", error: undefined }, "", new Headers()),
    ["bad-request", "Nope", "not-applied"],
  ],
  ["a status of the Interactions API", interactionsError, ["rate-limit", "TooManyRequests", "not-applied"]],
  [
    "Gemini's status",
    () => new ApiError({ status: 429, message: '{"error":{"message":"got status: 1"}}' }),
    ["rate-limit", "TooManyRequests", "not-applied"],
  ],
  [
    "Gemini's error event",
    () => new ApiError({ status: 429, message: 'got status: X. {"error":{"status":"X"}}' }),
    ["rate-limit", "X", "unknown"],
  ],
])("the SDK's error for %s is classified, and is the cause", (_what, make, expected) => {
  const thrown = make();
  const error = classifyHttpError(thrown);
  expect([error.kind, error.code, error.outcome, error.provider]).toEqual([...expected, "http"]);
  expect(originalCause(error)).toBe(thrown);
});

test("Gemini's error event keeps the SDK's status", () => {
  expect(classifyHttpError(new ApiError({ status: 503, message: "got status: X. {}" })).status).toBe(503);
});

test("the SDK's error for the last Response of createFetch has the outcome of all its attempts", async () => {
  const server = await serve(["lose-answer", { status: 400 }]);
  const fetch = createFetch({ ...QUICK, idempotent: true });
  const thrown = await rejection(new OpenAI({ apiKey: "key", baseURL: server.url, fetch }).post("/"));
  expect(classifyHttpError(thrown)).toMatchObject({ status: 400, outcome: "unknown" });
});
