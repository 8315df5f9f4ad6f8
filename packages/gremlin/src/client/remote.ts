import type { EventEmitter } from "node:events";
import type { CallOptions } from "@faultline/core";
import { amendError, type Engine, read } from "@faultline/core/adapter";
import type { CallRunner } from "./call-runner.ts";
import { driverError } from "./failures.ts";
import type { Pool } from "./pool.ts";
import type { Bytecode, RemoteConnection, ResultSet } from "./types.ts";

/** What a remote connection sends through: the client's own connections, or those of one transaction. */
export interface Channel {
  /** For a call that is about to be made. */
  runner(): CallRunner;
  pool(): Pool;
  readonly events: EventEmitter;
  close(): Promise<void>;
}

export interface RemoteOptions {
  readonly engine: Engine;
  readonly retry: CallOptions | undefined;
  beginSession(): Channel;
}

const misuse = (reason: string) => driverError({ code: "InvalidTransaction", kind: "configuration" }, reason);

/** The driver's RemoteStrategy takes a traversal's results from `traversers`. */
export function withTraversers(result: ResultSet): ResultSet & { readonly traversers: unknown[] } {
  return Object.assign(result, { traversers: result.toArray() });
}

/** Stands in for the driver's DriverRemoteConnection. */
export function createRemote(
  { runner, pool, events, close }: Channel,
  options: RemoteOptions,
): RemoteConnection {
  const { engine, retry, beginSession } = options;
  const requestOptions = retry && { retry };
  let lastBytecode: Bytecode | undefined;

  async function endTransaction(how: "commit" | "rollback"): Promise<unknown> {
    if (!pool().isSession) throw misuse(`${how}() needs a transaction; begin one with g.tx().begin()`);
    if (!lastBytecode) return undefined;
    // The driver accepts only its own copy of the Bytecode class, which the user's traversals lead to.
    return await runner().submit(
      how,
      read(lastBytecode, "constructor", "GraphOp", how),
      null,
      requestOptions,
    );
  }

  const remote: RemoteConnection = {
    get isOpen() {
      return pool().isOpen;
    },
    get isSessionBound() {
      return pool().isSession;
    },
    open: () => runner().open(retry),
    async submit(bytecode) {
      lastBytecode = bytecode;
      return withTraversers(await runner().submit("traversal", bytecode, null, requestOptions));
    },
    createSession() {
      if (!pool().isSession) return createRemote(beginSession(), options);
      const native = new Error("Connection is already bound to a session - child sessions are not allowed");
      throw engine.present(amendError(misuse("a transaction cannot begin inside another"), { native }));
    },
    commit: () => endTransaction("commit"),
    rollback: () => endTransaction("rollback"),
    close,
    addListener: (event, handler) => void events.on(event, handler as () => void),
    removeListener: (event, handler) => void events.off(event, handler as () => void),
  };
  // These can hold credentials, so they are not enumerable.
  return Object.defineProperties(remote, {
    url: { get: () => pool().settings?.url },
    options: { get: () => pool().settings?.options },
  });
}
