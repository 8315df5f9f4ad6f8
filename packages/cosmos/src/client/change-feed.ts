import { RetriedCall } from "./call.ts";
import type { Invocation } from "./invocation.ts";
import { createPageIterator, createSerialQueue } from "./page-iterator.ts";
import { runOwnedBy } from "./plugin.ts";

interface Page {
  readonly count: number;
}

/** The pull model's iterator has `readNext`, and the older one `fetchNext`. */
export type ChangeFeed = { readonly hasMoreResults: boolean } & Record<
  "readNext" | "fetchNext",
  () => Promise<Page>
>;

/** A change feed iterator whose reads are retried. The SDK's feed stays usable after a failure, so each attempt simply reads again. */
export function retryChangeFeed(
  invocation: Invocation,
  feed: ChangeFeed,
  method: "readNext" | "fetchNext",
): object {
  const enqueue = createSerialQueue();
  /** A read that ended just as its attempt was cut short has moved the feed on, so its page is kept. */
  let undelivered: Promise<Page | undefined> | undefined;

  async function readPage(): Promise<Page> {
    const page = await new RetriedCall(invocation).run((attempt) => {
      const next = Promise.resolve(undelivered).then(
        (kept) => kept ?? runOwnedBy(attempt, () => feed[method]()),
      );
      undelivered = next.catch(() => undefined);
      return next;
    });
    undelivered = undefined;
    return page;
  }

  return Object.assign(Object.create(feed), {
    [method]: () => enqueue(readPage),
    getAsyncIterator() {
      let isFirst = true;
      return createPageIterator(
        () => isFirst || !!undelivered || feed.hasMoreResults,
        async () => {
          const page = await enqueue(readPage);
          isFirst = false;
          return page;
        },
        (page) => method === "readNext" || page.count > 0,
      );
    },
  });
}
