import { performance } from "node:perf_hooks";

/** The real timers that the running step has set and not cleared, with the time at which each is due. */
const pending = new Map<NodeJS.Timeout, number>();

/** Wraps the global timers in proxies, which still look like Node's own to code that tells them from mocks. */
export function watchTimers(): void {
  globalThis.setTimeout = new Proxy(setTimeout, {
    apply(set, _, args: Parameters<typeof setTimeout>) {
      const timer = set(...args);
      pending.set(timer, performance.now() + (Number(args[1]) || 0));
      return timer;
    },
  });
  globalThis.clearTimeout = new Proxy(clearTimeout, {
    apply(clear, _, [timer]) {
      pending.delete(timer);
      clear(timer);
    },
  });
}

export const forgetTimers = (): void => pending.clear();

/** Whether a timer that keeps the process alive is due between two readings of `performance.now()`. */
export function isTimerDue(from: number, to: number): boolean {
  return [...pending].some(([timer, dueAt]) => dueAt >= from && dueAt <= to && timer.hasRef());
}
