// The rules of the budget, one at a time. budget.test.ts shows what they achieve together.
import { expect, it } from "vitest";
import { Budget } from "./budget.ts";

function drain(budget, now) {
  let permits = 0;
  for (; permits < 1000 && budget.hasPermit(now); permits++) budget.takePermit({}, now);
  return permits;
}

function emptyBudget(options = {}, waiting = 0) {
  const budget = new Budget({ retries: 5, refillPerSecond: 0.001, ...options });
  drain(budget, 1000);
  for (let n = 0; n < waiting; n++) budget.queue.add({ at: 0, order: 0, index: -1 });
  return budget;
}

it("holds 75 retries, and gains one a second up to that", () => {
  const budget = new Budget({});
  expect([drain(budget, 1000), budget.nextPermitAt()]).toEqual([75, 2000]);
  expect([1999, 2000, 5500, 6000, 900_000].map((now) => drain(budget, now))).toEqual([0, 1, 3, 1, 75]);
});

it.each([
  [1, 3],
  [4, 5],
])("gains from %i successes %i retries", (successes, retries) => {
  const budget = emptyBudget();
  for (let n = 0; n < successes; n++) budget.recordSuccess();
  expect(drain(budget, 1000)).toBe(retries);
});

it("notes attempts only while tokens are short or calls wait for one", () => {
  const [last, contested] = [new Budget({ retries: 1 }), new Budget({})];
  contested.queue.add({ at: 0, order: 0, index: -1 });
  expect([last, contested, contested, emptyBudget()].map((budget) => budget.recordStart(1000))).toEqual([
    false,
    true,
    false,
    true,
  ]);
});

it.each([
  [10, 3000],
  [500, 4000],
])(
  "after a failure that took %i ms, takes an attempt from 2000 for accepted at %i",
  (failureMs, acceptedAt) => {
    const budget = emptyBudget();
    budget.recordFailure(failureMs);
    budget.recordStart(2000);
    expect(budget.nextPermitAt()).toBe(acceptedAt);
  },
);

it.each([
  [3, 20, 9],
  [3, 4, 4],
])("gives %i accepted attempts, with %i calls waiting, %i retries once", (attempts, waiting, retries) => {
  const budget = emptyBudget({}, waiting);
  for (let n = 0; n < attempts; n++) budget.recordStart(1000);
  expect([1999, 2000, 9000].map((now) => drain(budget, now))).toEqual([0, retries, 0]);
});

it.each([
  ["recordFailure", 0],
  ["recordSuccess", 3],
])("no longer counts on an attempt after %s", (event, retries) => {
  const budget = emptyBudget({}, 20);
  budget.recordStart(1000);
  budget[event](1);
  expect(drain(budget, 2000)).toBe(retries);
});

it("gives nothing for an attempt before it counts as accepted", () => {
  const budget = emptyBudget({ refillPerSecond: 2 }, 20);
  budget.recordStart(1000);
  expect(drain(budget, 1500)).toBe(1);
});

it("lets each call wait for 15 s, and forgets one that has left", () => {
  const [budget, first, second] = [emptyBudget(), {}, {}];
  budget.startWait(first, 1000);
  budget.startWait(second, 2000);
  const oldestAfter = (ticket) => budget.endWait(ticket) ?? budget.oldestWait()?.at;
  expect([{}, first, first, second].map(oldestAfter)).toEqual([16_000, 17_000, 17_000, undefined]);
});
