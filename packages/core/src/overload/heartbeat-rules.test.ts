// The rules of heartbeats, one at a time. heartbeats.test.ts runs whole calls on a model of Workers.
import { createVirtualClock } from "@faultline/testkit";
import { afterEach, expect, it, vi } from "vitest";
import { Heartbeats, isolatesRequests } from "./heartbeats.ts";

afterEach(() => vi.unstubAllGlobals());

/** Calls whose timers a test fires itself, and all that their gate hears. */
function watch() {
  const [time, timers, heard] = [{ now: 10_000 }, new Set(), []];
  const clock = {
    now: () => time.now,
    setTimeout(fire, delayMs) {
      const timer = { fire, delayMs };
      timers.add(timer);
      return timer;
    },
    clearTimeout: (timer) => timers.delete(timer),
  };
  const heartbeats = new Heartbeats(clock, {
    serve: () => heard.push("serve"),
    onSilent: ({ name }) => heard.push(`${name} silent`),
    onRevived: ({ name }, isWaiting) => heard.push(`${name} revived${isWaiting ? ", waiting" : ""}`),
  });
  function start(name, index = -1) {
    const ticket = {
      name,
      index,
      at: Infinity,
      answer: (refusal) => heard.push(`${name} ${refusal ?? "in"}`),
    };
    heartbeats.start(ticket);
    return ticket;
  }
  return {
    heartbeats,
    start,
    takeHeard: () => heard.splice(0),
    delays: () => [...timers].map(({ delayMs }) => delayMs),
    fireOldestTimer() {
      const [timer] = timers;
      timers.delete(timer);
      timer.fire();
    },
    /** Time passes with no beat, and then another request makes a call. */
    pause(ms) {
      time.now += ms;
      heartbeats.stop(start("other"));
    },
  };
}

it.each([
  ["navigator", { userAgent: "Cloudflare-Workers" }, true],
  ["WebSocketPair", class {}, true],
  ["EdgeRuntime", "edge-runtime", true],
  ["navigator", { userAgent: "Bun/1" }, false],
  ["navigator", undefined, false],
])("with the global %s set to %j, requests are isolated: %s", (name, value, isIsolated) => {
  vi.stubGlobal(name, value);
  expect(isolatesRequests()).toBe(isIsolated);
});

it.each([
  [0, 5],
  [20, 15],
  [1000, 100],
])(
  "a call at position %i of the queue checks every %i ms, and every 500 ms once it is in",
  (index, pollMs) => {
    const { heartbeats, start, delays, fireOldestTimer, takeHeard } = watch();
    const ticket = start("a", index);
    expect(delays()).toEqual([500]);
    heartbeats.wait(ticket);
    expect([delays(), takeHeard()]).toEqual([[pollMs], ["serve"]]);
    heartbeats.leaveAnswer(ticket, undefined);
    expect(takeHeard()).toEqual([]);
    fireOldestTimer();
    fireOldestTimer();
    expect([delays(), takeHeard()]).toEqual([[500], ["a in"]]);
  },
);

it("a call is silent after two seconds, which is noticed once and looked for twice a second at most", () => {
  const heardAfter = (...pauses) => {
    const { start, pause, takeHeard } = watch();
    start("a");
    return pauses.map((ms) => pause(ms) ?? takeHeard().join());
  };
  expect(heardAfter(2000, 2000)).toEqual(["a silent", ""]);
  expect(heardAfter(1999, 499, 1)).toEqual(["", "", "a silent"]);
});

it.each([
  ["beats", ({ fireOldestTimer }) => fireOldestTimer(), ["a revived"], ["a silent"]],
  ["queues", ({ heartbeats }, ticket) => heartbeats.wait(ticket), ["a revived", "serve"], ["a silent"]],
  ["settles", ({ heartbeats }, ticket) => heartbeats.stop(ticket), ["a revived"], []],
])("a silent call counts again when it %s", (_, comeBack, heard, heardAfterNextPause) => {
  const watched = watch();
  const ticket = watched.start("a");
  watched.pause(2000);
  watched.takeHeard();
  comeBack(watched, ticket);
  expect(watched.takeHeard()).toEqual(heard);
  watched.pause(2000);
  expect(watched.takeHeard()).toEqual(heardAfterNextPause);
});

it("a call that fell silent before it collected its place has to queue for another", () => {
  const { heartbeats, start, pause, fireOldestTimer, takeHeard } = watch();
  const ticket = start("a", 0);
  heartbeats.wait(ticket);
  heartbeats.leaveAnswer(ticket, undefined);
  pause(2000);
  fireOldestTimer();
  fireOldestTimer();
  expect(takeHeard()).toEqual(["serve", "a silent", "a revived, waiting", "serve", "serve"]);
});

it("a silent call that is stopped twice is revived once", () => {
  const { heartbeats, start, pause, delays, takeHeard } = watch();
  const ticket = start("a");
  pause(2000);
  heartbeats.stop(ticket);
  heartbeats.stop(ticket);
  expect([takeHeard(), delays()]).toEqual([["a silent", "a revived"], []]);
});

it("a call that is never closed beats until its deadline and no longer", async () => {
  const clock = createVirtualClock();
  new Heartbeats(clock, {}).start({ at: 1000, index: -1 });
  await clock.advance(1000);
  expect(clock.pendingTimers).toBe(1);
  await clock.advance(500);
  expect(clock.pendingTimers).toBe(0);
});
