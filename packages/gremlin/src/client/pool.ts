import { type EventEmitter, setMaxListeners } from "node:events";
import type { CallTarget } from "@faultline/core";
import { pinSignal } from "@faultline/core/adapter";
import { Connection, type Timing } from "./connection.ts";
import { type ClientSettings, settingsOf } from "./driver-internals.ts";
import { asNotApplied, clientClosed, sessionLost } from "./failures.ts";
import { laneOf, targetOf } from "./target.ts";
import type { DriverClient } from "./types.ts";

/** How long `close()` lets requests in flight finish. */
const CLOSE_GRACE_MS = 2000;

/** A slow handshake goes on beside its successor, since it may yet be the first to finish. */
const MAX_HANDSHAKES = 4;

/** Beyond this, isolated calls share connections. If one is lost again, only its own calls are left to tell apart. */
const MAX_ISOLATED_CONNECTIONS = 16;

const DRIVER_EVENTS = ["log", "close", "socketError"];

export interface PoolOptions extends Timing {
  readonly createClient: () => Promise<DriverClient>;
  readonly isTransaction: boolean;
  /** Each is given the driver's events from every connection. */
  readonly emitters: readonly EventEmitter[];
}

/** Keeps one connection for new requests, besides those that are finishing their last. */
export class Pool {
  /** The settings of the latest client from the factory. Until it has been called, nothing is known of the server. */
  settings: ClientSettings | undefined;
  target: CallTarget = {};
  lane: string | undefined;
  /** The server has been reached at least once. */
  hasConnected = false;
  readonly #options: PoolOptions;
  readonly #connections = new Set<Connection>();
  readonly #closer = new AbortController();
  #current: Connection | undefined;
  #isolated: Connection[] = [];
  #closing: Promise<void> | undefined;

  constructor(options: PoolOptions) {
    this.#options = options;
    // Every stream listens to this signal until its first chunk, so there may be many listeners.
    setMaxListeners(0, this.#closer.signal);
    pinSignal(this.#closer.signal);
  }

  get isOpen(): boolean {
    return this.#current?.canSend ?? false;
  }

  get isSession(): boolean {
    return this.#options.isTransaction || (this.#current?.isSession ?? false);
  }

  /** Fires at the end of `close()`, for calls that are between attempts. A later call needs no signal. */
  get closeSignal(): AbortSignal | undefined {
    return this.#closing ? undefined : this.#closer.signal;
  }

  /** The connection for an attempt. It may still be opening, in which case all attempts share it. */
  acquire(): Connection {
    const current = this.#current;
    if (this.#closing) throw asNotApplied(clientClosed());
    if (!current) return this.#connect();
    if (current.canSend && !current.isRetired) return current;
    if (current.isSession && current.wasOpen) throw sessionLost();
    if (current.state !== "opening") {
      current.retire();
      return this.#connect();
    }
    const handshakes = [...this.#connections].filter(({ state }) => state === "opening").length;
    return current.isSlowToOpen && !this.isSession && handshakes < MAX_HANDSHAKES ? this.#connect() : current;
  }

  /** A connection that new calls do not share, for a request that may have broken the shared one. */
  acquireIsolated(): Connection {
    if (this.#closing) throw asNotApplied(clientClosed());
    const isolated = this.#isolated.filter(({ state, canSend }) => state === "opening" || canSend);
    const connection =
      isolated.length < MAX_ISOLATED_CONNECTIONS
        ? this.#createConnection()
        : (isolated.shift() as Connection);
    // It closes when its last call leaves.
    connection.isRetired = true;
    this.#isolated = [...isolated, connection];
    return connection;
  }

  close(): Promise<void> {
    this.#closing ??= this.#drain();
    return this.#closing;
  }

  #connect(): Connection {
    const connection = this.#createConnection();
    this.#current = connection;
    void connection.settled.then(() => this.#makeCurrent(connection));
    return connection;
  }

  #createConnection(): Connection {
    const connection = new Connection(() => this.#createClient(), this.#options);
    this.#connections.add(connection);
    void connection.ended.then(() => this.#connections.delete(connection));
    return connection;
  }

  async #createClient(): Promise<DriverClient> {
    const client = await this.#options.createClient();
    for (const event of DRIVER_EVENTS) {
      client.addListener(event, (...args) => {
        // A listener that throws must not interrupt the driver's or our own clean-up, so it runs in a microtask.
        for (const emitter of this.#options.emitters) queueMicrotask(() => emitter.emit(event, ...args));
      });
    }
    this.settings = settingsOf(client);
    this.target = targetOf(this.settings);
    this.lane = laneOf(this.target);
    return client;
  }

  /** The first handshake to finish serves new requests. The others serve only those that wait for them. */
  #makeCurrent(opened: Connection): void {
    if (!opened.canSend || opened.isRetired) return;
    this.#current = opened;
    this.hasConnected = true;
    for (const other of this.#connections) if (other !== opened) other.retire();
  }

  async #drain(): Promise<void> {
    const connections = [...this.#connections];
    const timer = setTimeout(() => {
      for (const connection of connections) connection.end(clientClosed());
    }, CLOSE_GRACE_MS);
    for (const connection of connections) connection.retire();
    await Promise.all(connections.map(({ ended }) => ended));
    clearTimeout(timer);
    // The calls whose connections have just ended must report their own outcome before the signal aborts them.
    await new Promise(setImmediate);
    this.#closer.abort(clientClosed());
  }
}
