import type { RetrierOptions } from "../engine/options.ts";
import type { ErrorKind } from "../errors/kinds.ts";
import type { SDKError } from "../errors/sdk-error.ts";
import type { GateChange } from "../telemetry/channels.ts";
import type { Clock } from "../time/clock.ts";
import { AttemptTime } from "./attempt-time.ts";
import { type AttemptResult, Breaker } from "./breaker.ts";
import { Budget } from "./budget.ts";
import { Heartbeats, isolatesRequests } from "./heartbeats.ts";
import { Lanes } from "./lanes.ts";
import { NestedCalls } from "./nested-calls.ts";
import { Scheduler } from "./scheduler.ts";
import { SharedPace } from "./shared-pace.ts";
import type { SharedStore } from "./shared-store.ts";
import type { Ticket } from "./ticket.ts";

/** What all gates of one client have in common. The object also stands for the client itself. */
export interface GateSetup {
  readonly provider: string;
  readonly clock: Clock;
  readonly options: RetrierOptions;
  readonly store: SharedStore | undefined;
}

/** How an attempt ended, if not in success. */
export interface AttemptFailure {
  readonly error: SDKError;
  /** False if the engine gave the attempt up before anything had left. */
  readonly wasSent: boolean;
  /** The call's deadline ended it. */
  readonly wasCutOff: boolean;
}

/**
 * The overload control of the calls to one service. The engine tells it what becomes of each call and attempt, it
 * passes that on to the pacers, the budget and the breaker, and its scheduler decides when each attempt may start.
 */
export class Gate {
  /** Calls that have begun and not settled. */
  calls = 0;
  readonly scheduler: Scheduler;
  readonly #setup: GateSetup;
  readonly #key: string | undefined;
  readonly #limitsPlaces: boolean;
  readonly #paces: boolean;
  readonly #lanes: Lanes;
  readonly #attemptTime = new AttemptTime();
  readonly #budget: Budget | undefined;
  readonly #breaker: Breaker | undefined;
  readonly #nestedCalls: NestedCalls | undefined;
  readonly #heartbeats: Heartbeats | undefined;
  #serial = 0;

  constructor(setup: GateSetup, key: string | undefined, report: (change: GateChange) => void) {
    const { clock, options } = setup;
    const { maxConcurrent = Infinity, maxQueued = 100_000, pacing = true, budget = true, breaker } = options;
    this.#setup = setup;
    this.#key = key;
    this.#limitsPlaces = maxConcurrent < Infinity;
    this.#paces = pacing;
    this.#lanes = new Lanes(report, (ticket) => this.#shareLane(ticket));
    if (budget) this.#budget = new Budget(budget === true ? {} : budget);
    if (breaker) this.#breaker = new Breaker(breaker === true ? {} : breaker, clock, report);
    if (this.#limitsPlaces || breaker) this.#nestedCalls = new NestedCalls(setup);
    if (isolatesRequests()) this.#heartbeats = this.#createHeartbeats();
    this.scheduler = new Scheduler({
      clock,
      maxConcurrent,
      maxQueued,
      lanes: this.#lanes,
      attemptTime: this.#attemptTime,
      budget: this.#budget,
      breaker: this.#breaker,
      nestedCalls: this.#nestedCalls,
      heartbeats: this.#heartbeats,
    });
  }

  /** Registers a call and returns its serial number. */
  open(ticket: Ticket): number {
    this.calls++;
    ticket.outer = this.#nestedCalls?.findOuter();
    this.#heartbeats?.start(ticket);
    return ++this.#serial;
  }

  /** The call has settled, perhaps while queued or with an attempt that tells nothing about the service. */
  close(ticket: Ticket): void {
    this.#heartbeats?.stop(ticket);
    this.#withdraw(ticket);
  }

  /** Runs an attempt, so that calls made inside it can be recognised if they might have to wait for its place. */
  runAttempt<Input, T>(ticket: Ticket, work: (input: Input) => T, input: Input): T {
    const nestedCalls = this.#nestedCalls;
    if (!nestedCalls || !ticket.inside) return work(input);
    const holdsScarcePlace = this.#limitsPlaces || this.#breaker?.state !== "closed";
    return holdsScarcePlace ? nestedCalls.runAttempt(ticket, work, input) : work(input);
  }

  succeeded(ticket: Ticket): void {
    if (!ticket.inside) return;
    // Reading the clock is a large part of the cost of a call, so it is left out while nothing needs the time.
    if (this.#lanes.isPacing || !this.scheduler.isIdle) this.#timeSuccess(ticket);
    this.#budget?.recordSuccess();
    this.scheduler.release(ticket, "success", this.#budget);
  }

  failed(ticket: Ticket, failure: AttemptFailure): void {
    if (!ticket.inside) return;
    const { kind, retryAfterMs } = failure.error;
    const now = this.#setup.clock.now();
    const pacer = kind === "rate-limit" && this.#paces ? this.#lanes.join(ticket, now) : undefined;
    pacer?.recordThrottle(ticket, usableHint(retryAfterMs), now);
    this.#budget?.recordFailure(now - ticket.enteredAt);
    this.scheduler.release(ticket, this.#serviceResult(ticket, failure, now), pacer);
  }

  /** Another attempt will follow a failure of this kind. `isFree` says that the retry needs no token. */
  expectRetry(ticket: Ticket, kind: ErrorKind, isFree: boolean): void {
    // A call that is alone, with none started since, cannot cause a retry storm, so only its first retry needs a token.
    const isAlone = ticket.attempts > 1 && this.calls === 1 && ticket.serial === this.#serial;
    if (kind === "rate-limit") ticket.needs = "turn";
    else ticket.needs = isFree || isAlone || kind === "contention" ? undefined : "token";
  }

  #timeSuccess(ticket: Ticket): void {
    const now = this.#setup.clock.now();
    this.#attemptTime.recordSuccess(now - ticket.enteredAt);
    const pacer = this.#lanes.pacerOf(ticket.lane);
    pacer?.recordSuccess(ticket, now);
    const waiting = ticket.membership ? undefined : pacer?.nextToSkipTurn(now);
    if (waiting) this.scheduler.waiveTurn(waiting);
  }

  #serviceResult(ticket: Ticket, { error, wasSent, wasCutOff }: AttemptFailure, now: number): AttemptResult {
    const innerCallNeverLeft = error.stopReason !== undefined && error.attempts.length === 0;
    if (!wasSent || innerCallNeverLeft) return undefined;
    return wasCutOff && !this.#attemptTime.hadFairTime(ticket, now) ? undefined : error.kind;
  }

  #withdraw(ticket: Ticket): void {
    this.calls--;
    if (ticket.inside || !this.scheduler.isIdle) this.scheduler.withdraw(ticket);
    if (ticket.membership) this.#lanes.leave(ticket, ticket.membership.pacer);
  }

  #shareLane({ server, lane }: Ticket): SharedPace | undefined {
    const { store, provider } = this.#setup;
    if (!store) return undefined;
    const name = JSON.stringify([provider, server, this.#key, lane]);
    return new SharedPace(store, name, () => this.scheduler.review(this.#lanes.pacerOf(lane)));
  }

  #createHeartbeats(): Heartbeats {
    return new Heartbeats(this.#setup.clock, {
      serve: () => this.scheduler.review(undefined),
      onSilent: (ticket) => this.#withdraw(ticket),
      onRevived: (ticket, isWaiting) => {
        this.calls++;
        if (isWaiting) this.scheduler.requeue(ticket);
      },
    });
  }
}

/** An error that the user built may carry any number as its hint. */
function usableHint(retryAfterMs: number | undefined): number {
  return retryAfterMs !== undefined && retryAfterMs > 0 && retryAfterMs < Infinity ? retryAfterMs : 0;
}
