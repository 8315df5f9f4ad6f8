import type { ItemKey } from "./item-key.ts";
import type { Page } from "./page.ts";

const MAX_REWINDS = 3;

/**
 * A link from a response that needed a retry may be refused later: https://learn.microsoft.com/graph/paging
 * So this keeps the last link that came without a retry, to which the walk can go back, and the items that were
 * delivered since, which it must then skip.
 */
export class Checkpoint {
  readonly #keyOf: ItemKey;
  #link: string | undefined;
  /** The keys of the items on the pages read since the link. Undefined while there is no such page. */
  #deliveredSinceLink: string[] | undefined;
  /** After a rewind: for each key, how many items with it have been delivered and will come again. */
  readonly #toSkip = new Map<string, number>();
  #rewinds = 0;

  constructor(keyOf: ItemKey) {
    this.#keyOf = keyOf;
  }

  /** Notes a page, and returns those of its items that have not been delivered yet. */
  takeNewItems({ items, nextLink, retried }: Page): readonly unknown[] {
    if (retried) this.#deliveredSinceLink ??= [];
    else {
      this.#link = nextLink;
      this.#deliveredSinceLink = undefined;
      this.#rewinds = 0;
    }
    if (!retried && this.#toSkip.size === 0) return items;
    return items.filter((item) => {
      const key = this.#keyOf(item);
      this.#deliveredSinceLink?.push(key);
      const times = this.#toSkip.get(key) ?? 0;
      if (times > 1) this.#toSkip.set(key, times - 1);
      else this.#toSkip.delete(key);
      return times === 0;
    });
  }

  /** False if the next link is the checkpoint itself, or going back has been tried often enough. */
  get canRewind(): boolean {
    return this.#deliveredSinceLink !== undefined && this.#rewinds < MAX_REWINDS;
  }

  /** Returns the link to read again from. Undefined stands for the first page. */
  rewind(): string | undefined {
    this.#rewinds++;
    for (const key of this.#deliveredSinceLink ?? []) this.#toSkip.set(key, (this.#toSkip.get(key) ?? 0) + 1);
    this.#deliveredSinceLink = undefined;
    return this.#link;
  }
}
