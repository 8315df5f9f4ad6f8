// The rules of lending a place, one at a time. nested-calls.test.ts runs whole calls.
import { randomUUID } from "node:crypto";
import { afterEach, expect, it, vi } from "vitest";
import { isNestedIn, NestedCalls } from "./nested-calls.ts";

afterEach(() => vi.restoreAllMocks());

/** The module chooses its storage only once. */
const loadAnew = () => import(/* @vite-ignore */ `./nested-calls.ts?${randomUUID()}`);

/** Starts an attempt of `parent`, and returns `count` calls made inside it. */
function callsInside(gate, parent, count) {
  return gate.runAttempt(parent, () => Array.from({ length: count }, () => ({ outer: gate.findOuter() })));
}

it("an attempt lends its place to one call at a time, until it ends", () => {
  const [gate, parent] = [new NestedCalls({}), {}];
  const [first, second] = callsInside(gate, parent, 2);
  expect([{}, first, second].map((ticket) => gate.borrow(ticket))).toEqual([false, true, false]);
  expect(gate.canBorrow({})).toBe(false);
  const borrowedAfter = (ticket) => gate.endAttempt(ticket) ?? gate.borrowedPlaces;
  expect([second, first].map(borrowedAfter)).toEqual([1, 0]);
  expect([gate.borrow(second), borrowedAfter(parent), gate.borrow(first)]).toEqual([true, 0, false]);
});

it("the call that has waited longest borrows next, once the place is free", () => {
  const [gate, parent] = [new NestedCalls({}), {}];
  const calls = callsInside(gate, parent, 3);
  const next = () => [...gate.nextBorrowers()].map((ticket) => calls.indexOf(ticket));
  for (const ticket of [{}, calls[1], calls[2]]) gate.startWait(ticket);
  gate.borrow(calls[0]);
  expect(next()).toEqual([]);
  gate.endAttempt(calls[0]);
  expect([{}, ...calls].map((ticket) => gate.endWait(ticket) ?? next())).toEqual([[1], [1], [2], []]);
});

it("when an attempt ends, no gate of its client waits for its place any longer", () => {
  const client = {};
  const [gates, parent] = [[new NestedCalls(client), new NestedCalls(client)], {}];
  const calls = callsInside(gates[0], parent, 3);
  for (const [index, gate] of gates.entries()) gate.startWait(calls[index]);
  gates[0].endAttempt(parent);
  gates[0].startWait(calls[2]);
  expect(gates.flatMap((gate) => [...gate.nextBorrowers()])).toEqual([]);
});

it("a call finds the running attempt of its client through an attempt of another", () => {
  const [ours, theirs, parent] = [new NestedCalls({}), new NestedCalls({}), {}];
  const findInside = (before) =>
    ours.runAttempt(parent, () => theirs.runAttempt({}, () => before() ?? ours.findOuter()?.ticket));
  expect(findInside(() => {})).toBe(parent);
  expect(findInside(() => ours.endAttempt(parent))).toBeUndefined();
});

it("a call is nested in each attempt around it, and in no other", () => {
  const [gate, grandparent] = [new NestedCalls({}), {}];
  const [parent, uncle] = callsInside(gate, grandparent, 2);
  const [child] = callsInside(gate, parent, 1);
  expect([parent, grandparent, uncle, undefined].map((other) => isNestedIn(child, other))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

it("on Node, sees the calls that an attempt makes after it awaits", async () => {
  const gate = new (await loadAnew()).NestedCalls({});
  const parent = {};
  expect(await gate.runAttempt(parent, () => Promise.resolve().then(() => gate.findOuter()?.ticket))).toBe(
    parent,
  );
});

it.each([[{}], [undefined]])(
  "where the module async_hooks is %j, sees the calls that an attempt makes before it awaits",
  async (asyncHooks) => {
    const fresh = await loadAnew();
    const [gate, parent] = [new fresh.NestedCalls({}), {}];
    expect(gate.findOuter()).toBeUndefined();
    vi.spyOn(process, "getBuiltinModule").mockReturnValueOnce(asyncHooks);
    const seen = await gate.runAttempt(parent, async () => [gate.findOuter(), await 0, gate.findOuter()]);
    expect([seen[0].ticket === parent, seen[2]]).toEqual([true, undefined]);
  },
);
