import type { BreakerOptions } from "../engine/options.ts";
import { API_KINDS, type ErrorKind } from "../errors/kinds.ts";
import type { GateChange } from "../telemetry/channels.ts";
import { type Clock, markTime } from "../time/clock.ts";
import type { Ticket } from "./ticket.ts";

const UNHEALTHY: readonly ErrorKind[] = [
  "connection",
  "timeout",
  "internal",
  "bad-gateway",
  "unavailable",
  "gateway-timeout",
];

/** What a good answer adds to the window: a quarter more calls with each round trip. */
const WINDOW_GROWTH = 0.25;
/** A slower answer adds more in proportion, or a backlog of slow calls would outlast its deadlines. */
const QUICK_ANSWER_MS = 250;
/** Even then the window no more than triples in a round trip. */
const MAX_WINDOW_GROWTH = 2;

/** What the service did with an attempt, or undefined if the attempt says nothing about the service. */
export type AttemptResult = ErrorKind | "success" | undefined;

/**
 * Stops sending to a service that keeps failing. Its states change like this:
 * - closed or recovering → open, after a run of unhealthy attempts;
 * - open → recovering, when a probe gets a good answer and calls are waiting;
 * - open or recovering → closed, on a good answer with no call waiting.
 */
export class Breaker {
  state: "closed" | "open" | "recovering" = "closed";
  readonly holdsCalls: boolean;
  /** When the next probe may go. Infinity while one is in flight. */
  probeAt = 0;
  probe: Ticket | undefined;
  readonly #clock: Clock;
  readonly #threshold: number;
  readonly #cooldownMs: number;
  readonly #report: (change: GateChange) => void;
  #failures = 0;
  /** When the breaker last stopped being open. */
  #closedAt = -Infinity;
  /** How many attempts may be in flight while the service is recovering, and those that are. */
  #window = 1;
  readonly #inWindow = new Set<Ticket>();

  constructor(
    { failures = 5, cooldownMs = 1000, whenOpen }: BreakerOptions,
    clock: Clock,
    report: (change: GateChange) => void,
  ) {
    this.holdsCalls = whenOpen === "wait";
    this.#clock = clock;
    this.#threshold = failures;
    this.#cooldownMs = cooldownMs;
    this.#report = report;
  }

  hasRoom(): boolean {
    return this.state === "closed" || (this.state === "recovering" && this.#inWindow.size < this.#window);
  }

  startAttempt(ticket: Ticket): void {
    if (this.state === "recovering") this.#inWindow.add(ticket);
  }

  startProbe(ticket: Ticket): void {
    this.probe = ticket;
    this.probeAt = Infinity;
  }

  endAttempt(ticket: Ticket, result: AttemptResult, now: number, callsWait: boolean): void {
    this.#inWindow.delete(ticket);
    // Attempts that began before the breaker last opened or closed say nothing about its present state.
    if (this.state === "open" ? ticket !== this.probe : ticket.enteredAt < this.#closedAt) return;
    this.probe = undefined;
    this.probeAt = now;
    if (result === undefined) return;
    if (result !== "success" && UNHEALTHY.includes(result)) this.#recordFailure(now);
    else if (result === "success" || result in API_KINDS) this.#recordAnswer(ticket, now, callsWait);
  }

  #recordFailure(now: number): void {
    this.#window = Math.max(this.#window - 1, 1);
    if (++this.#failures < this.#threshold) return;
    this.probeAt = now + this.#cooldownMs;
    // No timer need be pending during the cooldown, so a test's mock timers would otherwise pass it unseen.
    markTime(this.#clock, this.#cooldownMs);
    if (this.state === "open") return;
    this.state = "open";
    this.#window = 1;
    this.#inWindow.clear();
    this.#report("breaker-open");
  }

  #recordAnswer(ticket: Ticket, now: number, callsWait: boolean): void {
    const previous = this.state;
    this.#failures = 0;
    if (previous === "closed") return;
    const slowness = Math.max((now - ticket.enteredAt) / QUICK_ANSWER_MS, 1);
    this.#window += Math.min(WINDOW_GROWTH * slowness, MAX_WINDOW_GROWTH);
    this.state = callsWait ? "recovering" : "closed";
    if (previous !== "open") return;
    this.#closedAt = now;
    this.#report("breaker-closed");
  }
}
