import { randomUUID } from "node:crypto";
import { EventEmitter } from "node:events";
import { getStats } from "@faultline/core";
import { attachStats, checkObject, createEngine, invalidOption } from "@faultline/core/adapter";
import { GREMLIN_PROFILE } from "../policy.ts";
import { PROVIDER } from "../provider.ts";
import { CallRunner } from "./call-runner.ts";
import { badFactory, createDriverClient } from "./factory.ts";
import { Pool } from "./pool.ts";
import { type Channel, createRemote, withTraversers } from "./remote.ts";
import type { DriverClient, GremlinClient, GremlinClientOptions, ResultSet, ResultStream } from "./types.ts";

/**
 * Builds a client that retries what is safe to retry and replaces connections that fail. `factory` must return a
 * new `driver.Client`. It is called for each connection, the first time at the first request, so that it can sign
 * fresh headers. Throws ConfigurationError for a bad option.
 */
export function createGremlinClient(
  factory: () => DriverClient | PromiseLike<DriverClient>,
  options: GremlinClientOptions = {},
): GremlinClient {
  if (typeof factory !== "function") throw badFactory(factory);
  checkObject(PROVIDER, "options", options);
  const { connectTimeoutMs = 10_000, heartbeatMs = 10_000, ...retrierOptions } = options;
  const timing = { connectTimeoutMs, heartbeatMs };
  for (const [name, ms] of Object.entries(timing)) {
    if (typeof ms !== "number" || !(ms > 0)) throw invalidOption(PROVIDER, name, "a number above 0", ms);
  }
  const engine = createEngine(GREMLIN_PROFILE, retrierOptions);
  // The driver's own emitter has no limit on listeners.
  const createEmitter = (): EventEmitter => new EventEmitter().setMaxListeners(0);
  const events = createEmitter();
  const pools = new Set<Pool>();
  let isClosed = false;

  function createRunner(emitters: readonly EventEmitter[], session?: string): CallRunner {
    const createClient = (): Promise<DriverClient> => createDriverClient(factory, session);
    const pool = new Pool({ ...timing, createClient, isTransaction: session !== undefined, emitters });
    pools.add(pool);
    pool.closeSignal?.addEventListener("abort", () => pools.delete(pool));
    if (isClosed) void pool.close();
    return new CallRunner(engine, pool);
  }

  function beginSession(): Channel {
    reopenIfNative();
    const sessionEvents = createEmitter();
    const session = createRunner([events, sessionEvents], randomUUID());
    return {
      runner: () => session,
      pool: () => session.pool,
      events: sessionEvents,
      close: () => session.pool.close(),
    };
  }

  async function close(): Promise<void> {
    isClosed = true;
    await Promise.all([...pools].map((pool) => pool.close()));
  }

  let shared = createRunner([events]);

  /** Code that was written for the driver may use it after `close()`, and the driver then connects again. */
  function reopenIfNative(): void {
    if (!isClosed || engine.errors !== "native") return;
    isClosed = false;
    shared = createRunner([events]);
  }

  function runner(): CallRunner {
    reopenIfNative();
    return shared;
  }

  const channel: Channel = { runner, pool: () => shared.pool, events, close };
  const client: GremlinClient = {
    get isOpen() {
      return shared.pool.isOpen;
    },
    open: () => runner().open(),
    submit<T>(message: unknown, bindings?: unknown, requestOptions?: unknown) {
      const result = runner().submit("submit", message, bindings, requestOptions);
      // Without `traversers`, a client passed straight to `withRemote` would find every traversal empty.
      return (typeof message === "string" ? result : result.then(withTraversers)) as Promise<ResultSet<T>>;
    },
    stream: <T>(message: unknown, bindings?: unknown, requestOptions?: unknown) =>
      runner().stream(message, bindings, requestOptions) as ResultStream<T>,
    remote: (retry) => createRemote(channel, { engine, retry, beginSession }),
    close,
    addListener: (event, handler) => void events.on(event, handler as () => void),
    removeListener: (event, handler) => void events.off(event, handler as () => void),
  };
  return attachStats(client, () => getStats(engine));
}
