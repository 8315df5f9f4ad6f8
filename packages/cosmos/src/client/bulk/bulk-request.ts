import type { CosmosHeaders } from "@azure/cosmos";
import type { SDKError } from "@faultline/core";
import { amendError, read, readNumber } from "@faultline/core/adapter";
import { classifyCosmosError } from "../../classify.ts";
import type { CallAttempt } from "../attempt.ts";
import { FailureCarrier } from "../failure.ts";
import type { SdkRequest, SdkResponse } from "../sdk-internals.ts";
import { invalidResponse } from "../unusable-response.ts";

/** What the SDK drops on its way from a response to the result of one operation, kept by that result. */
const origins = new WeakMap<object, { readonly headers?: CosmosHeaders; readonly requestError?: SDKError }>();

/** The headers of the response that a result came in. */
export function headersOf(result: object): CosmosHeaders | undefined {
  return origins.get(result)?.headers;
}

/** Why an operation failed, going by the SDK's result for it. Undefined if it succeeded. */
export function errorInResult(result: { readonly statusCode: number }): SDKError | undefined {
  const requestError = origins.get(result)?.requestError;
  if (requestError || result.statusCode < 400) return requestError;
  const error = classifyCosmosError({ ...result, code: result.statusCode });
  return error ? amendError(error, { native: result }) : invalidResponse(undefined, "unknown");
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
    const requestError = failure.error ?? invalidResponse(failure.native, "unknown");
    const result = (JSON.parse(request.body) as unknown[]).map(() => ({ statusCode: 500 }));
    for (const entry of result) origins.set(entry, { requestError });
    return { code: 207, headers: {}, result };
  }
  const results: object[] = Array.isArray(response.result) ? response.result.filter(Boolean) : [];
  for (const entry of results) origins.set(entry, { headers: response.headers });
  if (results.some((entry) => readNumber(entry, "statusCode") === 410)) {
    // If this fails, the next attempt meets the same 410 and tries again.
    await request.readKeyRanges({ refresh: true }).catch(() => {});
  }
  return response;
}
