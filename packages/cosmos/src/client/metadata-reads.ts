import type { Regions } from "./regions.ts";
import {
  type CancelSignal,
  CONTINUATION_HEADER,
  type SdkRequest,
  type SdkResponse,
} from "./sdk-internals.ts";
import { checkResponse } from "./unusable-response.ts";

interface SharedRead {
  readonly response: Promise<SdkResponse>;
  readonly controller: AbortController;
  waitingCalls: number;
}

/** For each type of metadata, the names of the operations that read it because the user has asked for it. */
const READ_FOR_ITS_OWN_SAKE_BY: Readonly<Record<string, RegExp>> = {
  "": /^client\.getDatabaseAccount$/,
  dbs: /^(database|container\.initializeEncryption)/,
  clientencryptionkeys: /^(database|container\.initializeEncryption)/,
  colls: /^container/,
  pkranges: /^container/,
};

/** Whether the SDK reads this for itself, on its way to what the operation is about. */
export function isMetadataRead(request: SdkRequest, operation: string): boolean {
  return !request.isWrite && READ_FOR_ITS_OWN_SAKE_BY[request.resourceType]?.test(operation) === false;
}

/**
 * Reads of the account, a container, its key ranges or its encryption keys. The SDK sends one for each call that
 * finds its cache empty, so a burst on a fresh client would send thousands. Here all that overlap share one.
 */
export class MetadataReads {
  readonly #regions: Regions;
  readonly #inFlight = new Map<string, SharedRead>();
  #lastAccount: SdkResponse | undefined;

  constructor(regions: Regions) {
    this.#regions = regions;
  }

  /** The request is cancelled once the signal of every call that waits for it has fired. */
  send(request: SdkRequest, signal?: CancelSignal): Promise<SdkResponse> {
    const key = JSON.stringify([request.endpoint, request.path, request.header(CONTINUATION_HEADER)]);
    const shared = this.#inFlight.get(key) ?? this.#start(key, request);
    shared.waitingCalls++;
    signal?.addEventListener("abort", () => {
      shared.waitingCalls--;
      if (shared.waitingCalls > 0 || this.#inFlight.get(key) !== shared) return;
      this.#inFlight.delete(key);
      shared.controller.abort();
    });
    return shared.response;
  }

  #start(key: string, request: SdkRequest): SharedRead {
    const controller = new AbortController();
    const { signal } = controller;
    const sent = request.isAccountRead ? this.#readAccount(request, signal) : request.send(signal);
    const response = sent.finally(() => {
      if (!signal.aborted) this.#inFlight.delete(key);
    });
    const shared = { response, controller, waitingCalls: 0 };
    this.#inFlight.set(key, shared);
    return shared;
  }

  /** Asks each region in turn. If none answers, the SDK gets the last good answer, or it would guess host names. */
  async #readAccount(request: SdkRequest, signal: AbortSignal): Promise<SdkResponse> {
    const endpoints = [request.endpoint, ...this.#regions.readable.map((region) => region.endpoint)];
    for (const endpoint of endpoints) {
      try {
        request.endpoint = endpoint;
        const response = await request.send(signal);
        checkResponse(request, response);
        this.#lastAccount = response;
        this.#regions.update(response.result);
        break;
      } catch (error) {
        if (!this.#lastAccount) throw error;
      }
    }
    return this.#lastAccount as SdkResponse;
  }
}
