import type { BudgetOptions } from "../engine/options.ts";
import { Heap, type HeapNode } from "../time/heap.ts";
import type { Ticket } from "./ticket.ts";
import type { PermitSource } from "./wait-queue.ts";

/** Above one, so that once the service is back, the waiting retries leave faster with every round trip. */
const TOKENS_PER_SUCCESS = 3;
/** Long enough to carry a retry over a restart or a failover, and short enough to report a real outage. */
const LONGEST_WAIT_MS = 15_000;

/** An attempt that has run this many times as long as the latest failure did counts as accepted by the service. */
const ACCEPTED_AFTER_FAILURES = 4;
/** It also has to last this long, since failures that come back at once vary by more than that factor. */
const ACCEPTED_AFTER_MS = 1000;

/** One wait for a token. It runs out at `at`. */
interface Wait extends HeapNode {
  readonly ticket: Ticket;
}

/** A bucket of retries that successes fill, so that only lasting failure empties it. */
export class Budget implements PermitSource {
  at = 0;
  order = 0;
  index = -1;
  readonly queue: Heap<Ticket> = new Heap();
  readonly #waits = new Heap<Wait>();
  readonly #waitOfTicket = new Map<Ticket, Wait>();
  readonly #capacity: number;
  readonly #refillPerMs: number;
  #tokens: number;
  #refilledAt: number | undefined;
  #failureMs = 0;
  /** How many attempts have begun while tokens were short, since the latest result, and when they count as accepted. */
  #trials = 0;
  #trialsAcceptedAt = Infinity;

  constructor({ retries = 75, refillPerSecond = 1 }: BudgetOptions) {
    this.#capacity = retries;
    this.#tokens = retries;
    this.#refillPerMs = refillPerSecond / 1000;
  }

  nextPermitAt(): number {
    if (this.#tokens >= 1) return -Infinity;
    const refilledAt = (this.#refilledAt ?? 0) + (1 - this.#tokens) / this.#refillPerMs;
    return Math.min(refilledAt, this.#trialsAcceptedAt);
  }

  hasPermit(now: number): boolean {
    return this.nextPermitAt() <= now;
  }

  takePermit(_ticket: Ticket, now: number): void {
    this.#add((now - (this.#refilledAt ?? now)) * this.#refillPerMs);
    this.#refilledAt = now;
    if (now >= this.#trialsAcceptedAt) {
      // These tokens arrive all at once, so they may exceed the bucket's capacity if that many calls are waiting.
      this.#tokens += Math.min(TOKENS_PER_SUCCESS * this.#trials, this.queue.nodes.length);
      this.#forgetTrials();
    }
    this.#tokens--;
  }

  /**
   * A slow call, such as a model's answer, would earn its tokens only after the waiting retries had given up.
   * So while tokens are short, attempts also earn them by not failing. Returns true if the next permit moved.
   */
  recordStart(now: number): boolean {
    const isShort = this.#tokens < 1 || this.queue.nodes.length > 0;
    if (!isShort || this.#trials++ > 0) return false;
    this.#trialsAcceptedAt = now + Math.max(ACCEPTED_AFTER_FAILURES * this.#failureMs, ACCEPTED_AFTER_MS);
    return true;
  }

  recordFailure(durationMs: number): void {
    this.#failureMs = durationMs;
    this.#forgetTrials();
  }

  recordSuccess(): void {
    if (this.#tokens >= this.#capacity) return;
    this.#add(TOKENS_PER_SUCCESS);
    this.#forgetTrials();
  }

  /** Starts the limited time for which a call in `queue` waits. */
  startWait(ticket: Ticket, now: number): void {
    const wait = { at: now + LONGEST_WAIT_MS, order: 0, index: -1, ticket };
    this.#waits.add(wait);
    this.#waitOfTicket.set(ticket, wait);
  }

  /** Forgets a call that has left the queue. A wait holds the whole call, with its request and its errors. */
  endWait(ticket: Ticket): void {
    const wait = this.#waitOfTicket.get(ticket);
    if (!wait) return;
    this.#waitOfTicket.delete(ticket);
    this.#waits.remove(wait);
  }

  /** The wait that runs out first. */
  oldestWait(): Wait | undefined {
    return this.#waits.nodes[0];
  }

  #forgetTrials(): void {
    this.#trials = 0;
    this.#trialsAcceptedAt = Infinity;
  }

  #add(tokens: number): void {
    this.#tokens = Math.min(this.#tokens + tokens, Math.max(this.#capacity, this.#tokens));
  }
}
