import type { Ticket } from "./ticket.ts";

/** The weight of the latest success in the average, as in TCP's estimate of a round trip. */
const WEIGHT = 1 / 8;
/** While others wait, a call needs this multiple of the usual time, since about half of all attempts take longer. */
const MARGIN = 1.5;

/** How long a gate's successful attempts take, and what follows from that for a call that is short of time. */
export class AttemptTime {
  /** Zero until an attempt has succeeded. */
  #usualMs = 0;

  recordSuccess(durationMs: number): void {
    this.#usualMs += (durationMs - this.#usualMs) * (this.#usualMs === 0 ? 1 : WEIGHT);
  }

  /**
   * Whether a queued call is likely to be cut off by its deadline, which would waste a place and leave a write's
   * outcome unknown. A call that still has most of its time is sent: it may be quicker than the usual one.
   */
  isTooLate(ticket: Ticket, now: number, othersWait: boolean): boolean {
    const neededMs = this.#usualMs * (othersWait ? MARGIN : 1);
    return ticket.at - now < Math.min(neededMs, now - ticket.startedAt);
  }

  /** Whether an attempt that the call's deadline cut off had enough time for that to be the service's fault. */
  hadFairTime(ticket: Ticket, now: number): boolean {
    const attemptMs = now - ticket.enteredAt;
    return attemptMs > this.#usualMs && attemptMs >= ticket.enteredAt - ticket.startedAt;
  }
}
