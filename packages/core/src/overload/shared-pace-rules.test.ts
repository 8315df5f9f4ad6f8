// What a process tells the store, and what it does with the answers. shared-pace.test.ts runs whole calls.
import { expect, it, vi } from "vitest";
import { Pacer } from "./pacer.ts";
import { SharedPace } from "./shared-pace.ts";
import { SharedStore } from "./shared-store.ts";

const STATE = { recordId: 7, hasCompany: false, sinceProgressMs: 300, turns: [], askAgainInMs: 40 };
const turn = (number, inMs, epoch = 1) => ({ epoch, number, inMs });

function connect() {
  const time = { now: 1000 };
  const [reports, pending, onAnswer] = [[], [], vi.fn()];
  const syncLane = (_, report) => new Promise((...settle) => [reports.push(report), pending.push(settle)]);
  const store = new SharedStore({ syncLane }, { now: () => time.now });
  async function answer(state = {}, afterMs = 0) {
    time.now += afterMs;
    const [resolve, reject] = pending.shift();
    if (state instanceof Error) reject(state);
    else resolve({ ...STATE, ...state });
    await new Promise(setImmediate);
  }
  return { time, reports, store, answer, onAnswer, pace: new SharedPace(store, "lane", onAnswer) };
}

it("asks for a turn for each waiting call, hands them out on time, and drops a stale one", async () => {
  const { pace, reports, answer, onAnswer } = connect();
  expect([pace.hasTurn(1000, 3, true), pace.hasTurn(1000, 3, true), pace.nextTurnAt()]).toEqual([
    false,
    false,
    1500,
  ]);
  expect(reports).toEqual([
    {
      unpacedSuccesses: 0,
      madeProgress: false,
      recordId: 0,
      calls: 0,
      reportedCalls: 0,
      hasCompany: false,
      roundMs: 0,
      hintMs: 0,
      turnsWanted: 3,
      knowsLimitIsReal: false,
    },
  ]);
  await answer({ turns: [turn(1, 10), turn(2, 20), turn(3, 30)], hasCompany: true });
  expect([pace.nextTurnAt(), pace.hasTurn(1009, 3, true), pace.hasTurn(1010, 3, true)]).toEqual([
    1010,
    false,
    true,
  ]);
  expect([pace.hasCompany, pace.progressAt, onAnswer.mock.calls.length, reports.length]).toEqual([
    true,
    700,
    1,
    1,
  ]);
  expect([pace.hasTurn(1120, 3, true), pace.takeTurn().number, pace.takeTurn().number]).toEqual([true, 2, 3]);
});

it("asks again only when the store said to", async () => {
  const { pace, reports, answer } = connect();
  pace.hasTurn(1000, 1, true);
  await answer();
  expect([
    pace.nextTurnAt(),
    ...[1039, 1040].map((now) => pace.hasTurn(now, 1, true) || reports.length),
  ]).toEqual([1040, 1, 2]);
});

it("gathers all that happens during a request into the next, and says it once", async () => {
  const { pace, reports, answer } = connect();
  pace.report(2);
  for (const hadTurn of [false, true, false]) pace.noteSuccess(hadTurn);
  for (const throttled of [turn(1, 0, 1), turn(2, 0, 2), turn(3, 0, 2), undefined])
    pace.noteThrottle(throttled, 90, 30);
  pace.report(8);
  await answer({ hasCompany: true });
  expect(reports[1]).toEqual({
    unpacedSuccesses: 2,
    madeProgress: true,
    throttledTurn: { epoch: 2, number: 2 },
    recordId: 7,
    calls: 8,
    reportedCalls: 2,
    hasCompany: true,
    roundMs: 30,
    hintMs: 90,
    turnsWanted: 0,
    knowsLimitIsReal: true,
  });
  await answer({ turns: [turn(1, 0)] });
  expect([reports.length, pace.takeTurn(), pace.hasCompany]).toEqual([2, undefined, true]);
  pace.hasTurn(1000, 1, true);
  expect(reports[2]).toMatchObject({ unpacedSuccesses: 0, madeProgress: false, knowsLimitIsReal: false });
});

it("drops the turns of a pace that has proved too fast", async () => {
  const { pace, answer } = connect();
  pace.hasTurn(1000, 2, true);
  await answer({ turns: [turn(2, 0, 1), turn(1, 0, 2)] });
  pace.noteThrottle(turn(1, 0, 1), 0, 20);
  expect(pace.takeTurn().epoch).toBe(2);
});

it("does without a store that is silent for 500 ms, tries it once a second, and returns when it answers in time", async () => {
  const { pace, reports, answer, time } = connect();
  const at = (now) =>
    pace.hasTurn(Object.assign(time, { now }).now, 1, true) || [pace.givesTurns, reports.length];
  expect([1000, 1499, 1500, 1999, 2000].map(at)).toEqual([
    [true, 1],
    [true, 1],
    [false, 1],
    [false, 1],
    [false, 2],
  ]);
  expect(reports[1].turnsWanted).toBe(0);
  await answer();
  expect([pace.givesTurns, pace.nextTurnAt()]).toEqual([false, 2500]);
  await answer({}, 499);
  expect(pace.givesTurns).toBe(true);
});

it.each([
  [new Error("down"), 0, 1, false],
  [{}, 500, 1, false],
  [{}, 100, 8, true],
  [{}, 101, 7, true],
  [{}, 101, 8, false],
])(
  "after the answer %j in %i ms, %i calls take the store's turns: %s",
  async (state, tookMs, calls, givesTurns) => {
    const { pace, answer } = connect();
    pace.report(calls);
    await answer(state, tookMs);
    expect(pace.givesTurns).toBe(givesTurns);
  },
);

it("a pacer takes a throttled call's turns from the store, and tells it how they went", async () => {
  const { pace, reports, answer } = connect();
  const pacer = new Pacer(-99_000, pace);
  const ticket = { membership: pacer.join(), enteredAt: 1000 };
  expect(pacer.holds(ticket, 1000)).toBe(false);
  pacer.recordThrottle(ticket, 70, 1000);
  await answer({ hasCompany: true });
  expect([pacer.holds(ticket, 1000), pacer.hasPermit(1000)]).toEqual([true, false]);
  pacer.queue.add({ at: 0, order: 0, index: -1 });
  await answer();
  pacer.hasPermit(1040);
  await answer({ turns: [turn(4, 50), turn(5, 60, 2)] });
  expect([pacer.nextPermitAt(), pacer.hasPermit(1050)]).toEqual([1050, true]);
  pacer.takePermit(ticket, 1050);
  pacer.recordThrottle(ticket, 70, 1050);
  expect([reports.at(-1).throttledTurn, ticket.membership.excusedThrottles]).toEqual([
    { epoch: 1, number: 4 },
    1,
  ]);
  pacer.recordSuccess(ticket, 1060);
  pacer.leave();
  await answer();
  expect(reports.at(-1)).toMatchObject({ calls: 0, madeProgress: true, unpacedSuccesses: 0 });
});

it("tells the store of a call that got through outside the pace", async () => {
  const { pace, reports, answer } = connect();
  const pacer = new Pacer(0, pace);
  const ticket = { membership: pacer.join(), enteredAt: 1000 };
  pace.hasTurn(1000, 1, false);
  await answer({ turns: [turn(1, 0, -1)] });
  pacer.takePermit(ticket, 1000);
  pacer.recordSuccess(ticket, 1000);
  pacer.leave();
  expect(reports.at(-1)).toMatchObject({ unpacedSuccesses: 1, knowsLimitIsReal: false });
});

it("keeps its turns after the throttle of an attempt that had none", async () => {
  const { pace, answer } = connect();
  pace.hasTurn(1000, 1, true);
  await answer({ turns: [turn(1, 0)] });
  pace.noteThrottle(undefined, 0, 20);
  expect(pace.hasTurn(1000, 1, true)).toBe(true);
});

it("takes the turns of a store that was slow once it answers quickly again", async () => {
  const { pace, answer } = connect();
  const givesTurns = [];
  for (const tookMs of [120, 0]) {
    pace.report(8);
    await answer({}, tookMs);
    givesTurns.push(pace.givesTurns);
  }
  expect(givesTurns).toEqual([false, true]);
});
