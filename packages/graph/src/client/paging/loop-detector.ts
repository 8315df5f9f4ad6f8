import { hash } from "node:crypto";
import { createError, readString } from "@faultline/core/adapter";
import type { ItemKey } from "./item-key.ts";
import type { Page } from "./page.ts";

/** A delta query may replay changes, so a page has to come more often than this to count as a loop. */
const MAX_COPIES = 3;
/** Empty pages, and equal pages of items without ids, can be correct answers. Only this many in a row count as a loop. */
const MAX_REPEATED_PAGES = 1000;

/** Ends a walk that would go on for ever: back to a link already read, or through the same pages under new links. */
export class LoopDetector {
  readonly #keyOf: ItemKey;
  readonly #provider: string;
  // Both hold digests, since links run to kilobytes and a large collection has many pages.
  readonly #links = new Set<string>();
  readonly #copies = new Map<string, number>();
  /** How many pages in a row have had the same content as an earlier one. */
  #repeatedPages = 0;

  constructor(keyOf: ItemKey, provider: string) {
    this.#keyOf = keyOf;
    this.#provider = provider;
  }

  /** Notes the page that `link` led to, and throws if it has come too often. */
  checkPage(link: string, { items, nextLink }: Page): void {
    if (!nextLink) return;
    this.#links.add(digest(link));
    const content = digest(items.map(this.#keyOf).sort().join("\n"));
    const copies = (this.#copies.get(content) ?? 0) + 1;
    this.#copies.set(content, copies);
    this.#repeatedPages = copies > 1 ? this.#repeatedPages + 1 : 0;
    if (copies > MAX_COPIES && items.some((item) => readString(item, "id")))
      this.#fail(`the same page has come ${copies} times under different links`);
    if (this.#repeatedPages >= MAX_REPEATED_PAGES)
      this.#fail(`${MAX_REPEATED_PAGES} pages in a row have brought nothing new`);
  }

  checkNextLink(link: string): void {
    if (this.#links.has(digest(link))) this.#fail("the next link leads to a page already read");
  }

  #fail(reason: string): never {
    const mapping = { kind: "api", retryable: false, outcome: "not-applied" } as const;
    throw createError(mapping, reason, { provider: this.#provider, code: "PagingLoop" });
  }
}

function digest(text: string): string {
  return hash("sha256", text, "base64");
}
