import { expect, it } from "vitest";
import { AttemptTime } from "./attempt-time.ts";

/** Successes of 92 and 156 ms make 100 ms the usual time. */
function usually100Ms() {
  const time = new AttemptTime();
  for (const durationMs of [92, 156]) time.recordSuccess(durationMs);
  return time;
}

it.each([
  [500, 99, false, true],
  [500, 100, false, false],
  [500, 149, true, true],
  [500, 150, true, false],
  [50, 50, true, false],
])(
  "after %i ms in the queue, %i ms are too few (others wait: %s): %s",
  (waitedMs, leftMs, othersWait, isTooLate) => {
    expect(
      usually100Ms().isTooLate({ startedAt: 1000 - waitedMs, at: 1000 + leftMs }, 1000, othersWait),
    ).toBe(isTooLate);
  },
);

it.each([
  [0, 100, false],
  [0, 101, true],
  [200, 200, true],
  [201, 200, false],
])("after %i ms in the queue, an attempt of %i ms had a fair time: %s", (waitedMs, attemptMs, wasFair) => {
  expect(usually100Ms().hadFairTime({ startedAt: 1000 - waitedMs, enteredAt: 1000 }, 1000 + attemptMs)).toBe(
    wasFair,
  );
});
