import type { PartitionKeyRange } from "@azure/cosmos";
import type { SDKError } from "@faultline/core";
import { amendError, causeChain, createError, readString } from "@faultline/core/adapter";
import { classifyCosmosError } from "../classify.ts";
import { PROVIDER } from "../provider.ts";
import type { SdkRequest, SdkResponse } from "./sdk-internals.ts";
import { invalidResponse, outcomeByStatus } from "./unusable-response.ts";

/** Why a request, or a whole attempt, did not succeed. */
export interface Failure {
  /** What the plain SDK would have thrown. */
  readonly native: unknown;
  /** Undefined if the classifier does not know it. */
  readonly error: SDKError | undefined;
  readonly request?: SdkRequest | undefined;
  /** Set where the failure stood inside a successful response, as that of a batch does. */
  readonly response?: SdkResponse | undefined;
  /** The region no longer serves the request. */
  isRegionLost?: boolean;
  /** The container's key ranges, if the failure had them read again. */
  keyRanges?: PartitionKeyRange[];
}

const CARRIER_MESSAGE = "Faultline has stopped this request";

/** Carries a failure up through the SDK. It has no `code`, so none of the SDK's retry policies takes it up. */
export class FailureCarrier extends Error {
  readonly #failure: Failure | undefined;

  /** Without a failure, it says that the request was cancelled. */
  constructor(failure?: Failure) {
    super(CARRIER_MESSAGE);
    this.#failure = failure;
  }

  /** Carries an error of our own, for which the SDK has no counterpart. */
  static of(error: SDKError): FailureCarrier {
    return new FailureCarrier({ native: error, error });
  }

  /**
   * The failure behind what the SDK threw, or undefined if that was no carrier. The change feed keeps only a
   * carrier's message, so the caller passes the failure that it has seen itself as `fallback`.
   */
  static unwrap(thrown: unknown, fallback?: Failure): Failure | undefined {
    if (!readString(thrown, "message")?.includes(CARRIER_MESSAGE)) return undefined;
    const carrier = causeChain(thrown).find((cause) => cause instanceof FailureCarrier);
    return (carrier ? carrier.#failure : undefined) ?? fallback ?? sharedReadCancelled();
  }
}

function sharedReadCancelled(): Failure {
  const details = { provider: PROVIDER, code: "LookupCancelled", outcome: "not-applied" } as const;
  const error = createError(
    { kind: "connection" },
    "a look-up that it shared with another call did not finish",
    details,
  );
  return { native: error, error };
}

/** Classifies what one request was rejected with. Only a write that was sent can have changed anything. */
export function failureOfRequest(native: unknown, request: SdkRequest): Failure {
  if (request.wasSent && native instanceof SyntaxError) {
    return { native, error: invalidResponse(native, outcomeByStatus(request)), request };
  }
  const error = classifyCosmosError(native);
  const mayHaveWritten = request.isWrite && request.wasSent;
  if (!error || mayHaveWritten || error.outcome === "not-applied") return { native, error, request };
  return { native, error: amendError(error, { outcome: "not-applied" }), request };
}

const CODES_FOR_SDK = ["NotFound", "Conflict", "PreconditionFailed"];

/**
 * Whether the SDK is shown this failure as it is. It retries none of these, and it needs them: for query plans,
 * encryption policies, session tokens, `createIfNotExists` and the empty result of `read`.
 */
export function isNeededBySdk({ error }: Failure): boolean {
  return !!error && (error.status === 400 || CODES_FOR_SDK.includes(error.code));
}

/** Of two failures in one attempt, the one that decides: a final one, or else the one with the longer wait. */
export function moreSerious(first: Failure | undefined, second: Failure): Failure {
  const weight = ({ error }: Failure): number => (error?.retryable ? (error.retryAfterMs ?? 0) : Infinity);
  return first && weight(first) >= weight(second) ? first : second;
}
