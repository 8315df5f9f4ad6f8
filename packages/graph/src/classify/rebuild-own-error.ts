import type { SDKError, StopReason } from "@faultline/core";
import * as core from "@faultline/core";
import { amendError, createError, lookUp, read } from "@faultline/core/adapter";
import type { WrappedError } from "./read-sdk-error.ts";

/** The message of a call's final error, as in `graph Busy (429): slow down [stop: attempts, attempts: 4]`. */
const FINAL_MESSAGE = /^(\S+) (\S+)(?: \((\d+)\))?: (.*) \[stop: ([a-z-]+), attempts: \d+\]$/;

/**
 * Rebuilds an error of a retrying fetch from its name and message, which is all that microsoft-graph-client keeps.
 * Those do not show that nothing was applied, so the outcome is `unknown`.
 */
export function rebuildOwnError({ name, message }: WrappedError, cause: unknown): SDKError | undefined {
  // Core exports each error class under its name, and the class has its kind as a static field.
  const kind = read(lookUp<unknown>(core, name), "kind") as SDKError["kind"] | undefined;
  const [, provider, code, status, reason, stopReason] = FINAL_MESSAGE.exec(message) ?? [];
  if (!kind || !provider || !code) return undefined;
  const details = { provider, code, status: status ? Number(status) : undefined, cause };
  const error = createError({ kind, outcome: "unknown" }, reason ?? "", details);
  return amendError(error, { stopReason: stopReason as StopReason });
}
