export interface HeartbeatSocket {
  /** Whether any call waits on the socket. */
  isWaiting(): boolean;
  /** The size of the requests that have not been answered. A ping has to queue behind them. */
  unansweredBytes(): number;
  ping(): void;
  onDead(): void;
}

/** We cannot see how much of a request the network has delivered, so it gets the time that it needs at this rate. */
const MIN_BYTES_PER_MS = 16;

/** The first beat may come right after a request, so only the second proves a whole interval of silence. */
const BEATS_BEFORE_PING = 2;

/** Tells a dead connection from a slow traversal or an idle one: a live server answers a ping while it works. */
export class Heartbeat {
  readonly #intervalMs: number;
  readonly #socket: HeartbeatSocket;
  readonly #timer: NodeJS.Timeout;
  #silentBeats = 0;
  /** On the wall clock, which also counts the time for which the machine was suspended. */
  #heardAt = Date.now();
  #check: Promise<boolean> | undefined;
  #endCheck: ((isAlive: boolean) => void) | undefined;

  constructor(intervalMs: number, socket: HeartbeatSocket) {
    this.#intervalMs = intervalMs;
    this.#socket = socket;
    // Timers run before I/O, so after a blocked event loop the answer may be here but still unread.
    this.#timer = setInterval(() => setImmediate(() => this.#beat()), intervalMs).unref();
  }

  heard(): void {
    this.#silentBeats = 0;
    this.#heardAt = Date.now();
    this.#endCheck?.(true);
  }

  /**
   * Pings a socket that has been silent for an interval, and tells whether it answers within `timeoutMs`.
   * Gives undefined for a socket that was heard from lately.
   */
  checkIfIdle(timeoutMs: number): Promise<boolean> | undefined {
    if (Date.now() - this.#heardAt < this.#intervalMs) return undefined;
    this.#check ??= new Promise((resolve) => {
      const end = (isAlive: boolean): void => {
        if (this.#endCheck !== end) return;
        clearTimeout(timer);
        this.#check = undefined;
        this.#endCheck = undefined;
        resolve(isAlive);
      };
      const timer = setTimeout(() => setImmediate(end, false), timeoutMs);
      this.#endCheck = end;
      this.#socket.ping();
    });
    return this.#check;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#endCheck?.(false);
  }

  #beat(): void {
    if (!this.#socket.isWaiting()) {
      this.#silentBeats = 0;
      return;
    }
    this.#silentBeats++;
    if (this.#silentBeats === BEATS_BEFORE_PING) this.#socket.ping();
    const sincePingMs = (this.#silentBeats - BEATS_BEFORE_PING) * this.#intervalMs;
    if (sincePingMs > 0 && sincePingMs > this.#socket.unansweredBytes() / MIN_BYTES_PER_MS)
      this.#socket.onDead();
  }
}
