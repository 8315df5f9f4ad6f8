import { inspect } from "node:util";
import { loggedText } from "@faultline/testkit";
import pino from "pino";
import { describe, expect, test } from "vitest";
import { caught, sdk, useCluster } from "./cluster.fixture.ts";
import { classifyCouchbaseError, wrapCluster } from "./index.ts";

function logged(error) {
  let line = "";
  pino({}, { write: (text) => (line += text) }).error({ err: error }, "failed");
  return [line, inspect(error, { depth: null, showHidden: true }), JSON.stringify(error)].join("\n");
}

describe("a logged error", () => {
  const t = useCluster();
  const failure = { status: 200, code: 12009, message: "Duplicate Key: s3cret-id", rows: ["s3cret-row"] };
  const options = {
    parameters: { key: "s3cret-id", card: { number: "s3cret-card" } },
    raw: { creds: [{ user: "u", pass: "s3cret-password" }] },
  };

  test.each(["query", "analyticsQuery"])("of a %s holds no parameter, credential or row", async (method) => {
    t.server.script([failure]);
    const native = await caught(t.plain[method]("INSERT $key", options));
    expect(logged(native)).toContain("s3cret-card");
    for (const error of [
      classifyCouchbaseError(native),
      await caught(t.cluster[method]("INSERT $key", options)),
    ]) {
      expect(logged(error)).not.toContain("s3cret");
      expect(error.message).toContain("Duplicate Key: …");
    }
  });

  test("masks a short parameter only where it stands alone", async () => {
    t.server.script([{ status: 500, code: 5010, message: "value 7 at line 17" }]);
    const error = await caught(t.cluster.query("SELECT $1", { parameters: [7] }));
    expect(error.message).toContain("value … at line 17");
  });

  test("masks the last of many values", async () => {
    t.server.script([failure]);
    const parameters = [Array.from({ length: 2000 }, (_, n) => n), "s3cret-id"];
    const error = await caught(t.cluster.query("INSERT $2", { parameters }));
    expect(error.message).toContain("Duplicate Key: …");
    expect(logged(error)).not.toContain("s3cret");
  });

  test("holds no password from a statement", async () => {
    t.server.script([{ status: 400, code: 3000, message: `syntax error near 'PASSWORD "s3cret"'` }]);
    const error = await caught(t.cluster.query('CREATE USER ada PASSWORD "s3cret"'));
    expect(logged(error)).not.toContain("s3cret");
    expect(error.context.statement).toBe("CREATE USER ada PASSWORD [redacted]");
  });

  test.each([
    ['CREATE USER ada PASSWORD "s3cret" WITH', 'syntax error at: "s3cret"'],
    ["ALTER USER ada PASSWORD 'it''s3cret'", "it's3cret is too weak"],
    ['CREATE USER ada PASSWORD "s3cret', "unterminated string: s3cret"],
    ['CREATE LINK l TYPE s3 WITH {"secretAccessKey": "key", "sessionToken": "s3cret"}', "expired: s3cret"],
  ])("holds no credential of %s, even if the server quotes it alone", async (statement, message) => {
    t.server.script([{ status: 400, code: 3000, message }]);
    for (const cluster of [t.cluster, wrapCluster(t.plain, { includeData: true })]) {
      const error = await caught(cluster.query(statement));
      expect(`${error.message} ${error.context.statement} ${error.context.parameters}`).not.toContain(
        "s3cret",
      );
    }
  });

  test("masks the keys of a bound map, but not the names of fields", async () => {
    t.server.script([{ status: 500, code: 5010, message: "votes: bad entry ada@example.com" }]);
    const parameters = [{ votes: { "ada@example.com": true } }];
    const error = await caught(t.cluster.query("SELECT $1", { parameters }));
    expect(error.message).toContain("votes: bad entry …");
  });

  test("holds no search term, view key, new password or document, even if the server repeats them", async () => {
    t.server.script(({ body, path }) => ({ status: 400, message: `${path} ${body}` }));
    const calls = [
      t.cluster.searchQuery("i", sdk.SearchQuery.match("s3cret")),
      t.bucket.viewQuery("d", "v", { key: "s3cret" }),
      t.cluster.users().upsertUser({ username: "ada", password: "s3cret", roles: [], groups: [] }),
    ];
    for (const error of await Promise.all(calls.map(caught))) expect(logged(error)).not.toContain("s3cret");
    t.server.script(["ok"]);
    const transcoder = { decode: () => JSON.parse("s3cret") };
    expect(logged(await caught(t.docs.get("doc", { transcoder })))).not.toContain("s3cret");
  });

  const says = (body, status = 400) => ({ status, body });
  const s3Link = {
    name: "l",
    dataverse: "v",
    accessKeyId: "id",
    secretAccessKey: "s3cret/key+1",
    region: "r",
  };
  test.each([
    [
      "a function's nested exception",
      says({
        requestID: "r",
        status: "fatal",
        errors: [
          {
            code: 10109,
            msg: "Error executing f",
            reason: { details: { Exception: "no funds for s3cret" } },
          },
        ],
      }),
      () => t.cluster.query("EXECUTE FUNCTION f($1)", { parameters: ["s3cret"] }),
      "Error executing f; no funds for …",
    ],
    [
      "a proxy",
      says("<h1>Request blocked by the firewall</h1>", 403),
      () => t.cluster.query("SELECT 1"),
      "blocked by the firewall",
    ],
    [
      "search",
      says({
        status: "fail",
        error: "parse error in field title near s3cret",
        request: { query: "s3cret words" },
      }),
      () => t.cluster.searchQuery("i", sdk.SearchQuery.match("s3cret words").field("title")),
      "parse error in field title near …",
    ],
    [
      "a view",
      says({ error: "query_parse_error", reason: 'invalid key "s3cret"' }),
      () => t.bucket.viewQuery("d", "v", { keys: ["s3cret"] }),
      'query_parse_error; invalid key "…"',
    ],
    [
      "the index manager",
      { status: 500, code: 12000, message: "not enough indexer nodes for index by_name" },
      () => t.cluster.queryIndexes().createIndex("demo", "by_name", ["a"]),
      "not enough indexer nodes for index by_name",
    ],
    [
      "the bucket manager",
      says({ errors: { ramQuota: "RAM quota cannot be less than 100 MiB" } }),
      () => t.cluster.buckets().createBucket({ name: "orders", ramQuotaMB: 100 }),
      "ramQuota: RAM quota cannot be less than 100 MiB",
    ],
    [
      "the user manager",
      says({ errors: { roles: "unknown role data_redaer", password: "s3cret is too short" } }),
      () =>
        t.cluster
          .users()
          .upsertUser({ username: "ada", password: "s3cret", roles: ["data_redaer"], groups: [] }),
      "roles: unknown role data_redaer; password: … is too short",
    ],
    [
      "a change of password",
      says("s3cret was used before", 403),
      () => t.cluster.users().changePassword("s3cret"),
      "… was used before",
    ],
    [
      "the analytics manager",
      says("24059: cannot sign with s3cret%2Fkey%2B1"),
      () => t.cluster.analyticsIndexes().createLink(new sdk.S3ExternalAnalyticsLink(s3Link)),
      "cannot sign with …",
    ],
    [
      "the search manager",
      says({ status: "fail", error: "cannot analyze s3cret" }),
      () => t.cluster.searchIndexes().analyzeDocument("i", { name: "s3cret" }),
      "cannot analyze …",
    ],
    [
      "the eventing manager",
      says({
        name: "ERR_INVALID_CONFIG",
        code: 38,
        description: "Invalid configuration",
        runtime_info: { info: "no metadata keyspace" },
      }),
      () => t.cluster.eventingFunctions().deployFunction("f"),
      "Invalid configuration; no metadata keyspace",
    ],
  ])("holds the reason that %s gave, masked", async (_, step, call, reason) => {
    t.server.script([step]);
    const error = await caught(call());
    expect(error.message).toContain(reason);
    expect(loggedText(error)).not.toContain("s3cret");
  });

  test.each([
    ["changed its case", "S3CRET<ID>-0123456789"],
    ["shortened it", "s3cret<id>-0123..."],
    ["escaped it", "s3cret\\u003cid\\u003e-0123456789"],
  ])("holds nothing of a value if the server has quoted it and %s", async (_, quoted) => {
    t.server.script([{ status: 500, code: 12009, message: `Duplicate Key: ${quoted}` }]);
    const error = await caught(t.cluster.query("INSERT $1", { parameters: ["s3cret<id>-0123456789"] }));
    expect(error.message).toContain("Duplicate Key: …");
    expect(loggedText(error)).not.toMatch(/s3cret|0123/i);
  });

  class NewUser {
    #password = "s3cret";
    username = "ada";
    roles = [];
    groups = [];
    get password() {
      return this.#password;
    }
  }
  test.each([
    ["a getter gives", new NewUser()],
    ["toJSON omits", { ...new NewUser(), password: "s3cret", toJSON: () => ({ username: "ada" }) }],
  ])("holds no password that %s", async (_, user) => {
    t.server.script([says({ errors: { password: "s3cret is too short for ada" } })]);
    const error = await caught(t.cluster.users().upsertUser(user));
    expect(String(t.server.requests[0].body)).toContain("s3cret");
    expect(error.message).toContain("password: … is too short for ada");
  });

  test("of a plain call has a manager's reason only if the request cannot have held a secret", async () => {
    t.server.script([says("refused: s3cret", 403)]);
    const reasonOf = async (call) => classifyCouchbaseError(await caught(call)).message;
    expect(await reasonOf(t.plain.users().changePassword("s3cret"))).not.toContain("refused");
    expect(await reasonOf(t.plain.users().dropUser("ada"))).toContain("refused");
  });

  test("keeps the SDK's fixed messages and its fields on the cause", async () => {
    const { cause } = await caught(t.docs.get("absent"));
    expect([cause.message, cause.context.status_code, cause.cause.code]).toEqual([
      "document not found",
      1,
      101,
    ]);
  });

  test("has the data on request, but still no credential", async () => {
    const open = wrapCluster(t.plain, { includeData: true });
    t.server.script([failure]);
    const error = await caught(open.query("INSERT $key", options));
    expect(JSON.parse(error.context.parameters)).toMatchObject({ $card: { number: "s3cret-card" } });
    expect(error.context.responseBody).toContain("s3cret-row");
    expect(error.message).toContain("Duplicate Key: s3cret-id");
    expect(logged(error)).not.toContain("s3cret-password");

    t.server.script([{ status: 400 }]);
    const search = await caught(open.searchQuery("i", sdk.SearchQuery.match("spa")));
    expect(search.context.query).toBe('{"match":"spa"}');
    const view = await caught(open.bucket("demo").viewQuery("d", "v", { key: 5 }));
    expect(view.context.parameters).toBe("key=5");
  });
});
