import { expect, test } from "vitest";
import { exactlyOnceRule, HTTP_PROFILE, keyedRule } from "./policy.ts";

const TIMEOUT = { kind: "timeout" };
const CONFLICT = { kind: "conflict", status: 409 };

test.each([
  ["the client's timeout", TIMEOUT, {}, [false, false, true]],
  ["the client's timeout under attemptTimeoutMs", TIMEOUT, { attemptTimeoutMs: 1 }, [true, true, true]],
  ["a 408", { ...TIMEOUT, status: 408 }, { attemptTimeoutMs: 1 }, [false, false, true]],
  [
    "a lost connection",
    { kind: "connection" },
    { attemptTimeoutMs: 1, attempts: [1, 2] },
    [false, false, false],
  ],
  ["a first 409", CONFLICT, {}, [false, false, false]],
  ["a 409 for a repeat", CONFLICT, { attempts: [1, 2] }, [false, true, true]],
  ["a 409 that names a wait", { ...CONFLICT, retryAfterMs: 0 }, {}, [false, true, true]],
])(
  "%s, %j with %j, is made retryable without a key, with one and with exactlyOnce: %j",
  (_what, error, state, expected) => {
    const rules = [HTTP_PROFILE.rule, keyedRule, exactlyOnceRule];
    expect(rules.map((rule) => rule(error, { attemptTimeoutMs: Infinity, attempts: [1], ...state }))).toEqual(
      expected.map((retryable) => (retryable ? { retryable } : undefined)),
    );
  },
);

test("a short base delay has a short jitter", () => {
  expect(
    HTTP_PROFILE.defaults.backoff({ attempt: 1, baseDelayMs: 10, maxDelayMs: 60_000, random: () => 0.5 }),
  ).toBe(15);
});
