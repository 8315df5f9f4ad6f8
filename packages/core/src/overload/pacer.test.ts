import { expect, it } from "vitest";
import { Lanes } from "./lanes.ts";

function openLane(memberCount) {
  const changes = [];
  const lanes = new Lanes(
    (change) => changes.push(change),
    () => undefined,
  );
  const tickets = Array.from({ length: memberCount }, (_, n) => ({ lane: "a", startedAt: n, enteredAt: 0 }));
  const [pacer] = tickets.map((ticket) => lanes.join(ticket, 0));
  function throttleTurn(ticket, now) {
    pacer.takePermit(ticket, now);
    pacer.recordThrottle(Object.assign(ticket, { enteredAt: now }), 0, now);
  }
  return { changes, lanes, pacer, tickets, throttleTurn };
}

it("a lane has one pacer, from its first member to its last, and pacing is on while any lane has", () => {
  const { changes, lanes, pacer, tickets } = openLane(2);
  const other = { lane: "b" };
  expect([lanes.join(tickets[0], 0) === pacer, lanes.join(other, 0) === pacer, pacer.members]).toEqual([
    true,
    false,
    2,
  ]);
  expect(tickets.map((ticket) => lanes.leave(ticket, pacer) ?? lanes.pacerOf("a"))).toEqual([
    pacer,
    undefined,
  ]);
  expect([lanes.isPacing, changes]).toEqual([true, ["pacing-on"]]);
  lanes.leave(other, lanes.pacerOf("b"));
  expect([lanes.isPacing, changes]).toEqual([false, ["pacing-on", "pacing-off"]]);
});

it("a call that is alone needs no turn, and its throttles count, until another call shows itself", () => {
  const {
    pacer,
    tickets: [ticket],
  } = openLane(1);
  for (let n = 0; n < 3; n++) pacer.recordThrottle(ticket, 0, 0);
  expect([pacer.holds(ticket, 0), ticket.membership.excusedThrottles]).toEqual([false, 0]);
  pacer.recordSuccess({ enteredAt: 0 }, 0);
  expect(pacer.holds(ticket, 0)).toBe(true);
});

it("in a healthy lane a call's first two retries need no turn, and in any other even a new call does", () => {
  const {
    pacer,
    tickets: [ticket],
  } = openLane(2);
  expect(pacer.holds({}, 0)).toBe(true);
  for (let n = 0; n < 5; n++) pacer.recordSuccess({ enteredAt: 0 }, 0);
  expect([1, 2, 3].map(() => pacer.recordThrottle(ticket, 0, 0) ?? pacer.holds(ticket, 0))).toEqual([
    false,
    false,
    true,
  ]);
});

it("a crowd's throttles are excused for a minute after a member last got through", () => {
  const {
    pacer,
    tickets: [ticket, lucky],
  } = openLane(2);
  const excusedAt = (now) => pacer.recordThrottle(ticket, 0, now) ?? ticket.membership.excusedThrottles;
  expect([60_000, 60_001].map(excusedAt)).toEqual([1, 1]);
  pacer.recordSuccess(lucky, 70_000);
  expect([130_000, 130_001].map(excusedAt)).toEqual([2, 2]);
});

it("turns follow the time that throttles and successes take, and a throttled turn delays the next", () => {
  const {
    pacer,
    tickets: [ticket],
  } = openLane(2);
  pacer.recordThrottle(Object.assign(ticket, { enteredAt: 900 }), 0, 1000);
  pacer.recordSuccess({ enteredAt: 960 }, 1000);
  pacer.takePermit(ticket, 1000);
  expect([pacer.nextPermitAt(), pacer.hasPermit(1069), pacer.hasPermit(1070)]).toEqual([1070, false, true]);
  pacer.recordThrottle(ticket, 9000, 1100);
  expect(pacer.nextPermitAt()).toBeCloseTo(2100);
});

it("after three throttled turns and five seconds, the newest throttled call may skip its turn", () => {
  const { pacer, tickets, throttleTurn } = openLane(4);
  const [oldest, older, newer] = tickets;
  for (const ticket of [older, newer]) pacer.recordThrottle(ticket, 0, 0);
  for (const ticket of tickets.slice(1)) pacer.startWait(ticket);
  for (const now of [1000, 2000]) throttleTurn(oldest, now);
  expect(pacer.nextToSkipTurn(9000)).toBeUndefined();
  throttleTurn(oldest, 3000);
  expect([pacer.nextToSkipTurn(5999), pacer.nextToSkipTurn(6000) === newer]).toEqual([undefined, true]);
  pacer.endWait(newer);
  pacer.recordSuccess({ enteredAt: 6000 }, 6000);
  expect(pacer.nextToSkipTurn(6000)).toBe(older);
  pacer.recordSuccess(oldest, 6000);
  expect(pacer.nextToSkipTurn(6000)).toBeUndefined();
});

it("nobody skips a stuck queue in which no throttled call waits", () => {
  const { pacer, tickets, throttleTurn } = openLane(2);
  for (const now of [0, 1000, 2000]) throttleTurn(tickets[0], now);
  pacer.endWait({});
  expect(pacer.nextToSkipTurn(9000)).toBeUndefined();
});

it("a round is the time that the latest throttle took, whenever it came", () => {
  const { pacer, tickets } = openLane(2);
  pacer.recordThrottle(Object.assign(tickets[0], { enteredAt: 900 }), 0, 1000);
  pacer.takePermit(tickets[0], 1000);
  expect(pacer.nextPermitAt()).toBe(1090);
});

it.each([
  [true, false],
  [false, true],
])(
  "when calls get through beside 11 throttled attempts (on turns: %s), it holds a new call: %s",
  (onTurns, holds) => {
    const { pacer, tickets, throttleTurn } = openLane(2);
    for (let n = 0; n < 3; n++) pacer.recordSuccess({ enteredAt: 0 }, 0);
    for (let n = 0; n < 11; n++) {
      if (onTurns) throttleTurn(tickets[0], 0);
      else pacer.recordThrottle(tickets[0], 0, 0);
    }
    expect(pacer.holds({}, 0)).toBe(holds);
  },
);
