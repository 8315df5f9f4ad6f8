import { type CallOptions, isSDKError } from "@faultline/core";
import type { Engine } from "@faultline/core/adapter";
import { chunksOf } from "./chunks.ts";
import { GremlinOperation } from "./operation.ts";
import type { Pool } from "./pool.ts";
import { type Request, requestOf } from "./request.ts";
import { resultStream } from "./result-stream.ts";
import type { ResultSet, ResultStream } from "./types.ts";

/** What `open()` stands for. An empty script counts as a read, so a failure to connect is retried. */
const NO_REQUEST: Request = { message: "", bindings: undefined, options: undefined, retry: undefined };

/** Runs calls through the engine on one pool: the client's, or a transaction's. */
export class CallRunner {
  readonly pool: Pool;
  readonly #engine: Engine;

  constructor(engine: Engine, pool: Pool) {
    this.#engine = engine;
    this.pool = pool;
  }

  open(retry?: CallOptions): Promise<void> {
    const operation = new GremlinOperation("open", this.pool, NO_REQUEST, this.pool.closeSignal);
    async function connect(): Promise<void> {
      const attempt = await operation.startAttempt();
      try {
        attempt.assertCanSend();
      } finally {
        attempt.end();
      }
    }
    return this.#engine.run(connect, retry, operation);
  }

  submit(name: string, message: unknown, bindings: unknown, options: unknown): Promise<ResultSet> {
    let request: Request;
    try {
      request = requestOf(message, bindings, options);
    } catch (error) {
      const presented = this.#engine.present(error);
      // The driver throws its own errors for a bad message or request id at once.
      if (!isSDKError(presented) && isSDKError(error) && error.kind === "configuration") throw presented;
      return Promise.reject(presented);
    }
    const operation = new GremlinOperation(name, this.pool, request, this.pool.closeSignal);
    return this.#engine.run(operation.submit, request.retry, operation);
  }

  stream(message: unknown, bindings: unknown, options: unknown): ResultStream {
    let request: Request;
    try {
      request = requestOf(message, bindings, options);
    } catch (error) {
      throw this.#engine.present(error);
    }
    return resultStream((signal) => {
      const operation = new GremlinOperation("stream", this.pool, request, signal);
      return this.#engine.stream(() => chunksOf(operation), request.retry, operation);
    }, this.pool.closeSignal);
  }
}
