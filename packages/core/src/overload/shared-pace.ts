import type { Turn } from "./pace.ts";
import { type SharedStore, STORE_TIMEOUT_MS } from "./shared-store.ts";
import type { LaneReport, LaneState } from "./shared-throttles.ts";

/** A turn that was not used this long after its time is dropped, or several would leave at once. */
const TURN_LIFETIME_MS = 100;
/** A process with this many throttled calls can learn a pace by itself, and a slow store would only hold it back. */
const CALLS_TO_PACE_ALONE = 8;

/** What has happened since the last report. */
type Unreported = Pick<LaneReport, "unpacedSuccesses" | "madeProgress" | "throttledTurn">;

const NOTHING_UNREPORTED: Unreported = { unpacedSuccesses: 0, madeProgress: false, throttledTurn: undefined };

/**
 * A lane's pace when the store keeps it for all processes. It has one request under way at most, which carries
 * all that happened since the last. It sets no timer: the gate asks again at `nextTurnAt()`.
 */
export class SharedPace {
  /** The store has seen more than one throttled call in the lane at once, counting all processes. */
  hasCompany = false;
  /** When a throttled call of any process last got through. */
  progressAt: number = -Infinity;
  readonly #store: SharedStore;
  readonly #lane: string;
  readonly #onAnswer: () => void;
  #turns: (Turn & { readonly at: number })[] = [];
  #askAgainAt = -Infinity;
  /** The request to the store that is under way. */
  #request: { readonly timesOutAt: number } | undefined;
  /** Something happened while that request was under way, which the store should hear at once. */
  #mustReport = false;
  #unreported = NOTHING_UNREPORTED;
  #calls = 0;
  #reportedCalls = 0;
  #isHealthy = false;
  #roundMs = 0;
  #hintMs = 0;
  #recordId = 0;

  constructor(store: SharedStore, lane: string, onAnswer: () => void) {
    this.#store = store;
    this.#lane = lane;
    this.#onAnswer = onAnswer;
  }

  /** Whether the lane's turns come from the store at present. */
  get givesTurns(): boolean {
    const { isAvailable, isSlow } = this.#store;
    return isAvailable && !(isSlow && this.#calls >= CALLS_TO_PACE_ALONE);
  }

  nextTurnAt(): number {
    return this.#turns[0]?.at ?? this.#request?.timesOutAt ?? this.#askAgainAt;
  }

  /** Whether a turn can be taken now. If none is in hand, this asks the store for one for each waiting call. */
  hasTurn(now: number, waitingCalls: number, isHealthy: boolean): boolean {
    this.#isHealthy = isHealthy;
    while (this.#turns[0] && this.#turns[0].at + TURN_LIFETIME_MS < now) this.#turns.shift();
    if (this.#turns[0]) return this.#turns[0].at <= now;
    if (now >= this.#askAgainAt || this.#request) this.#send(now, waitingCalls);
    return false;
  }

  takeTurn(): Turn | undefined {
    return this.#turns.shift();
  }

  /** A throttled call has got through. */
  noteSuccess(hadTurn: boolean): void {
    const unpacedSuccesses = this.#unreported.unpacedSuccesses + (hadTurn ? 0 : 1);
    this.#unreported = { ...this.#unreported, unpacedSuccesses, madeProgress: true };
  }

  noteThrottle(turn: Turn | undefined, hintMs: number, roundMs: number): void {
    const earlier = this.#unreported.throttledTurn;
    const isNewer = turn && (!earlier || turn.epoch > earlier.epoch);
    const throttledTurn = isNewer ? { epoch: turn.epoch, number: turn.number } : earlier;
    this.#unreported = { ...this.#unreported, throttledTurn };
    this.#hintMs = hintMs;
    this.#roundMs = roundMs;
    // The turns in hand were given at the pace that has just proved too fast.
    if (turn) this.#turns = this.#turns.filter(({ epoch }) => epoch > turn.epoch);
  }

  /** Tells the store what has happened, without waiting for it. `calls` is the number that have not settled. */
  report(calls: number): void {
    this.#calls = calls;
    this.#mustReport = true;
    this.#send(this.#store.clock.now(), 0);
  }

  #send(now: number, turnsWanted: number): void {
    const store = this.#store;
    if (this.#request && now >= this.#request.timesOutAt) {
      this.#request = undefined;
      store.isAvailable = false;
    }
    if (this.#request || !store.acceptsReport(now)) return;

    const report: LaneReport = {
      ...this.#unreported,
      recordId: this.#recordId,
      calls: this.#calls,
      reportedCalls: this.#reportedCalls,
      hasCompany: this.hasCompany,
      roundMs: this.#roundMs,
      hintMs: this.#hintMs,
      turnsWanted: this.givesTurns ? turnsWanted : 0,
      knowsLimitIsReal: this.#calls >= CALLS_TO_PACE_ALONE && !this.#isHealthy,
    };
    const request = { timesOutAt: now + STORE_TIMEOUT_MS };
    this.#request = request;
    this.#unreported = NOTHING_UNREPORTED;
    this.#mustReport = false;
    void store.sync(this.#lane, report, now).then((state) => {
      if (this.#request === request) this.#request = undefined;
      if (state) this.#accept(state, report);
      this.#onAnswer();
      if (this.#mustReport) this.#send(store.clock.now(), 0);
    });
  }

  #accept(state: LaneState, report: LaneReport): void {
    const now = this.#store.clock.now();
    this.#recordId = state.recordId;
    this.#reportedCalls = report.calls;
    this.hasCompany ||= state.hasCompany;
    this.progressAt = now - state.sinceProgressMs;
    if (report.turnsWanted === 0) return;
    this.#turns = state.turns.map(({ epoch, number, inMs }) => ({ epoch, number, at: now + inMs }));
    this.#askAgainAt = now + state.askAgainInMs;
  }
}
