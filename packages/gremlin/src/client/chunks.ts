import type { Readable } from "node:stream";
import type { GremlinAttempt } from "./attempt.ts";
import type { GremlinOperation } from "./operation.ts";
import type { ResultSet } from "./types.ts";

type Chunks = AsyncGenerator<ResultSet, void, undefined>;

/**
 * One attempt at a stream. It sends its request as early as `submit()` does, and not when the first chunk is asked
 * for, so that a session gets its requests in the order of the calls.
 */
export function chunksOf(operation: GremlinOperation): Chunks | Promise<Chunks> {
  const attempt = operation.startAttempt();
  return attempt instanceof Promise
    ? attempt.then((ready) => send(operation, ready))
    : send(operation, attempt);
}

function send(operation: GremlinOperation, attempt: GremlinAttempt): Chunks | Promise<Chunks> {
  const { client } = attempt.connection;
  // Driver 3.4 cannot stream.
  if (client && "stream" in client) return streamChunks(operation, attempt);
  return operation.submitAttempt(attempt).then(asOneChunk);
}

async function* asOneChunk(result: ResultSet): Chunks {
  yield result;
}

/**
 * The chunks are kept here because the driver's stream drops those that are unread when an error comes, and ends as
 * if complete when its socket closes.
 */
function streamChunks(operation: GremlinOperation, attempt: GremlinAttempt): Chunks {
  const { connection } = attempt;
  let unread: ResultSet[] = [];
  let last: ResultSet | undefined;
  let end: { readonly failure: unknown } | "complete" | undefined;
  let wake: (() => void) | undefined;

  function fail(error: unknown): void {
    end ??= { failure: operation.failed(attempt, error, last) };
    wake?.();
  }

  function complete(): void {
    connection.noteAnswer(true);
    attempt.end();
    end ??= "complete";
    wake?.();
  }

  async function* read(): Chunks {
    try {
      while (unread.length > 0 || !end) {
        if (unread.length === 0) {
          await new Promise<void>((resolve) => {
            wake = resolve;
          });
        }
        const batch = unread;
        unread = [];
        for (const chunk of batch) yield operation.meter.attachTo(chunk);
      }
      if (end !== "complete") throw end.failure;
    } finally {
      attempt.abandon();
    }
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
  return read();
}
