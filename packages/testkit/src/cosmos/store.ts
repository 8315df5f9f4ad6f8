import { runBatch } from "./batch.ts";
import { Collection } from "./collection.ts";
import type { CosmosReply } from "./cosmos-reply.ts";
import { type CosmosRequest, isWrite, PARTITION_KEY_HEADER, RANGE_HEADER } from "./cosmos-request.ts";
import { queryItems, readChanges } from "./feeds.ts";
import { holds, KeyRanges } from "./key-ranges.ts";
import { planQuery } from "./query-plan.ts";

export interface StoreOptions {
  /** Databases and containers exist only once they are created. Default false: they appear on first use. */
  readonly strict?: boolean;
  /** Answers about items carry a session token, and a token from the future gets 404/1002. Default false. */
  readonly sessionTokens?: boolean;
  /** What each stored procedure returns, by id. Any other returns its parameters. */
  readonly procedures?: Readonly<Record<string, (...parameters: never[]) => unknown>>;
}

/** The field that holds the rows of a feed, by the type in its path. */
const FEED_FIELDS: Readonly<Record<string, string>> = {
  dbs: "Databases",
  colls: "DocumentCollections",
  sprocs: "StoredProcedures",
  triggers: "Triggers",
  udfs: "UserDefinedFunctions",
  users: "Users",
  permissions: "Permissions",
  conflicts: "Conflicts",
  offers: "Offers",
};
const PARTITION_KEY = { paths: ["/pk"], kind: "Hash", version: 2 };

/** The account's data, which all regions share. */
export class Store {
  readonly ranges: KeyRanges = new KeyRanges();
  readonly #collections = new Map<string, Collection>();
  readonly #deleted = new Set<string>();
  readonly #formerContainerRids = new Set<unknown>();
  readonly #options: StoreOptions;
  readonly #wrote: (request: CosmosRequest) => void;

  constructor(options: StoreOptions, wrote: (request: CosmosRequest) => void) {
    this.#options = options;
    this.#wrote = wrote;
  }

  /** What lies under a feed path such as `dbs/shop/colls`. */
  collection(path: string): Collection {
    const collection = this.#collections.get(path) ?? new Collection();
    this.#collections.set(path, collection);
    return collection;
  }

  /** The header with which the service names the key range that a request for items went to. */
  rangeHeader({ type, headers }: CosmosRequest): Record<string, string> {
    if (type !== "docs") return {};
    const key = headers[PARTITION_KEY_HEADER];
    const range = key
      ? this.ranges.current.find((candidate) => holds(candidate, { id: "", pk: JSON.parse(String(key))[0] }))
      : this.ranges.find(headers[RANGE_HEADER]);
    return range ? { [RANGE_HEADER]: range.id } : {};
  }

  /** Replaces a container with an empty one of the same definition, as another process might. */
  recreateContainer(database: string, id: string): void {
    const path = `dbs/${database}/colls/${id}`;
    if (!this.#findOrCreate(path.split("/"))) throw new RangeError(`There is no container ${path}`);
    const containers = this.collection(`dbs/${database}/colls`);
    const body = containers.resources.get(id);
    this.#formerContainerRids.add(body?._rid);
    containers.apply({ operation: "delete", id });
    this.#drop(path);
    containers.apply({ operation: "create", id, body });
  }

  serve(request: CosmosRequest, fault?: CosmosReply): CosmosReply {
    const { type, headers } = request;
    if (this.#formerContainerRids.has(headers["x-ms-cosmos-intended-collection-rid"])) {
      return { status: 400, subStatus: 1024 };
    }
    if (type !== "docs" || !this.#options.sessionTokens) return this.#serve(request, fault);
    const [, database, , container = ""] = request.path.split("/");
    const items = this.collection(`dbs/${database}/colls/${container}/docs`);
    const wanted = Number(String(headers["x-ms-session-token"]).split("#")[1]);
    if (!isWrite(request) && wanted > items.sequence) return { status: 404, subStatus: 1002 };
    const reply = this.#serve(request, fault);
    const session = {
      "x-ms-session-token": `0:1#${items.sequence}`,
      "x-ms-content-path": String(this.collection(`dbs/${database}/colls`).resources.get(container)?._rid),
    };
    return { ...reply, headers: { ...reply.headers, ...session } };
  }

  #serve(request: CosmosRequest, fault?: CosmosReply): CosmosReply {
    const { operation, type, headers } = request;
    const parts = request.path.split("/");
    const feed = parts.length % 2 === 1 ? parts : parts.slice(0, -1);
    // The first two parts of a path name the database, and the first four the container.
    for (const depth of [2, 4]) {
      const exists = parts.length < depth || this.#findOrCreate(parts.slice(0, depth));
      if (!exists && parts.length > depth) return { status: 404, subStatus: 1003 };
    }
    const range = this.ranges.find(headers[RANGE_HEADER]);
    if (headers[RANGE_HEADER] && !range) return { status: 410, subStatus: 1002 };
    if (type === "pkranges") return { status: 200, body: { PartitionKeyRanges: this.ranges.current } };
    if (operation === "plan") return { status: 200, body: planQuery(request) };
    if (operation === "execute") return this.#execute(request);

    const collection = this.collection(feed.join("/"));
    if (operation === "changes") return readChanges(collection, request, range);
    if (operation === "batch" || operation === "bulk")
      return runBatch(collection, request, this.#wrote, fault);
    if (operation === "query") {
      const field = FEED_FIELDS[type];
      if (!field) return queryItems(collection, request, range, fault?.emptyPage);
      return { status: 200, body: { [field]: [...collection.resources.values()] } };
    }
    const id = request.key as string;
    const reply = collection.apply({ operation, id, body: request.body, ifMatch: headers["if-match"] });
    if (isWrite(request) && reply.status < 400) this.#wrote(request);
    if (reply.status === 204 && type !== "docs") this.#drop(request.path);
    return reply;
  }

  /** Whether a database or container exists. It is created now, unless the store is strict or it was deleted. */
  #findOrCreate(parts: readonly string[]): boolean {
    const id = parts.at(-1) as string;
    const type = parts.at(-2);
    if (type !== "dbs" && type !== "colls") return true;
    const siblings = this.collection(parts.slice(0, -1).join("/"));
    if (siblings.resources.has(id)) return true;
    if (this.#options.strict || this.#deleted.has(parts.join("/"))) return false;
    siblings.apply({
      operation: "create",
      id,
      body: type === "colls" ? { partitionKey: PARTITION_KEY } : {},
    });
    return true;
  }

  #drop(path: string): void {
    this.#deleted.add(path);
    for (const key of this.#collections.keys()) if (key.startsWith(`${path}/`)) this.#collections.delete(key);
  }

  #deletePartition(request: CosmosRequest): CosmosReply {
    const [partitionKey] = JSON.parse(String(request.headers[PARTITION_KEY_HEADER]));
    const { resources } = this.collection(`${request.path.split("/", 4).join("/")}/docs`);
    for (const [id, item] of resources) if (item.pk === partitionKey) resources.delete(id);
    this.#wrote(request);
    return { status: 200, body: {} };
  }

  #execute(request: CosmosRequest): CosmosReply {
    if (request.key === "partitionkeydelete") return this.#deletePartition(request);
    if (request.type !== "sprocs") return { status: 501 };
    const parameters = (request.body ?? []) as never[];
    const procedure = new Map(Object.entries(this.#options.procedures ?? {})).get(request.key as string);
    const result = procedure ? procedure(...parameters) : parameters;
    this.#wrote(request);
    return { status: 200, body: JSON.stringify(result ?? null) };
  }
}
