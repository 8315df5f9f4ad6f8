/** A source of time. Pass one in tests; `@faultline/testkit` has a virtual one. */
export interface Clock {
  /** Milliseconds from any fixed point. Never goes back. */
  now(): number;
  setTimeout(callback: () => void, delayMs: number): unknown;
  clearTimeout(handle: unknown): void;
}

// A user's test can replace the timers, `performance` and `Date`, each alone and at any moment: vitest replaces all
// three, and node:test never touches `performance`. The system clock is `performance.now()` plus an offset that grows
// whenever one of the others shows that more time has passed.
const firstPerformance = performance;
let followedPerformance = performance;
let offsetMs = 0;
let followedDate: { readonly type: DateConstructor; readonly offsetMs: number } | undefined;

/** Looks the globals up on every use, so that fake timers take effect whenever they are installed. */
export const systemClock: Clock = {
  now() {
    if (performance !== followedPerformance) followPerformance();
    if ("isMock" in Date) followMockedDate();
    return followedPerformance.now() + offsetMs;
  },
  setTimeout(callback, delayMs) {
    const dueAt = systemClock.now() + delayMs;
    return setTimeout(() => {
      catchUp(dueAt);
      callback();
    }, Math.ceil(delayMs));
  },
  clearTimeout: (handle) => clearTimeout(handle as number),
};

/**
 * Makes sure that mocked timers move the clock over the next `delayMs`. It is for a period that ends without a timer
 * of its own, such as a breaker's cooldown. On real timers it does nothing.
 */
export function markTime(clock: Clock, delayMs: number): void {
  if (clock !== systemClock || !onNode || onRealNodeTime() || performance !== firstPerformance) return;
  const handle = clock.setTimeout(() => {}, delayMs) as { unref?(): void };
  handle.unref?.();
}

/** How far mocked timers have put the system clock ahead of real time, as of its last reading. */
export function skippedMs(): number {
  return offsetMs;
}

const onNode = (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent?.startsWith(
  "Node",
);
let nodeSetTimeout: unknown;

/** True on Node while the timers are its own, and `performance` was too when the clock was last read. */
export function onRealNodeTime(): boolean {
  return followedPerformance === firstPerformance && hasNodeTimers();
}

/** Only Node's own `setTimeout` has a getter for its promise form. A mock has a plain value there, or nothing. */
function hasNodeTimers(): boolean {
  if (setTimeout === nodeSetTimeout) return true;
  if (nodeSetTimeout || !onNode) return false;
  if (!Object.getOwnPropertyDescriptor(setTimeout, Symbol.for("nodejs.util.promisify.custom"))?.get)
    return false;
  nodeSetTimeout = setTimeout;
  return true;
}

/**
 * Switches to the `performance` that is now installed, without letting the clock go back. A fake one starts at zero,
 * so its whole reading is time that has passed since it was installed.
 */
function followPerformance(): void {
  const latest = followedPerformance.now() + offsetMs;
  followedPerformance = performance;
  offsetMs = performance === firstPerformance ? latest - performance.now() : latest;
}

/** Moves the clock forward by as much as node:test's mock of `Date` has moved since it was first seen. */
function followMockedDate(): void {
  const latest = followedPerformance.now() + offsetMs;
  if (followedDate?.type !== Date) followedDate = { type: Date, offsetMs: latest - Date.now() };
  const byDate = Date.now() + followedDate.offsetMs;
  offsetMs += Math.max(byDate - latest, 0);
}

/** A timer that was due at `time` has fired, so it is at least that late. */
function catchUp(time: number): void {
  const behindMs = time - systemClock.now();
  if (behindMs > 0) offsetMs += behindMs;
}
