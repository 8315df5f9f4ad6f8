import { AlarmQueue, type QueueNode } from "./alarm-queue.ts";

/** A longer timer fires at once. */
export const MAX_TIMER_MS: number = 2 ** 31 - 1;

export interface SharedAlarm extends QueueNode<SharedAlarm> {
  ring(): void;
}

/** What the timer needs of Node and of the system clock. */
export interface TimerHost {
  readonly setTimeout: typeof setTimeout;
  readonly clearTimeout: typeof clearTimeout;
  nextTick(run: () => void): void;
  now(): number;
  /** How far a test's mocks have put `now()` ahead of real time. */
  skippedMs(): number;
}

/**
 * Rings any number of alarms with one of Node's timers. It sets that timer at the end of the tick, so an alarm that
 * is cancelled before then costs none.
 */
export class SharedTimer {
  readonly #host: TimerHost;
  readonly #alarms = new AlarmQueue<SharedAlarm>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** When the timer fires, in real time: a test's mocks can make the system clock jump while it runs. */
  #firesAt = Infinity;
  #isUpdatePending = false;

  constructor(host: TimerHost) {
    this.#host = host;
  }

  add(alarm: SharedAlarm): void {
    this.#alarms.add(alarm);
    if (this.#realTimeOf(alarm) < this.#firesAt) this.#updateAtEndOfTick();
  }

  /** Does nothing if the alarm is not waiting here. */
  remove(alarm: SharedAlarm): void {
    if (!this.#alarms.remove(alarm) || !this.#timer || this.#alarms.first) return;
    // The timer is kept until the end of the tick, since a caller that loops would only set it again.
    this.#timer.unref();
    this.#updateAtEndOfTick();
  }

  #realTimeOf(alarm: SharedAlarm): number {
    return alarm.at - this.#host.skippedMs();
  }

  #updateAtEndOfTick(): void {
    if (!this.#isUpdatePending) this.#host.nextTick(this.#update);
    this.#isUpdatePending = true;
  }

  /** Makes the timer fit the alarms. One that is set too early is left alone: it is set again when it fires. */
  readonly #update = (): void => {
    this.#isUpdatePending = false;
    const first = this.#alarms.first;
    if (first && this.#realTimeOf(first) >= this.#firesAt) {
      this.#timer?.ref();
      return;
    }
    this.#host.clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#firesAt = Infinity;
    if (!first) return;
    this.#firesAt = this.#realTimeOf(first);
    const delayMs = Math.max(Math.ceil(first.at - this.#host.now()), 1);
    this.#timer = this.#host.setTimeout(this.#ringDueAlarms, Math.min(delayMs, MAX_TIMER_MS));
  };

  readonly #ringDueAlarms = (): void => {
    this.#firesAt = Infinity;
    // Node's timers can fire a fraction of a millisecond early, so the clock decides what is due.
    const now = this.#host.now();
    for (let first = this.#alarms.first; first && first.at <= now; first = this.#alarms.first) {
      this.#alarms.remove(first);
      first.ring();
    }
    this.#update();
  };
}
