import type { Gate } from "../overload/gate.ts";
import type { Refusal, Ticket } from "../overload/ticket.ts";
import { type CallInfo, channels } from "../telemetry/channels.ts";
import { debugWait } from "../telemetry/debug.ts";
import { Alarm, type AlarmListener } from "../time/alarm.ts";
import { systemClock } from "../time/clock.ts";
import { unwatchSignal, watchSignal } from "./abort.ts";
import { LiveAttempt } from "./attempt.ts";
import type { History } from "./history.ts";
import { callHook } from "./hook.ts";
import type { CallOptions } from "./options.ts";
import type { Operation } from "./profile.ts";
import type { Setup } from "./setup.ts";

/** What an attempt rejects with when the engine cut it short. */
export const INTERRUPTED: unique symbol = Symbol();

/** An abort waits this many microtasks, so that a result that is passing through a few promises still wins. */
const ABORT_GRACE_MICROTASKS = 16;

const STOP_REASONS = {
  QueueFull: "overload",
  BreakerOpen: "overload",
  BudgetEmpty: "budget",
  TooLate: "deadline",
} as const;

/** The live state of one call: its clock, its signals and its place at the gate. */
export class Call implements Ticket, AlarmListener {
  order = 0;
  index = -1;
  attempts = 0;
  enteredAt = 0;
  inside = false;
  needs: Ticket["needs"];
  waitsFor: Ticket["waitsFor"];
  membership: Ticket["membership"];
  outer: Ticket["outer"];
  readonly at: number;
  readonly serial: number;

  readonly setup: Setup;
  readonly options: CallOptions;
  readonly operation: Operation;
  readonly gate: Gate;
  readonly startedAt: number;
  readonly deadlineMs: number;
  readonly attemptTimeoutMs: number;
  /** The consumer of a stream has left, so the end of the call is no failure. */
  consumerLeft = false;
  /** The attempt in flight, or the run of a `reconcile` hook. */
  current: LiveAttempt | undefined;
  /** Made at the first failure. */
  history: History | undefined;
  /** Why the call must end, once something outside it has said so. */
  stop: "aborted" | "deadline" | "budget" | "overload" | undefined;
  /** The signal's reason, or the gate's. */
  stopCause: unknown;
  #lane: string | undefined;
  #info: CallInfo | undefined;
  #deadline: Alarm | undefined;
  #deadlinePassed = false;
  /** Set only if the user gave a `clock`. Otherwise `enteredAt` is already on the system clock. */
  #attemptSystemTime: number | undefined;
  /** Ends the current attempt or wait when its own time is up. */
  #alarm: Alarm | undefined;
  /** Ends what the call is waiting for: it rejects an attempt, and resolves a wait. */
  #wake: ((reason: unknown) => void) | undefined;

  constructor(setup: Setup, options: CallOptions, operation: Operation) {
    const { options: client, defaults } = setup;
    const startedAt = setup.clock.now();
    const deadlineMs = options.deadlineMs ?? client.deadlineMs ?? operation.deadlineMs ?? defaults.deadlineMs;
    const gate = setup.gates.get(operation.key);
    this.at = startedAt + deadlineMs;
    this.setup = setup;
    this.options = options;
    this.operation = operation;
    this.gate = gate;
    this.startedAt = startedAt;
    this.deadlineMs = deadlineMs;
    this.attemptTimeoutMs = options.attemptTimeoutMs ?? client.attemptTimeoutMs ?? defaults.attemptTimeoutMs;
    this.serial = gate.open(this);
    if (operation.signal) watchSignal(operation.signal, this);
    if (options.signal) watchSignal(options.signal, this);
    setup.counters.calls++;
    this.watchDeadline(startedAt);
    if (channels.start?.hasSubscribers) channels.start.publish({ call: this.info });
  }

  /** An adapter may learn the lane only from an answer, so it is read again until the call has joined one. */
  get lane(): string | undefined {
    if (!this.membership) this.#lane = this.options.lane ?? this.operation.lane;
    return this.#lane;
  }

  get info(): CallInfo {
    const { name, key, target } = this.operation;
    this.#info ??= {
      provider: this.setup.provider,
      adapter: this.setup.profile.provider,
      operation: name,
      key,
      target: callHook(target?.bind(this.operation)) ?? {},
    };
    return this.#info;
  }

  /** The time limit of the latest attempt: `attemptTimeoutMs`, or less to leave time for settling a write. */
  get attemptLimitMs(): number {
    if (!this.operation.exactlyOnce) return this.attemptTimeoutMs;
    return Math.min(this.attemptTimeoutMs, Math.ceil((this.at - this.enteredAt) / 2));
  }

  /** When the latest attempt began on the system clock, which all retriers share. */
  get attemptSystemTime(): number {
    return this.#attemptSystemTime ?? this.enteredAt;
  }

  get server(): string | undefined {
    return this.info.target.server;
  }

  /** Starts the timer of the deadline. A stream does so again for each item. */
  watchDeadline(now: number): void {
    // Taken from the time elapsed, so that at the start it is exactly `deadlineMs`.
    const remainingMs = this.deadlineMs - (now - this.startedAt);
    if (remainingMs <= 0) this.stop ??= "deadline";
    this.#deadline = new Alarm(this.setup.clock, now, remainingMs, this);
  }

  /** The deadline has passed. */
  onAlarm(): void {
    this.#deadlinePassed = true;
    this.#end("deadline");
  }

  abort(reason: unknown): void {
    if (this.stop) return;
    this.stop = "aborted";
    this.stopCause = reason;
    // The attempt's signal fires at once, so that it starts nothing new. Only the call's rejection is put off.
    this.current?.abandon(reason);
    afterMicrotasks(ABORT_GRACE_MICROTASKS, () => this.#wake?.(INTERRUPTED));
  }

  /**
   * Clears a stop that came from the gate, so that `reconcile` can still run, until the deadline or an abort.
   * Returns false if one of those two has already ended the call.
   */
  resume(): boolean {
    if (this.stop === "aborted" || this.#deadlinePassed || this.setup.clock.now() >= this.at) return false;
    this.stop = undefined;
    return true;
  }

  /** Takes a place at the gate. Returns a promise if the call has to queue for it. */
  admit(): Promise<unknown> | undefined {
    const { scheduler } = this.gate;
    if (this.stop || scheduler.tryEnter(this, this.attempts ? this.setup.clock.now() : this.startedAt))
      return;
    return this.#wait(() => {
      const isHeld = scheduler.enqueue(this);
      if (isHeld && this.setup.debug) debugWait(this.info, this.attempts + 1);
    });
  }

  answer(refusal?: Refusal): void {
    if (refusal) this.#end(STOP_REASONS[refusal], refusal);
    else this.#wake?.(undefined);
  }

  /** Starts the next attempt. The call holds a place at the gate, or has been stopped. */
  begin(): LiveAttempt {
    const { setup } = this;
    if (this.enteredAt >= this.at) this.stop ??= "deadline";
    if (this.stop) throw INTERRUPTED;
    const attempt = ++this.attempts;
    setup.counters.attempts++;
    if (setup.clock !== systemClock) this.#attemptSystemTime = systemClock.now();
    this.current = new LiveAttempt(
      attempt,
      setup.clock,
      Math.min(this.at, this.enteredAt + this.attemptLimitMs),
    );
    if (channels.attempt?.hasSubscribers) channels.attempt.publish({ call: this.info, attempt });
    return this.current;
  }

  /** Settles as `work` does, unless the engine interrupts first. A late rejection is then swallowed. */
  race<Input, T>(
    work: (input: Input) => T | PromiseLike<T>,
    input: Input,
    limitMs: number = this.attemptLimitMs,
  ): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#wake = reject;
      if (limitMs < Infinity) this.#setAlarm(limitMs);
      Promise.resolve(this.gate.runAttempt(this, work, input)).then(resolve, reject);
    });
  }

  /** Always goes through a timer, so that a loop without delay cannot starve the event loop. */
  sleep(delayMs: number): Promise<unknown> | undefined {
    return this.stop ? undefined : this.#wait(() => this.#setAlarm(delayMs));
  }

  clearAlarm(): void {
    this.#alarm?.cancel();
    this.#alarm = undefined;
  }

  clearTimers(): void {
    this.clearAlarm();
    this.#deadline?.cancel();
  }

  close(): void {
    const { signal } = this.options;
    this.clearTimers();
    if (signal) unwatchSignal(signal, this);
    if (this.operation.signal) unwatchSignal(this.operation.signal, this);
    this.gate.close(this);
  }

  #wait(start: () => void): Promise<unknown> {
    return new Promise((resolve) => {
      this.#wake = resolve;
      start();
    });
  }

  #setAlarm(delayMs: number): void {
    const { clock } = this.setup;
    this.#alarm = new Alarm(clock, clock.now(), delayMs, () => this.#wake?.(INTERRUPTED));
  }

  #end(stop: (typeof STOP_REASONS)[Refusal], cause?: unknown): void {
    if (this.stop) return;
    this.stop = stop;
    this.stopCause = cause;
    this.#wake?.(INTERRUPTED);
  }
}

function afterMicrotasks(count: number, run: () => void): void {
  if (count === 0) run();
  else void Promise.resolve().then(() => afterMicrotasks(count - 1, run));
}
