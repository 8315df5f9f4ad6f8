import * as fc from "fast-check";
import { expect, it } from "vitest";
import { Heap } from "./heap.ts";

it("gives up its nodes by time and then by arrival, whichever were removed", () => {
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(20), fc.boolean()), { size: "medium" }),
    (entries) => {
      const heap = new Heap();
      const nodes = entries.map(([at, removed]) => ({ at, removed, index: -1, order: 0 }));
      for (const node of nodes) heap.add(node);
      for (const node of nodes) if (node.removed) heap.remove(node);
      for (const node of nodes.filter(({ removed }) => !removed).sort((a, b) => a.at - b.at)) {
        expect(heap.nodes[0]).toBe(node);
        heap.remove(node);
      }
      expect(heap.nodes).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1 });
});

it("ignores a node that is in no heap, or in another", () => {
  const [heap, other] = [new Heap(), new Heap()];
  const [ours, theirs, loose] = [1, 2, 3].map((at) => ({ at, index: -1, order: 0 }));
  heap.add(ours);
  other.add(theirs);
  for (const node of [theirs, loose]) heap.remove(node);
  expect([heap.nodes, theirs.index]).toEqual([[ours], 0]);
});
