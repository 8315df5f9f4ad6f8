// Alarms on a clock that the user gave. alarm.test.ts has those on real and fake timers.
import { createVirtualClock } from "@faultline/testkit";
import { expect, it, vi } from "vitest";
import { Alarm } from "./alarm.ts";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

it.each([
  [5, [5]],
  [LONGEST_TIMER_MS, [LONGEST_TIMER_MS]],
  [2 * LONGEST_TIMER_MS + 5, [LONGEST_TIMER_MS, LONGEST_TIMER_MS, 5]],
])("waits %i ms in steps that a timer can take", async (delayMs, steps) => {
  const clock = createVirtualClock();
  const setTimeout = vi.spyOn(clock, "setTimeout");
  const rungAt = [];
  new Alarm(clock, 0, delayMs, () => rungAt.push(clock.now()));
  await clock.advance(3 * LONGEST_TIMER_MS);
  expect([rungAt, setTimeout.mock.calls.map(([, stepMs]) => stepMs)]).toEqual([[delayMs], steps]);
});

it.each([
  [5, 1],
  [Infinity, 0],
])("for a wait of %d ms sets and clears %i timers, however often it is cancelled", (delayMs, timers) => {
  const clock = { setTimeout: vi.fn(() => "handle"), clearTimeout: vi.fn() };
  const alarm = new Alarm(clock, 0, delayMs, expect.unreachable);
  alarm.cancel();
  alarm.cancel();
  expect(clock.setTimeout).toHaveBeenCalledTimes(timers);
  expect(clock.clearTimeout.mock.calls).toEqual(Array(timers).fill(["handle"]));
});
