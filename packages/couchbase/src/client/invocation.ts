import type { Attempt, CallOptions, CallTarget, Classifier, SDKError } from "@faultline/core";
import type { ErrorChanges, Operation, RuleChooser } from "@faultline/core/adapter";
import type { CallFacts } from "../classify/call-facts.ts";
import { classifyFailedCall } from "../classify.ts";
import { isKeyValue } from "../context.ts";
import { retryAfterAttemptTimeout } from "../policy.ts";
import { checkCas, checkSpecs, isMarkedReadOnly, privateDataOf } from "./arguments.ts";
import { captureArguments, readOptions } from "./capture.ts";
import { type BoundMethod, type SdkOptions, targetOf } from "./client.ts";
import { classifyStringifyError, guardTranscoder } from "./encoding.ts";
import { finishError } from "./finish-error.ts";
import { nativeErrorFor } from "./native-error.ts";
import { runSdkLoop } from "./sdk-loop.ts";
import { isDurable, planTime, sdkTimeout } from "./time-limit.ts";

/** One call of one method: what the engine is told about it, and how an attempt is sent. */
export class Invocation implements Operation {
  readonly name: string;
  readonly key: string;
  readonly lane: string | undefined;
  readonly readOnly: boolean;
  /** The call has a `cas`. */
  readonly conditional: boolean;
  readonly replayable: boolean;
  readonly deadlineMs: number;
  /** The options for the engine. */
  readonly retry: CallOptions | undefined;
  readonly bound: BoundMethod;
  /** The arguments as they were when the call was made. A document among them is an `EncodedDocument`. */
  readonly args: readonly unknown[];
  /** The same for the SDK's options, which stand at `#optionsAt`. */
  readonly options: SdkOptions;
  readonly #optionsAt: number;
  /** What encoding the arguments threw. The first attempt throws it, so that it ends the call like any failure. */
  readonly #captureFailure: { readonly thrown: unknown } | undefined;
  /** The most time that the SDK gets for one attempt. Undefined leaves it to the SDK. */
  readonly #limitMs: number | undefined;
  /** `attemptTimeoutMs` is the client's own timer, for when the SDK fails to report its timeout. */
  readonly #hasWatchdog: boolean;
  #sent = false;
  /** The last attempt got less than `#limitMs`, because the deadline was near. */
  #cutShort = false;

  /** Takes over `args`, which is without the callback. Throws ConfigurationError for a bad `cas` or `timeout`. */
  constructor(bound: BoundMethod, args: unknown[]) {
    const { method, client } = bound;
    const optionsAt = typeof method.at === "number" ? method.at : method.at(args);
    const given = method.hasNoOptions ? undefined : args[optionsAt];
    const options = given ? readOptions(given) : {};
    if (given) args[optionsAt] = options;
    this.bound = bound;
    this.args = args;
    this.options = options;
    this.#optionsAt = optionsAt;
    this.name = bound.name;
    this.key = bound.key;
    // Couchbase counts its limits by user, and by bucket or scope. A client has one user.
    this.lane = bound.keyspace.bucket;
    this.conditional = checkCas(method.casAt === undefined ? options.cas : args[method.casAt]);
    this.readOnly = method.reads === "marked" ? isMarkedReadOnly(options) : !!method.reads;
    this.replayable = !method.runsCallersCode;

    const { limitMs, deadlineMs, watchdogMs } = planTime(bound, options, args);
    const { retry } = options;
    this.#limitMs = limitMs;
    this.deadlineMs = deadlineMs;
    // A `retry` that is no object goes on as it is, for the engine to refuse.
    this.#hasWatchdog = watchdogMs !== undefined && (retry === undefined || retry === Object(retry));
    this.retry = this.#hasWatchdog ? { ...retry, attemptTimeoutMs: watchdogMs } : retry;

    try {
      captureArguments(method, args, options, options.transcoder || client.cluster.transcoder);
    } catch (thrown) {
      this.#captureFailure = { thrown };
    }
  }

  get facts(): CallFacts {
    const { method, keyspace, client, document } = this.bound;
    return {
      cluster: client.cluster,
      service: method.service,
      keyspace,
      args: document === undefined ? this.args : [document],
      ...privateDataOf(method, this.args, this.options),
      readOnly: this.retry?.readOnly ?? client.options.readOnly ?? this.readOnly,
      hasCas: this.conditional,
      includeData: client.options.includeData,
    };
  }

  // The engine's hooks are getters, so that a call that succeeds makes no closures for them.
  get target(): () => CallTarget {
    const { client, keyspace, method, document } = this.bound;
    const [first] = this.args;
    const item = document ?? (isKeyValue(method.service) && typeof first === "string" ? first : undefined);
    return () => targetOf(client, keyspace, item);
  }

  get classify(): Classifier {
    // A method that is not replayable runs the caller's code, whose own TypeError is no failure to encode.
    return (error) =>
      classifyFailedCall(error, this.facts) ?? (this.replayable ? classifyStringifyError(error) : undefined);
  }

  get rule(): RuleChooser {
    return (error, state) => {
      const { client, keyspace } = this.bound;
      const subjects = [...Object.values(keyspace), ...this.args, ...Object.values(this.options)];
      const whileNew = client.newKeyspaces.ruleFor(error, subjects);
      if (whileNew) return whileNew;
      if (!this.#hasWatchdog) return retryAfterAttemptTimeout(error, state);
      // The watchdog fires only after the SDK's own timeout has passed, and that is final.
      return error.code === "AttemptTimeout" ? { retryable: false } : undefined;
    };
  }

  get finish(): (error: SDKError) => ErrorChanges | undefined {
    return (error) =>
      finishError(error, this.facts, {
        sent: this.#sent,
        cutShort: this.#cutShort,
        durable: isDurable(this.options),
      });
  }

  get nativeError(): (error: SDKError) => unknown {
    return (error) => nativeErrorFor(this.bound.client.cluster, this.bound.method.service, error);
  }

  /** Calls the SDK with copies of what it would change. */
  send(attempt: Attempt, receiver: object = this.bound.original): unknown {
    if (this.#captureFailure) throw this.#captureFailure.thrown;
    const { method, client, member } = this.bound;
    const sdkMethod = (receiver as Record<string, unknown>)[member] as (...args: unknown[]) => unknown;
    const args = this.args.slice();
    if (method.service === "sub-document") checkSpecs(args[1]);
    this.#sent = true;
    if (method.hasOwnLoop) return runSdkLoop(receiver, attempt, (guarded) => sdkMethod.apply(guarded, args));
    if (method.hasNoOptions) return sdkMethod.apply(receiver, args);
    // The two fields are named first, so that setting them below does not change the object's shape.
    const options: SdkOptions = { timeout: undefined, transcoder: undefined, ...this.options };
    args[this.#optionsAt] = options;
    if (method.copiesFirst) args[0] = Object.create(args[0] as object);
    if (method.transcodes)
      options.transcoder = guardTranscoder(options.transcoder || client.cluster.transcoder);
    if (this.#limitMs !== undefined) {
      const timeout = sdkTimeout(this.#limitMs, attempt.remainingMs);
      this.#cutShort = timeout < Math.floor(this.#limitMs);
      if (method.timeoutAt === undefined) options.timeout = timeout;
      else args[method.timeoutAt] = timeout;
    }
    return sdkMethod.apply(receiver, args);
  }
}
