import { Alarm } from "../time/alarm.ts";
import type { Clock } from "../time/clock.ts";
import type { AttemptTime } from "./attempt-time.ts";
import type { AttemptResult, Breaker } from "./breaker.ts";
import type { Budget } from "./budget.ts";
import type { Heartbeats } from "./heartbeats.ts";
import type { Lanes } from "./lanes.ts";
import { isNestedIn, type NestedCalls } from "./nested-calls.ts";
import type { Refusal, Ticket } from "./ticket.ts";
import { type PermitSource, WaitQueue } from "./wait-queue.ts";

/** The limits that a scheduler obeys. Those that the client has no use for are undefined. */
export interface SchedulerParts {
  readonly clock: Clock;
  readonly maxConcurrent: number;
  readonly maxQueued: number;
  readonly lanes: Lanes;
  readonly attemptTime: AttemptTime;
  readonly budget: Budget | undefined;
  readonly breaker: Breaker | undefined;
  readonly nestedCalls: NestedCalls | undefined;
  readonly heartbeats: Heartbeats | undefined;
}

/** Decides when each attempt at one gate may start. An attempt needs a place, and a retry may also need a permit. */
export class Scheduler {
  inFlight = 0;
  readonly #parts: SchedulerParts;
  readonly #queue = new WaitQueue();
  readonly #hasLimits: boolean;
  #alarm: Alarm | undefined;

  constructor(parts: SchedulerParts) {
    this.#parts = parts;
    this.#hasLimits = parts.maxConcurrent < Infinity || parts.breaker !== undefined;
  }

  /** No limit applies and nobody waits. This is the usual state, so calls pass through it by short paths. */
  get isIdle(): boolean {
    return !this.#hasLimits && this.#queue.size === 0;
  }

  get queued(): number {
    return this.#queue.size;
  }

  /** Lets the attempt in if nothing has to be waited for. If not, `enqueue` comes next. */
  tryEnter(ticket: Ticket, now: number): boolean {
    ticket.enteredAt = now;
    if (ticket.attempts > 0 || !this.isIdle) return this.#tryEnterWithinLimits(ticket, now);
    ticket.inside = true;
    this.inFlight++;
    return true;
  }

  #tryEnterWithinLimits(ticket: Ticket, now: number): boolean {
    if (!this.#hasRoomFor(ticket) || this.#sourceFor(ticket, now)) return false;
    this.#enter(ticket, now);
    const { budget } = this.#parts;
    if (budget?.recordStart(now)) this.review(budget);
    return true;
  }

  /**
   * The ticket's `answer` is called once it is admitted or refused. Returns false if that happened at once.
   * A retry is never refused for a full queue.
   */
  enqueue(ticket: Ticket): boolean {
    this.requeue(ticket);
    this.#serve(ticket.enteredAt);
    if (this.#queue.has(ticket) && ticket.attempts === 0 && this.queued > this.#parts.maxQueued) {
      this.#refuse(ticket, "QueueFull");
      this.#serve(ticket.enteredAt);
    }
    this.#parts.heartbeats?.wait(ticket);
    return this.#queue.has(ticket);
  }

  /** Puts the call in the queue, and leaves it to the next review. */
  requeue(ticket: Ticket): void {
    // A new call that has to queue anyway is part of the backlog, so it takes its turn if its lane is paced.
    if (ticket.attempts === 0) ticket.needs = "turn";
    this.#queue.add(ticket);
    this.#parts.nestedCalls?.startWait(ticket);
  }

  /** Takes a call out of its pacer's queue. From the next review on, it needs only a place. */
  waiveTurn(ticket: Ticket): void {
    this.#dequeue(ticket);
    ticket.needs = undefined;
    this.requeue(ticket);
  }

  /** An attempt has ended, and its result may have moved the next permit of `source`. */
  release(ticket: Ticket, result: AttemptResult, source: PermitSource | undefined): void {
    ticket.inside = false;
    this.inFlight--;
    if (!this.isIdle) this.#handOnPlace(ticket, result, source);
  }

  #handOnPlace(ticket: Ticket, result: AttemptResult, source: PermitSource | undefined): void {
    const { breaker, clock, nestedCalls } = this.#parts;
    nestedCalls?.endAttempt(ticket);
    breaker?.endAttempt(ticket, result, clock.now(), this.#queue.firstForPlace !== undefined);
    this.review(source);
  }

  /** Frees the place of a call that has ended, or takes it out of the queue. */
  withdraw(ticket: Ticket): void {
    if (ticket.inside) this.release(ticket, undefined, undefined);
    else if (this.#queue.has(ticket)) {
      this.#dequeue(ticket);
      this.#serve(this.#parts.clock.now());
    }
  }

  /** Lets in whoever may go now, after something that may have moved the next permit of `source`. */
  review(source: PermitSource | undefined): void {
    if (this.queued === 0) return;
    if (source) this.#queue.reschedule(source);
    this.#serve(this.#parts.clock.now());
  }

  #serve(now: number): void {
    const { breaker } = this.#parts;
    const forNestedCalls = this.#serveNestedCalls(now);
    const forOthers = breaker?.state === "open" ? this.#serveProbe(breaker, now) : this.#serveQueue(now);
    this.#setAlarm(this.queued > 0 ? Math.min(forNestedCalls, forOthers) : Infinity, now);
  }

  /** Like `#serveNestedCalls` and `#serveProbe`, this returns the time at which it has to run again. */
  #serveQueue(now: number): number {
    const queue = this.#queue;
    while (this.#hasRoom()) {
      const source = queue.firstSource;
      if (source && source.at <= now) this.#advance(source.queue.nodes[0] as Ticket, now);
      else if (queue.firstForPlace) this.#advance(queue.firstForPlace, now);
      else break;
    }
    const budgetWaitEndsAt = this.#endBudgetWaits(now);
    return Math.min(budgetWaitEndsAt, (this.#hasRoom() ? queue.firstSource?.at : undefined) ?? Infinity);
  }

  #serveNestedCalls(now: number): number {
    let wakeAt = Infinity;
    for (const ticket of this.#parts.nestedCalls?.nextBorrowers() ?? []) {
      if (!this.#hasRoomFor(ticket)) continue;
      this.#advance(ticket, now);
      // It may have joined the queue for a permit that is there, or been refused and left the place to a sibling.
      if (!ticket.inside) wakeAt = Math.min(wakeAt, Math.max(ticket.waitsFor?.at ?? now, now));
    }
    return wakeAt;
  }

  #serveProbe(breaker: Breaker, now: number): number {
    if (this.queued > 0 && breaker.probeAt <= now) {
      const probe = this.#chooseProbe(now);
      if (probe) {
        breaker.startProbe(probe);
        this.#admit(probe, now, undefined);
      }
    }
    if (!breaker.holdsCalls) {
      const others = this.#queue.all().filter((ticket) => !isNestedIn(ticket, breaker.probe));
      for (const ticket of others) this.#refuse(ticket, "BreakerOpen");
    }
    return breaker.probeAt > now ? breaker.probeAt : Infinity;
  }

  /** A probe costs its call an attempt, so it goes to the call that has used the fewest. */
  #chooseProbe(now: number): Ticket | undefined {
    const { attemptTime, nestedCalls } = this.#parts;
    const candidates = this.#hasFreePlace() ? this.#queue.all() : (nestedCalls?.nextBorrowers() ?? []);
    let best: Ticket | undefined;
    for (const ticket of candidates) {
      const hasTime = ticket.enteredAt >= now || !attemptTime.isTooLate(ticket, now, true);
      if (hasTime && (!best || ticket.attempts < best.attempts)) best = ticket;
    }
    return best;
  }

  /** Admits a queued call for which there is room, refuses it, or moves it to the queue for its permit. */
  #advance(ticket: Ticket, now: number): void {
    const { attemptTime, budget, lanes } = this.#parts;
    const queue = this.#queue;
    const source = ticket.waitsFor ?? this.#sourceFor(ticket, now);
    if (source && !ticket.waitsFor) {
      if (source === budget) budget.startWait(ticket, now);
      else lanes.join(ticket, now).startWait(ticket);
      queue.moveTo(source, ticket);
    } else if (source && !source.hasPermit(now)) queue.reschedule(source);
    else if (ticket.enteredAt < now && attemptTime.isTooLate(ticket, now, queue.size > 1))
      this.#refuse(ticket, "TooLate");
    else this.#admit(ticket, now, source);
  }

  #endBudgetWaits(now: number): number {
    const { budget } = this.#parts;
    // While there is a token, the calls in the budget's queue are waiting only for a place.
    if (!budget || budget.hasPermit(now)) return Infinity;
    for (let wait = budget.oldestWait(); wait; wait = budget.oldestWait()) {
      if (wait.at > now) return wait.at;
      this.#refuse(wait.ticket, "BudgetEmpty");
    }
    return Infinity;
  }

  #sourceFor(ticket: Ticket, now: number): PermitSource | undefined {
    if (ticket.needs === undefined) return undefined;
    if (ticket.needs === "token") return this.#parts.budget;
    const pacer = this.#parts.lanes.pacerOf(ticket.lane);
    return pacer?.holds(ticket, now) ? pacer : undefined;
  }

  #hasFreePlace(): boolean {
    const { maxConcurrent, nestedCalls } = this.#parts;
    return this.inFlight - (nestedCalls?.borrowedPlaces ?? 0) < maxConcurrent;
  }

  #hasRoom(): boolean {
    return this.#hasFreePlace() && (this.#parts.breaker?.hasRoom() ?? true);
  }

  #hasRoomFor(ticket: Ticket): boolean {
    const { breaker, nestedCalls } = this.#parts;
    if (!ticket.outer || !nestedCalls?.canBorrow(ticket)) return this.#hasRoom();
    return breaker?.state !== "open" || isNestedIn(ticket, breaker.probe);
  }

  #enter(ticket: Ticket, now: number): void {
    const { breaker, nestedCalls } = this.#parts;
    this.inFlight++;
    ticket.inside = true;
    ticket.enteredAt = now;
    if (ticket.membership) ticket.membership.turn = undefined;
    if (!nestedCalls?.borrow(ticket)) breaker?.startAttempt(ticket);
  }

  #admit(ticket: Ticket, now: number, source: PermitSource | undefined): void {
    this.#enter(ticket, now);
    source?.takePermit(ticket, now);
    this.#dequeue(ticket);
    const { budget } = this.#parts;
    if (budget?.recordStart(now)) this.#queue.reschedule(budget);
    this.#answer(ticket, undefined);
  }

  #refuse(ticket: Ticket, refusal: Refusal): void {
    this.#dequeue(ticket);
    this.#answer(ticket, refusal);
  }

  #dequeue(ticket: Ticket): void {
    this.#queue.remove(ticket);
    ticket.membership?.pacer.endWait(ticket);
    this.#parts.budget?.endWait(ticket);
    this.#parts.nestedCalls?.endWait(ticket);
  }

  #answer(ticket: Ticket, refusal: Refusal | undefined): void {
    const { heartbeats } = this.#parts;
    if (heartbeats) heartbeats.leaveAnswer(ticket, refusal);
    else ticket.answer(refusal);
  }

  #setAlarm(wakeAt: number, now: number): void {
    const { clock, heartbeats } = this.#parts;
    // With heartbeats, each waiting call reviews the queue on a timer of its own.
    if (heartbeats || (this.#alarm?.at ?? Infinity) === wakeAt) return;
    this.#alarm?.cancel();
    this.#alarm = undefined;
    if (wakeAt === Infinity) return;
    this.#alarm = new Alarm(clock, now, Math.max(wakeAt - now, 0), () => {
      this.#alarm = undefined;
      // A fake timer may ring without moving the clock.
      this.#serve(Math.max(clock.now(), wakeAt));
    });
  }
}
