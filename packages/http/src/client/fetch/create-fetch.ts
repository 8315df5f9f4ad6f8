import { type CallOptions, getStats } from "@faultline/core";
import { attachStats, createEngine, invalidOption } from "@faultline/core/adapter";
import { classifyNetworkError, explainResponse } from "../../classify/explain.ts";
import { HTTP_PROFILE } from "../../policy.ts";
import { listenToDiagnostics } from "../../runtime/diagnostics.ts";
import { IN_ATTEMPT } from "../nesting.ts";
import { checkOptions, type HttpClientOptions } from "../options.ts";
import { planRequest } from "../plan-request.ts";
import { withRefusedStatuses } from "../refused-statuses.ts";
import { FetchCall, type FetchClient } from "./call.ts";
import { CapturedRequest, type FetchInput } from "./request.ts";
import type { FetchService } from "./service.ts";

/** Options for `createFetch`. */
export interface FetchOptions extends HttpClientOptions {
  /** The fetch that sends. Default: the global one. */
  readonly fetch?: typeof fetch | undefined;
  /** Rejects with the `SDKError` for a status from 400, instead of resolving with the Response. Default false. */
  readonly throwHttpErrors?: boolean | undefined;
}

/** fetch's own options, and the retry options for this call. */
export interface RetryRequestInit extends RequestInit {
  retry?: CallOptions | undefined;
}

/** It can stand wherever `fetch` is expected. */
export type RetryingFetch = (input: string | URL | Request, init?: RetryRequestInit) => Promise<Response>;

/**
 * A fetch that retries safely. Like fetch, it resolves with the last Response whatever its status, and rejects
 * only when there is none, then with an `SDKError`.
 * Defaults: 3 attempts, waits from 1 s up to 60 s, a deadline of 10 minutes that ends when the call resolves.
 */
export function createFetch(options: FetchOptions = {}): RetryingFetch {
  checkOptions(options, ["idempotencyKey"]);
  const { idempotencyKey = false, ...rest } = options;
  const service: FetchService = {
    ...HTTP_PROFILE,
    explain: explainResponse,
    plan: (request) => planRequest(request, idempotencyKey),
  };
  return createFetchFor(service, rest);
}

/** As `createFetch`, for another REST service. `getStats` works on the result. */
export function createFetchFor(
  service: FetchService,
  options: Omit<FetchOptions, "idempotencyKey"> = {},
): RetryingFetch {
  checkOptions(options, ["throwHttpErrors"]);
  const { fetch: given, throwHttpErrors = false, refusedStatuses, ...retrierOptions } = options;
  if (given !== undefined && typeof given !== "function")
    throw invalidOption(service.provider, "fetch", "a function", given);
  const engine = createEngine(service, retrierOptions);
  const provider = options.provider ?? service.provider;
  // The global is looked up for each send, so that a test's or a tracer's replacement is used.
  const currentFetch = (): typeof fetch => given ?? globalThis.fetch;
  const client: FetchClient = {
    engine,
    provider,
    explain: withRefusedStatuses(service.explain, provider, refusedStatuses),
    throwHttpErrors,
    idempotent: Boolean(options.idempotent || options.readOnly),
    send: (input, init) => currentFetch()(input, init),
    currentFetch,
  };
  const original = currentFetch();
  listenToDiagnostics();

  function prepare(input: FetchInput, init: RequestInit | undefined): FetchCall {
    try {
      const request = new CapturedRequest(input, init);
      request.exactlyOnce = engine.wantsExactlyOnce(request.options);
      return new FetchCall(client, request, service.plan?.(request));
    } catch (error) {
      throw engine.present(classifyNetworkError(error, provider) ?? error);
    }
  }

  const retrying: RetryingFetch = async (input, init) => {
    // Another retrying fetch, or this one by way of the global, is already in charge of the call.
    if (init && IN_ATTEMPT in init) return original(input, init);
    return await prepare(input, init).run();
  };
  return attachStats(retrying, () => getStats(engine));
}
