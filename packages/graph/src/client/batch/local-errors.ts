// The errors of items for which Graph gave no answer.
import type { SDKError } from "@faultline/core";
import { createError } from "@faultline/core/adapter";
import { FAILED_DEPENDENCY } from "../../codes/refusals.ts";
import { PROVIDER } from "../../provider.ts";

/** What Graph would have answered, had the dependency been in the same POST. */
export function failedDependency(): SDKError {
  return createError({ kind: "bad-request" }, "not sent, because a request that it depends on failed", {
    provider: PROVIDER,
    code: "FailedDependency",
    status: FAILED_DEPENDENCY,
  });
}

/**
 * For the items of a POST that the caller's own code, such as an interceptor, has broken off. If `batch` rejected
 * with that error it would hide what the other items have done, so the error becomes their cause.
 */
export function interrupted(cause: unknown, mayHaveSent: boolean): SDKError {
  // The cause is shown as it is only if it cannot hold the token, which an error of axios has in its `config`.
  const keepCause = !mayHaveSent && !("config" in Object(cause));
  return createError(
    { kind: "configuration", outcome: mayHaveSent ? "unknown" : "not-applied" },
    "an interceptor or an adapter failed; see the cause",
    { provider: PROVIDER, code: "BatchInterrupted", cause, keepCause },
  );
}
