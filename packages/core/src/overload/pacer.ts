import { Heap, type HeapNode } from "../time/heap.ts";
import { LaneHealth } from "./lane-health.ts";
import { Pace, type Turn } from "./pace.ts";
import type { SharedPace } from "./shared-pace.ts";
import type { Ticket } from "./ticket.ts";
import type { PermitSource } from "./wait-queue.ts";

/** In a healthy lane this many retries need no turn, so a call fares no worse than under three plain attempts. */
const UNPACED_RETRIES = 2;
/** The longest window that services commonly count in. After this long without a success, throttles count again. */
const EXCUSE_THROTTLES_FOR_MS = 60_000;
/** One or two throttled turns may be chance, so a queue is stuck only after this many in a row. */
const THROTTLED_TURNS_UNTIL_STUCK = 3;
/** A lane that is merely busy lets some turn through every few seconds, so a queue is stuck only after this long. */
const MS_UNTIL_STUCK = 5000;

/** Marks the store's permission to send an attempt outside the pace, which does not count as a turn. */
const UNPACED_EPOCH = -1;

/** One call's part in a pacer. */
export interface Membership {
  readonly pacer: Pacer;
  throttles: number;
  /** Throttles that other calls helped to cause, which do not count against a default `maxAttempts`. */
  excusedThrottles: number;
  /** The turn on which the attempt in flight left, if it needed one. */
  turn: Turn | undefined;
  /** That turn came from the shared pace. */
  turnIsShared: boolean;
  /** Set while a throttled call waits for a turn. */
  waiter: Waiter | undefined;
}

interface Waiter extends HeapNode {
  readonly ticket: Ticket;
}

/** Lets the throttled calls of one lane retry one by one, at the pace that the service has been seen to accept. */
export class Pacer implements PermitSource {
  at = 0;
  order = 0;
  index = -1;
  readonly queue: Heap<Ticket> = new Heap();
  /** Calls that have joined and not settled. */
  members = 0;
  /** The throttled calls in `queue` in the opposite order: the newest call is first. */
  readonly #newestWaiters = new Heap<Waiter>();
  #throttledTurnsInARow = 0;
  #firstThrottledTurnAt = 0;
  readonly #pace = new Pace();
  readonly #health: LaneHealth;
  /** Gives the turns in place of `#pace`, for as long as its store answers quickly enough. */
  readonly #shared: SharedPace | undefined;
  /** False until the lane has seen a second call. A call that is alone is left to its own backoff. */
  #hasSeenOtherCall = false;
  /** When a member last got through. */
  #progressAt: number;

  constructor(now: number, shared: SharedPace | undefined) {
    this.#health = new LaneHealth(now);
    this.#progressAt = now;
    this.#shared = shared;
  }

  join(): Membership {
    if (++this.members > 1) this.#hasSeenOtherCall = true;
    return {
      pacer: this,
      throttles: 0,
      excusedThrottles: 0,
      turn: undefined,
      turnIsShared: false,
      waiter: undefined,
    };
  }

  leave(): void {
    this.members--;
    this.#shared?.report(this.members);
  }

  /** Whether the call's next attempt has to wait for a turn. */
  holds(ticket: Ticket, now: number): boolean {
    const throttles = ticket.membership?.throttles ?? 0;
    const shared = this.#shared;
    // A call that has met no throttle never waits for the store.
    if (shared && throttles === 0) return false;
    if (throttles <= UNPACED_RETRIES && this.#health.isHealthy(now)) return false;
    // Only the store knows whether another process has calls in this lane.
    return this.#hasOtherCalls() || !!shared?.givesTurns;
  }

  startWait(ticket: Ticket): void {
    const membership = ticket.membership as Membership;
    if (membership.throttles === 0) return;
    membership.waiter = { at: -ticket.startedAt, order: 0, index: -1, ticket };
    this.#newestWaiters.add(membership.waiter);
  }

  endWait({ membership }: Ticket): void {
    if (!membership?.waiter) return;
    this.#newestWaiters.remove(membership.waiter);
    membership.waiter = undefined;
  }

  /**
   * The call that may go without a turn, now that a new call has got through. Turns go to the oldest calls, so a few
   * that the service always refuses can take them all. The newest call is the least likely to be one of those.
   */
  nextToSkipTurn(now: number): Ticket | undefined {
    const isStuck =
      this.#throttledTurnsInARow >= THROTTLED_TURNS_UNTIL_STUCK &&
      now - this.#firstThrottledTurnAt >= MS_UNTIL_STUCK;
    return isStuck ? this.#newestWaiters.nodes[0]?.ticket : undefined;
  }

  nextPermitAt(): number {
    return this.#shared?.givesTurns ? this.#shared.nextTurnAt() : this.#pace.nextTurnAt;
  }

  hasPermit(now: number): boolean {
    // Asking may be what shows that the store has stopped answering.
    const hasSharedTurn = this.#shared?.hasTurn(now, this.queue.nodes.length, this.#health.isHealthy(now));
    return this.#shared?.givesTurns ? !!hasSharedTurn : this.#pace.nextTurnAt <= now;
  }

  takePermit(ticket: Ticket, now: number): void {
    const membership = ticket.membership as Membership;
    const sharedTurn = this.#shared?.givesTurns ? this.#shared.takeTurn() : undefined;
    membership.turnIsShared = sharedTurn !== undefined;
    if (!sharedTurn) membership.turn = this.#pace.takeTurn(now, this.#health.longestGapMs(now));
    else if (sharedTurn.epoch !== UNPACED_EPOCH) membership.turn = sharedTurn;
  }

  /** Any call of the lane has succeeded, whether it is a member or not. */
  recordSuccess({ membership, enteredAt }: Ticket, now: number): void {
    if (membership) this.#progressAt = now;
    else this.#hasSeenOtherCall = true;
    if (membership?.turn) this.#throttledTurnsInARow = 0;
    this.#health.recordSuccess(!!membership?.turn, now);
    this.#pace.measureSuccess(now - enteredAt);
    if (membership) this.#shared?.noteSuccess(!!membership.turn);
  }

  recordThrottle(ticket: Ticket, hintMs: number, now: number): void {
    const membership = ticket.membership as Membership;
    const { turn, turnIsShared } = membership;
    const progressAt = Math.max(this.#progressAt, this.#shared?.progressAt ?? -Infinity);
    membership.throttles++;
    if (turn && ++this.#throttledTurnsInARow === 1) this.#firstThrottledTurnAt = now;
    if (this.#hasOtherCalls() && now - progressAt <= EXCUSE_THROTTLES_FOR_MS) membership.excusedThrottles++;
    this.#pace.measureThrottle(now - ticket.enteredAt);
    this.#health.recordThrottle(!!turn && !turnIsShared && this.#pace.isCurrent(turn), now);
    if (turn && !turnIsShared) this.#pace.slowDown(turn, hintMs, now, this.#health.longestGapMs(now));
    this.#shared?.noteThrottle(turnIsShared ? turn : undefined, hintMs, this.#pace.roundMs);
    this.#shared?.report(this.members);
  }

  #hasOtherCalls(): boolean {
    return this.#hasSeenOtherCall || !!this.#shared?.hasCompany;
  }
}
