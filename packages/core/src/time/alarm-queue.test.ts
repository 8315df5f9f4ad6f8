import * as fc from "fast-check";
import { expect, it } from "vitest";
import { AlarmQueue } from "./alarm-queue.ts";

it("always has the earliest node first, whatever is added and removed", () => {
  const steps = fc.array(fc.record({ adds: fc.boolean(), value: fc.nat(20) }), { size: "medium" });
  const property = fc.property(steps, (actions) => {
    const queue = new AlarmQueue();
    const made = [];
    const present = new Set();
    for (const { adds, value } of actions) {
      if (adds || made.length === 0) {
        made.push({ at: value, order: 0, index: -1 });
        present.add(made.at(-1));
        queue.add(made.at(-1));
      } else {
        const node = made[value % made.length];
        expect(queue.remove(node)).toBe(present.delete(node));
      }
      expect(queue.first?.at ?? Infinity).toBe(Math.min(...[...present].map(({ at }) => at)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it("gives up nodes of the same time in the order in which they came", () => {
  const queue = new AlarmQueue();
  const nodes = [5, 5, 9, 5].map((at) => ({ at, order: 0, index: -1 }));
  for (const node of nodes) queue.add(node);
  const order = nodes.map(() => {
    const { first } = queue;
    queue.remove(first);
    return nodes.indexOf(first);
  });
  expect(order).toEqual([0, 1, 3, 2]);
});
