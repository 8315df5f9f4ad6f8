import type { Readable } from "node:stream";
import type { GremlinOperation } from "./operation.ts";
import type { ResultSet } from "./types.ts";

/**
 * One attempt at a stream. The chunks are kept here because the driver's stream drops those that are unread
 * when an error comes, and ends as if complete when its socket closes.
 */
export async function* chunksOf(operation: GremlinOperation): AsyncGenerator<ResultSet, void, undefined> {
  const started = operation.startAttempt();
  // A needless `await` would let a `submit()` that is called after this stream be sent before it.
  const attempt = started instanceof Promise ? await started : started;
  const { connection } = attempt;
  // Driver 3.4 cannot stream.
  if (connection.client && !("stream" in connection.client)) {
    yield await operation.submitAttempt(attempt);
    return;
  }

  let unread: ResultSet[] = [];
  let last: ResultSet | undefined;
  let end: { readonly failure: unknown } | "complete" | undefined;
  let wake: (() => void) | undefined;

  function fail(error: unknown): void {
    if (end) return;
    end = { failure: operation.failed(attempt, error, last) };
    wake?.();
  }

  function complete(): void {
    connection.noteAnswer(true);
    attempt.end();
    end ??= "complete";
    wake?.();
  }

  operation
    .send<Readable>(attempt, "stream", fail)
    ?.on("data", (chunk: ResultSet) => {
      // What follows an unreadable chunk would leave a gap in the results.
      if (end) return;
      connection.noteAnswer(false);
      unread.push(chunk);
      last = chunk;
      wake?.();
    })
    .on("error", fail)
    // The driver reports a closed socket before it ends the stream that the close has cut.
    .on("end", () => (connection.state === "ended" ? fail(connection.failure) : complete()));

  try {
    while (unread.length > 0 || !end) {
      const batch = unread;
      unread = [];
      for (const chunk of batch) yield operation.meter.attachTo(chunk);
      if (batch.length > 0) continue;
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    if (end !== "complete") throw end.failure;
  } finally {
    attempt.abandon();
  }
}
