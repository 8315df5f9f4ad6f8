import { NotFoundError } from "@faultline/core";
import { loggedText } from "@faultline/testkit";
import { CouchbaseError, DocumentNotFoundError, QueryErrorContext, TransactionFailedError } from "couchbase";
import { expect, test } from "vitest";
import { classifyFailedCall } from "../classify.ts";

const failedBy = (cause, call = {}) => classifyFailedCall(new TransactionFailedError(cause), call);
const detailOf = ({ message }) => message.split("transaction failed")[1];

/** As the SDK reports a statement that failed inside a transaction. */
function failedStatement(statement = "INSERT INTO b VALUES ($1, 1)", args = ["s3cret"]) {
  const context = new QueryErrorContext({
    statement,
    parameters: JSON.stringify({ args }),
    http_response_code: 400,
    http_response_body: JSON.stringify({ errors: [{ code: 12009, msg: "Duplicate Key: s3cret" }] }),
  });
  return new CouchbaseError("query failed", undefined, context);
}

const NATIVE_STATEMENT = {
  ctxtype: "transaction_op_exception",
  ctx: {
    cause: {
      code: 5,
      ctxtype: "query",
      parameters: '{"args": ["s3cret"]}',
      http_body: '{"error": "Duplicate Key: s3cret"}',
    },
  },
};

test.each([
  ["one of our errors", new NotFoundError("no order"), ": no order"],
  ["an error of the SDK", new DocumentNotFoundError(), ": document not found"],
  ["a statement", failedStatement(), ": Duplicate Key: …"],
  [
    "a statement with a credential",
    failedStatement('SELECT f({"password": "s3cret"})', []),
    ": Duplicate Key: …",
  ],
  ["a statement that the SDK has no class for", NATIVE_STATEMENT, ": Duplicate Key: …"],
  ["an error of the caller's class", new RangeError("too few"), ": its logic threw RangeError: too few"],
  ["an error with no message", new RangeError(), ": its logic threw RangeError"],
  ["text", "password=s3cret", ": its logic threw a value: password=[redacted]"],
  ["a word of the native client's", new Error("fail_hard"), ": fail_hard"],
  ["a sentence of the native client's", new Error("cannot stage s3cret"), ": cannot stage …"],
  ["an empty error", new Error(), ""],
  ["nothing", undefined, ""],
])("a transaction that failed on %s says so", (_, cause, detail) => {
  expect(detailOf(failedBy(cause, { privateData: ["s3cret"] }))).toBe(detail);
});

test.each(["s3cret_key", "key_s3cret"])(
  "the native client's sentence about %s is dropped if the values are not known",
  (text) => {
    expect(loggedText(failedBy(new Error(text)))).not.toContain("s3cret");
  },
);

test("a plain Error counts as the logic's, and stays in the chain, only if the logic threw it", () => {
  const thrown = new Error("out of stock");
  const error = failedBy(thrown, { thrownByLogic: thrown });
  expect([detailOf(error), error.cause.cause === thrown]).toEqual([
    ": its logic threw Error: out of stock",
    true,
  ]);

  const other = new Error("cannot stage s3cret");
  expect(loggedText(failedBy(other, { thrownByLogic: thrown }))).not.toContain("s3cret");
  expect(loggedText(failedBy(other))).not.toContain("s3cret");
});

test.each([
  ["an error of the SDK", Object.assign(new DocumentNotFoundError(), { context: { key: "s3cret" } })],
  [
    "the native client's object",
    { ctxtype: "transaction_op_exception", ctx: { cause: { parameters: "s3cret" } } },
  ],
])("what the logic threw is hidden if it wraps %s", (_, cause) => {
  const thrownByLogic = new Error("wrapped", { cause });
  expect(loggedText(failedBy(thrownByLogic, { thrownByLogic }))).not.toContain("s3cret");
});

test("the request that the logic failed on does not speak for the transaction, and is listed as its cause", () => {
  const native = Object.assign(new Error("document_not_found (101)"), {
    code: 101,
    cause: new Error("other"),
  });
  expect(failedBy(native)).toMatchObject({
    code: "TransactionFailed",
    context: { causes: ["DocumentNotFound"] },
  });
});
