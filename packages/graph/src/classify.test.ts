import axios from "axios";
import { describe, expect, test } from "vitest";
import { connect, failure, serve } from "./graph.fixture.ts";
import { classifyGraphError } from "./index.ts";

/** What plain axios throws for this reply, classified. */
async function classified(reply, config = undefined) {
  const server = await serve();
  server.script([reply]);
  return classifyGraphError(await failure(axios.post(`${server.url}/users`, {}, config)));
}

describe.each([
  ["error", false],
  ["odata.error", true],
])("in the %s envelope", (_name, legacy) => {
  test.each([
    [400, "Request_BadRequest", "BadRequestError", false, "not-applied"],
    [400, "Request_UnsupportedQuery", "BadRequestError", false, "not-applied"],
    [400, "Directory_ResultSizeLimitExceeded", "TooLargeError", false, "not-applied"],
    [401, "Authentication_MissingOrMalformed", "AuthenticationError", false, "not-applied"],
    [401, "Authorization_IdentityNotFound", "AuthenticationError", false, "not-applied"],
    [401, "Authorization_IdentityDisabled", "AuthenticationError", false, "not-applied"],
    [401, "Authentication_ExpiredToken", "AuthenticationError", false, "not-applied"],
    [403, "Authorization_RequestDenied", "PermissionError", false, "not-applied"],
    [403, "Authentication_Unauthorized", "PermissionError", false, "not-applied"],
    [403, "Directory_QuotaExceeded", "QuotaExceededError", false, "not-applied"],
    [404, "Request_ResourceNotFound", "NotFoundError", false, "not-applied"],
    [500, "Service_InternalServerError", "InternalServerError", true, "unknown"],
    [502, "Anything", "BadGatewayError", true, "unknown"],
    [503, "Request_ThrottledTemporarily", "RateLimitError", true, "not-applied"],
    [503, "Anything", "ServiceUnavailableError", true, "unknown"],
  ])("%i %s is %s", async (status, code, name, retryable, outcome) => {
    const error = await classified({ status, code, message: "The reason", legacy });
    expect(error).toMatchObject({ provider: "graph", status, code, name, retryable, outcome });
    expect(error.message).toBe(`graph ${code} (${status}): The reason`);
  });
});

test.each([
  [429, "TooManyRequests", "rate-limit", true, "not-applied"],
  [429, "activityLimitReached", "rate-limit", true, "not-applied"],
  [503, "activityLimitReached", "rate-limit", true, "not-applied"],
  [503, "throttledRequest", "rate-limit", true, "not-applied"],
  [503, "ApplicationThrottled", "rate-limit", true, "not-applied"],
  [429, "429", "rate-limit", true, "not-applied"],
  [409, "Directory_ConcurrencyViolation", "contention", true, "not-applied"],
  [503, "Directory_ConcurrencyViolation", "contention", true, "not-applied"],
  [409, "SomeOtherConflict", "conflict", false, "not-applied"],
  [503, "serviceNotAvailable", "unavailable", true, "unknown"],
  [401, "InvalidAuthenticationToken", "authentication", false, "not-applied"],
  [401, "unauthenticated", "authentication", false, "not-applied"],
  [401, "generalException", "authentication", false, "not-applied"],
  [403, "accessDenied", "permission", false, "not-applied"],
  [403, "ErrorAccessDenied", "permission", false, "not-applied"],
  [404, "itemNotFound", "not-found", false, "not-applied"],
  [404, "ErrorItemNotFound", "not-found", false, "not-applied"],
  [409, "nameAlreadyExists", "conflict", false, "not-applied"],
  [409, "resourceModified", "precondition-failed", false, "not-applied"],
  [507, "quotaLimitReached", "quota", false, "unknown"],
  [501, "notSupported", "unsupported", false, "not-applied"],
  [410, "resyncRequired", "not-found", false, "not-applied"],
  [410, "resyncApplyDifferences", "not-found", false, "not-applied"],
  [410, "resyncUploadDifferences", "not-found", false, "not-applied"],
  [400, "syncStateNotFound", "not-found", false, "not-applied"],
  [400, "DirectoryPageTokenNotFoundException", "bad-request", false, "not-applied"],
  [400, "Directory_ExpiredPageToken", "bad-request", false, "not-applied"],
  [400, "constructor", "bad-request", false, "not-applied"],
  [503, "REQUEST_THROTTLEDTEMPORARILY", "rate-limit", true, "not-applied"],
  // A code cannot make an ambiguous status safe, nor a passing one final.
  [504, "TooManyRequests", "rate-limit", true, "unknown"],
  [500, "Directory_ConcurrencyViolation", "contention", true, "unknown"],
  [502, "Request_BadRequest", "bad-gateway", true, "unknown"],
  [503, "itemNotFound", "unavailable", true, "unknown"],
  [429, "quotaLimitReached", "rate-limit", true, "not-applied"],
])("%i %s is %s", async (status, code, kind, retryable, outcome) => {
  expect(await classified({ status, code })).toMatchObject({ status, code, kind, retryable, outcome });
});

describe.each([
  ["no body", ""],
  ["a proxy's page", "<html><title>Oops</title></html>"],
  ["an envelope with no code", { error: { innerError: null } }],
])("with %s", (_name, body) => {
  test.each([
    [400, "bad-request", false, "not-applied"],
    [404, "not-found", false, "not-applied"],
    [424, "bad-request", false, "unknown"],
    [429, "rate-limit", true, "not-applied"],
    [500, "internal", true, "unknown"],
    [501, "unsupported", false, "not-applied"],
    [502, "bad-gateway", true, "unknown"],
    [503, "unavailable", true, "unknown"],
    [504, "gateway-timeout", true, "unknown"],
    [507, "quota", false, "unknown"],
    [509, "rate-limit", true, "not-applied"],
    [599, "api", true, "unknown"],
  ])("%i is %s", async (status, kind, retryable, outcome) => {
    expect(await classified({ status, body })).toMatchObject({ provider: "graph", kind, retryable, outcome });
  });
});

test("a 503 that names a wait is no proof of a refusal", async () => {
  const error = await classified({
    status: 503,
    code: "serviceNotAvailable",
    headers: { "Retry-After": "2.128" },
  });
  expect(error).toMatchObject({ outcome: "unknown", retryAfterMs: 2128 });
});

test.each(["innerError", "innererror", "InnerError"])("the deepest known code under %s wins", async (key) => {
  const deepest = { Code: "directory_concurrencyviolation", [key]: { code: "NeverHeardOf" } };
  const error = await classified({
    status: 409,
    body: { error: { code: "nameAlreadyExists", message: "Busy", [key]: deepest } },
  });
  expect(error).toMatchObject({ kind: "contention", code: "directory_concurrencyviolation" });
  expect(error.context.codes).toEqual([
    "nameAlreadyExists",
    "directory_concurrencyviolation",
    "NeverHeardOf",
  ]);
});

test("a code in details counts, and the outer one stands when none is known", async () => {
  const body = (code) => ({ error: { code: "Outer", details: [null, { code }] } });
  expect((await classified({ status: 400, body: body("Directory_QuotaExceeded") })).kind).toBe("quota");
  expect((await classified({ status: 400, body: body("Inner") })).code).toBe("Outer");
});

test("values, ids and the zoneless date reach the error", async () => {
  const values = [{ item: "PropertyName", value: "mailNickname" }];
  const legacy = await classified({
    status: 400,
    headers: { "request-id": "from-header", "x-ms-ags-diagnostic": '{"ServerInfo":{}}' },
    body: { "odata.error": { code: "Request_BadRequest", message: { lang: "en", value: "No" }, values } },
  });
  expect(legacy).toMatchObject({
    requestId: "from-header",
    context: { values, diagnostic: '{"ServerInfo":{}}' },
  });

  const innererror = { "request-id": "from-body", "client-request-id": "mine", date: "2024-07-01T12:00:00" };
  const modern = await classified({
    status: 400,
    headers: { "request-id": "", "client-request-id": "" },
    body: { error: { code: "BadRequest", innererror } },
  });
  expect(modern.requestId).toBe("from-body");
  expect(modern.context).toEqual({ clientRequestId: "mine", date: "2024-07-01T12:00:00Z" });
});

test.each(["text", "arraybuffer", "stream"])(
  "the client reads the envelope of a %s response",
  async (type) => {
    const { server, graph } = await connect();
    server.script([
      { status: 403, body: `\uFEFF${JSON.stringify({ error: { code: "Directory_QuotaExceeded" } })}` },
    ]);
    expect((await failure(graph.get("/me", { responseType: type }))).kind).toBe("quota");
  },
);

test("nesting is read 16 levels deep, and a cycle once", () => {
  const thrown = (error) => ({ isAxiosError: true, response: { status: 409, data: { error } } });
  const nest = (levels) =>
    levels === 1 ? { code: "Directory_ConcurrencyViolation" } : { code: "x", innerError: nest(levels - 1) };
  expect(classifyGraphError(thrown(nest(16))).kind).toBe("contention");
  expect(classifyGraphError(thrown(nest(17))).kind).toBe("conflict");
  const cyclic = { code: "a", innerError: { code: "b" } };
  cyclic.innerError.innerError = cyclic;
  expect(classifyGraphError(thrown(cyclic)).context.codes).toEqual(["a", "b"]);
});

test("a huge or hostile envelope gives a short, one-line error", () => {
  const long = "\u001b[2J\n".repeat(2_000_000);
  const error = { code: long, message: long, values: Array(1000).fill({ item: long }) };
  const classifiedError = classifyGraphError({
    isAxiosError: true,
    response: { status: 400, data: { error } },
  });
  expect(classifiedError.message).toMatch(/^\P{Cc}{1,800}$/u);
  expect(JSON.stringify(classifiedError).length).toBeLessThan(10_000);
});

test("a thrown fetch Response goes by status and headers", async () => {
  const server = await serve();
  server.script([{ status: 429, headers: { "Retry-After": "3" } }]);
  expect(classifyGraphError(await fetch(server.url))).toMatchObject({
    kind: "rate-limit",
    retryAfterMs: 3000,
  });
});

test("a client's own timeout may pass", async () => {
  const error = await classified("hang", { timeout: 50 });
  expect(error).toMatchObject({ provider: "graph", kind: "timeout", retryable: true, outcome: "unknown" });
});
