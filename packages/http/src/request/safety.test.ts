import { ServiceUnavailableError } from "@faultline/core";
import { amendError } from "@faultline/core/adapter";
import { describe, expect, test } from "vitest";
import { planRequest } from "../client/plan-request.ts";
import { trustRefusals } from "../client/refused-statuses.ts";
import { afterRedirect } from "./redirect.ts";
import { isConditional, requestSafety } from "./safety.ts";

const READ = { readOnly: true, idempotent: true };
const REPEATABLE = { readOnly: false, idempotent: true };
const WRITE = { readOnly: false, idempotent: false };

test.each([
  ["get", {}, READ],
  ["HEAD", {}, READ],
  ["OPTIONS", {}, READ],
  ["PUT", {}, REPEATABLE],
  ["DELETE", {}, REPEATABLE],
  ["POST", {}, WRITE],
  ["PATCH", {}, WRITE],
  ["POST", { "Idempotency-Key": "k" }, REPEATABLE],
  ["POST", { "Repeatability-Request-ID": "k", "Repeatability-First-Sent": "now" }, REPEATABLE],
  ["POST", { "Repeatability-Request-ID": "k" }, WRITE],
  ["POST", { "Repeatability-First-Sent": "now" }, WRITE],
  ["GET", { "Idempotency-Key": "k" }, READ],
  ["GET", { "X-HTTP-Method-Override": "DELETE" }, WRITE],
  ["GET", { "X-HTTP-Method": "POST", "X-Method-Override": "GET" }, WRITE],
  ["GET", { "X-Method-Override": "POST", "Idempotency-Key": "k" }, REPEATABLE],
  ["GET", { "X-HTTP-Method-Override": " head " }, READ],
  ["GET", { "X-HTTP-Method-Name": "POST", "Proxy-X-HTTP-Method": "POST" }, READ],
  ["put", { "X-HTTP-Method-Override": "Put" }, REPEATABLE],
  ["POST", { "X-HTTP-Method-Override": "GET" }, WRITE],
])("%s with %j is %j", (method, headers, safety) => expect(requestSafety(method, headers)).toEqual(safety));

test("a write is conditional if it names a version or a date", () => {
  expect([{ "If-Match": "1" }, { "If-Unmodified-Since": "then" }, {}].map(isConditional)).toEqual([
    true,
    true,
    false,
  ]);
});

test.each([
  ["GET", { generates: true }, undefined, false],
  ["GET", { generates: true, exactlyOnce: true }, undefined, false],
  ["POST", {}, undefined, false],
  ["POST", { key: "mine" }, { idempotent: true, rule: expect.any(Function) }, false],
  ["POST", { generates: true }, { idempotent: true, conditional: true, rule: expect.any(Function) }, true],
  ["PUT", { generates: true }, undefined, false],
  [
    "PUT",
    { generates: true, exactlyOnce: true },
    { idempotent: true, exactlyOnce: true, conditional: true, rule: expect.any(Function) },
    true,
  ],
])(
  "%s with %j is planned as %j, with a new key: %s",
  (method, { generates = false, exactlyOnce = false, key }, plan, isNew) => {
    const headers = new Map([["idempotency-key", key]]);
    expect(
      planRequest({ method, exactlyOnce, headers, header: (name) => headers.get(name) }, generates),
    ).toEqual(plan);
    expect(headers.get("idempotency-key")).toEqual(isNew ? expect.stringMatching(/^"[\da-f-]{36}"$/) : key);
  },
);

describe("refusedStatuses", () => {
  const failure = (status) => new ServiceUnavailableError("down", { status });

  test("vouches for a listed status, but not after a redirect or an inner retrier's attempts", () => {
    const errors = [
      failure(503),
      failure(502),
      afterRedirect(failure(503)),
      amendError(failure(503), { stopReason: "attempts" }),
    ];
    expect(errors.map((error) => trustRefusals("p", [400, 503, 599])(error).outcome)).toEqual([
      "not-applied",
      "unknown",
      "unknown",
      "unknown",
    ]);
  });

  test.each([[new Set([503])], [[399]], [[600]], [[503.5]], [["503"]], [[503, 200]]])(
    "refuses %j",
    (statuses) => {
      expect(() => trustRefusals("p", statuses)).toThrow('"refusedStatuses"');
    },
  );
});
