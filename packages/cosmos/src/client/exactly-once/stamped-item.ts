import {
  type CosmosDiagnostics,
  type Item,
  type ItemDefinition,
  ItemResponse,
  type RequestOptions,
  type Resource,
} from "@azure/cosmos";
import type { SDKError } from "@faultline/core";
import {
  createError,
  type PlannedWrite,
  type ProtocolRequest,
  type StoredItem,
} from "@faultline/core/adapter";
import { mapStatus } from "../../classify/find-mapping.ts";
import { failureGroupOf } from "../../policy.ts";
import { PROVIDER } from "../../provider.ts";
import { type MethodOptions, SPEC_OVERRIDES } from "../invocation.ts";

/** The property of an item that holds its stamps. */
export const STAMP_PROPERTY = "_faultline";

/** What is the same for every exactly-once write to Cosmos DB. */
export const COSMOS_STAMPS = {
  unmatchedVersion: '"00000000-0000-0000-0000-000000000000"',
  // Reads can lag, and a plain replace can drop the stamps or put old ones back.
  stampsAreReliable: false,
} as const;

/** Those of the caller's options for a write that also hold for the reads that are made for it. */
const OPTIONS_FOR_READS = [
  "sessionToken",
  "consistencyLevel",
  "initialHeaders",
  "excludedLocations",
  "priorityLevel",
  "throughputBucket",
] as const;

export interface FoundItem extends StoredItem {
  readonly resource: ItemDefinition & Resource;
}

/** The SDK resolves when it reads an item that is missing, so a change that needs the item makes its own error. */
export function missingItem(requestId: string): SDKError {
  const details = { provider: PROVIDER, code: "NotFound", status: 404, requestId };
  return createError(mapStatus(404, undefined), "there is no item to update", details);
}

export function withStamps({ content, record }: PlannedWrite<object>): ItemDefinition {
  return { ...content, [STAMP_PROPERTY]: record };
}

/** The requests of one exactly-once call. Each is an ordinary call of the wrapped client. */
export class StampedItem {
  readonly #locate: (options: RequestOptions) => Item | Promise<Item>;
  readonly #options: RequestOptions;
  #item: Item | undefined;
  #writeEndpoint: string | undefined;
  #diagnostics: CosmosDiagnostics | undefined;

  /** `options` are the caller's options for the SDK. `locate` is called only once the item has to be read. */
  constructor(locate: (options: RequestOptions) => Item | Promise<Item>, options: RequestOptions = {}) {
    this.#locate = locate;
    this.#options = options;
  }

  /** Known after the first read. */
  get item(): Item {
    return this.#item as Item;
  }

  async read({ retry, operation }: ProtocolRequest, endpoint?: string): Promise<FoundItem> {
    const options: MethodOptions = {
      ...Object.fromEntries(OPTIONS_FOR_READS.map((name) => [name, this.#options[name]])),
      bypassIntegratedCache: true,
      retry,
      [SPEC_OVERRIDES]: { ...operation, endpoint },
    };
    this.#item ??= await this.#locate(options);
    const { resource, activityId, diagnostics } = await this.#item.read(options);
    this.#diagnostics = diagnostics;
    if (resource) return { resource, version: resource._etag, record: resource[STAMP_PROPERTY] };
    throw missingItem(activityId);
  }

  /** Reads where the write went. Another region may have accepted another write under the same ETag. */
  readBack(request: ProtocolRequest): Promise<FoundItem> {
    return this.read(request, this.#writeEndpoint);
  }

  /** The options for the SDK method that makes the write. */
  writeOptions(
    { version }: PlannedWrite<unknown>,
    { retry, operation, rule }: ProtocolRequest,
    generatedIds?: readonly string[],
  ): MethodOptions {
    let isInDoubt = false;
    return {
      ...this.#options,
      accessCondition: version === undefined ? undefined : { type: "IfMatch", condition: version },
      retry: { ...retry, exactlyOnce: false },
      [SPEC_OVERRIDES]: {
        ...operation,
        generatedIds,
        onWrite: (endpoint) => {
          this.#writeEndpoint = endpoint;
        },
        adjustRule(usual, error, state) {
          isInDoubt ||= error.outcome === "unknown";
          // A write in doubt stays in its region, so there is nothing to wait for once that takes no more writes.
          if (isInDoubt && failureGroupOf(error) === "misrouted") return { retryable: false };
          return { ...usual, ...rule?.(error, state) };
        },
      },
    };
  }

  /** The response for a write that was found applied. `body` is what it sent, if that was a whole item. */
  recover<T extends ItemDefinition>(statusCode: number, body?: ItemDefinition): ItemResponse<T> {
    const etag = COSMOS_STAMPS.unmatchedVersion;
    const resource = (body && { ...body, _etag: etag }) as T & Resource;
    const diagnostics = this.#diagnostics as CosmosDiagnostics;
    return new ItemResponse(resource, { etag }, statusCode, undefined as never, this.item, diagnostics);
  }
}
