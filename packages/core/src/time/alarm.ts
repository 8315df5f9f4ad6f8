import { type Clock, onRealNodeTime, skippedMs, systemClock } from "./clock.ts";
import { MAX_TIMER_MS, type SharedAlarm, SharedTimer } from "./shared-timer.ts";

/** Made on first use, from Node's own functions as they are then, so that a test's later mocks do not reach it. */
let sharedTimer: SharedTimer | undefined;

/** An object that an alarm wakes. It can be given in place of a callback, which saves making a closure. */
export interface AlarmListener {
  onAlarm(): void;
}

/**
 * Calls its listener, in no particular async context, once the clock has reached `at`. On Node's real timers all
 * alarms share one timer. Elsewhere each has its own, because a test can discard its fake timers at any moment, and
 * edge runtimes tie a timer to one request.
 */
export class Alarm implements SharedAlarm {
  order = 0;
  index = -1;
  previous: SharedAlarm | undefined;
  next: SharedAlarm | undefined;
  readonly at: number;
  readonly #listener: AlarmListener | (() => void);
  readonly #clock: Clock;
  #handle: unknown;

  constructor(clock: Clock, now: number, delayMs: number, listener: AlarmListener | (() => void)) {
    this.at = now + delayMs;
    this.#listener = listener;
    this.#clock = clock;
    if (delayMs === Infinity) return;
    if (clock !== systemClock || !onRealNodeTime()) {
      this.#setOwnTimer(delayMs);
      return;
    }
    sharedTimer ??= new SharedTimer({
      setTimeout,
      clearTimeout,
      nextTick: process.nextTick,
      now: systemClock.now,
      skippedMs,
    });
    sharedTimer.add(this);
  }

  ring(): void {
    const listener = this.#listener;
    if (typeof listener === "function") listener();
    else listener.onAlarm();
  }

  cancel(): void {
    if (this.#handle === undefined) sharedTimer?.remove(this);
    else this.#clock.clearTimeout(this.#handle);
    this.#handle = undefined;
  }

  #setOwnTimer(delayMs: number): void {
    const next = (): void =>
      delayMs > MAX_TIMER_MS ? this.#setOwnTimer(delayMs - MAX_TIMER_MS) : this.ring();
    this.#handle = this.#clock.setTimeout(next, Math.min(delayMs, MAX_TIMER_MS));
  }
}
