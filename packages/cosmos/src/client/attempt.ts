import type { SDKError } from "@faultline/core";
import { amendError, read, readString } from "@faultline/core/adapter";
import { classifyCosmosError } from "../classify.ts";
import { AttemptSignal } from "./attempt-signal.ts";
import type { RetriedCall } from "./call.ts";
import type { ClientState } from "./client-state.ts";
import { type Failure, FailureCarrier, failureOfRequest, isNeededBySdk, moreSerious } from "./failure.ts";
import { isMetadataRead } from "./metadata-reads.ts";
import { copyError } from "./native-errors.ts";
import type { RequestOwner } from "./plugin.ts";
import type { SdkRequest, SdkResponse } from "./sdk-internals.ts";
import { reportToSdk } from "./sdk-recovery.ts";
import { checkResponse, invalidResponse } from "./unusable-response.ts";

/**
 * One attempt of a call, which is one run of an SDK method. The method may make several requests. Each gets a single
 * try, and a failure is hidden from the SDK's retry policies, so that only the engine decides what is sent again.
 */
export class CallAttempt implements RequestOwner {
  readonly client: ClientState;
  /** The SDK's method has not settled yet. It can outlast `end`, as when it is waiting for a token. */
  isRunning = true;
  requestsInFlight = 0;
  /** A request other than a metadata read or a query plan has succeeded. Earlier throttles then no longer count. */
  hasSucceededInPart = false;
  /** Some entries of a bulk call have got their final result. No earlier failure counts then. */
  hasSettledEntries = false;
  /** The error that the engine ended the attempt with. */
  endedBy: SDKError | undefined;
  /** The most serious of the failures that were hidden from the SDK. */
  hiddenFailure: Failure | undefined;
  /** The latest failure that the SDK was shown, because it needs that kind. */
  shownFailure: Failure | undefined;
  readonly #call: RetriedCall;
  readonly #signal = new AttemptSignal();
  /** The attempt's writes, apart from those that are known not to have been applied. */
  #unrefusedWrites: SdkRequest[] = [];

  constructor(call: RetriedCall) {
    this.client = call.client;
    this.#call = call;
  }

  /** The attempt is over, so it sends nothing more. */
  get hasEnded(): boolean {
    return this.#signal.aborted;
  }

  get mayHaveWritten(): boolean {
    return this.#unrefusedWrites.some((request) => request.wasSent);
  }

  isMetadataRead(request: SdkRequest): boolean {
    return isMetadataRead(request, this.#call.spec.name);
  }

  /** Rejects with a `FailureCarrier`, or with the SDK's own error if the SDK needs to see that. */
  async send(request: SdkRequest): Promise<SdkResponse> {
    if (this.hasEnded) throw this.#cancellation(request);
    const signal = this.#signal;
    const isMetadata = this.isMetadataRead(request);
    this.#call.prepare(request);
    if (request.isWrite) this.#unrefusedWrites.push(request);
    this.requestsInFlight++;
    try {
      let failure: Failure | undefined;
      try {
        const sent = isMetadata ? this.client.metadataReads.send(request, signal) : request.send(signal);
        const response = await signal.race(sent);
        this.client.regions.noteAnswer(request.endpoint);
        checkResponse(request, response);
        failure = isMetadata ? undefined : this.#inspect(response, request);
        if (!failure) return response;
      } catch (native) {
        if (this.hasEnded) throw this.#cancellation(request);
        if (!isMetadata) this.#call.noteAnswer(read(native, "headers"), "failed");
        failure = failureOfRequest(native, request);
      }
      if (failure.error?.outcome === "not-applied") {
        this.#unrefusedWrites = this.#unrefusedWrites.filter((write) => write !== request);
      }
      // The SDK would keep a failed metadata read in its cache, and it does not look for a failure inside a response.
      const showsFailure = !isMetadata && !failure.response && isNeededBySdk(failure);
      throw showsFailure ? this.#show(failure) : await this.#hide(failure);
    } finally {
      this.requestsInFlight--;
    }
  }

  /** Says why the attempt failed, given what the SDK's method threw. */
  explain(thrown: unknown): Failure {
    const carried = FailureCarrier.unwrap(thrown, this.hiddenFailure);
    const failure = carried ? this.#asSdkWouldThrow(carried, thrown) : this.#explainSdkError(thrown);
    if (!this.closeToWrites()) return failure;
    if (failure.error?.outcome === "not-applied") {
      // One request was refused, but another of the same attempt may have been applied.
      return { ...failure, error: amendError(failure.error, { outcome: "unknown" }) };
    }
    if (failure.error || carried) return failure;
    // No request failed, so the SDK has thrown while it read the response to a write that succeeded.
    return { native: thrown, error: invalidResponse(thrown, "applied") };
  }

  /**
   * Returns `mayHaveWritten`, and keeps that answer true by letting no further write leave. It is for the moment at which
   * the outcome is decided, since the engine may then wait for the user's `shouldRetry` before it ends the attempt.
   */
  closeToWrites(): boolean {
    this.#signal.forbidsWrites = true;
    return this.mayHaveWritten;
  }

  /** Cancels the requests that are in flight. Nothing is sent from here on, whatever the SDK goes on to do. */
  end(error?: SDKError): void {
    if (this.hasEnded) return;
    this.endedBy = error;
    this.#signal.abort();
  }

  /** Takes note of a successful response, and returns the failure that it holds, if any. */
  #inspect(response: SdkResponse, request: SdkRequest): Failure | undefined {
    this.#call.noteAnswer(response.headers, "succeeded");
    const failure = this.#call.spec.findFailure?.(response, request);
    if (!failure && !request.isQueryPlan) this.hasSucceededInPart = true;
    return failure;
  }

  /** Returns the SDK's own error, to be thrown into the SDK. */
  #show(failure: Failure): unknown {
    this.shownFailure = failure;
    return failure.native;
  }

  /** Returns a carrier, to be thrown into the SDK in place of its own error. */
  async #hide(failure: Failure): Promise<FailureCarrier> {
    this.hiddenFailure = moreSerious(this.hiddenFailure, failure);
    // If the SDK cannot refresh its routing now, the next attempt meets the same failure and tries again.
    await reportToSdk(failure, this.client.regions).catch(() => {});
    return new FailureCarrier(failure);
  }

  /** Gives the native error the wrapping and the diagnostics that the SDK gave to its carrier. */
  #asSdkWouldThrow(failure: Failure, thrown: unknown): Failure {
    const { error, request } = failure;
    if (!error || !request) return failure;
    const wrapError = failure.response ? undefined : this.#call.spec.wrapError;
    // Calls that shared a metadata read have all got the same error, and each needs one of its own.
    const wrap = this.isMetadataRead(request) ? copyError : wrapError;
    const native = wrap ? wrap(failure.native) : failure.native;
    const diagnostics = read(thrown, "diagnostics") ?? request.diagnosticsSoFar();
    Reflect.set(native as object, "diagnostics", diagnostics);
    return { ...failure, native, error: amendError(error, { cause: native, native }) };
  }

  /** Classifies an error that is no carrier: one that the SDK was shown, or one that it made itself. */
  #explainSdkError(thrown: unknown): Failure {
    const error = classifyCosmosError(thrown);
    const shown = this.shownFailure;
    if (error || !shown?.error) return { native: thrown, error };
    // The SDK can throw an error without a status in place of the one that it was shown: after a 400, when it has
    // refreshed its encryption policy, and in version 4.10.0 from `batch`, which keeps only the message.
    const quotesShown = readString(thrown, "message")?.endsWith(`error: ${read(shown.native, "message")}`);
    if (shown.error.status !== 400 && !quotesShown) return { native: thrown, error };
    return { ...shown, native: thrown, error: amendError(shown.error, { cause: thrown, native: thrown }) };
  }

  /** What a request rejects with once the attempt has ended. */
  #cancellation(request: SdkRequest): FailureCarrier {
    // Inside the SDK another call may be waiting for the same read. It must not inherit this call's abort.
    if (!this.endedBy || !request.isWrite) return new FailureCarrier();
    const error = amendError(this.endedBy, { outcome: request.wasSent ? "unknown" : "not-applied" });
    return FailureCarrier.of(error);
  }
}
