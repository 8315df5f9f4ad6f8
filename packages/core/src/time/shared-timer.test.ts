import { expect, it } from "vitest";
import { SharedTimer } from "./shared-timer.ts";

/** A model of Node's timers and ticks, in which a test says when each happens. */
function onModelOfNode() {
  const time = { now: 1000, skippedMs: 0 };
  const [timers, ticks, rung] = [[], [], []];
  const shared = new SharedTimer({
    now: () => time.now,
    skippedMs: () => time.skippedMs,
    nextTick: (run) => ticks.push(run),
    setTimeout(fire, delayMs) {
      const timer = { fire, delayMs, state: "set" };
      timer.ref = () => Object.assign(timer, { state: "set" });
      timer.unref = () => Object.assign(timer, { state: "unreferenced" });
      timers.push(timer);
      return timer;
    },
    clearTimeout: (timer) => timer && Object.assign(timer, { state: "over" }),
  });
  return {
    shared,
    time,
    ticks,
    rung,
    add(at) {
      const alarm = { at, order: 0, index: -1, ring: () => rung.push(at) };
      shared.add(alarm);
      return alarm;
    },
    endTick() {
      for (const run of ticks.splice(0)) run();
    },
    fireAt(now) {
      time.now = now;
      timers.at(-1).fire();
    },
    timers: () => timers.map(({ delayMs, state }) => `${delayMs} ${state}`),
  };
}

it("sets no timer for an alarm that is cancelled within its tick", () => {
  const { shared, add, endTick, timers } = onModelOfNode();
  shared.remove(add(1100));
  endTick();
  expect(timers()).toEqual([]);
});

it("sets one timer, for the earliest alarm, and replaces it only for an earlier one", () => {
  const { add, endTick, ticks, timers } = onModelOfNode();
  for (const at of [1300, 1200, 1400]) add(at);
  expect(ticks).toHaveLength(1);
  endTick();
  for (const at of [1200, 1250]) add(at);
  expect([ticks, timers()]).toEqual([[], ["200 set"]]);
  add(1100);
  endTick();
  expect(timers()).toEqual(["200 over", "100 set"]);
});

it("rings what is due in order, never early, and then waits for the rest", () => {
  const { add, endTick, fireAt, rung, timers } = onModelOfNode();
  for (const at of [1100, 1050, 1300]) add(at);
  endTick();
  fireAt(1049.5);
  expect([rung, timers()]).toEqual([[], ["50 over", "1 set"]]);
  fireAt(1100);
  expect([rung, timers().at(-1)]).toEqual([[1050, 1100], "200 set"]);
  fireAt(1300);
  expect([rung.length, timers().at(-1)]).toEqual([3, "200 over"]);
});

it.each([
  [900, 1],
  [1010.2, 11],
  [2 ** 40, 2 ** 31 - 1],
])("for an alarm at %d asks Node for a delay that it accepts: %i ms", (at, delayMs) => {
  const { add, endTick, timers } = onModelOfNode();
  add(at);
  endTick();
  expect(timers()).toEqual([`${delayMs} set`]);
});

it("lets the process exit as soon as the last alarm is cancelled, and not before", () => {
  const { shared, add, endTick, ticks, timers } = onModelOfNode();
  const [first, last] = [add(1100), add(1200)];
  endTick();
  shared.remove(first);
  expect(timers()).toEqual(["100 set"]);
  shared.remove(last);
  expect(timers()).toEqual(["100 unreferenced"]);
  endTick();
  shared.remove(last);
  expect([ticks, timers()]).toEqual([[], ["100 over"]]);
  add(1500);
  endTick();
  expect(timers()).toEqual(["100 over", "500 set"]);
});

it.each([1100, 1200])("keeps its timer for a caller that loops, whose next alarm is at %i", (at) => {
  const { shared, add, endTick, timers } = onModelOfNode();
  const first = add(1100);
  endTick();
  shared.remove(first);
  add(at);
  endTick();
  expect(timers()).toEqual(["100 set"]);
});

it("is on time for a new alarm after mocks have moved the clock past the running timer", () => {
  const { add, endTick, time, timers } = onModelOfNode();
  add(5000);
  endTick();
  Object.assign(time, { now: 10_000, skippedMs: 9000 });
  add(10_010);
  endTick();
  expect(timers()).toEqual(["4000 over", "1 set"]);
});
