import { expect, test } from "vitest";
import { createCouchbaseRetrier } from "./index.ts";

// timeouts.test.ts has the SDK make these errors, which takes real time.
const timeout = (fields) => Object.assign(new Error("unambiguous_timeout (14)"), { code: 14, ...fields });
const NEVER_SENT = { ctxtype: "key_value" };
const NOT_FOUND = { ctxtype: "key_value", code: 101 };

test.each([
  ["a timeout while connecting", {}, {}, 10],
  ["a request's timeout", NEVER_SENT, {}, 1],
  ["a request's timeout under attemptTimeoutMs", NEVER_SENT, { attemptTimeoutMs: 5000 }, 10],
  ["another failure under attemptTimeoutMs", NOT_FOUND, { attemptTimeoutMs: 5000 }, 1],
  ["a wrong password", { code: 6, message: "authentication_failure (6)" }, {}, 1],
])("after %s (%j, %j) there are %i attempts", async (_, fields, options, attempts) => {
  const retrier = createCouchbaseRetrier({ baseDelayMs: 0, breaker: false, budget: false, ...options });
  const error = await retrier.run(() => Promise.reject(timeout(fields))).catch((thrown) => thrown);
  expect(error.attempts).toHaveLength(attempts);
});
