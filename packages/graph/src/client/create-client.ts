import type { CallOptions } from "@faultline/core";
import { checkObject, invalidOption, read } from "@faultline/core/adapter";
import { wrapAxiosFor } from "@faultline/http/adapter";
import axios, { type AxiosInstance } from "axios";
import { explainGraphResponse } from "../classify.ts";
import { checkReplicationLag, GRAPH_PROFILE } from "../policy.ts";
import { PROVIDER } from "../provider.ts";
import { createCallerReader } from "../request/lane.ts";
import type { GraphRetrierOptions } from "../retrier.ts";
import type { TokenCredential } from "./auth/credential.ts";
import { chooseScopes, GLOBAL_ORIGIN } from "./auth/scopes.ts";
import { TokenCache } from "./auth/token-cache.ts";
import { createBatch } from "./batch/create-batch.ts";
import type { BatchRequest, BatchResult } from "./batch/types.ts";
import { keepByteRange } from "./byte-range.ts";
import { planCall } from "./call-plan.ts";
import type { ClientState } from "./graph-call.ts";
import type { ManagedConfig } from "./managed-request.ts";
import { createPaginate, type PagedItems } from "./paging/paginate.ts";
import { AllowedOrigin } from "./request-url.ts";

declare module "axios" {
  interface AxiosRequestConfig {
    retry?: CallOptions | undefined;
    /** On a Graph client, replaces its `replicationLagMs` for this call. */
    replicationLagMs?: number | undefined;
  }
}

/** Options for `createGraphClient`. */
export interface GraphClientOptions extends GraphRetrierOptions {
  readonly credential: TokenCredential;
  /** Only its origin gets the token. Default `https://graph.microsoft.com/v1.0`. */
  readonly baseURL?: string | undefined;
  /** Default: `.default` of the national cloud that `baseURL` names, or else of the global one. */
  readonly scopes?: string | readonly string[] | undefined;
  /**
   * Statuses that Graph, and any gateway in front of it, send only before anything is done, such as `[503]`. A write
   * that gets one, alone or in a batch, is `not-applied`, and is sent again if the status is retryable. Default: none.
   */
  readonly refusedStatuses?: readonly number[] | undefined;
}

/** An axios instance for Microsoft Graph. */
export interface GraphClient extends AxiosInstance {
  /**
   * Sends any number of requests through `$batch`, and re-sends the items that failed and are safe to repeat.
   * Resolves with one result for each, in order, also after an abort or the deadline. Rejects for bad input.
   */
  batch<T = unknown>(requests: readonly BatchRequest[], config?: ManagedConfig): Promise<BatchResult<T>[]>;
  /** The items of a collection or a delta query. Each page is a call, with its own retries and deadline. */
  paginate<T = unknown>(url: string, config?: ManagedConfig): PagedItems<T>;
}

/**
 * Makes an axios instance that signs its requests, retries safely and rejects with `SDKError`s.
 * Defaults: 4 attempts, waits of 1.5 to 2 times a base of 1 s that doubles, a deadline of 10 minutes.
 */
export function createGraphClient(options: GraphClientOptions): GraphClient {
  const {
    credential,
    baseURL = `${GLOBAL_ORIGIN}/v1.0`,
    scopes,
    replicationLagMs,
    ...retrierOptions
  } = checkObject(PROVIDER, "options", options);
  if (typeof read(credential, "getToken") !== "function") {
    // A token passed here by mistake must not be shown.
    const got = typeof credential === "string" ? "a string" : credential;
    throw invalidOption(PROVIDER, "credential", "an object with a getToken method", got);
  }
  const allowed = new AllowedOrigin(baseURL);
  const state: ClientState = {
    allowed,
    readCaller: createCallerReader(),
    tokens: new TokenCache(credential, chooseScopes(scopes, allowed.origin)),
    replicationLagMs: checkReplicationLag(replicationLagMs),
  };
  const instance = wrapAxiosFor(
    {
      ...GRAPH_PROFILE,
      explain: explainGraphResponse,
      plan: (config, { exactlyOnce }) => planCall(state, config, exactlyOnce),
    },
    axios.create({
      baseURL,
      transformRequest: [keepByteRange, axios.defaults.transformRequest ?? []].flat(),
    }),
    retrierOptions,
  );
  return Object.assign(instance, {
    batch: createBatch(instance, allowed.origin, retrierOptions),
    paginate: createPaginate(instance, allowed, retrierOptions),
  });
}
