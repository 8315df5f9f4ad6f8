import { AsyncLocalStorage } from "node:async_hooks";
import type { HttpClient } from "@azure/core-rest-pipeline";
import type { CosmosClientOptions } from "@azure/cosmos";
import { createError } from "@faultline/core/adapter";
import { PROVIDER } from "../provider.ts";
import type { ClientState } from "./client-state.ts";
import { FailureCarrier } from "./failure.ts";
import { type SdkRequest, type SdkResponse, withRequestPlugin } from "./sdk-internals.ts";

/** Sends the requests that one call of an SDK method makes. It is an attempt, or stands in front of one. */
export interface RequestOwner {
  readonly client: ClientState;
  /** The SDK's method has not settled yet. */
  readonly isRunning: boolean;
  send(request: SdkRequest): Promise<SdkResponse>;
}

// An owner cannot travel in the call's options, because the SDK passes those neither to its metadata reads nor to the
// change feed's requests.
const owners = new AsyncLocalStorage<RequestOwner>();

/** Calls into the SDK, and gives every request that follows from it to `owner`. */
export function runOwnedBy<T>(owner: RequestOwner, callSdk: () => T): T {
  return owners.run(owner, callSdk);
}

/** The owner of the SDK call that is running now, if it belongs to this client. */
export function currentOwner(client: ClientState): RequestOwner | undefined {
  const owner = owners.getStore();
  return owner?.client === client ? owner : undefined;
}

/** The SDK's options, changed so that each request goes to its owner, who sends it through `http`. */
export function interceptRequests(
  settings: CosmosClientOptions,
  client: ClientState,
  http: HttpClient,
): CosmosClientOptions {
  let hasCheckedSdk = false;

  function intercept(request: SdkRequest): Promise<SdkResponse> {
    if (!hasCheckedSdk) {
      const missing = request.findMissingMember();
      if (missing) return Promise.reject(unsupportedSdk(`has no ${missing}`));
      hasCheckedSdk = true;
    }
    const owner = currentOwner(client);
    if (owner) return owner.send(request);
    // A request without an owner comes from a method that is not wrapped, and the SDK's own retries apply to it.
    if (!request.isAccountRead) return request.send(new AbortController().signal);
    // This is the SDK's periodic refresh of the account. The carrier keeps the SDK from retrying it.
    return client.metadataReads.send(request).catch(() => Promise.reject(new FailureCarrier()));
  }

  // The plugin gives each request an HTTP client of its own, so a call that gets here has bypassed the plugin.
  const httpClient: HttpClient = {
    async sendRequest(request) {
      if (currentOwner(client)) throw unsupportedSdk("does not run request plugins");
      return await http.sendRequest(request);
    },
  };
  return withRequestPlugin({ ...settings, httpClient }, http, intercept);
}

function unsupportedSdk(problem: string): FailureCarrier {
  const error = createError(
    { kind: "configuration", hint: "Install @azure/cosmos 4.10, or a newer @faultline/cosmos." },
    `this version of @azure/cosmos ${problem}, so nothing was sent`,
    { provider: PROVIDER, code: "UnsupportedSdk" },
  );
  return FailureCarrier.of(error);
}
