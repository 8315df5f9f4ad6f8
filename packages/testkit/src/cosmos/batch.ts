import { type Change, Collection, type Resource } from "./collection.ts";
import type { CosmosReply } from "./cosmos-reply.ts";
import type { CosmosRequest } from "./cosmos-request.ts";

interface Entry {
  readonly operationType: string;
  readonly id?: string;
  readonly resourceBody?: Resource;
  readonly ifMatch?: string;
}

const SKIPPED: CosmosReply = { status: 424 };
const failed = ({ status }: CosmosReply): boolean => status >= 400;

/** Runs a batch or a bulk request. `fault` fails the operations that its `entries` name. */
export function runBatch(
  items: Collection,
  request: CosmosRequest,
  wrote: (request: CosmosRequest) => void,
  fault?: CosmosReply,
): CosmosReply {
  const atomic = request.operation === "batch";
  const stops = atomic || request.headers["x-ms-cosmos-batch-continue-on-error"] === "false";
  const changes = (request.body as Entry[]).map(
    ({ operationType, id, resourceBody, ifMatch }): Change => ({
      operation: operationType.toLowerCase(),
      id: (id ?? resourceBody?.id) as string,
      body: resourceBody,
      ifMatch,
    }),
  );

  function run(target: Collection): CosmosReply[] {
    let stopped = false;
    return changes.map((change, index) => {
      if (stopped) return SKIPPED;
      const reply = fault?.entries?.includes(index) ? fault : target.apply(change);
      stopped = stops && failed(reply);
      if (target === items && !failed(reply) && change.operation !== "read") {
        wrote({ ...request, key: change.id });
      }
      return reply;
    });
  }

  // A batch is all or nothing, so it is tried on a copy first.
  const trial = atomic ? run(new Collection(items)) : [];
  const replies = trial.some(failed) ? trial.map((reply) => (failed(reply) ? reply : SKIPPED)) : run(items);
  return {
    status: replies.some(failed) ? 207 : 200,
    body: replies.map((reply) => ({
      statusCode: reply.status,
      subStatusCode: reply.subStatus,
      retryAfterMilliseconds: reply.retryAfterMs,
      requestCharge: failed(reply) ? 0 : 1,
      eTag: reply.headers?.etag,
      resourceBody: reply.body,
    })),
  };
}
