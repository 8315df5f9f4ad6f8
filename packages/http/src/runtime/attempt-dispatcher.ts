// A deadline has to close the socket of the request that it cuts short. The standard way is an AbortSignal, which adds
// about a tenth to the CPU time of a small request through Node's fetch. This file does the same through undici's
// dispatcher interface, at next to no cost. It holds all that we assume about the undici that is built into Node.
import type { Attempt } from "@faultline/core";
import { onAbandon } from "@faultline/core/adapter";

/** The part of undici's `DispatchHandler` that is used here. */
interface DispatchHandler {
  /** Called just before the request is written to a connection. */
  onConnect(abort: (reason: unknown) => void, ...rest: unknown[]): void;
}

interface Dispatcher {
  readonly isMockActive?: boolean | undefined;
  dispatch(options: unknown, handler: DispatchHandler): boolean;
}

/** Where undici keeps its global dispatcher. From version 8 on it prefers the second. */
const GLOBAL_DISPATCHER = Symbol.for("undici.globalDispatcher.1");
const NEWER_GLOBAL_DISPATCHER = Symbol.for("undici.globalDispatcher.2");

/** The versions whose fetch gives a dispatcher a handler with `onConnect`. They are those of Node 20, 22 and 24. */
const KNOWN_UNDICI = /^[67]\./;

/** Hands each request to the dispatcher that fetch would have used, and aborts it when the attempt is abandoned. */
class AttemptDispatcher implements Dispatcher {
  readonly #next: Dispatcher;
  /** Aborts the latest request, once that has a connection. A redirect makes a new request. */
  #abortRequest: ((reason: unknown) => void) | undefined;
  #abandoned: { readonly reason: unknown } | undefined;

  constructor(attempt: Attempt, next: Dispatcher) {
    this.#next = next;
    onAbandon(attempt, (reason) => {
      this.#abandoned = { reason };
      this.#abortRequest?.(reason);
    });
  }

  get isMockActive(): boolean | undefined {
    return this.#next.isMockActive;
  }

  dispatch(options: unknown, handler: DispatchHandler): boolean {
    const { onConnect } = handler;
    handler.onConnect = (abort, ...rest) => {
      onConnect.call(handler, abort, ...rest);
      this.#abortRequest = abort;
      if (this.#abandoned) abort(this.#abandoned.reason);
    };
    return this.#next.dispatch(options, handler);
  }
}

/**
 * A `dispatcher` option that ends the request when `attempt` is abandoned. Undefined unless `fetch` is Node's own and
 * it is certain which dispatcher that would use. The request then needs the attempt's signal.
 */
export function dispatcherFor(attempt: Attempt, fetch: unknown): object | undefined {
  if (!isNodeFetch(fetch)) return undefined;
  const current: Dispatcher | undefined = Reflect.get(globalThis, GLOBAL_DISPATCHER);
  const newer: Dispatcher | undefined = Reflect.get(globalThis, NEWER_GLOBAL_DISPATCHER);
  return current && (newer ?? current) === current ? new AttemptDispatcher(attempt, current) : undefined;
}

const knownFetches = new WeakMap<object, boolean>();

/** Nothing marks Node's fetch but its source. A tracer's or a test's replacement may ignore a dispatcher. */
export function isNodeFetch(fetch: unknown): boolean {
  if (typeof fetch !== "function") return false;
  let isKnown = knownFetches.get(fetch);
  if (isKnown === undefined) {
    const isBuiltIn = Function.prototype.toString.call(fetch).includes("internal/deps/undici");
    isKnown = isBuiltIn && KNOWN_UNDICI.test(globalThis.process?.versions?.undici ?? "");
    knownFetches.set(fetch, isKnown);
  }
  return isKnown;
}
