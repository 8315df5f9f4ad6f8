import { createHash } from "node:crypto";
import type { Resource } from "./collection.ts";

/** A physical partition, as the service lists it. */
export interface KeyRange {
  readonly id: string;
  readonly minInclusive: string;
  readonly maxExclusive: string;
  readonly parents: readonly string[];
}

/** The first byte of a version 2 partition key hash is below this. */
const KEY_SPACE = 0x40;
const hex = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, "0");
const position = (bound: string): number => Math.min(Number.parseInt(bound || "0", 16), KEY_SPACE);

/** The physical partitions, which all containers share. */
export class KeyRanges {
  current: readonly KeyRange[] = [{ id: "0", minInclusive: "", maxExclusive: "FF", parents: [] }];
  #nextId = 1;

  /** Replaces one range, or else every range, with its two halves. */
  split(id?: string): void {
    const chosen = id === undefined ? this.current : [this.#get(id)];
    if (chosen.some((range) => position(range.maxExclusive) - position(range.minInclusive) < 2)) {
      throw new RangeError(`There can be at most ${KEY_SPACE} ranges, and the smallest cannot be split`);
    }
    this.current = this.current.flatMap((range) => {
      if (!chosen.includes(range)) return range;
      const middle = hex(Math.floor((position(range.minInclusive) + position(range.maxExclusive)) / 2));
      const parents = [...range.parents, range.id];
      return [
        { ...range, id: String(this.#nextId++), maxExclusive: middle, parents },
        { ...range, id: String(this.#nextId++), minInclusive: middle, parents },
      ];
    });
  }

  /** Replaces a range and the one after it with a single range. */
  merge(id: string): void {
    const first = this.#get(id);
    const second = this.current[this.current.indexOf(first) + 1];
    if (!second) throw new RangeError(`Key range "${id}" is the last one, so there is none to merge it with`);
    const parents = [first.id, second.id];
    const merged = { ...first, id: String(this.#nextId++), maxExclusive: second.maxExclusive, parents };
    this.current = this.current
      .filter((range) => range !== second)
      .map((range) => (range === first ? merged : range));
  }

  find(id: unknown): KeyRange | undefined {
    return this.current.find((range) => range.id === id);
  }

  #get(id: string): KeyRange {
    const range = this.find(id);
    if (range) return range;
    throw new RangeError(
      `There is no key range "${id}"; these are: ${this.current.map((known) => known.id)}`,
    );
  }
}

/** Whether the item belongs in the range. The hash of its `pk` is our own, and differs from the service's. */
export function holds(
  { minInclusive, maxExclusive }: Omit<KeyRange, "id" | "parents">,
  item: Resource,
): boolean {
  const key = hex(createHash("sha256").update(String(item.pk)).digest().readUInt8() % KEY_SPACE);
  return key >= minInclusive && key < maxExclusive;
}
