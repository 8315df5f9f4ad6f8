import type { Item } from "./item.ts";

/** Puts each item after those it depends on, and otherwise keeps the order. Calls `onCycle` for an item in a cycle. */
export function sortByDependency(items: readonly Item[], onCycle: (item: Item) => never): Item[] {
  const sorted = new Set<Item>();
  const visited = new Set<Item>();
  // A depth-first search with a stack of its own, since a long chain would overflow the call stack.
  const stack = items.toReversed();
  for (let item = stack.at(-1); item; item = stack.at(-1)) {
    const unsorted = item.dependsOn.filter((other) => !sorted.has(other));
    if (unsorted.length === 0) {
      sorted.add(item);
      stack.pop();
      continue;
    }
    // The search comes back to an item only once its dependencies are sorted, unless one of them has led to it.
    if (visited.has(item)) onCycle(item);
    visited.add(item);
    for (const other of unsorted.reverse()) stack.push(other);
  }
  return [...sorted];
}
