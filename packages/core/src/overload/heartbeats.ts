import type { Clock } from "../time/clock.ts";
import type { Refusal, Ticket } from "./ticket.ts";

/** How often a call that is not queued shows that its request is still alive. */
const BEAT_MS = 500;
/** A call that has missed four beats is taken to have been cancelled with its request. */
const SILENCE_MS = 4 * BEAT_MS;
/** The call at the head of a queue checks this often whether it may go. */
const MIN_POLL_MS = 5;
/** Calls further back check less often, so that a long queue does not keep the runtime busy. */
const POLL_MS_PER_POSITION = 0.5;
const MAX_POLL_MS = 100;

/**
 * True on Cloudflare Workers and the runtimes built like it. There a timer or a promise belongs to the request that
 * made it, and a request that ends or is cancelled runs no more code, not even a `finally`.
 */
export function isolatesRequests(): boolean {
  const { navigator, WebSocketPair, EdgeRuntime } = globalThis as {
    navigator?: { userAgent?: string };
    WebSocketPair?: unknown;
    EdgeRuntime?: unknown;
  };
  return navigator?.userAgent === "Cloudflare-Workers" || !!WebSocketPair || !!EdgeRuntime;
}

/** What the heartbeats need of their gate. */
export interface HeartbeatListener {
  /** Let in whoever may go now. */
  serve(): void;
  /** Take back all that the call holds. */
  onSilent(ticket: Ticket): void;
  /** The call was only late. `isWaiting` says that it still expects an answer from the queue. */
  onRevived(ticket: Ticket, isWaiting: boolean): void;
}

interface Heartbeat {
  timer: unknown;
  beatAt: number;
  isWaiting: boolean;
  isSilent: boolean;
  /** The gate's answer, kept until the call's own timer delivers it. */
  answer: { readonly refusal: Refusal | undefined } | undefined;
}

/**
 * Stands in for the gate's one alarm on a runtime that isolates requests. Every call has a timer of its own
 * request, which wakes it when it may go, and whose silence shows that its place can be given to another.
 */
export class Heartbeats {
  readonly #clock: Clock;
  readonly #gate: HeartbeatListener;
  /** Weak, so that a call that is only late can come back while one that was cancelled is collected. */
  readonly #heartbeats = new WeakMap<Ticket, Heartbeat>();
  readonly #living = new Set<Ticket>();
  #sweptAt = -Infinity;

  constructor(clock: Clock, gate: HeartbeatListener) {
    this.#clock = clock;
    this.#gate = gate;
  }

  start(ticket: Ticket): void {
    const now = this.#clock.now();
    const heartbeat = { timer: undefined, beatAt: now, isWaiting: false, isSilent: false, answer: undefined };
    this.#sweep(now);
    this.#heartbeats.set(ticket, heartbeat);
    this.#living.add(ticket);
    this.#schedule(ticket, heartbeat);
  }

  stop(ticket: Ticket): void {
    const heartbeat = this.#heartbeats.get(ticket);
    if (!heartbeat) return;
    if (heartbeat.isSilent) this.#gate.onRevived(ticket, false);
    this.#clock.clearTimeout(heartbeat.timer);
    this.#heartbeats.delete(ticket);
    this.#living.delete(ticket);
  }

  /** The call has joined the queue. Like `start` and `stop`, this runs in the call's own request. */
  wait(ticket: Ticket): void {
    const heartbeat = this.#heartbeats.get(ticket) as Heartbeat;
    this.#clock.clearTimeout(heartbeat.timer);
    if (heartbeat.isSilent) this.#revive(ticket, heartbeat);
    heartbeat.isWaiting = true;
    this.#beat(ticket, heartbeat);
  }

  /** This runs in any request, so it touches neither the call's timer nor its promise. */
  leaveAnswer(ticket: Ticket, refusal: Refusal | undefined): void {
    (this.#heartbeats.get(ticket) as Heartbeat).answer = { refusal };
  }

  #beat(ticket: Ticket, heartbeat: Heartbeat): void {
    const now = this.#clock.now();
    heartbeat.beatAt = now;
    if (heartbeat.isSilent) this.#revive(ticket, heartbeat);
    this.#sweep(now);
    if (heartbeat.isWaiting && !heartbeat.answer) this.#gate.serve();
    const { answer } = heartbeat;
    if (answer) {
      heartbeat.answer = undefined;
      heartbeat.isWaiting = false;
      ticket.answer(answer.refusal);
    }
    // Only a stream that its consumer dropped stays open past its deadline, and it must not tick for ever.
    if (now <= ticket.at) this.#schedule(ticket, heartbeat);
  }

  #schedule(ticket: Ticket, heartbeat: Heartbeat): void {
    const pollMs = Math.min(MIN_POLL_MS + ticket.index * POLL_MS_PER_POSITION, MAX_POLL_MS);
    const beat = (): void => this.#beat(ticket, heartbeat);
    heartbeat.timer = this.#clock.setTimeout(beat, heartbeat.isWaiting ? pollMs : BEAT_MS);
  }

  #revive(ticket: Ticket, heartbeat: Heartbeat): void {
    heartbeat.isSilent = false;
    this.#living.add(ticket);
    this.#gate.onRevived(ticket, heartbeat.isWaiting);
  }

  #sweep(now: number): void {
    if (now - this.#sweptAt < BEAT_MS) return;
    this.#sweptAt = now;
    for (const ticket of this.#living) {
      const heartbeat = this.#heartbeats.get(ticket) as Heartbeat;
      if (now - heartbeat.beatAt < SILENCE_MS) continue;
      heartbeat.isSilent = true;
      heartbeat.answer = undefined;
      this.#living.delete(ticket);
      this.#gate.onSilent(ticket);
    }
  }
}
