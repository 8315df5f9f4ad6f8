import type { CancelToken, InternalAxiosRequestConfig } from "axios";
import { joinSignals, toNativeSignal } from "../signal.ts";

type Config = InternalAxiosRequestConfig;
type Cancel = Pick<Config, "signal" | "cancelToken">;

/** On a config: the signal and token that `deferCancel` took from it. */
const DEFERRED: unique symbol = Symbol("deferred cancel");

const tokenSignals = new WeakMap<CancelToken, AbortSignal>();
/** The configs with a signal that have reached the engine. */
const started = new WeakSet<object>();

/** The caller's way to end the call, `signal` or the older `cancelToken`, as one signal. */
export function takeSignal(config: Config & { [DEFERRED]?: Cancel }): AbortSignal | undefined {
  if (config[DEFERRED]) {
    Object.assign(config, config[DEFERRED]);
    delete config[DEFERRED];
  }
  const { signal, cancelToken } = config;
  if (signal) started.add(config);
  return joinSignals(toNativeSignal(signal), cancelToken && tokenSignal(cancelToken));
}

/**
 * Hides a cancel that has already happened from axios until `takeSignal`, so that the engine reports it. axios would
 * throw before its adapter, and older versions then skip the response interceptors too.
 */
export function deferCancel(config: Config): void {
  const { signal, cancelToken } = config;
  if (!signal?.aborted && !cancelToken?.reason) return;
  Object.assign(config, { [DEFERRED]: { signal, cancelToken }, signal: undefined, cancelToken: undefined });
}

/** Whether a config that has a signal reached the engine. */
export function wasStarted(config: Config): boolean {
  return started.has(config);
}

function tokenSignal(token: CancelToken): AbortSignal {
  if (token.reason) return AbortSignal.abort(token.reason);
  let signal = tokenSignals.get(token);
  if (!signal) {
    const controller = new AbortController();
    void token.promise.then((reason) => controller.abort(reason));
    signal = controller.signal;
    tokenSignals.set(token, signal);
  }
  return signal;
}
