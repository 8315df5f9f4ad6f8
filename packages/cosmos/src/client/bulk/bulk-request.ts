import type { CosmosHeaders, OperationInput } from "@azure/cosmos";
import type { SDKError } from "@faultline/core";
import { amendError, isRecord, read } from "@faultline/core/adapter";
import { classifyCosmosError } from "../../classify.ts";
import type { CallAttempt } from "../attempt.ts";
import { FailureCarrier } from "../failure.ts";
import { maskAuthorization } from "../mask-authorization.ts";
import { maskItems, valuesOfOperation } from "../mask-values.ts";
import type { SdkRequest, SdkResponse } from "../sdk-internals.ts";
import { invalidResponse } from "../unusable-response.ts";

// The SDK hands on the result of each operation as the same object, but drops the response around it.
const headersByResult = new WeakMap<object, CosmosHeaders>();
const requestErrorByResult = new WeakMap<object, SDKError>();

/** The headers of the response that a result came in. */
export function headersOf(result: object): CosmosHeaders {
  return headersByResult.get(result) ?? {};
}

/** Why an operation failed, going by the SDK's result for it. Undefined if it succeeded. */
export function errorInResult(
  result: { readonly statusCode: number },
  operation: OperationInput,
): SDKError | undefined {
  const requestError = requestErrorByResult.get(result);
  if (requestError || result.statusCode < 400) return requestError;
  const error = classifyCosmosError({ ...result, code: result.statusCode });
  if (!error) return invalidResponse(undefined, "unknown");
  return maskItems(amendError(error, { native: result }), valuesOfOperation(operation));
}

/**
 * Sends one request of a bulk call. If it failed as a whole, the SDK would drop the results of all the call's other
 * requests, so it is shown a response in which each operation has failed by itself.
 */
export async function sendBulkRequest(attempt: CallAttempt, request: SdkRequest): Promise<SdkResponse> {
  let response: SdkResponse;
  try {
    response = await attempt.send(request);
  } catch (thrown) {
    // An encrypted container has been re-created. No request can succeed until the SDK has seen this.
    if (read(thrown, "code") === 400 && read(thrown, "substatus") === 1024) throw thrown;
    const failure = FailureCarrier.unwrap(thrown) ?? { native: thrown, error: classifyCosmosError(thrown) };
    return failEachOperation(request, failure.error ?? invalidResponse(failure.native, "unknown"));
  }
  if (!Array.isArray(response.result))
    return failEachOperation(request, invalidResponse(undefined, "unknown"));
  const results = response.result.filter(isRecord);
  for (const result of results) {
    headersByResult.set(result, response.headers);
    if (result.message) maskAuthorization(result, request.authorization);
  }
  if (results.some((result) => result.statusCode === 410)) {
    // If this fails, the next attempt meets the same 410 and tries again.
    await request.readKeyRanges({ refresh: true }).catch(() => {});
  }
  return response;
}

function failEachOperation(request: SdkRequest, error: SDKError): SdkResponse {
  const operations: unknown[] = JSON.parse(request.body);
  const masked = maskItems(error, operations.map(valuesOfOperation));
  const results = operations.map(() => ({ statusCode: 500 }));
  for (const result of results) requestErrorByResult.set(result, masked);
  return { code: 207, headers: {}, result: results };
}
