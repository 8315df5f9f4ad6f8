import { describe, expect, test } from "vitest";
import { classifyFailure } from "../classify.ts";

const UUID = "01234567-89ab-cdef-0123-456789abcdef";
const NO_VALUES = { strings: [], hasNumbers: false };

/** As the driver reports a server's error reply. */
function reply(statusCode, statusMessage, statusAttributes = {}, message = `Server error: ${statusMessage}`) {
  return Object.assign(new Error(message), {
    name: "ResponseError",
    statusCode,
    statusMessage,
    statusAttributes,
  });
}
const cosmos = (status, message = "failed") => reply(500, message, { "x-ms-status-code": status });
const neptune = (code, status = 500) => reply(status, JSON.stringify({ code }));
const classify = (error, effect = "read", values = undefined) =>
  classifyFailure(error, { effect: () => effect, values: () => values });
const reasonOf = (error, values?) => classify(error, "read", values).message.replace(/^.*?\): /, "");

describe("the outcome of a whole traversal", () => {
  const EFFECTS = ["read", "single", "repeatable", "unproven", "multi-transaction"];

  test.each([
    ["a throttle on Cosmos DB", cosmos(429), ["repeatable", "unproven", "multi-transaction"]],
    ["a refusal that Cosmos DB does not list", cosmos(403), ["repeatable", "unproven", "multi-transaction"]],
    [
      "a rolled-back conflict",
      reply(500, "Conflict: element modified in another transaction"),
      ["multi-transaction"],
    ],
    ["a throttle before the script runs", reply(429, "Rate limiting"), []],
    ["a busy connection", cosmos(1008), []],
  ])("after %s is unknown for %j", (_, error, inDoubt) => {
    expect(EFFECTS.filter((effect) => classify(error, effect).outcome === "unknown")).toEqual(inDoubt);
  });

  test("suggests an upsert only where that would let the traversal be sent again", () => {
    const suggests = ([status, effect]) =>
      /upsert, such as g\.V/.test(classify(cosmos(status), effect).hint ?? "");
    const cases = [
      [429, "unproven"],
      [449, "unproven"],
      [429, "repeatable"],
      [404, "unproven"],
    ];
    expect(cases.map(suggests)).toEqual([true, true, false, false]);
  });

  test("is worked out with Cosmos DB's rules only for Cosmos DB's replies", () => {
    const asked = [];
    for (const error of [cosmos(429), reply(429, "x")])
      classifyFailure(error, { effect: (isCosmos) => asked.push(isCosmos) && "read", values() {} });
    expect(asked).toEqual([true, false]);
  });

  test("is unknown if the reply names no request, unless the serializer is wrong", () => {
    const unattributed = (error) =>
      classify(Object.assign(error, { message: "Server error (no request information): x" })).outcome;
    expect([
      unattributed(cosmos(429)),
      unattributed(cosmos(1004, "GraphSON v3 IO is not supported")),
    ]).toEqual(["unknown", "not-applied"]);
    expect(classify(cosmos(429, "Server error (no request information)")).outcome).toBe("not-applied");
  });
});

test.each([
  [
    "Cosmos DB's phrase under another status",
    cosmos(1000, "Owner resource does not exist"),
    "ExecutionFailed",
  ],
  ["Cosmos DB's status 400", cosmos(400), "BadRequest"],
  [
    "Cosmos DB's phrase from Gremlin Server",
    reply(597, "Request rate is large", { exceptions: ["java.lang.X"] }),
    "ServerErrorEvaluation",
  ],
  ["JSON with a code that is not Neptune's", neptune("Throttling"), "ServerError"],
  ["JSON with a code after other text", neptune("a ThrottlingException"), "ServerError"],
  ["JSON with a code before other text", neptune("ThrottlingException!"), "ServerError"],
  [
    "an old driver's error, without attributes",
    Object.assign(reply(429, "x"), { statusAttributes: undefined }),
    "TooManyRequests",
  ],
  ["a renamed error with attributes", Object.assign(reply(429, "x"), { name: "e" }), "TooManyRequests"],
  [
    "another library's ResponseError",
    Object.assign(new Error("Not found"), { name: "ResponseError", statusCode: 429 }),
    undefined,
  ],
  [
    "another library's server error",
    Object.assign(new Error("Server error"), { statusCode: 429 }),
    undefined,
  ],
  ["an error that quotes a refused upgrade", new Error("got: Unexpected server response: 403"), undefined],
  [
    "a refused upgrade with Neptune's body",
    new Error('Unexpected server response code 403 with body:\n{"code":"AccessDeniedException"}'),
    "AccessDeniedException",
  ],
  ["an upgrade refused with status 400", new Error("Unexpected server response: 400"), "BadRequest"],
])("%s is %s", (_, error, code) => expect(classifyFailure(error)?.code).toBe(code));

test.each([" : ", ": "])("Cosmos DB's message gives its parts, written with %j", (colon) => {
  const error = classify(
    cosmos(
      429,
      `ActivityId${colon}${UUID}\nExceptionType${colon}TooFast\nExceptionMessage${colon}Request rate is large`,
    ),
  );
  expect(error).toMatchObject({ requestId: UUID, context: { protocolStatus: 500, exception: "TooFast" } });
  expect(error.message).toMatch(/\): Request rate is large$/);
});

test.each([
  ["java.lang.Outer$Inner", "java.lang.Outer$Inner"],
  ["no row for alice", undefined],
])("the exception %j is logged as %j", (name, logged) => {
  expect(classify(reply(500, "x", { exceptions: [name] })).context.exception).toBe(logged);
});

test.each([
  ["Rate limiting.", undefined, "Rate limiting."],
  [" Rate limiting", undefined, "Rate limiting"],
  ["Rate limiting for alice", undefined, "Rate limiting: [redacted]"],
  ["Rate limiting for all", NO_VALUES, "Rate limiting for all"],
  ["Rate limiting: alice", NO_VALUES, "Rate limiting: [redacted]"],
  [
    "startup failed:\n Script12.groovy: 34: Unexpected input: 'alice' @ line 34, column 56.",
    undefined,
    "Unexpected input: [redacted] @ line 34, column 56.",
  ],
  ["startup failed:Unexpected input: ' @ line 1, column 2.'", undefined, "Unexpected input: [redacted]"],
  ["my startup failed: twice", NO_VALUES, "my startup failed: twice"],
  [" ", NO_VALUES, "the server gave no reason"],
])("the server's %j is shown as far as it is safe (%#)", (message, values, reason) => {
  expect(reasonOf(reply(500, message), values)).toBe(reason);
});

test.each([
  ["Invalid URL: wss://me:s3cret@host", "Invalid URL:", "the URL is not valid"],
  [
    "Unexpected server response code 403 with body:\ns3cret",
    "Unexpected server response code 403",
    "the server refused the WebSocket upgrade",
  ],
])("the causes of %j keep only fixed text", (message, shown, otherwise) => {
  const { cause } = classifyFailure(
    new Error(message, { cause: new Error("s3cret: Unexpected server response 1") }),
  );
  expect([cause.message, cause.cause.message]).toEqual([shown, otherwise]);
});
