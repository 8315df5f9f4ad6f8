/**
 * A call that gets through without a turn earns this many points, and a throttle costs one.
 * So a lane stays healthy until three calls in four are throttled.
 */
const POINTS_PER_SUCCESS = 3;
/** Counts fade with this time constant: slowly enough to span a few hints of a second. */
const MEMORY_MS = 5000;
const POINTS_TO_BE_HEALTHY = 1;
/** Each point guarantees a turn in this time, which is more than the third retries of a healthy lane need. */
const MS_PER_TURN_AND_POINT = 20_000;
/** The weight of the latest turn in the share that is throttled: eleven in a row make a majority. */
const TURN_WEIGHT = 1 / 16;
/** Fewer recent successes than this may be left over from before the service began to throttle every call. */
const STEADY_SUCCESSES = 3;

/**
 * Weighs a lane's throttles against its calls that got through without a turn. While those keep getting through,
 * the throttles are not caused by the lane's rate, and slowing down would only make calls late.
 */
export class LaneHealth {
  #unpacedSuccesses = 0;
  #throttles = 0;
  #throttledShareOfTurns = 0;
  #fadedAt: number;

  constructor(now: number) {
    this.#fadedAt = now;
  }

  recordSuccess(hadTurn: boolean, now: number): void {
    this.#fade(now);
    if (hadTurn) this.#throttledShareOfTurns *= 1 - TURN_WEIGHT;
    else this.#unpacedSuccesses++;
  }

  recordThrottle(hadTurn: boolean, now: number): void {
    this.#fade(now);
    this.#throttles++;
    if (hadTurn) this.#throttledShareOfTurns += (1 - this.#throttledShareOfTurns) * TURN_WEIGHT;
  }

  isHealthy(now: number): boolean {
    if (this.#points(now) >= POINTS_TO_BE_HEALTHY) return true;
    // However few calls get through, waiting for a turn gains nothing if most turns are throttled as well.
    return this.#unpacedSuccesses >= STEADY_SUCCESSES && this.#throttledShareOfTurns > 0.5;
  }

  /** The lane's minimum pace, as the longest time between two turns. */
  longestGapMs(now: number): number {
    const points = this.#points(now);
    return points > 0 ? MS_PER_TURN_AND_POINT / points : Infinity;
  }

  #points(now: number): number {
    this.#fade(now);
    return POINTS_PER_SUCCESS * this.#unpacedSuccesses - this.#throttles;
  }

  #fade(now: number): void {
    const kept = Math.exp((this.#fadedAt - now) / MEMORY_MS);
    this.#unpacedSuccesses *= kept;
    this.#throttles *= kept;
    this.#fadedAt = now;
  }
}
