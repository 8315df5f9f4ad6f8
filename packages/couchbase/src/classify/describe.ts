import { isSDKError } from "@faultline/core";
import { causeChain, lookUp, read, readString } from "@faultline/core/adapter";
import type { CouchbaseErrorCode } from "../codes/definitions.ts";
import { KV_STATUSES } from "../codes/key-value.ts";
import { failedRequestOfTransaction } from "../sdk-internals.ts";
import type { CallFacts } from "./call-facts.ts";
import { withoutCredentials } from "./credentials.ts";
import { describeContext } from "./describe-context.ts";
import type { Finding } from "./find-mapping.ts";
import { maskedServerReason } from "./private-data.ts";
import { type Failure, readFailure } from "./read-failure.ts";

/** The parts of an error that are safe to log. */
export interface Description {
  readonly reason: string;
  readonly status: number | undefined;
  readonly subStatus: number | undefined;
  readonly context: Record<string, unknown>;
  /** Gives the message to show for each error in the chain of causes. */
  readonly maskCause: (message: string) => string;
  /** The cause holds nothing but what the caller's own code threw. */
  readonly keepCause: boolean;
}

export function describe(error: unknown, failure: Failure, finding: Finding, call: CallFacts): Description {
  const { code, timeoutCause } = finding;
  const { kvStatus, httpStatus, problems, native } = failure;
  const reason = reasonFor(error, failure, finding, call);
  const causes = native ? [] : codesOfCauses(error);
  // The messages of the SDK's classes and of the native client are fixed texts. Field encryption's are not.
  const fixed = finding.mapping.kind === "crypto" ? [] : [read(error, "message"), read(native, "message")];
  // A path failure comes under one status for the whole request, which says nothing about the path.
  const namedKvStatus = code === "CouchbaseException" || lookUp(KV_STATUSES, kvStatus) ? kvStatus : undefined;
  return {
    reason,
    status: httpStatus ?? namedKvStatus,
    subStatus: problems[0]?.code,
    context: {
      ...describeContext(call, failure),
      timeoutCause,
      causes: causes.length > 0 ? causes : undefined,
    },
    maskCause: (message) => (fixed.includes(message) || reason.includes(message) ? message : reason),
    keepCause: wrapsCallersError(error, call),
  };
}

/** The native client's own message is never used, since it holds the id that RFC 58 forbids showing. */
function reasonFor(
  error: unknown,
  failure: Failure,
  { code, timeoutCause }: Finding,
  call: CallFacts,
): string {
  const words = inWords(code);
  if (code.startsWith("Transaction")) {
    const detail = whyTransactionFailed(error, call);
    return detail ? `${words}: ${detail}` : words;
  }
  if (timeoutCause === "never-connected" && !failure.service)
    return "timed out while connecting to the cluster";
  if (failure.native) return maskedServerReason(failure, call) ?? words;
  // The SDK's own checks explain themselves in the cause. Other causes are the caller's, and may hold anything.
  if (code === "InvalidArgument") return readString(error, "cause", "message") ?? words;
  return (code === "CouchbaseException" && readString(error, "message")) || words;
}

/** The SDK's error for a transaction says only that it failed. Its cause says why. */
function whyTransactionFailed(error: unknown, call: CallFacts): string | undefined {
  const cause = read(error, "cause");
  if (isSDKError(cause)) return cause.message;
  const request = readFailure(failedRequestOfTransaction(cause));
  const inner = readFailure(cause) ?? request;
  if (inner) {
    const detail = maskedServerReason(request ?? inner, call);
    return detail ?? inWords(inner.code);
  }
  const message = typeof cause === "string" ? cause : readString(cause, "message");
  const name = readString(cause, "name") ?? "a value";
  // The SDK's own causes are plain Errors, so one of any other class comes from the logic.
  if (cause !== undefined && (cause === call.thrownByLogic || name !== "Error"))
    return withoutCredentials(`its logic threw ${name}${message ? `: ${message}` : ""}`);
  if (!message) return undefined;
  if (/^[a-z_]+$/.test(message)) return message;
  return maskedServerReason({ ...(readFailure(error) as Failure), serverReason: message }, call);
}

/** An error of the SDK anywhere in the chain would bring a request's parameters with it. */
function wrapsCallersError(error: unknown, { thrownByLogic }: CallFacts): boolean {
  if (thrownByLogic === undefined || read(error, "cause") !== thrownByLogic) return false;
  return causeChain(thrownByLogic).every((link) => !readFailure(link) && !failedRequestOfTransaction(link));
}

/** What a transaction or a decryption failed on. An SDK error and its native cause give the same code, listed once. */
function codesOfCauses(error: unknown): string[] {
  const codes = causeChain(error)
    .slice(1)
    .map((link) => (isSDKError(link) ? link.code : readFailure(link)?.code));
  return [...new Set(codes)].filter((code) => code !== undefined);
}

function inWords(code: CouchbaseErrorCode): string {
  return code.replace(/(?<=[a-z])[A-Z]/g, " $&").toLowerCase();
}
