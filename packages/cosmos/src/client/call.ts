import type { CallOptions, SDKError } from "@faultline/core";
import {
  amendError,
  type ErrorChanges,
  type Operation,
  type Rule,
  readNumber,
} from "@faultline/core/adapter";
import type { RuleState } from "../policy.ts";
import { CallAttempt } from "./attempt.ts";
import type { ClientState } from "./client-state.ts";
import type { Failure } from "./failure.ts";
import { type CallSpec, type Invocation, targetOf } from "./invocation.ts";
import { laneAfter } from "./lane.ts";
import { maskItems, maskParameters } from "./mask-values.ts";
import { nativeInterruption } from "./native-errors.ts";
import { runOwnedBy } from "./plugin.ts";
import { RetryRoute } from "./retry-route.ts";
import { type SdkRequest, SESSION_TOKEN_HEADER } from "./sdk-internals.ts";
import { addThrottleHeaders, NO_THROTTLES } from "./throttle-count.ts";

/** Runs an SDK method under the policy. Each attempt calls it afresh, for a new signature, token and region. */
export function runSdkMethod<T>(invocation: Invocation, callSdk: () => unknown): Promise<T> {
  return new RetriedCall(invocation).run((attempt) => runOwnedBy(attempt, callSdk) as Promise<T>);
}

/** One call that the user has made. It describes itself to the engine, and keeps what outlasts a single attempt. */
export class RetriedCall {
  readonly client: ClientState;
  readonly spec: CallSpec;
  readonly #invocation: Invocation;
  /** What the engine has been told about the current run. The lane is filled in once an answer names it. */
  #operation: { lane?: string | undefined } | undefined;
  #attempt: CallAttempt | undefined;
  /** Why the latest attempt failed, unless the engine cut it short. */
  #failure: Failure | undefined;
  #latestRequest: SdkRequest | undefined;
  /** Made at the first failure. */
  #route: RetryRoute | undefined;
  #requestCharge = 0;
  #throttles = NO_THROTTLES;

  constructor(invocation: Invocation) {
    const { client, spec, overrides } = invocation;
    this.client = client;
    this.spec = overrides ? { ...spec, ...overrides } : spec;
    this.#invocation = invocation;
  }

  /**
   * Runs `work` under the policy, once for each attempt. A query or a bulk call runs it several times, and each such
   * run starts with fresh retry limits.
   */
  async run<T>(
    work: (attempt: CallAttempt) => Promise<T>,
    retry: CallOptions | undefined = this.#invocation.retry,
  ): Promise<T> {
    const { client, spec } = this;
    const operation = this.#describe();
    this.#operation = operation;
    try {
      const result = await client.engine.run(() => this.#startAttempt(work), retry, operation);
      if (this.#throttles.retries > 0) addThrottleHeaders(result, this.#throttles);
      return result;
    } catch (thrown) {
      // The engine throws the native error only under `errors: "native"`, where the SDK may resolve in its place.
      const failure = this.#failure;
      const nativeResult = failure?.error && thrown === failure.native && spec.nativeResult?.(failure);
      if (nativeResult) return nativeResult as T;
      throw thrown;
    } finally {
      this.#attempt?.end();
    }
  }

  /** Applies what earlier attempts have decided to a request that is about to be sent. */
  prepare(request: SdkRequest): void {
    if (request.isAccountRead) return;
    this.#latestRequest = request;
    const route = this.#route;
    request.endpoint = this.spec.endpoint ?? route?.endpoint ?? request.endpoint;
    if (route?.droppedSessionToken && route.droppedSessionToken === request.header(SESSION_TOKEN_HEADER)) {
      request.setHeader(SESSION_TOKEN_HEADER, undefined);
    }
    if (request.isWrite) this.spec.onWrite?.(request.endpoint);
  }

  /** Takes the request charge and the lane from the answer to one of the call's own requests. */
  noteAnswer(headers: unknown, result: "succeeded" | "failed"): void {
    this.#requestCharge += readNumber(headers, "x-ms-request-charge") ?? 0;
    if (this.#operation) this.#operation.lane = laneAfter(this.#operation.lane, headers, result);
  }

  /** The SDK's own error for an abort or a timeout that the engine raised. */
  #nativeErrorFor(error: SDKError): unknown {
    const wasSent = !!this.#latestRequest?.wasSent;
    const native = nativeInterruption(error, wasSent, this.client.requestTimeoutMs);
    if (!native) return undefined;
    const wrapped = this.spec.wrapError?.(native) ?? native;
    return Object.assign(wrapped, { diagnostics: this.#latestRequest?.diagnosticsSoFar() });
  }

  #describe(): Operation {
    const { spec } = this;
    return {
      name: spec.name,
      key: spec.container === undefined ? spec.database : `${spec.database}/${spec.container}`,
      lane: undefined,
      readOnly: spec.readOnly,
      idempotent: spec.idempotent,
      conditional: spec.conditional,
      signal: spec.signal,
      errors: spec.errors,
      reconcile: spec.reconcile,
      exactlyOnce: spec.exactlyOnce,
      whyNotExactlyOnce: spec.whyNotExactlyOnce,
      deadlineMs: this.client.deadlineMs,
      target: () => targetOf(this.client, spec),
      classify: () => this.#failure?.error,
      mayHaveSent: () => !!this.#attempt?.closeToWrites(),
      nativeError: (error) => this.#nativeErrorFor(error),
      rule: (error, state) => this.#chooseRule(error, state),
      finish: (error) => this.#finish(error),
    };
  }

  #startAttempt<T>(work: (attempt: CallAttempt) => Promise<T>): Promise<T> {
    const previous = this.#failure?.error;
    if (previous?.kind === "rate-limit") {
      const { retries, waitMs } = this.#throttles;
      this.#throttles = { retries: retries + 1, waitMs: waitMs + (previous.retryAfterMs ?? 0) };
    }
    const attempt = new CallAttempt(this);
    this.#attempt?.end();
    this.#attempt = attempt;
    this.#failure = undefined;
    return work(attempt).then(
      (result) => {
        attempt.isRunning = false;
        return result;
      },
      (thrown) => {
        attempt.isRunning = false;
        // The engine has moved on from an attempt that it cut short, and a later one may be under way.
        if (attempt.hasEnded) throw thrown;
        this.#failure = this.#withFixedThrottleWait(this.#withoutSentValues(attempt.explain(thrown)));
        throw this.#failure.native;
      },
    );
  }

  #withoutSentValues(failure: Failure): Failure {
    const { itemValues, parameters } = this.spec;
    const { error } = failure;
    if (!error) return failure;
    if (parameters !== undefined) return { ...failure, error: maskParameters(error, parameters) };
    return itemValues === undefined ? failure : { ...failure, error: maskItems(error, itemValues) };
  }

  #withFixedThrottleWait(failure: Failure): Failure {
    const retryAfterMs = this.client.fixedThrottleWaitMs;
    if (!retryAfterMs || failure.error?.kind !== "rate-limit") return failure;
    return { ...failure, error: amendError(failure.error, { retryAfterMs }) };
  }

  #chooseRule(error: SDKError, state: RuleState): Rule {
    const attempt = this.#attempt as CallAttempt;
    const request = attempt.hiddenFailure?.request ?? this.#latestRequest;
    // The SDK tells per-partition failover of its own timeouts, but does not know of the engine's.
    if (error.code === "AttemptTimeout" && attempt.requestsInFlight > 0 && request?.wasSent) {
      request.reportFailingPartition().catch(() => {});
    }
    attempt.end(error);
    this.#route ??= new RetryRoute(this.#invocation, this.spec);
    const chosen = this.#route.chooseRule(error, state, attempt, request);
    const rule = attempt.hasSettledEntries ? { ...chosen, free: true } : chosen;
    return this.spec.adjustRule?.(rule, error, state) ?? rule;
  }

  /** Runs when the engine gives up, and returns the last changes to its error. */
  #finish(error: SDKError): ErrorChanges {
    this.#attempt?.end(error);
    const request = this.#failure?.request ?? this.#latestRequest;
    // The user's limits may have ended the call before its route dropped a stale session token, and the next call
    // would then fail in the same way.
    if (error.code === "ReadSessionNotAvailable" && request) this.#route?.dropSessionToken(request);
    if (this.#failure?.error?.status) addThrottleHeaders(this.#failure.native, this.#throttles);
    const region = request && this.client.regions.at(request.endpoint)?.name;
    const id = this.spec.generatedIds?.join(",");
    const known = { requestCharge: this.#requestCharge, ...(region && { region }), ...(id && { id }) };
    return { context: { ...error.context, ...known } };
  }
}
