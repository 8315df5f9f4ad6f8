// The script of @faultline/redis applies the same rules to a shared lane, and a test there compares the two.
// A round is the time that a throttle takes to come back: nothing can be learned about a pace any sooner.

/** Below this, the noise of timers and of the event loop is longer than the round itself. */
const MIN_ROUND_MS = 20;
/** A service refuses quickly, so a longer round comes from a busy process and would make the lane crawl. */
const MAX_ROUND_MS = 250;
/** The pace's growth in a round until a turn is first throttled: a hundredfold in a dozen rounds. */
const FAST_GROWTH = 0.5;
/** Its growth in a round after a throttle, when the limit is known to be near. */
const CAREFUL_GROWTH = 0.015;
/** Added to that with each round that brings no throttle, so that a limit that was lifted is soon noticed. */
const GROWTH_GAINED_PER_ROUND = 0.001;
/** A throttled turn widens the gap by this factor, which is enough to get back under a limit just passed. */
const SLOWDOWN = 1.2;
/** Added to that factor, divided by the turn's number: the sooner the throttle came, the further off the pace was. */
const EARLY_SLOWDOWN = 0.25;
/** The longest gap between two turns, unless the service asks for more. */
const MAX_GAP_MS = 1000;
/** One throttled turn may be chance. After this many in a row the quota is spent, and the whole hint is waited out. */
const STRIKES_FOR_WHOLE_HINT = 3;
/** How much of a late timer is made up for. Without it the pace could not pass one turn for each timer. */
const CATCH_UP_MS = 10;

/** Permission for one attempt to leave. */
export interface Turn {
  /** How many times the pace had slowed down when the turn was given. */
  readonly epoch: number;
  /** Counts the turns since the latest slowdown, from 1. */
  readonly number: number;
}

/** The rate at which a lane's calls leave. It quickens as they leave, and slows down when one is throttled. */
export class Pace {
  nextTurnAt = 0;
  roundMs: number = MIN_ROUND_MS;
  /** The time between two turns. It is one round at first. */
  #gapMs: number | undefined;
  #epoch = 0;
  #turns = 0;
  #firstTurnAt = 0;
  /** Throttled turns in a row. Each throttle divides it by its turn's number, so turns that got through shrink it. */
  #strikes = 0;

  measureThrottle(durationMs: number): void {
    this.roundMs = Math.min(Math.max(durationMs, MIN_ROUND_MS), MAX_ROUND_MS);
  }

  /** Shortens the round after a quick success. A burst's first throttles seem slow, since the process is busy sending. */
  measureSuccess(durationMs: number): void {
    this.roundMs = Math.min(Math.max(2 * durationMs, MIN_ROUND_MS), this.roundMs);
  }

  /** The pace grows when a call leaves and not when it succeeds, so that slow calls do not hold it back. */
  takeTurn(now: number, longestGapMs: number): Turn {
    if (this.#turns === 0) this.#firstTurnAt = now;
    const rounds = (now - this.#firstTurnAt) / this.roundMs;
    let gapMs = this.#gapMs ?? this.roundMs;
    // Before a round has passed, the lack of a throttle means nothing.
    if (rounds >= 1) {
      const roundsPerTurn = gapMs / this.roundMs;
      gapMs /= 1 + Math.min(this.#growthPerRound(rounds) * roundsPerTurn, 1);
    }
    this.#gapMs = gapMs;
    this.nextTurnAt = Math.max(this.nextTurnAt, now - CATCH_UP_MS) + Math.min(gapMs, longestGapMs);
    return { epoch: this.#epoch, number: ++this.#turns };
  }

  /** A turn from before the last slowdown says nothing about the present pace. */
  isCurrent(turn: Turn): boolean {
    return turn.epoch === this.#epoch;
  }

  slowDown(throttled: Turn, hintMs: number, now: number, longestGapMs: number): void {
    if (!this.isCurrent(throttled)) return;
    const widerGapMs = (this.#gapMs ?? this.roundMs) * (SLOWDOWN + EARLY_SLOWDOWN / throttled.number);
    this.#gapMs = Math.min(widerGapMs, Math.max(hintMs, MAX_GAP_MS));
    this.#strikes = (this.#strikes + 1) / throttled.number;
    const pauseMs = hintMs * Math.min(this.#strikes / STRIKES_FOR_WHOLE_HINT, 1) ** 2;
    this.nextTurnAt = now + Math.min(Math.max(this.#gapMs, pauseMs), longestGapMs);
    this.#epoch++;
    this.#turns = 0;
  }

  #growthPerRound(roundsSinceSlowdown: number): number {
    if (this.#epoch === 0) return FAST_GROWTH;
    return Math.min(CAREFUL_GROWTH + GROWTH_GAINED_PER_ROUND * roundsSinceSlowdown, FAST_GROWTH);
  }
}
