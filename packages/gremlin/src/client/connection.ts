import type { SDKError } from "@faultline/core";
import { amendError, readRetryAfter } from "@faultline/core/adapter";
import type { GremlinAttempt } from "./attempt.ts";
import { type ClientSettings, type Socket, settingsOf, watchSockets } from "./driver-internals.ts";
import {
  connectionClosed,
  connectionSilent,
  connectTimeout,
  socketFailed,
  tlsHint,
  unreadableResponse,
} from "./failures.ts";
import { idOfRequest, idOfResponse, toBuffer } from "./frames.ts";
import { Heartbeat } from "./heartbeat.ts";
import { InFlightRequests } from "./in-flight.ts";
import type { DriverClient } from "./types.ts";

export interface Timing {
  readonly connectTimeoutMs: number;
  readonly heartbeatMs: number;
}

const SOCKET_OPEN = 1;

/** How long a server gets to answer our close frame. */
const CLOSE_HANDSHAKE_MS = 1000;

/** How long an idle socket gets to answer a ping before calls go to a new one. */
const IDLE_CHECK_MS = 1000;

/** Smaller frames are not measured. They upload at once, and servers' limits begin at 64 KiB. */
const LARGE_FRAME_BYTES = 16_384;

/** Node runs a longer timer at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Until its Client is dropped, the driver leaks a handler for each finished stream, and 3.4 for each failed request. */
const MAX_LEAKED_HANDLERS = 1000;

/** One driver Client with one socket. It is never reopened: the driver would resend stale signed headers. */
export class Connection {
  /** Resolves once the socket is open or the connection has ended. */
  readonly settled: Promise<void>;
  /** Resolves once the connection has ended. */
  readonly ended: Promise<void>;
  readonly inFlight: InFlightRequests = new InFlightRequests();
  /** The attempt that has sent the largest frame, if any was large enough to be measured. */
  largestRequest: GremlinAttempt | undefined;
  client: DriverClient | undefined;
  state: "opening" | "open" | "closing" | "ended" = "opening";
  /** Why it ended. */
  failure: unknown;
  isSession = false;
  wasOpen = false;
  wasAnswered = false;
  /** It takes no new requests, and closes after its last. */
  isRetired = false;
  /** An attempt gave up waiting for it to open. */
  isSlowToOpen = false;
  readonly #timing: Timing;
  #attemptCount = 0;
  #resolveSettled!: () => void;
  #resolveEnded!: () => void;
  #settings: ClientSettings | undefined;
  #socket: Socket | undefined;
  #timer: NodeJS.Timeout | undefined;
  #heartbeat: Heartbeat | undefined;
  #retryAfterMs: number | undefined;
  #leakedHandlers = 0;

  constructor(createClient: () => Promise<DriverClient>, timing: Timing) {
    this.#timing = timing;
    this.settled = new Promise((resolve) => {
      this.#resolveSettled = resolve;
    });
    this.ended = new Promise((resolve) => {
      this.#resolveEnded = resolve;
    });
    this.#endAfter(timing.connectTimeoutMs, () => connectTimeout(timing.connectTimeoutMs));
    // The factory is the user's code and may call the client, so it runs only once the pool holds this connection.
    Promise.resolve()
      .then(createClient)
      .then((client) => this.#open(client))
      .catch((failure) => this.end(failure));
  }

  /** A socket whose server has begun to close it would drop a request without a word. */
  get canSend(): boolean {
    return this.state === "open" && (this.#socket?.readyState ?? SOCKET_OPEN) === SOCKET_OPEN;
  }

  /**
   * What a request has to wait for: the handshake, or proof that an idle socket is still alive. A firewall drops an
   * idle socket without a word, and a write that was sent into it would be left with an unknown outcome.
   */
  whenReady(): Promise<unknown> | undefined {
    if (!this.canSend) return this.settled;
    // A session cannot move to another socket, so it waits longer for its own.
    const timeoutMs = Math.min(this.#timing.heartbeatMs, this.isSession ? Infinity : IDLE_CHECK_MS);
    return this.#heartbeat?.checkIfIdle(timeoutMs)?.then((isAlive) => {
      if (isAlive) return;
      if (this.isSession) this.end(connectionSilent(timeoutMs));
      else this.retire();
    });
  }

  addAttempt(): void {
    this.#attemptCount++;
  }

  removeAttempt(): void {
    this.#attemptCount--;
    if (this.isRetired && this.#attemptCount === 0) this.#close();
  }

  /** The driver has read an answer. `mayLeakHandler` says that it may keep the request's handler. */
  noteAnswer(mayLeakHandler: boolean): void {
    this.wasAnswered = true;
    if (mayLeakHandler && ++this.#leakedHandlers >= MAX_LEAKED_HANDLERS) this.retireUnlessSession();
  }

  /** Makes later attempts use another connection. A session cannot move to another, so it keeps its own. */
  retireUnlessSession(): void {
    if (!this.isSession) this.retire();
  }

  retire(): void {
    this.isRetired = true;
    if (this.#attemptCount === 0) this.#close();
  }

  /** Ends the connection now, and fails whatever waits on it. */
  end(failure: unknown): void {
    if (this.state === "ended") return;
    this.state = "ended";
    this.failure = failure;
    clearTimeout(this.#timer);
    this.#heartbeat?.stop();
    if (this.#socket) this.#socket.terminate();
    else if (this.wasOpen) void this.#closeClient();
    this.#resolveSettled();
    // An answer that came with the close is still on its way through the driver's promises, and must win.
    setImmediate(() => {
      for (const attempt of this.inFlight.toArray()) attempt.fail(failure);
      this.#resolveEnded();
    });
  }

  async #open(client: DriverClient): Promise<void> {
    this.client = client;
    this.#settings = settingsOf(client);
    this.isSession = this.#settings.hasSession;
    client.addListener("close", (code) => this.end(connectionClosed(code)));
    client.addListener("socketError", (error) => this.end(this.#socketFailure(error)));
    watchSockets(client, {
      created: (socket) => {
        this.#socket = socket;
        // Terminating fails the handshake, so it waits until `open()` has been called and can report that.
        if (this.state === "ended") queueMicrotask(() => socket.terminate());
      },
      heard: () => this.#heartbeat?.heard(),
      sending: (frame) => {
        if (frame.byteLength >= LARGE_FRAME_BYTES) this.#noteLargeFrame(toBuffer(frame));
      },
      refused: (headers) => {
        this.#retryAfterMs = readRetryAfter(headers);
      },
      unreadable: (error, frame) => this.#dropUnreadableFrame(error, toBuffer(frame)),
    });
    // A socket that driver 3.4 has begun to open needs `open()`, or its failure is an unhandled rejection.
    if (this.state === "ended" && !this.#socket) return;
    try {
      await client.open();
    } catch (error) {
      throw this.#socketFailure(error);
    }
    if (this.state === "opening") this.#opened();
    else if (!this.#socket) await this.#closeClient();
  }

  #opened(): void {
    const { heartbeatMs } = this.#timing;
    const socket = this.#socket;
    this.state = "open";
    this.wasOpen = true;
    clearTimeout(this.#timer);
    if (socket && heartbeatMs <= MAX_TIMER_MS) {
      this.#heartbeat = new Heartbeat(heartbeatMs, {
        isWaiting: () => this.#attemptCount > 0,
        unansweredBytes: () =>
          this.inFlight.toArray().reduce((sum, attempt) => sum + attempt.largeFrameBytes, 0),
        ping: () => this.canSend && socket.ping(),
        onDead: () => this.end(connectionSilent(heartbeatMs)),
      });
    }
    this.#resolveSettled();
  }

  #noteLargeFrame(frame: Buffer): void {
    const attempt = this.inFlight.find(idOfRequest(frame));
    if (!attempt) return;
    attempt.largeFrameBytes = frame.length;
    // Compression can make a smaller request the larger on the wire.
    if (String(this.#socket?.extensions).includes("deflate")) return;
    if (frame.length > (this.largestRequest?.largeFrameBytes ?? 0)) this.largestRequest = attempt;
  }

  /** Fails only the request that the frame answers, if that can be told. Returns whether the socket is of further use. */
  #dropUnreadableFrame(error: unknown, frame: Buffer): boolean {
    const failure = unreadableResponse(error, frame, this.#settings?.mimeType, !this.wasAnswered);
    const owner = this.inFlight.find(idOfResponse(frame));
    if (!owner || failure.kind === "configuration") {
      // The frame may have been a chunk of any result, which later frames would complete with a gap in it.
      this.end(failure);
      return false;
    }
    this.retireUnlessSession();
    owner.fail(failure);
    return true;
  }

  /** Adds what the handshake has shown to an error of the socket. */
  #socketFailure(error: unknown): SDKError {
    const failure = socketFailed(error);
    const hint = this.wasOpen ? undefined : tlsHint(failure, this.#settings?.url);
    return amendError(failure, { retryAfterMs: this.#retryAfterMs, hint });
  }

  #close(): void {
    if (this.state === "closing") return;
    // Closing a session sends a request, for which the driver would open a new socket.
    if (!this.canSend) {
      this.end(connectionClosed());
      return;
    }
    this.state = "closing";
    this.#endAfter(CLOSE_HANDSHAKE_MS, connectionClosed);
    void this.#closeClient().then(() => this.end(connectionClosed()));
  }

  async #closeClient(): Promise<void> {
    try {
      await this.client?.close();
    } catch {
      // The connection is being dropped, and nothing waits on it.
    }
  }

  #endAfter(ms: number, failure: () => SDKError): void {
    if (ms <= MAX_TIMER_MS) this.#timer = setTimeout(() => this.end(failure()), ms);
  }
}
