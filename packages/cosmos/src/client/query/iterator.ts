import type { QueryIterator } from "@azure/cosmos";
import type { SDKError } from "@faultline/core";
import { amendError, createError, read } from "@faultline/core/adapter";
import { PROVIDER } from "../../provider.ts";
import type { CallAttempt } from "../attempt.ts";
import { RetriedCall } from "../call.ts";
import { captureJson } from "../capture.ts";
import { type Invocation, userDeadlineMs, withSpec } from "../invocation.ts";
import type { SdkMethod } from "../methods.ts";
import { wrapFetchAllError } from "../native-errors.ts";
import { createPageIterator, createSerialQueue } from "../page-iterator.ts";
import { type FetchMethod, NEEDS_MORE_REQUESTS, type Page, QueryExecution } from "./execution.ts";

/** An iterator of the SDK's own class whose pages are retried. `args` hold the query, if there is one. */
export function createQueryIterator(
  invocation: Invocation,
  sdk: SdkMethod,
  args: unknown[],
): QueryIterator<unknown> {
  const enqueue = createSerialQueue();
  let cursor: Cursor | undefined;

  function createSdkIterator(query: unknown[]): QueryIterator<unknown> {
    // A prefetch would go out after the call has settled. The SDK also keeps its position in its options.
    return sdk.call(...query, { ...invocation.options, bufferItems: false }) as QueryIterator<unknown>;
  }

  function reset(): void {
    cursor = undefined;
  }

  function fetch(method: FetchMethod): Promise<Page> {
    if (!cursor) {
      // The SDK reads the query and its parameters at the first fetch, and not when the iterator is made.
      const query = args.map(captureJson);
      cursor = new Cursor(withSpec(invocation, { parameters: boundValuesOf(query[0]) }), () =>
        createSdkIterator(query),
      );
    }
    const current = cursor;
    return enqueue(() => current.fetch(method));
  }

  const hasMoreResults = (): boolean => cursor?.hasMore ?? true;

  // The SDK calls `reset` on its own iterator, so the overrides go on an object that inherits from one.
  return Object.assign(Object.create(createSdkIterator(args)), {
    reset,
    hasMoreResults,
    fetchNext: async () => await fetch("fetchNext"),
    async fetchAll() {
      reset();
      try {
        return await fetch("fetchAll");
      } catch (error) {
        reset();
        throw error;
      }
    },
    getAsyncIterator() {
      reset();
      return createPageIterator(
        hasMoreResults,
        () => fetch("fetchNext"),
        (page) => page.resources !== undefined,
      );
    },
  });
}

function boundValuesOf(query: unknown): unknown[] | undefined {
  const parameters = read(query, "parameters");
  return Array.isArray(parameters) ? parameters.map((parameter) => read(parameter, "value")) : undefined;
}

/** A place in a query's results. Until the caller has a row, an execution that breaks is replaced. */
class Cursor {
  readonly #invocation: Invocation;
  readonly #createSdkIterator: () => QueryIterator<unknown>;
  #execution: QueryExecution;

  constructor(invocation: Invocation, createSdkIterator: () => QueryIterator<unknown>) {
    this.#invocation = invocation;
    this.#createSdkIterator = createSdkIterator;
    this.#execution = new QueryExecution(invocation, createSdkIterator());
  }

  get hasMore(): boolean {
    return this.#execution.hasMore;
  }

  /** Each round of requests is one run of the engine, so a long query does not use up its retries. */
  async fetch(method: FetchMethod): Promise<Page> {
    const { client, retry } = this.#invocation;
    const wrapError = method === "fetchAll" ? wrapFetchAllError : undefined;
    const call = new RetriedCall(withSpec(this.#invocation, { wrapError }));
    const resume = (attempt: CallAttempt) => this.#resume(attempt, method);
    const startedAt = client.now();
    let result = await call.run(resume);
    while (result === NEEDS_MORE_REQUESTS) {
      const deadlineMs = userDeadlineMs(this.#invocation);
      const remainingMs = deadlineMs && Math.ceil(deadlineMs - (client.now() - startedAt));
      if (remainingMs === undefined) result = await call.run(resume);
      else if (remainingMs > 0) result = await call.run(resume, { ...retry, deadlineMs: remainingMs });
      else result = await call.run<never>(() => Promise.reject(deadlineExceeded(deadlineMs)));
    }
    return this.#execution.deliver(result);
  }

  #resume(attempt: CallAttempt, method: FetchMethod): Promise<Page | typeof NEEDS_MORE_REQUESTS> {
    if (this.#execution.needsRestart) {
      this.#execution = new QueryExecution(this.#invocation, this.#createSdkIterator());
    }
    return this.#execution.resume(attempt, method);
  }
}

function deadlineExceeded(deadlineMs: number | undefined): SDKError {
  const details = { provider: PROVIDER, code: "DeadlineExceeded", outcome: "not-applied" } as const;
  const error = createError({ kind: "timeout" }, `no result within ${deadlineMs} ms`, details);
  return amendError(error, { stopReason: "deadline" });
}
