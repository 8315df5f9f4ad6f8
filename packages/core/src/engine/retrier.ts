import { type AnySDKError, ConfigurationError } from "../errors/classes.ts";
import { isSDKError } from "../errors/sdk-error.ts";
import { attachStats } from "../telemetry/stats.ts";
import { Call } from "./call.ts";
import type { Attempt, CallOptions, RetrierOptions } from "./options.ts";
import { present, WANTS_TYPED } from "./present.ts";
import type { Operation, Profile } from "./profile.ts";
import { runCall, succeed } from "./run.ts";
import { createSetup } from "./setup.ts";
import { runStream } from "./stream.ts";
import { CALL_CHECKS, invalidOption, isRecord, validate } from "./validate.ts";

/** The result of `settle`. */
export type Settled<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: AnySDKError };

/** Runs functions under one retry policy and one overload control. */
export interface Retrier {
  /** Resolves with the function's result. An error that no classifier knows is rethrown untouched. */
  run<T>(work: (attempt: Attempt) => T | PromiseLike<T>, options?: CallOptions): Promise<T>;
  /** As `run`, but an `SDKError` becomes a result. An error that no classifier knows is still rethrown. */
  settle<T>(work: (attempt: Attempt) => T | PromiseLike<T>, options?: CallOptions): Promise<Settled<T>>;
  /** Retries only until the first item is delivered. The deadline covers the whole stream. */
  stream<T>(
    source: (attempt: Attempt) => AsyncIterable<T> | PromiseLike<AsyncIterable<T>>,
    options?: CallOptions,
  ): AsyncGenerator<T, void, undefined>;
}

/** A retrier that an adapter can also tell what each call is. If the adapter replaces `run`, `settle` follows. */
export interface Engine extends Retrier {
  /** The user's `errors` option. */
  readonly errors: "typed" | "native";
  /** What to throw for `error` under the user's `errors` option. Anything but an `SDKError` is returned as it is. */
  present(error: unknown, operation?: Pick<Operation, "nativeError">): unknown;
  /** Whether the call's options, or else the client's, ask for `exactlyOnce`. */
  wantsExactlyOnce(options: CallOptions | undefined): boolean;
  run<T>(
    work: (attempt: Attempt) => T | PromiseLike<T>,
    options?: CallOptions,
    operation?: Operation,
  ): Promise<T>;
  stream<T>(
    source: (attempt: Attempt) => AsyncIterable<T> | PromiseLike<AsyncIterable<T>>,
    options?: CallOptions,
    operation?: Operation,
  ): AsyncGenerator<T, void, undefined>;
}

/** Stands for options or an operation that were left out. A call with these options skips validation. */
const NONE = {};

const DEFAULT_WHY_NOT_EXACTLY_ONCE =
  "nothing tells whether it was applied. Pass `reconcile` to find out in your own way";

/** Joins an adapter's profile with the user's options. Throws ConfigurationError for a bad option. */
export function createEngine(profile: Profile, retrierOptions: RetrierOptions = NONE): Engine {
  const setup = createSetup(profile, retrierOptions);

  function start(work: unknown, options: CallOptions = NONE, operation: Operation = NONE): Call {
    if (typeof work !== "function") throw invalidOption(setup.provider, "work", "a function", work);
    if (options !== NONE) validate(setup.provider, options, CALL_CHECKS);
    if (options.exactlyOnce && !operation.exactlyOnce) throw exactlyOnceRefusal(operation);
    return new Call(setup, options, operation);
  }

  function exactlyOnceRefusal({ name, whyNotExactlyOnce }: Operation): ConfigurationError {
    const why = whyNotExactlyOnce ?? profile.whyNotExactlyOnce ?? DEFAULT_WHY_NOT_EXACTLY_ONCE;
    return new ConfigurationError(`${name ?? "this call"} cannot have "exactlyOnce": ${why}`, {
      provider: setup.provider,
      code: "InvalidOption",
    });
  }

  function startStream(source: unknown, options?: CallOptions, operation?: Operation): Call {
    if (options?.reconcile)
      throw invalidOption(setup.provider, "reconcile", "left out of a stream", options.reconcile);
    return start(source, options, operation);
  }

  const errors = setup.options.errors ?? "typed";
  const engine: Engine = {
    errors,
    present: (error, operation) =>
      isSDKError(error) ? present(error, errors, operation ?? NONE, profile) : error,
    wantsExactlyOnce: (options) => options?.exactlyOnce ?? setup.options.exactlyOnce ?? false,
    run(work, options, operation) {
      try {
        return runCall(start(work, options, operation), work, succeed);
      } catch (error) {
        return Promise.reject(error);
      }
    },
    async settle(work, options = NONE) {
      const typed: CallOptions =
        errors === "native" && isRecord(options)
          ? Object.assign({ [WANTS_TYPED]: true }, options as CallOptions)
          : options;
      try {
        return { ok: true, value: await engine.run(work, typed) };
      } catch (error) {
        if (isSDKError(error)) return { ok: false, error };
        throw error;
      }
    },
    stream: (source, options, operation) => runStream(() => startStream(source, options, operation), source),
  };
  return attachStats(engine, () => ({ ...setup.counters, ...setup.gates.load() }));
}
