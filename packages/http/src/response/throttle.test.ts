import { expect, test } from "vitest";
import { failure, QUICK, serve, traffic } from "../clients.fixture.ts";
import { classifyResponse, createFetch } from "../index.ts";

const classify = (status, body, headers = {}) =>
  classifyResponse(new Response(typeof body === "string" ? body : JSON.stringify(body), { status, headers }));

const drive = (reason) => ({
  error: { code: 403, message: "No", errors: [{ domain: "usageLimits", reason }] },
});
const gemini = (message, ...details) => ({
  error: { code: 429, status: "RESOURCE_EXHAUSTED", message, details },
});
const errorInfo = (reason, metadata) => ({
  "@type": "type.googleapis.com/google.rpc.ErrorInfo",
  reason,
  metadata,
});
const violation = (one) => ({ "@type": "type.googleapis.com/google.rpc.QuotaFailure", violations: [one] });
const openai = (message, code = "rate_limit_exceeded") => ({ error: { message, code } });
const SECONDARY = { message: "You have exceeded a secondary rate limit." };

test.each([
  [403, drive("userRateLimitExceeded")],
  [403, drive("rateLimitExceeded")],
  [403, { error: { status: "PERMISSION_DENIED", details: [errorInfo("RATE_LIMIT_EXCEEDED")] } }],
  [400, { __type: "ThrottlingException" }],
  [400, { __type: "com.amazonaws.dynamodb.v20120810#ProvisionedThroughputExceededException" }],
  [400, { message: "Rate exceeded" }, { "x-amzn-errortype": "ThrottlingException:http://example.com/a#b" }],
  [400, "<ErrorResponse><Error><Code>Throttling</Code></Error></ErrorResponse>"],
  [503, "<Error><Code>SlowDown</Code></Error>"],
])("%i %j is a throttle, so a POST is sent again", async (status, body, headers = {}) => {
  expect(await classify(status, body, headers)).toMatchObject({ kind: "rate-limit", outcome: "not-applied" });
  const server = await serve([{ status, body, headers }, "ok"]);
  await createFetch(QUICK)(server.url, { method: "POST", body: "{}" });
  expect(traffic(server)).toEqual({ requests: 2, writes: 1 });
});

test.each([
  [403, drive("insufficientFilePermissions"), { kind: "permission", code: "Forbidden" }],
  [400, { __type: "ValidationException" }, { kind: "bad-request" }],
  [500, { __type: "ThrottlingException" }, { kind: "internal", outcome: "unknown" }],
  [400, { __type: "TransactionInProgressException" }, { kind: "rate-limit", outcome: "unknown" }],
  [429, gemini("Quota exceeded for metric: a/b, limit: 10"), { kind: "rate-limit" }],
  [
    429,
    gemini("You exceeded your current quota, please check your plan and billing details."),
    { kind: "rate-limit" },
  ],
  [500, { message: "Please retry in 44s" }, { retryAfterMs: undefined }],
])("%i %j is not mistaken for its neighbours", async (status, body, expected) => {
  const error = await classify(status, body);
  for (const [field, value] of Object.entries(expected)) expect(error[field]).toBe(value);
});

test.each([
  [403, drive("dailyLimitExceeded"), "quota"],
  [429, gemini("No", errorInfo("QUOTA_EXHAUSTED")), "quota"],
  [429, gemini("No", errorInfo("RATE_LIMIT_EXCEEDED", { quota_limit: "RequestsPerDay" })), "quota"],
  [429, gemini("No", errorInfo("RATE_LIMIT_EXCEEDED", { quota_limit_value: "0" })), "quota"],
  [429, gemini("No", violation({ quotaId: "DailyRequests" })), "quota"],
  [429, gemini("No", violation({ quotaId: "RequestsPerMinute", quotaValue: "0" })), "quota"],
  [429, gemini("Quota exceeded for metric: a/b, limit: 0\nPlease retry in 4s."), "quota"],
  [429, gemini("Quota exceeded for quota metric 'Queries' and limit 'Queries per day' of service"), "quota"],
  [429, gemini("Your project has exceeded its monthly spending cap."), "quota"],
  [429, gemini("Your prepayment credits are depleted."), "quota"],
  [429, openai("No", "billing_not_active"), "quota"],
  [429, { error: { type: "usage_limit_reached" } }, "quota"],
  [429, { error: { type: "exceeded_current_quota_error" } }, "quota"],
  [
    429,
    openai("Request too large for gpt-4o on tokens per min (TPM): Limit 30000, Requested 45000."),
    "too-large",
  ],
])("%i %j is final, since waiting cannot lift it", async (status, body, kind) => {
  const server = await serve([{ status, body }]);
  const error = await failure(createFetch({ ...QUICK, throwHttpErrors: true })(server.url));
  expect([error.kind, server.requests.length]).toEqual([kind, 1]);
});

test.each([
  [429, gemini("Quota exceeded, limit: 2\nPlease retry in 44.5s."), {}, 44_500],
  [429, gemini("Please retry in 539.477544ms."), {}, 539.477544],
  [429, openai("Please try again in 1m12.5s. Visit"), { "x-ratelimit-reset-tokens": "6m" }, 72_500],
  [429, openai("Please retry after 6 seconds."), {}, 6000],
  [429, openai("Please try again in 5 minutes or so"), {}, undefined],
  [429, openai("Please try again in 9s."), { "retry-after": "2" }, 2000],
  [403, SECONDARY, {}, 60_000],
  [429, SECONDARY, { "x-ratelimit-remaining": "4", "x-ratelimit-reset": "3000" }, 60_000],
  [403, SECONDARY, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "3000" }, 3_000_000],
  [403, SECONDARY, { "retry-after": "5" }, 5000],
  [429, {}, { ratelimit: '"api";r=0;t=55' }, 55_000],
  [429, {}, { ratelimit: '"minute"; r=0; t=5, "day";r=900;t=4000, hour;t=70;r=0;pk=:YQ==:' }, 70_000],
  [429, {}, { ratelimit: '"a,b;t=9;";r=0;t=2' }, 2000],
  [429, {}, { ratelimit: "limit=10, remaining=0, reset=7" }, 7000],
  [429, {}, { ratelimit: "limit=10, remaining=3, reset=7" }, undefined],
  [429, {}, { ratelimit: '"api";r=0;t=-1' }, undefined],
])("%i %j with %j asks for a wait of %s ms", async (status, body, headers, waitMs) => {
  expect((await classify(status, body, headers)).retryAfterMs).toBe(waitMs);
});

const AWS_THROTTLE = { __type: "ThrottlingException" };
const PER_DAY = "Quota exceeded for quota metric 'Queries' and limit 'Queries per day' of service";

test.each([
  [500, openai("No", "insufficient_quota"), {}, "internal", "unknown"],
  [502, SECONDARY, { "retry-after": "5" }, "bad-gateway", "unknown"],
  [500, gemini(PER_DAY), {}, "internal", "unknown"],
  [400, gemini(PER_DAY), {}, "bad-request", "not-applied"],
  [400, { ...AWS_THROTTLE, message: PER_DAY }, {}, "quota", "not-applied"],
  [503, { ...AWS_THROTTLE, message: PER_DAY }, {}, "rate-limit", "not-applied"],
  [403, {}, { "retry-after": "5" }, "rate-limit", "not-applied"],
  [403, {}, { "x-ratelimit-remaining": "0" }, "rate-limit", "not-applied"],
  [403, {}, { "x-ratelimit-remaining": "1" }, "permission", "not-applied"],
  [429, gemini("No", errorInfo("X"), violation({ quotaValue: 0 })), {}, "quota", "not-applied"],
  [429, gemini("No", violation({}), errorInfo("X", { quota_limit_value: 0 })), {}, "quota", "not-applied"],
  [429, gemini("No", violation({ quotaId: "PerMinute", quotaValue: "5" })), {}, "rate-limit", "not-applied"],
])("%i %j with %j is %s and %s", async (status, body, headers, kind, outcome) => {
  expect(await classify(status, body, headers)).toMatchObject({ kind, outcome });
});

const retryInfo = (retryDelay) => ({ "@type": "type.googleapis.com/google.rpc.RetryInfo", retryDelay });

test.each([
  [gemini("No", {}, errorInfo("X"), retryInfo("3s")), 3000],
  [gemini("No", retryInfo("3")), undefined],
  [openai("Please retry after 1 second."), 1000],
  [openai("Please retry after 30 seconds."), 30_000],
])("429 %j asks for a wait of %s ms", async (body, waitMs) => {
  expect((await classify(429, body)).retryAfterMs).toBe(waitMs);
});
