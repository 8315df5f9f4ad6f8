import { loggedText } from "@faultline/testkit";
import { describe, expect, onTestFinished, test } from "vitest";
import { answer } from "./classify/failure.fixture.ts";
import { caught, IS_NEWEST, open, sdk, useCluster } from "./cluster.fixture.ts";
import { wrapCluster } from "./index.ts";

describe("the cluster's password, quoted by the server,", () => {
  const t = useCluster();
  const refuse = (message) => t.server.script([{ status: 400, code: 3000, message }]);

  test.each([
    ["a query", () => t.cluster.query("SELECT 1")],
    ["an analytics query", () => t.cluster.analyticsQuery("SELECT 1")],
    ["a search", () => t.cluster.searchQuery("i", sdk.SearchQuery.matchAll())],
    ["a view", () => t.bucket.viewQuery("d", "v")],
    ["a manager", () => t.cluster.users().dropUser("ada")],
    ["a query with includeData", () => wrapCluster(t.plain, { includeData: true }).query("SELECT 1")],
  ])("is masked for %s, also in base64", async (_, call) => {
    const { username, password } = t.server;
    const forms = [password, btoa(`${username}:${password}`), btoa(`\0${username}\0${password}`)];
    refuse(`bad login ${forms.join(" or ")} here`);
    const error = await caught(call());
    expect(error.message).toContain("bad login … or … or … here");
    for (const form of forms) expect(loggedText(error) + error.cause.message).not.toContain(form);
  });

  test("is masked in the context of a key-value failure", async () => {
    t.server.script([{ status: 0x84, message: `bad login ${t.server.password} here`, ref: "ref-1" }]);
    const error = await caught(t.docs.get("doc"));
    expect(error.context.errorContext).toBe("bad login … here");
    expect(loggedText(error)).not.toContain(t.server.password);
  });

  test("is masked in the response body that includeData adds", async () => {
    refuse(`bad login ${btoa(`${t.server.username}:${t.server.password}`)} here`);
    const error = await caught(wrapCluster(t.plain, { includeData: true }).query("SELECT 1"));
    expect(error.context.responseBody).toContain("bad login … here");
  });

  test("is masked whole if a parameter is a part of it", async () => {
    refuse(`bad login ${t.server.password} here`);
    const error = await caught(t.cluster.query("SELECT $1", { parameters: ["fake"] }));
    expect(error.message).toContain("bad login … here");
  });

  test("does not cost a reason the words that it shares with it", async () => {
    refuse("the password is fake");
    expect((await caught(t.cluster.query("SELECT 1"))).message).toContain("the password is fake");
  });

  test("is masked for a transaction", async () => {
    // The first request begins the transaction, and the last rolls it back.
    t.server.script([
      "ok",
      { status: 400, code: 3000, message: `bad login ${t.server.password} here` },
      "ok",
    ]);
    const error = await caught(t.cluster.transactions().run((context) => context.query("SELECT 1")));
    expect(error.message).toContain("bad login … here");
    expect(loggedText(error)).not.toContain(t.server.password);
  });
});

// The fault server takes no tokens, so this error is built by hand.
test("a cluster's token is masked", () => {
  const cluster = { _auth: { token: "s3cret-token" } };
  expect(answer("view", 400, "bad s3cret-token", {}, { cluster, privateData: [] }).message).toContain(
    "bad …",
  );
});

describe.runIf(IS_NEWEST)("after updateCredentials", () => {
  async function openWith(...passwords) {
    const { server, cluster, close } = await open({ maxAttempts: 1 });
    onTestFinished(close);
    for (const password of passwords) cluster.updateCredentials({ username: server.username, password });
    const failure = (message, code = 3000) => {
      server.script([{ status: 400, code, message }]);
      return caught(cluster.query("SELECT 1"));
    };
    return { server, failure };
  }

  test("the first password and the two latest are masked", async () => {
    const { server, failure } = await openWith("one1", "two2", "three3");
    const { message } = await failure(`not ${server.password} or one1 or two2 or three3`);
    expect(message).toContain("not … or one1 or … or …");
  });

  test("a password that is a word of the reason does not change the code", async () => {
    const { failure } = await openWith("exists");
    const error = await failure("The index ix already exists.", 5000);
    expect(error.code).toBe("IndexExists");
    expect(error.message).toContain("already ….");
  });
});
