import type { Item } from "./item.ts";

/** Graph's limit for one `$batch`. */
const MAX_GROUP_SIZE = 20;
/** Only this many of the latest groups are searched for room, so that the time for packing stays linear. */
const MAX_OPEN_GROUPS = 21;

/** Which `dependsOn` shapes a group may have: any, or only those that `hasSimpleShape` accepts. */
export type Shapes = "any" | "simple";

/**
 * Packs items, sorted by dependency, into groups of at most 20, to be sent in order. Items that are linked by
 * `dependsOn` share a group, unless they are too many for one or their shape is not allowed.
 */
export function packGroups(items: readonly Item[], shapes: Shapes): Item[][] {
  const groups: Item[][] = [];
  const openGroups: Item[][] = [];
  for (const linked of linkedSets(items)) {
    const needsOwnGroups = linked.length > MAX_GROUP_SIZE || (shapes === "simple" && linked.length > 1);
    if (needsOwnGroups) {
      for (const part of split(linked, shapes)) groups.push(part);
      continue;
    }
    const withRoom = openGroups.find((group) => group.length + linked.length <= MAX_GROUP_SIZE);
    if (withRoom) withRoom.push(...linked);
    else {
      groups.push(linked);
      openGroups.push(linked);
      if (openGroups.length > MAX_OPEN_GROUPS) openGroups.shift();
    }
  }
  return groups;
}

/**
 * Whether a sorted group is all parallel, one chain, or one request and its direct dependants. Graph may refuse
 * any other shape with 400.
 */
export function hasSimpleShape(group: readonly Item[]): boolean {
  // For each item after the first, its dependencies inside the group. So `index` is that of the item before it.
  const dependencies = group.slice(1).map((item) => item.dependsOn.filter((other) => group.includes(other)));
  const isParallel = dependencies.every((others) => others.length === 0);
  const isChain = dependencies.every((others, index) => others.length === 1 && others[0] === group[index]);
  const isFan = dependencies.every((others) => others.length === 1 && others[0] === group[0]);
  return isParallel || isChain || isFan;
}

/** The sets of items that are linked, directly or not, each in the given order. This is a union-find. */
function linkedSets(items: readonly Item[]): Iterable<Item[]> {
  const parents = new Map(items.map((item) => [item, item]));
  function rootOf(item: Item): Item {
    let root = item;
    while (parents.get(root) !== root) {
      // Skipping a level on the way up keeps the paths short.
      const grandparent = parents.get(parents.get(root) as Item) as Item;
      parents.set(root, grandparent);
      root = grandparent;
    }
    return root;
  }
  for (const item of items) {
    for (const other of item.dependsOn) if (parents.has(other)) parents.set(rootOf(item), rootOf(other));
  }
  return Map.groupBy(items, rootOf).values();
}

/** Splits linked items, in order, into parts that each fit one POST. */
function split(linked: readonly Item[], shapes: Shapes): Item[][] {
  const parts: Item[][] = [];
  for (const item of linked) {
    const last = parts.at(-1);
    const fits =
      last && last.length < MAX_GROUP_SIZE && (shapes === "any" || hasSimpleShape([...last, item]));
    if (fits) last.push(item);
    else parts.push([item]);
  }
  return parts;
}
