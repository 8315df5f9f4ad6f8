import { expect, test } from "vitest";
import { callOptionsIn } from "./call-options.ts";

const FOREIGN = `afterStatusCodes attempts backoffLimit calculateDelay count delay errorCodes factor forever limit
  maxRetryAfter maxTimeout methods minTimeout randomize retries retryDelay retryOn retryOnTimeout statusCodes times`;

test("another library's `retry` is left to it", () => {
  const theirs = [false, 3, ...FOREIGN.split(/\s+/).map((name) => ({ [name]: 1, shouldRetry() {} }))];
  expect(theirs.filter(callOptionsIn)).toEqual([]);
});

test.each([
  "attemptTimeoutMs",
  "deadlineMs",
  "exactlyOnce",
  "idempotent",
  "maxAttempts",
  "readOnly",
  "reconcile",
])("`%s` is never ignored, even beside another library's field", (name) =>
  expect(callOptionsIn({ [name]: 1, retries: 0 })).toEqual({ [name]: 1, retries: 0 }),
);

test("a misspelt option is taken for ours, so that it is refused", () => {
  expect(callOptionsIn({ idempotnet: false })).toEqual({ idempotnet: false });
});
