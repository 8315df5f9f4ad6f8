import type { OperationInput } from "@azure/cosmos";
import { isSDKError, type SDKError } from "@faultline/core";
import { amendError, BatchDeadline, createError, invalidOption, read } from "@faultline/core/adapter";
import { PROVIDER } from "../../provider.ts";
import { type CapturedOperation, captureOperation, checkOperations } from "../capture.ts";
import type { ClientState } from "../client-state.ts";
import { type Invocation, userDeadlineMs } from "../invocation.ts";
import type { SdkMethod } from "../methods.ts";
import { answerBehind, bulkSender, requestErrorBehind } from "./bulk.ts";
import { BulkCall, type EntryResult } from "./bulk-call.ts";
import { headersOf } from "./bulk-request.ts";
import { itemOf } from "./entries.ts";

/** The most that one request may hold. */
const CHUNK_SIZE = 100;
const CHUNKS_AT_ONCE = 8;

/** An operation that is valid, with its position among the caller's. */
interface Accepted extends CapturedOperation {
  readonly index: number;
}

/**
 * `items.executeBulkOperations`, built on `bulk`. The SDK's own version retries entries by itself, takes a second
 * for each round, and never settles on a lasting 410.
 */
export async function executeBulkOperations(
  invocation: Invocation,
  sdk: SdkMethod,
  [operations]: unknown[],
): Promise<unknown[]> {
  checkOperations(operations);
  const { client, retry, spec } = invocation;
  const inputs = Array.from(operations);
  const sdkResults: object[] = [];
  const accepted: Accepted[] = [];
  for (const [index, input] of inputs.entries()) {
    const captured = accept(input, index, invocation);
    if (isSDKError(captured)) sdkResults[index] = toSdkResult(invocation, { error: captured });
    else accepted.push({ ...captured, index });
  }

  const send = bulkSender(invocation, sdk, { continueOnError: true });
  const progress = { succeeded: 0 };
  const deadlineMs = userDeadlineMs(invocation);
  const deadline = new BatchDeadline({
    clock: client.options.clock,
    provider: client.options.provider ?? PROVIDER,
    deadlineMs: deadlineMs ?? Infinity,
  });

  async function runChunk(chunk: readonly Accepted[]): Promise<void> {
    const remaining = await deadline.nextCall([spec.signal, retry?.signal]);
    const isLimited = deadlineMs !== undefined && !isSDKError(remaining);
    const options = isLimited ? { ...retry, deadlineMs: remaining } : retry;
    const call = new BulkCall({ ...invocation, retry: options }, chunk, send, progress);
    const results = isSDKError(remaining) ? remaining : await call.run().catch(explainUnsent);
    for (const [position, { index }] of chunk.entries()) {
      const result = isSDKError(results) ? { error: results } : (results[position] as EntryResult);
      if (isLimited && result.error) deadline.heed(result.error);
      sdkResults[index] = toSdkResult(invocation, result, call.diagnostics);
    }
  }

  await runInChunks(accepted, runChunk);
  return inputs.map((operationInput, index) => ({ operationInput, ...sdkResults[index] }));
}

/** Runs several chunks at once. One that shares an item with an earlier chunk waits for it, to keep their order. */
async function runInChunks(
  all: readonly Accepted[],
  runChunk: (chunk: Accepted[]) => Promise<void>,
): Promise<void> {
  const lastChunkOfItem = new Map<string, Promise<void>>();
  let next = 0;

  async function work(): Promise<void> {
    while (next < all.length) {
      const chunk = all.slice(next, next + CHUNK_SIZE);
      next += CHUNK_SIZE;
      const items = chunk.map((operation) => JSON.stringify(itemOf(operation)));
      const earlierChunks = new Set(items.map((item) => lastChunkOfItem.get(item)));
      const done = Promise.all(earlierChunks).then(() => runChunk(chunk));
      for (const item of items) lastChunkOfItem.set(item, done);
      await done;
    }
  }

  await Promise.all(Array.from({ length: CHUNKS_AT_ONCE }, work));
}

/** Captures an operation, or returns the error for one that the SDK would refuse, in the SDK's words too. */
function accept(
  operation: OperationInput,
  index: number,
  invocation: Invocation,
): CapturedOperation | SDKError {
  const refuse = (field: string, accepts: string, got: unknown, message: string): SDKError =>
    amendError(invalidOption(PROVIDER, `operations[${index}]${field}`, accepts, got), {
      native: { message },
    });
  const type = read(operation, "operationType");
  if (typeof type !== "string")
    return refuse("", "an operation", operation, "Operation cannot be null or undefined.");
  const id = read(operation, "resourceBody", "id");
  if (!id && (type === "Create" || type === "Upsert" || type === "Replace")) {
    return refuse(
      ".resourceBody.id",
      "an id",
      id,
      `Operation resource body must have an 'id' for ${type} operations.`,
    );
  }
  if (operation.partitionKey === undefined) {
    return refuse(
      ".partitionKey",
      "a partition key",
      undefined,
      `PartitionKey is required for ${type} operations.`,
    );
  }
  try {
    return captureOperation(operation, index, invocation);
  } catch (cause) {
    return notSent("this operation cannot be written as JSON", cause);
  }
}

/** Other chunks may have been applied, so a chunk that could not be sent fails only its own entries. */
function explainUnsent(thrown: unknown): SDKError {
  if (!isSDKError(thrown)) return notSent("the SDK could not send this operation's chunk", thrown);
  if (thrown.kind === "configuration" && thrown.stopReason === undefined) throw thrown;
  return thrown;
}

function notSent(reason: string, cause: unknown): SDKError {
  const details = { provider: PROVIDER, code: "BulkNotSent", outcome: "not-applied", cause } as const;
  return createError({ kind: "serialization" }, `${reason}; see \`cause\``, details);
}

/** The `response` or the `error` of one result, with the fields that the SDK's version gives them. */
function toSdkResult({ client }: Invocation, result: EntryResult, diagnostics?: unknown): object {
  if (result.error) {
    const native = { ...nativeFields(client, result.error), diagnostics };
    return { error: client.engine.present(amendError(result.error, { native })) };
  }
  const headers = headersOf(result.response);
  const activityId = headers["x-ms-activity-id"];
  const sessionToken = headers["x-ms-session-token"];
  return { response: { ...result.response, activityId, sessionToken, headers, diagnostics } };
}

/** The fields of the SDK's own `error` for a failed operation. */
function nativeFields(client: ClientState, error: SDKError): object {
  const answer = answerBehind(error);
  if (!answer) {
    const native = requestErrorBehind(client, error);
    const message = read(native, "message") ?? error.message;
    return { message, ...(native as object), code: read(native, "code") ?? 500 };
  }
  const headers = headersOf(answer);
  return {
    message: read(answer, "message"),
    code: answer.statusCode,
    substatus: read(answer, "subStatusCode"),
    body: answer.resourceBody,
    headers,
    activityId: headers["x-ms-activity-id"],
    retryAfterInMs: read(answer, "retryAfterMilliseconds"),
    requestCharge: answer.requestCharge,
  };
}
