import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { sendHttpReply } from "../http/http-reply.ts";
import type { FaultServer, HeldRequests } from "../script/fault-server.ts";
import { type Listener, LOOPBACK, listen, resetSocket } from "../script/listen.ts";
import { ScriptRunner } from "../script/script-runner.ts";
import type { Resource } from "./collection.ts";
import { type CosmosReply, toHttpReply } from "./cosmos-reply.ts";
import { type CosmosRequest, isMetadata, isWrite, readRequest } from "./cosmos-request.ts";
import { Store, type StoreOptions } from "./store.ts";
import { Tokens } from "./tokens.ts";

export interface CosmosServerOptions extends StoreOptions {
  /** Each region gets a port of its own. The first takes the writes. Default `["Region A"]`. */
  readonly regions?: readonly string[];
  /** Every region takes writes. Default false. */
  readonly multiWrite?: boolean;
  /** The account has per-partition failover, so any region takes the writes that the SDK moves there. Default false. */
  readonly partitionFailover?: boolean;
  /** The port of the account's endpoint. Default: a free port. */
  readonly port?: number;
}

export interface CosmosServer extends FaultServer<CosmosReply, CosmosRequest>, HeldRequests<CosmosRequest> {
  /** The account's endpoint. It answers as the current write region, and stays up when a region stops. */
  readonly endpoint: string;
  /** A key for the SDK to sign with. Signatures are not checked. */
  readonly key: string;
  /** The script and the log of account, container, key range and query plan requests. */
  readonly metadata: Pick<FaultServer<CosmosReply, CosmosRequest>, "script" | "requests">;
  /** The items of a container, in order of creation. */
  items(database: string, container: string): Resource[];
  /** Stores items without a request. */
  seed(database: string, container: string, items: readonly Resource[]): void;
  /** Makes `region` the write region. Unless the account is multi-write, the others answer writes with 403/3. */
  failOver(region: string): void;
  /** Closes a region's port. The account still lists it. */
  stopRegion(region: string): Promise<void>;
  /** The ids of the key ranges, in the order of their keys. */
  keyRangeIds(): string[];
  /** Splits one key range in two, or else every one. A request for an old range then gets 410/1002. */
  split(rangeId?: string): void;
  /** Merges a key range with the one after it. Default: the first two. */
  merge(rangeId?: string): void;
  /** Replaces a container with an empty one that has the same definition and another `_rid`. */
  recreateContainer(database: string, container: string): void;
  /** A new Entra ID token. Once it has expired, a request that carries it gets 401/5006. Default: an hour. */
  issueToken(lifetimeMs?: number): string;
  /** From now on, each token that has been issued gets 401/5013 with a claims challenge. */
  revokeTokens(): void;
}

const urlOf = ({ port }: Listener): string => `http://${LOOPBACK}:${port}/`;

/** Starts a stand-in for the Cosmos DB for NoSQL gateway on loopback. */
export async function startCosmosServer(options: CosmosServerOptions = {}): Promise<CosmosServer> {
  const { regions = ["Region A"], multiWrite = false, partitionFailover = false } = options;
  if (regions.length === 0 || new Set(regions).size < regions.length) {
    throw new RangeError(`regions must hold one or more different names, got [${regions}]`);
  }
  const data = new ScriptRunner<CosmosReply, CosmosRequest>();
  const metadata = new ScriptRunner<CosmosReply, CosmosRequest>();
  const store = new Store(options, (request) => data.wrote(request));
  const tokens = new Tokens();
  const listeners = new Map<string, Listener>();
  let writeRegion = regions[0] as string;

  function known(region: string): string {
    if (listeners.has(region)) return region;
    throw new RangeError(`There is no region "${region}"; these are: ${regions.join(", ")}`);
  }

  function describeAccount(): object {
    const locations = [...new Set([writeRegion, ...regions])].map((name) => ({
      name,
      databaseAccountEndpoint: urlOf(listeners.get(name) as Listener),
    }));
    return {
      id: "faultline",
      readableLocations: locations,
      writableLocations: multiWrite ? locations : locations.slice(0, 1),
      enableMultipleWriteLocations: multiWrite,
      ...(partitionFailover && { enablePerPartitionFailoverBehavior: true }),
      userConsistencyPolicy: { defaultConsistencyLevel: "Session" },
    };
  }

  function serve(request: CosmosRequest, fault?: CosmosReply): CosmosReply {
    const unauthorized = tokens.refuse(request);
    if (unauthorized) return unauthorized;
    if (request.type === "account") return { status: 200, body: describeAccount() };
    const misdirected =
      isWrite(request) && !multiWrite && !partitionFailover && request.region !== writeRegion;
    return misdirected ? { status: 403, subStatus: 3 } : store.serve(request, fault);
  }

  async function handle(incoming: IncomingMessage, response: ServerResponse, region: string): Promise<void> {
    const request = await readRequest(incoming, region);
    const send = (reply: CosmosReply): void => {
      const headers = { ...store.rangeHeader(request), ...reply.headers };
      sendHttpReply(response, toHttpReply({ ...reply, headers })).catch(refuse(response));
    };
    await (isMetadata(request) ? metadata : data).runStep(request, {
      serve: () => serve(request),
      send,
      reply: (reply) => send(reply.entries || reply.emptyPage ? serve(request, reply) : reply),
      throttle: (retryAfterMs) => send({ status: 429, subStatus: 3200, retryAfterMs }),
      reset: () => resetSocket(incoming.socket),
    });
  }

  function open(region?: string, port?: number): Promise<Listener> {
    const server = createServer((incoming, response) =>
      handle(incoming, response, region ?? writeRegion).catch(refuse(response)),
    );
    // Closing an idle connection can cross with a request, which would be a reset that no script asked for.
    server.keepAliveTimeout = 0;
    return listen(server, port);
  }

  const account = await open(undefined, options.port);
  for (const region of regions) listeners.set(region, await open(region));
  const itemsOf = (database: string, container: string) =>
    store.collection(`dbs/${database}/colls/${container}/docs`);

  return {
    ...data.controls(),
    endpoint: urlOf(account),
    key: Buffer.from("not a secret").toString("base64"),
    metadata: metadata.controls(),
    items: (database, container) => [...itemsOf(database, container).resources.values()],
    seed(database, container, items) {
      for (const body of items)
        itemsOf(database, container).apply({ operation: "upsert", id: body.id, body });
    },
    failOver(region) {
      writeRegion = known(region);
    },
    stopRegion: async (region) => listeners.get(known(region))?.close(),
    keyRangeIds: () => store.ranges.current.map(({ id }) => id),
    split: (rangeId) => store.ranges.split(rangeId),
    merge: (rangeId) => store.ranges.merge(rangeId ?? (store.ranges.current[0]?.id as string)),
    recreateContainer: (database, container) => store.recreateContainer(database, container),
    issueToken: (lifetimeMs = 3_600_000) => tokens.issue(lifetimeMs),
    revokeTokens: () => tokens.revokeAll(),
    async close() {
      await Promise.all([account, ...listeners.values()].map((listener) => listener.close()));
    },
  };
}

/** A mistake in a script, or a procedure that throws, shows up in the test as a final 400 that names it. */
function refuse(response: ServerResponse): (error: unknown) => void {
  return (error) => {
    if (!response.headersSent) response.statusCode = 400;
    response.end(JSON.stringify({ code: "FaultServerFailed", message: String(error) }));
  };
}
