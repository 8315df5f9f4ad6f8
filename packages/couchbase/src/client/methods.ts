import { LIST, MAP, QUEUE, SET } from "./data-structures.ts";
import {
  ANALYTICS_INDEXES,
  BUCKETS,
  CLUSTER_QUERY_INDEXES,
  COLLECTION_QUERY_INDEXES,
  COLLECTIONS,
  EVENTING_FUNCTIONS,
  SEARCH_INDEXES,
  USERS,
  VIEW_INDEXES,
} from "./managers.ts";
import type { Method, MethodTable } from "./method-table.ts";

// The reads are the operations that RFC 49 lists as idempotent. Repeating an upsert could undo another client's write.
const write = (at: number): Method => ({ service: "key-value", timeout: "kvTimeout", at });
const read = (at: number): Method => ({ ...write(at), reads: true });
const fetchAndChange: Method = { ...write(2), transcodes: true };
const store: Method = { ...fetchAndChange, documentAt: 1, takesStamps: true };
const binaryWrite: Method = { ...write(2), ignoresDurableTimeout: true };
const fetch: Method = { ...read(1), transcodes: true };
const lookUp: Method = { ...read(2), service: "sub-document", looksUp: true };

const query: Method = { service: "query", timeout: "queryTimeout", at: 1, reads: "marked", emits: "row" };
const analyticsQuery: Method = { ...query, service: "analytics", timeout: "analyticsTimeout" };
const search: Method = { service: "search", timeout: "searchTimeout", at: 2, reads: true, emits: "row" };
const ping: Method = { service: "sdk", at: 0, reads: true };
const waitUntilReady: Method = { ...ping, at: 1, timeoutAt: 0 };

/** The SDK's default for a scan, which no setting of the cluster changes. */
const SCAN_TIMEOUT_MS = 75_000;

const BINARY: MethodTable = {
  prefix: "binary",
  methods: { increment: binaryWrite, decrement: binaryWrite, append: binaryWrite, prepend: binaryWrite },
};

export const COLLECTION: MethodTable = {
  methods: {
    get: fetch,
    exists: read(1),
    getAnyReplica: fetch,
    getAllReplicas: { ...fetch, emits: "replica" },
    scan: { ...fetch, timeout: SCAN_TIMEOUT_MS, emits: "result" },
    lookupIn: lookUp,
    lookupInAnyReplica: lookUp,
    lookupInAllReplicas: { ...lookUp, emits: "replica" },
    insert: store,
    upsert: store,
    replace: store,
    getAndTouch: fetchAndChange,
    getAndLock: fetchAndChange,
    remove: { ...write(1), takesStamps: true },
    touch: write(2),
    unlock: { ...write(2), casAt: 1 },
    mutateIn: { ...write(2), service: "sub-document", takesStamps: true },
  },
  children: {
    binary: { table: BINARY },
    queryIndexes: { table: COLLECTION_QUERY_INDEXES },
    list: { table: LIST },
    map: { table: MAP },
    queue: { table: QUEUE },
    set: { table: SET },
  },
};

const SCOPE: MethodTable = {
  methods: { query, analyticsQuery, search },
  children: {
    collection: { table: COLLECTION, names: "collection" },
    searchIndexes: { table: SEARCH_INDEXES },
    eventingFunctions: { table: EVENTING_FUNCTIONS },
  },
};

const BUCKET: MethodTable = {
  methods: { viewQuery: { ...search, service: "view", timeout: "viewTimeout" }, ping, waitUntilReady },
  children: {
    scope: { table: SCOPE, names: "scope" },
    defaultScope: { table: SCOPE, names: "scope" },
    collection: { table: COLLECTION, names: "collection" },
    defaultCollection: { table: COLLECTION, names: "collection" },
    viewIndexes: { table: VIEW_INDEXES },
    collections: { table: COLLECTIONS },
  },
};

export const CLUSTER: MethodTable = {
  methods: { query, analyticsQuery, search, searchQuery: search, ping, diagnostics: ping, waitUntilReady },
  children: {
    bucket: { table: BUCKET, names: "bucket" },
    users: { table: USERS },
    buckets: { table: BUCKETS },
    queryIndexes: { table: CLUSTER_QUERY_INDEXES },
    analyticsIndexes: { table: ANALYTICS_INDEXES },
    searchIndexes: { table: SEARCH_INDEXES },
    eventingFunctions: { table: EVENTING_FUNCTIONS },
  },
};
