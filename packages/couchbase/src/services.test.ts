import { describe, expect, test } from "vitest";
import { caught, IS_NEWEST, sdk, useCluster } from "./cluster.fixture.ts";
import { ANALYTICS_RULES, QUERY_RULES } from "./codes/statements.ts";

const NO = "not-applied";
const retry = { maxAttempts: 2 };

/** The service's code, its message, our code, the outcome of a write, and the requests sent. */
const QUERY = [
  [1065, "bad parameter", "InvalidArgument"],
  [1065, "Unrecognized parameter in request: preserve_expiry", "FeatureNotAvailable"],
  [1080, "Timeout 1s exceeded", "AmbiguousTimeout", "unknown"],
  [1180, "Service shutting down", "ServiceNotAvailable", NO, 2],
  [1181, "Service shut down", "ServiceNotAvailable", NO, 2],
  [1191, "", "RateLimited", NO, 2],
  [1192, "", "RateLimited", NO, 2],
  [1193, "", "RateLimited", NO, 2],
  [1194, "", "RateLimited", "unknown"],
  [2120, "", "AuthenticationFailure"],
  [3000, "syntax error", "ParsingFailure"],
  [4000, "", "PlanningFailure"],
  [4060, "", "PreparedStatementFailure"],
  [4080, "", "PreparedStatementFailure"],
  [4090, "", "PreparedStatementFailure"],
  [4300, "The index a already exists.", "IndexExists"],
  [4300, "something else", "PlanningFailure"],
  [4350, "GSI error", "PlanningFailure", "unknown"],
  [4999, "", "PlanningFailure", "unknown"],
  [5000, "Index a already exist", "IndexExists"],
  [5000, "GSI index a not found.", "IndexNotFound", "unknown"],
  [5000, "Index does not exist", "IndexNotFound", "unknown"],
  [5000, "Bucket Not Found", "BucketNotFound", "unknown"],
  [5000, "Limit for number of indexes that can be created per scope has been reached", "QuotaLimited"],
  [5000, "panic", "InternalServerFailure", "unknown"],
  [5999, "", "InternalServerFailure", "unknown"],
  [10000, "", "AuthenticationFailure"],
  [10109, "Error executing function", "CouchbaseException", "unknown"],
  [10999, "", "AuthenticationFailure", "unknown"],
  [12000, "", "IndexFailure", "unknown"],
  [12003, "", "BucketNotFound"],
  [12004, "", "IndexNotFound", "unknown"],
  [12009, "DML Error, possible causes include CAS mismatch", "CasMismatch", "unknown"],
  [12009, "Duplicate Key", "DmlFailure", "unknown"],
  [12016, "", "IndexNotFound", "unknown"],
  [12021, "", "ScopeNotFound"],
  [13014, "", "AuthenticationFailure"],
  [14000, "", "IndexFailure", "unknown"],
  [14999, "", "IndexFailure", "unknown"],
  [19999, "", "CouchbaseException", "unknown"],
];

const ANALYTICS = [
  [20000, "", "AuthenticationFailure"],
  [20001, "", "AuthenticationFailure"],
  [21002, "", "AmbiguousTimeout", "unknown"],
  [23000, "", "TemporaryFailure", NO, 2],
  [23003, "", "TemporaryFailure", NO, 2],
  [23007, "", "JobQueueFull", NO, 2],
  [24000, "", "ParsingFailure"],
  [24001, "", "CompilationFailure"],
  [24006, "", "LinkNotFound"],
  [24025, "", "DatasetNotFound"],
  [24034, "", "DataverseNotFound"],
  [24039, "", "DataverseExists"],
  [24040, "", "DatasetExists"],
  [24044, "", "DatasetNotFound"],
  [24045, "", "DatasetNotFound"],
  [24047, "", "IndexNotFound"],
  [24048, "", "IndexExists"],
  [24055, "", "LinkExists"],
  [24999, "", "CompilationFailure", "unknown"],
  [25000, "", "InternalServerFailure", "unknown"],
];

// Before 4.7.1 the native client aborts Node 22 and 24 when it matches a message against a pattern. It does so for
// query error 5000, and for the errors of the collection and index managers.
const cases = (method, rows) =>
  rows
    .filter(([number]) => IS_NEWEST || number !== 5000)
    .map(([number, message, code, outcome = NO, requests = 1]) => ({
      method,
      number,
      message,
      code,
      outcome,
      requests,
    }));

describe("the HTTP services", () => {
  const t = useCluster();
  const search = (options = { retry }) =>
    t.cluster.searchQuery("hotels", sdk.SearchQuery.match("spa"), options);
  const view = (options = { retry }) => t.bucket.viewQuery("design", "by_name", options);

  test.each([...cases("query", QUERY), ...cases("analyticsQuery", ANALYTICS)])(
    "$method error $number $message is $code",
    async ({ method, number, message, code, outcome, requests }) => {
      t.server.script([{ status: 500, code: number, message }]);
      const error = await caught(t.cluster[method]("UPDATE b SET n = n + 1", { retry }));
      expect(error).toMatchObject({ code, outcome, status: 500, subStatus: number });
      expect(t.server.requests).toHaveLength(requests);
    },
  );

  test.each([
    [502, "<html>Bad Gateway</html>", "BadGateway", "unknown"],
    [504, "<html>Gateway Timeout</html>", "GatewayTimeout", "unknown"],
    [503, "", "ServiceNotAvailable", "unknown"],
    [500, "not JSON", "InternalServerFailure", "unknown"],
    [501, "no", "FeatureNotAvailable", NO],
    [400, "<html>", "InvalidArgument", NO],
    [401, "", "AuthenticationFailure", NO],
    [403, "", "AuthenticationFailure", NO],
    [413, "<html>", "ValueTooLarge", NO],
    [429, "", "RateLimited", NO],
    [599, "", "CouchbaseException", "unknown"],
    [200, '{"results":[', "DecodingFailure", "unknown"],
  ])("a query answered %i %s is %s", async (status, body, code, outcome) => {
    t.server.script([{ status, body }]);
    expect(await caught(t.cluster.query("UPDATE b", { retry }))).toMatchObject({ code, status, outcome });
    expect(t.server.requests).toHaveLength(status === 429 ? 2 : 1);
  });

  test.each(["query", "analyticsQuery"])(
    "%s is repeated after a proxy's 502 or a reset only if it reads",
    async (method) => {
      for (const fault of [{ status: 502, body: "<html>" }, "reset"]) {
        t.server.script([fault, fault, "ok"]);
        expect(await caught(t.cluster[method]("SELECT 1"))).toMatchObject({
          outcome: "unknown",
          stopReason: "unsafe",
        });
        expect((await t.cluster[method]("SELECT 1", { readOnly: true })).rows).toHaveLength(2);
        expect(t.server.requests).toHaveLength(3);
      }
    },
  );

  test.each([
    // The code, its message, and the outcome for a SELECT, an index statement, an UPDATE and a function.
    [3000, "syntax error", [NO, NO, NO, NO]],
    [13014, "no credentials", [NO, NO, NO, "unknown"]],
    [12003, "Keyspace not found", [NO, NO, NO, "unknown"]],
    [12016, "Index Not Found", [NO, NO, "unknown", "unknown"]],
    [4350, "GSI error", ["unknown", "unknown", "unknown", "unknown"]],
  ])("what error %i proves depends on the statement", async (code, message, outcomes) => {
    t.server.script([{ status: 404, code, message }]);
    const statements = [" (select 1)", "DROP INDEX i ON b", "/* SELECT */ UPDATE b", "execute  function f()"];
    const errors = await Promise.all(statements.map((statement) => caught(t.cluster.query(statement))));
    expect(errors.map(({ outcome }) => outcome)).toEqual(outcomes);
  });

  test.each([400, 401, 404, 409, 429])(
    "an unlisted code proves nothing, even under status %i",
    async (status) => {
      t.server.script([{ status, code: 19999 }]);
      expect((await caught(t.cluster.query("UPDATE b"))).outcome).toBe("unknown");
      expect(t.server.requests).toHaveLength(1);
    },
  );

  test("no range of codes is taken as proof", () => {
    const ranges = [...QUERY_RULES, ...ANALYTICS_RULES].filter(({ numbers }) => numbers.some(Array.isArray));
    expect(ranges.length).toBeGreaterThan(0);
    expect(ranges.filter(({ source }) => source)).toEqual([]);
  });

  test.runIf(IS_NEWEST)(
    "an index that has moved is looked for again by a SELECT, and not by an UPDATE",
    async () => {
      const moved = { status: 500, code: 5000, message: "queryport.indexNotFound from [127.0.0.1:9101]" };
      t.server.script([moved, "ok", moved]);
      await t.cluster.query("SELECT 1");
      expect(await caught(t.cluster.query("UPDATE b"))).toMatchObject({
        code: "IndexNotFound",
        outcome: "unknown",
      });
      expect(t.server.requests).toHaveLength(3);
    },
  );

  test.each([false, "false", null])("readOnly does not count where `raw` makes it %j", async (readonly) => {
    t.server.script(["reset", "ok"]);
    const error = await caught(t.cluster.query("UPDATE b", { readOnly: true, raw: { readonly } }));
    expect(t.server.requests.map(({ body }) => JSON.parse(body).readonly)).toEqual([readonly]);
    expect(error.outcome).toBe("unknown");
  });

  test("a statement that had begun to work is unknown whatever its error", async () => {
    const answer = (errors, rest) => ({
      status: 200,
      body: { requestID: "r", status: "errors", errors, ...rest },
    });
    const limit = { code: 1192, msg: "limit" };
    const metrics = {
      elapsedTime: "1ms",
      executionTime: "1ms",
      resultCount: 0,
      resultSize: 0,
      mutationCount: 3,
    };
    for (const step of [
      answer([limit], { results: [1] }),
      answer([limit], { metrics }),
      answer([limit, { code: 12009, msg: "" }]),
    ]) {
      t.server.script([step]);
      const error = await caught(t.cluster.query("UPDATE b"));
      expect(error).toMatchObject({ code: "RateLimited", outcome: "unknown", stopReason: "unsafe" });
      expect(error.context.errorCodes).toEqual(step.body.errors.map(({ code }) => code));
    }
  });

  test.each([
    [400, "rest_auth: preparePerms, err: index not found", "IndexNotFound", 1],
    [400, "no planPIndexes for indexName: hotels", "IndexNotReady", 2],
    [400, "pindex_consistency mismatched partition", "ConsistencyMismatch", 1],
    [400, "bad query", "InvalidArgument", 1],
    [401, "", "AuthenticationFailure", 1],
    [403, "", "AuthenticationFailure", 1],
    [429, "num_queries_per_min", "RateLimited", 2],
    [429, "memory quota", "RateLimited", 2],
    [500, "", "InternalServerFailure", 1],
    [502, "", "BadGateway", 2],
  ])("a search answered %i %s is %s", async (status, message, code, requests) => {
    t.server.script([{ status, message }]);
    const context = { service: "search", indexName: "hotels", httpStatus: status };
    expect(await caught(search())).toMatchObject({ code, status, outcome: NO, context });
    expect(t.server.requests).toHaveLength(requests);
  });

  test("a search that lost a partition resolves, with the failure in its metadata", async () => {
    const status = { total: 2, failed: 1, successful: 1, errors: { p1: "timeout" } };
    t.server.script([{ status: 200, body: { status, hits: [], total_hits: 0, max_score: 0, took: 1 } }]);
    expect((await search()).meta.errors).toEqual({ p1: "timeout" });
  });

  test.each([
    [404, "missing", "ViewNotFound", 2],
    [404, "missing_named_view", "ViewNotFound", 1],
    [500, "badarg", "InternalServerFailure", 1],
    [500, "shutting down", "InternalServerFailure", 2],
    [501, "", "FeatureNotAvailable", 2],
    ...[300, 301, 303, 307, 408, 409, 412, 416, 417].map((status) => [status, "", "CouchbaseException", 2]),
    [403, "", "AuthenticationFailure", 1],
    [500, "{not_found, missing_named_view}", "ViewNotFound", 1],
    [400, "", "InvalidArgument", 1],
    [401, "", "AuthenticationFailure", 2],
    [302, "", "ServiceNotAvailable", 2],
    [503, "", "ServiceNotAvailable", 2],
  ])("a view answered %i %s is %s", async (status, message, code, requests) => {
    t.server.script([{ status, message }]);
    const context = { service: "view", bucket: "demo", designDocument: "design", view: "by_name" };
    expect(await caught(view())).toMatchObject({ code, status, outcome: NO, context });
    expect(t.server.requests).toHaveLength(requests);
  });

  test("a cancelled search and a cancelled view are sent again", async () => {
    for (const call of [search, view]) {
      t.server.script(["reset", "ok"]);
      expect((await call()).rows).toHaveLength(2);
      expect(t.server.requests).toHaveLength(2);
    }
  });

  test("a query's context has the RFC's fields", async () => {
    t.server.script([{ status: 400, code: 3000, message: "syntax error - at SELEC" }]);
    const error = await caught(t.bucket.scope("shop").query("SELEC 1", { clientContextId: "id-1" }));
    expect(error.message).toContain("couchbase ParsingFailure (400/3000): syntax error - at SELEC");
    expect(error.context).toEqual({
      service: "query",
      bucket: "demo",
      scope: "shop",
      statement: "SELEC 1",
      clientContextId: "id-1",
      errorCodes: [3000],
      httpStatus: 400,
      lastDispatchedTo: expect.any(String),
      lastDispatchedFrom: expect.any(String),
      retryAttempts: 0,
      retryReasons: [],
    });
  });

  const says = (status, message) => ({ status, message });
  const eventing = (name) => ({ status: 406, body: { name, code: 1, description: "" } });
  const failures = [
    ["UserNotFound", says(404), () => t.cluster.users().getUser("ada")],
    ["GroupNotFound", says(404), () => t.cluster.users().getGroup("staff")],
    ["BucketNotFound", says(404), () => t.cluster.buckets().getBucket("b")],
    [
      "BucketExists",
      { status: 400, body: { errors: { name: "Bucket with given name already exists" } } },
      () => t.cluster.buckets().createBucket({ name: "b" }),
    ],
    [
      "BucketNotFlushable",
      says(400, "Flush is disabled for the bucket"),
      () => t.cluster.buckets().flushBucket("b"),
    ],
    [
      "ScopeExists",
      says(400, "Scope with name s already exists"),
      () => t.bucket.collections().createScope("s"),
    ],
    [
      "ScopeNotFound",
      says(404, "Scope with name s is not found"),
      () => t.bucket.collections().dropScope("s"),
    ],
    [
      "CollectionExists",
      says(400, "Collection with name c already exists"),
      () => t.bucket.collections().createCollection("c", "s"),
    ],
    [
      "CollectionNotFound",
      says(404, "Collection with name c is not found"),
      () => t.bucket.collections().dropCollection("c", "s"),
    ],
    ["DesignDocumentNotFound", says(404), () => t.bucket.viewIndexes().getDesignDocument("d")],
    ["DesignDocumentNotFound", says(404), () => t.bucket.viewIndexes().dropDesignDocument("d")],
    [
      "IndexExists",
      { status: 500, code: 4300, message: "The index a already exists." },
      () => t.docs.queryIndexes().createIndex("a", ["x"]),
    ],
    ["AuthenticationFailure", { status: 500, code: 10000 }, () => t.docs.queryIndexes().dropIndex("a")],
    [
      "TemporaryFailure",
      { status: 503, code: 23000 },
      () => t.cluster.analyticsIndexes().dropDataset("d", { retry }),
    ],
    [
      "EventingFunctionNotFound",
      eventing("ERR_APP_NOT_FOUND_TS"),
      () => t.cluster.eventingFunctions().dropFunction("f"),
    ],
    [
      "EventingFunctionNotDeployed",
      eventing("ERR_APP_NOT_DEPLOYED"),
      () => t.cluster.eventingFunctions().pauseFunction("f"),
    ],
    ["AuthenticationFailure", says(403), () => t.cluster.users().dropUser("ada")],
    ["RateLimited", says(429, "Limit(s) exceeded"), () => t.cluster.users().dropUser("ada", { retry })],
  ];
  const survivable = failures.filter(([code]) => IS_NEWEST || !/^(Scope|Collection|Index)/.test(code));
  test.each(survivable)("a manager fails with %s", async (code, step, call) => {
    t.server.script([step]);
    const error = await caught(call());
    const { operation, path } = t.server.requests[0];
    const context = { service: "http", method: operation, path: path.split("?")[0], httpStatus: step.status };
    expect(error).toMatchObject({ code, outcome: NO, context });
  });
});
