import { ErrorResponse } from "@azure/cosmos";
import type { SDKError } from "@faultline/core";
import { amendError, copyArgument, read, readNumber } from "@faultline/core/adapter";
import { classifyCosmosError } from "../classify.ts";
import { runSdkMethod } from "./call.ts";
import { captureOperations } from "./capture.ts";
import type { Failure } from "./failure.ts";
import { type Invocation, withSpec } from "./invocation.ts";
import { valuesOfOperation } from "./mask-values.ts";
import type { SdkMethod } from "./methods.ts";
import { wrapBatchError } from "./native-errors.ts";
import type { SdkRequest, SdkResponse } from "./sdk-internals.ts";

/** `items.batch`. It is atomic, so it is retried whole. */
export function runBatch(invocation: Invocation, sdk: SdkMethod, [given, key]: unknown[]): Promise<unknown> {
  const captured = captureOperations(given, invocation);
  const partitionKey = copyArgument(key);
  const call = withSpec(invocation, {
    readOnly: captured.every(({ operation }) => operation.operationType === "Read"),
    generatedIds: captured.flatMap(({ generatedId }) => generatedId ?? []),
    itemValues: captured.map(({ operation }) => valuesOfOperation(operation)),
    findFailure: findFailedOperation,
    wrapError: wrapBatchError,
    nativeResult: ({ response, native }) =>
      response && { ...response, headers: read(native, "headers"), diagnostics: read(native, "diagnostics") },
  });
  // The SDK encodes each operation's partition key in place, so every attempt needs copies of its own.
  const copyOperations = () => captured.map(({ operation }) => ({ ...operation }));
  return runSdkMethod(call, () => sdk.call(copyOperations(), partitionKey, invocation.options));
}

/** A failed batch arrives as a 207, in which every operation but the one at fault has 424. */
function findFailedOperation(response: SdkResponse, request: SdkRequest): Failure | undefined {
  const { result, headers } = response;
  const statuses = (Array.isArray(result) ? result : []).map((entry) => readNumber(entry, "statusCode") ?? 0);
  const culprit = statuses.findIndex((status) => status >= 400 && status !== 424);
  const operationIndex = culprit < 0 ? statuses.indexOf(424) : culprit;
  if (operationIndex < 0) return undefined;
  const native = Object.assign(new ErrorResponse(`operation ${operationIndex} of the batch failed`), {
    headers,
    operationIndex,
    code: statuses[operationIndex],
    substatus: result[operationIndex].subStatusCode,
    retryAfterInMs: result[operationIndex].retryAfterMilliseconds,
  });
  const error = classifyCosmosError(native) as SDKError;
  // Some emulators keep the operations that came before the one that failed.
  const isPartial = statuses.some((status) => status < 400);
  return { native, error: isPartial ? amendError(error, { outcome: "unknown" }) : error, request, response };
}
