// All that the client takes from the private parts of `@azure/cosmos` stands in this file.
// `sdk-internals.test.ts` fails when a version of the SDK changes one of them.
import type { HttpClient, PipelineRequest, PipelineResponse } from "@azure/core-rest-pipeline";
import type {
  CosmosClientOptions,
  DiagnosticNodeInternal,
  FeedOptions,
  FeedResponse,
  Next,
  PartitionKeyRange,
  Plugin,
  PluginConfig,
  RequestContext,
  Response,
} from "@azure/cosmos";
import { parseJson, read } from "@faultline/core/adapter";
import { maskAuthorization } from "./mask-authorization.ts";

/** A successful response, with its body parsed. */
// biome-ignore lint/suspicious/noExplicitAny: the SDK's own type for a parsed body
export type SdkResponse = Response<any>;

/** The part of AbortSignal that the SDK uses, and one flag of ours. */
export interface CancelSignal {
  readonly aborted: boolean;
  /** No write may leave any more. Unlike an abort, this cancels nothing that is in flight. */
  readonly forbidsWrites?: boolean;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

interface KeyRangeCache {
  onCollectionRoutingMap(
    containerLink: string,
    diagnostics: unknown,
    refresh: boolean,
  ): Promise<{ getOrderedParitionKeyRanges(): PartitionKeyRange[] }>;
}

export const CONTINUATION_HEADER = "x-ms-continuation";
export const SESSION_TOKEN_HEADER = "x-ms-session-token";
export const KEY_RANGE_HEADER = "x-ms-documentdb-partitionkeyrangeid";

/**
 * The client options, with a plugin that hands every request to `intercept`. It stands after the user's own
 * plugins, because only the last one may send a request more than once.
 */
export function withRequestPlugin(
  settings: CosmosClientOptions,
  http: HttpClient,
  intercept: (request: SdkRequest) => Promise<SdkResponse>,
): CosmosClientOptions {
  const plugin: Plugin<unknown> = (context, diagnostics, next) =>
    intercept(new SdkRequest(context, diagnostics, next, http));
  const plugins = [...((read(settings, "plugins") ?? []) as PluginConfig[]), { on: "request", plugin }];
  return { ...settings, plugins } as CosmosClientOptions;
}

/** One request of the SDK, as a `request` plugin sees it: signed, routed and not yet sent. */
export class SdkRequest {
  readonly isQueryPlan: boolean;
  readonly isWrite: boolean;
  /** It has reached the HTTP client, so the service may have seen it. */
  wasSent = false;
  /** The status of its latest response. The SDK's error for a body that is not JSON does not have it. */
  status: number | undefined;
  #httpRequest: PipelineRequest | undefined;
  readonly #context: RequestContext;
  readonly #diagnostics: DiagnosticNodeInternal;
  readonly #next: Next<unknown>;
  readonly #http: HttpClient;

  constructor(
    context: RequestContext,
    diagnostics: DiagnosticNodeInternal,
    next: Next<unknown>,
    http: HttpClient,
  ) {
    this.#context = context;
    this.#diagnostics = diagnostics;
    this.#next = next;
    this.#http = http;
    this.isQueryPlan = !!this.header("x-ms-cosmos-is-query-plan-request");
    this.isWrite = context.operationType !== "read" && context.operationType !== "query";
  }

  /** The first private member that this class needs and the SDK does not have. */
  findMissingMember(): string | undefined {
    const members = [
      ["globalEndpointManager", "canUseMultipleWriteLocations"],
      ["globalEndpointManager", "markCurrentLocationUnavailableForRead"],
      ["globalEndpointManager", "markCurrentLocationUnavailableForWrite"],
      ["client", "clearSessionToken"],
      ["client", "getClientConfig"],
      ["client", "partitionKeyRangeCache", "onCollectionRoutingMap"],
    ];
    if (this.#context.globalPartitionEndpointManager) {
      members.push(["globalPartitionEndpointManager", "tryPartitionLevelFailover"]);
    }
    return members.find((path) => typeof read(this.#context, ...path) !== "function")?.join(".");
  }

  get endpoint(): string {
    return this.#context.endpoint as string;
  }

  set endpoint(endpoint: string) {
    this.#context.endpoint = endpoint;
  }

  get path(): string {
    return this.#context.path ?? "";
  }

  /** As a path spells it: `docs`, `colls`, `pkranges`. Empty for the account. */
  get resourceType(): string {
    return this.#context.resourceType ?? "";
  }

  get isAccountRead(): boolean {
    return !this.#context.resourceType;
  }

  /** The JSON text that goes on the wire. */
  get body(): string {
    return this.#context.body;
  }

  /** True for items and stored procedure calls on a multi-write account. */
  get canWriteInAnyRegion(): boolean {
    const { globalEndpointManager, resourceType, operationType } = this.#context;
    return globalEndpointManager.canUseMultipleWriteLocations(resourceType, operationType);
  }

  /** Set where the SDK has picked the physical partition itself. */
  get keyRangeId(): string | undefined {
    return this.header(KEY_RANGE_HEADER) as string | undefined;
  }

  /** The header as it was sent. An Entra ID token is added after the plugins have run, so `header` does not have it. */
  get authorization(): string | undefined {
    return this.#httpRequest?.headers.get("authorization");
  }

  header(name: string): unknown {
    return this.#context.headers?.[name];
  }

  /** Undefined removes the header. */
  setHeader(name: string, value: string | undefined): void {
    const headers = this.#context.headers as Record<string, unknown>;
    if (value === undefined) delete headers[name];
    else headers[name] = value;
  }

  /** Points a query at a part of a key range, with the headers that the SDK uses for that itself. */
  readPartOfKeyRange(id: string, min: string, max: string): void {
    this.#context.partitionKeyRangeId = id;
    this.setHeader(KEY_RANGE_HEADER, id);
    this.setHeader("x-ms-start-epk", min);
    this.setHeader("x-ms-end-epk", max);
    this.setHeader("x-ms-read-key-type", "EffectivePartitionKeyRange");
  }

  /** Sends it once, through the SDK's token policy and under its `requestTimeout`. */
  send(signal: CancelSignal): Promise<SdkResponse> {
    // `next` ignores its argument and reads the original context, so that one has to be changed.
    const context = this.#context;
    context.options = { ...context.options, abortSignal: signal as AbortSignal };
    context.httpClient = {
      sendRequest: (request) => {
        if (signal.aborted || (this.isWrite && signal.forbidsWrites)) {
          return Promise.reject(new Error("The attempt ended before the request could be sent"));
        }
        this.wasSent = true;
        this.#httpRequest = request;
        return this.#http.sendRequest(request).then((response) => {
          this.status = response.status;
          return response.status < 400 ? response : withSafeErrorBody(response, this.authorization);
        });
      },
    };
    return this.#next(context);
  }

  /** Tells per-partition failover and its circuit breaker of a failure. True if they now avoid this region. */
  async reportFailingPartition(): Promise<boolean> {
    const manager = this.#context.globalPartitionEndpointManager;
    return !!(await manager?.tryPartitionLevelFailover(this.#context, this.#diagnostics));
  }

  /** Makes the SDK read the account again, and leave this region out of its later choices. */
  async reportLostRegion(): Promise<void> {
    const manager = this.#context.globalEndpointManager;
    if (this.isWrite) await manager.markCurrentLocationUnavailableForWrite(this.#diagnostics, this.endpoint);
    else await manager.markCurrentLocationUnavailableForRead(this.#diagnostics, this.endpoint);
  }

  /** The container's key ranges, from the SDK's cache. `refresh` renews that cache first. */
  async readKeyRanges({ refresh }: { refresh: boolean }): Promise<PartitionKeyRange[]> {
    const cache = read(this.#context.client, "partitionKeyRangeCache") as KeyRangeCache;
    const containerLink = this.path.split("/").slice(1, 5).map(decodeURI).join("/");
    const routingMap = await cache.onCollectionRoutingMap(containerLink, this.#diagnostics, refresh);
    return routingMap.getOrderedParitionKeyRanges();
  }

  /** For an error that did not come up through the SDK, which would have attached the same. */
  diagnosticsSoFar(): unknown {
    const toDiagnostic = read(this.#diagnostics, "toDiagnostic") as
      | ((config: unknown) => unknown)
      | undefined;
    return toDiagnostic?.call(this.#diagnostics, this.#context.client?.getClientConfig());
  }

  /** Makes the SDK forget the container's session token. */
  clearSessionToken(): void {
    this.#context.client?.clearSessionToken(this.path);
  }
}

/** A failure's response, with a body that the SDK can read and a message that does not show the credential. */
function withSafeErrorBody(response: PipelineResponse, authorization: string | undefined): PipelineResponse {
  const body = parseJson(response.bodyAsText);
  // The SDK loses the status of a failure whose body is not a JSON object.
  if (typeof body !== "object" || body === null) return { ...response, bodyAsText: "{}" };
  return maskAuthorization(body, authorization)
    ? { ...response, bodyAsText: JSON.stringify(body) }
    : response;
}

/** The SDK would keep a failed set-up of encryption for the life of the container. */
export function forgetEncryptionSetup(container: object): void {
  Reflect.set(container, "encryptionInitializationPromise", undefined);
}

/** Whether the SDK waits for the query plan before it sends a query with these options. */
export function startsWithQueryPlan({
  forceQueryPlan,
  enableQueryControl,
  partitionKey,
}: FeedOptions): boolean {
  return forceQueryPlan === true || (enableQueryControl === true && partitionKey === undefined);
}

/** Whether the SDK answers this refusal of a query by waiting for the query plan. */
export function asksForQueryPlan(refusal: unknown): boolean {
  const isNamed = String(read(refusal, "message")).includes("Cross partition query only supports");
  return isNamed || !!read(refusal, "body", "additionalErrorInfo");
}

/**
 * In version 4.10.0 a search spins for ever after a round of requests that brings no row while other ranges are
 * still unread. That cannot happen when each round asks all ranges, so there the limit on parallelism is lifted.
 */
export function keepSearchFromSpinning(iterator: object, request: SdkRequest): void {
  const isAffected = /azure-cosmos-js\/4\.10\.0\b/.test(String(request.header("User-Agent")));
  if (isAffected) Reflect.set(read(iterator, "options") as object, "maxDegreeOfParallelism", undefined);
}

/** The key ranges that the continuation token of a planned query holds a position for. */
export function keyRangesInToken(token: string | undefined): { min: string; max: string }[] {
  const mappings = read(parseJson(token), "rangeMappings");
  if (!Array.isArray(mappings)) return [];
  return mappings.flatMap((mapping) => (read(mapping, "queryRange") as { min: string; max: string }) ?? []);
}

export function replaceContinuationToken(page: FeedResponse<unknown>, token: string): void {
  Reflect.set(read(page, "headers") as object, CONTINUATION_HEADER, token);
}

/**
 * An error that makes the SDK's query executor follow a split. The executor does that correctly, but the
 * per-range producer below it swallows any 410/1002 and then asks the old range again without end
 * (`bufferMore` in documentProducer.js). The producer reads `resources` as it passes an error on, so this error
 * shows its substatus only from then on. Should that ever change, the query fails with a 410: it cannot spin or
 * lose rows.
 */
export function createSplitError(): Error {
  const error = Object.assign(new Error("The key range is gone"), { code: 410, substatus: 0, headers: {} });
  return Object.defineProperty(error, "resources", {
    get() {
      error.substatus = 1002;
      return undefined;
    },
  });
}
