// The rules of pacing, one at a time. pacing.test.ts shows what they achieve together.
import { describe, expect, it } from "vitest";
import { LaneHealth } from "./lane-health.ts";
import { Pace } from "./pace.ts";

function gapOfTurnAt(pace, now, longestGapMs = Infinity) {
  const from = Math.max(pace.nextTurnAt, now - 10);
  pace.takeTurn(now, longestGapMs);
  return pace.nextTurnAt - from;
}

function paceWithRound(roundMs) {
  const pace = new Pace();
  pace.measureThrottle(roundMs);
  return pace;
}

describe("a pace", () => {
  it("takes a round from the last throttle, within bounds, and lets a quick success shorten it", () => {
    expect([1, 100, 9000].map((ms) => paceWithRound(ms).roundMs)).toEqual([20, 100, 250]);
    const pace = paceWithRound(100);
    const after = (ms) => pace.measureSuccess(ms) ?? pace.roundMs;
    expect([500, 30, 1].map(after)).toEqual([100, 60, 20]);
  });

  it("starts at one turn a round, and quickens by half in each round after the first", () => {
    const pace = paceWithRound(120);
    expect([1000, 1119, 1120, 1200].map((now) => Math.round(gapOfTurnAt(pace, now)))).toEqual([
      120, 120, 80, 60,
    ]);
  });

  it("makes up for 10 ms of a late timer, and never waits longer than the lane allows", () => {
    const pace = paceWithRound(100);
    pace.takeTurn(1000, 40);
    expect(pace.nextTurnAt).toBe(1030);
    pace.slowDown(pace.takeTurn(1030, 40), 5000, 1050, 40);
    expect(pace.nextTurnAt).toBe(1090);
  });

  it.each([
    [1, 145],
    [5, 125],
  ])("slows down more the sooner a throttle comes: turn %i widens 100 ms to %i", (number, gapMs) => {
    const pace = paceWithRound(100);
    const turns = Array.from({ length: number }, () => pace.takeTurn(0, Infinity));
    pace.slowDown(turns.at(-1), 0, 50, Infinity);
    expect(pace.nextTurnAt).toBeCloseTo(50 + gapMs);
    pace.slowDown(turns[0], 0, 9000, Infinity);
    expect(pace.nextTurnAt).toBeCloseTo(50 + gapMs);
  });

  it("quickens carefully after a throttle, and more with each quiet round", () => {
    const pace = paceWithRound(100);
    pace.slowDown(pace.takeTurn(0, Infinity), 0, 0, Infinity);
    expect(gapOfTurnAt(pace, 1000)).toBeCloseTo(145);
    expect(gapOfTurnAt(pace, 2000)).toBeCloseTo(145 / (1 + 0.025 * 1.45));
  });

  it("waits out the whole hint after three throttled turns in a row, and otherwise a second at most", () => {
    const pauses = (hintMs, count) => {
      const pace = paceWithRound(100);
      return Array.from(
        { length: count },
        () => pace.slowDown(pace.takeTurn(0, Infinity), hintMs, 0, Infinity) ?? Math.round(pace.nextTurnAt),
      );
    };
    expect(pauses(9000, 4)).toEqual([1000, 4000, 9000, 9000]);
    expect(pauses(0, 12).at(-1)).toBe(1000);
  });

  it("waits out less of the hint, the more turns got through before the throttle", () => {
    const pace = paceWithRound(100);
    pace.takeTurn(0, Infinity);
    pace.slowDown(pace.takeTurn(0, Infinity), 9000, 0, Infinity);
    expect(pace.nextTurnAt).toBeCloseTo(250);
  });
});

describe("a lane", () => {
  function laneAfter({ unpaced = 0, throttles = 0, throttledTurns = 0, passedTurns = 0 }) {
    const lane = new LaneHealth(1000);
    for (let n = 0; n < unpaced; n++) lane.recordSuccess(false, 1000);
    for (let n = 0; n < throttles; n++) lane.recordThrottle(false, 1000);
    for (let n = 0; n < throttledTurns; n++) lane.recordThrottle(true, 1000);
    for (let n = 0; n < passedTurns; n++) lane.recordSuccess(true, 1000);
    return lane;
  }

  it.each([
    [{}, false],
    [{ unpaced: 1, throttles: 2 }, true],
    [{ unpaced: 1, throttles: 3 }, false],
    [{ passedTurns: 5 }, false],
    [{ unpaced: 3, throttles: 20 }, false],
    [{ unpaced: 3, throttledTurns: 10 }, false],
    [{ unpaced: 3, throttledTurns: 11 }, true],
    [{ unpaced: 2, throttledTurns: 11 }, false],
    [{ unpaced: 3, throttledTurns: 11, passedTurns: 1 }, false],
    [{ unpaced: 3, throttledTurns: 13, passedTurns: 1 }, true],
  ])("after %j is healthy: %s", (events, isHealthy) =>
    expect(laneAfter(events).isHealthy(1000)).toBe(isHealthy),
  );

  it("is sure of a turn the sooner, the more calls get through, and forgets them in seconds", () => {
    const lane = laneAfter({ unpaced: 2, throttles: 1 });
    expect([lane.longestGapMs(1000), laneAfter({ throttles: 1 }).longestGapMs(1000)]).toEqual([
      4000,
      Infinity,
    ]);
    expect(lane.longestGapMs(6000)).toBeCloseTo(4000 * Math.E);
  });

  it("counts a new event in full, however long ago the last one was", () => {
    const [recovered, shut] = [laneAfter({ throttles: 9 }), laneAfter({})];
    recovered.recordSuccess(false, 99_000);
    shut.recordThrottle(false, 99_000);
    shut.recordSuccess(false, 99_000);
    expect([recovered, shut].map((lane) => Math.round(lane.longestGapMs(99_000)))).toEqual([6667, 10_000]);
  });
});
