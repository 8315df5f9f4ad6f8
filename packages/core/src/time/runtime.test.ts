// What the system clock finds out about its runtime. It does so once, so each test loads the module anew.
import { randomUUID } from "node:crypto";
import { afterEach, expect, it, vi } from "vitest";

const loadClock = () => import(/* @vite-ignore */ `./clock.ts?${randomUUID()}`);

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it.each([
  [{ userAgent: "Node.js/24" }, true],
  [{ userAgent: "Deno/2" }, false],
  [{}, false],
  [undefined, false],
])("with the navigator %j, takes the timers for Node's own: %s", async (navigator, isNode) => {
  vi.stubGlobal("navigator", navigator);
  const { onRealNodeTime, markTime, systemClock } = await loadClock();
  expect(onRealNodeTime()).toBe(isNode);
  const setTimeout = vi.spyOn(systemClock, "setTimeout");
  markTime(systemClock, 1000);
  expect(setTimeout).not.toHaveBeenCalled();
});

it.each([
  ["no promise form", {}],
  ["a promise form of its own", { [Symbol.for("nodejs.util.promisify.custom")]: () => {} }],
])("tells a mock with %s from Node's timer, though it sees the mock first", async (_, properties) => {
  const { onRealNodeTime } = await loadClock();
  vi.stubGlobal("setTimeout", Object.assign(vi.fn(), properties));
  const underMock = onRealNodeTime();
  vi.unstubAllGlobals();
  expect([underMock, onRealNodeTime()]).toEqual([false, true]);
});

it("takes a wrapper of Node's timer for a mock, once it has seen the real one", async () => {
  const { onRealNodeTime } = await loadClock();
  onRealNodeTime();
  vi.stubGlobal("setTimeout", new Proxy(setTimeout, {}));
  expect(onRealNodeTime()).toBe(false);
});

it("marks a cooldown on mocked timers without keeping the process alive, whatever handle they return", async () => {
  const { markTime, systemClock } = await loadClock();
  const unref = vi.fn();
  for (const handle of [{ unref }, 7]) {
    vi.stubGlobal("setTimeout", () => handle);
    markTime(systemClock, 1000);
  }
  expect(unref).toHaveBeenCalledOnce();
});

it("counts the time that mocked timers skip, and loses none of it when they are removed", async () => {
  const { skippedMs, systemClock } = await loadClock();
  const hours = (ms) => Math.round(ms / 3_600_000);
  const start = systemClock.now();
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  systemClock.setTimeout(() => {}, 2 * 3_600_000);
  vi.runAllTimers();
  vi.useRealTimers();
  expect([hours(skippedMs()), hours(systemClock.now() - start)]).toEqual([2, 2]);
});

it("goes on from where it was when a fake `performance` is removed, however old the process is", async () => {
  const real = { now: () => 50_000 };
  vi.stubGlobal("performance", real);
  const { systemClock } = await loadClock();
  const readUnder = (performance) => vi.stubGlobal("performance", performance) && systemClock.now();
  expect([real, { now: () => 7 }, real].map(readUnder)).toEqual([50_000, 50_007, 50_007]);
});
