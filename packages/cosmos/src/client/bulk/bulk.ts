import type { OperationResponse } from "@azure/cosmos";
import type { SDKError } from "@faultline/core";
import { amendError, copyArgument, nativeErrorOf, readNumber } from "@faultline/core/adapter";
import { captureOperations } from "../capture.ts";
import type { ClientState } from "../client-state.ts";
import type { Invocation } from "../invocation.ts";
import type { SdkMethod } from "../methods.ts";
import { nativeInterruption, wrapBulkError } from "../native-errors.ts";
import { BulkCall, type EntryResult, type SendBulk } from "./bulk-call.ts";

export function bulkSender({ options }: Invocation, sdk: SdkMethod, bulkOptions: unknown): SendBulk {
  return (operations) => sdk.call(operations, bulkOptions, { ...options }) as Promise<OperationResponse[]>;
}

/** `items.bulk`. */
export async function runBulk(
  invocation: Invocation,
  sdk: SdkMethod,
  [given, bulkOptions]: unknown[],
): Promise<OperationResponse[]> {
  const { client } = invocation;
  const operations = captureOperations(given, invocation);
  const call = new BulkCall(invocation, operations, bulkSender(invocation, sdk, copyArgument(bulkOptions)));
  const results = await call.run().catch((error) => Promise.reject(client.engine.present(error)));
  if (client.engine.errors === "native") {
    const hasWritten = operations.some(({ operation }, index) => {
      const { error } = results[index] as EntryResult;
      return operation.operationType !== "Read" && error?.outcome !== "not-applied";
    });
    rejectIfRequestFailed(client, results, hasWritten, call.diagnostics);
  }
  const responses = results.map((result) =>
    result.error ? failedEntry(client, result.error) : result.response,
  );
  return Object.assign(responses, { diagnostics: call.diagnostics });
}

/** The service's answer for the one operation, unless its whole request failed. */
export function answerBehind(error: SDKError): OperationResponse | undefined {
  const native = nativeErrorOf(error);
  const isAnswer = !(native instanceof Error) && readNumber(native, "statusCode") !== undefined;
  return isAnswer ? (native as OperationResponse) : undefined;
}

/** The SDK's error for an entry whose whole request failed, or was cut short. */
export function requestErrorBehind(client: ClientState, error: SDKError): unknown {
  // The cause of an abort is the caller's reason, which the SDK does not throw.
  const native = error.kind === "aborted" ? undefined : nativeErrorOf(error);
  return native ?? nativeInterruption(error, true, client.requestTimeoutMs);
}

function failedEntry({ engine }: ClientState, error: SDKError): OperationResponse {
  const presented = engine.present(error);
  if (engine.errors === "native") return presented as OperationResponse;
  return {
    requestCharge: 0,
    ...answerBehind(error),
    statusCode: statusOf(error),
    error: presented as SDKError,
  };
}

/** Callers test `statusCode`, so a failure that had no answer still needs one. */
function statusOf({ status, kind }: SDKError): number {
  if (status) return status;
  if (kind === "timeout") return 408;
  return kind === "configuration" ? 400 : 503;
}

/** The SDK's `bulk` rejects when any one of its requests fails as a whole. */
function rejectIfRequestFailed(
  client: ClientState,
  results: readonly EntryResult[],
  hasWritten: boolean,
  diagnostics: unknown,
): void {
  const error = results.find((result) => result.error && !answerBehind(result.error))?.error;
  if (!error) return;
  const cause = requestErrorBehind(client, error) ?? error;
  const native = Object.assign(wrapBulkError(cause) as Error, { diagnostics });
  // The error stands for the whole call, and other entries may have been applied.
  throw client.engine.present(amendError(error, { native, outcome: hasWritten ? "unknown" : "not-applied" }));
}
