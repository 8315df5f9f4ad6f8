import { createVirtualClock, loggedText } from "@faultline/testkit";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { caught, connect, IS_NEWEST, sdk } from "../cluster.fixture.ts";
import { classifyCouchbaseError, wrapCluster } from "../index.ts";
import { NO_CLEANUP, startServerThread } from "../server-thread.fixture.ts";

const COMMIT = /"statement":"COMMIT"/;
const KEY_VALUE_COMMIT = /"COMMITTED"/;
const queryError = (error, status = 200) => ({
  status,
  body: { requestID: "r", results: [], errors: [error], status: "errors" },
});
const raising = (raise, retry = false) =>
  queryError({ code: 17007, msg: "Commit failed", cause: { raise, retry, rollback: false } });

describe("transactions", () => {
  let server;
  let plain;
  let cluster;
  let docs;
  let account;
  let runs;

  beforeAll(async () => {
    server = await startServerThread();
    plain = await connect(server, { transactions: { ...NO_CLEANUP, timeout: "20000" } });
    cluster = wrapCluster(plain, { breaker: false });
    docs = cluster.bucket("demo").defaultCollection();
  });
  beforeEach(async ({ task }) => {
    await server.failWhen(/^$./, "ok");
    // A transaction that was left in doubt keeps its documents, so each test has its own.
    account = task.id;
    runs = 0;
    await docs.upsert(account, { n: 0 }, { timeout: 20_000 });
  });
  afterAll(async () => {
    await plain.close();
    await server.close();
  });

  async function deposit(attempt) {
    runs++;
    const document = await attempt.get(docs, account);
    await attempt.replace(document, { n: document.content.n + 1 });
  }
  async function update(attempt) {
    runs++;
    await attempt.query("UPDATE accounts SET n = n + 1");
  }
  const balance = async () => (await docs.get(account)).content.n;
  const sent = async (pattern) =>
    (await server.fullRequests()).filter(({ body }) => pattern.test(body)).length;

  test("an insert, a replace and a remove are hidden until the commit, and then all there", async () => {
    await docs.upsert("old", 1);
    const state = async () => [
      await balance(),
      (await docs.exists(`${account}-new`)).exists,
      (await docs.exists("old")).exists,
    ];
    let before;
    const result = await cluster.transactions().run(async (attempt) => {
      await deposit(attempt);
      await attempt.insert(docs, `${account}-new`, { made: true });
      await attempt.remove(await attempt.get(docs, "old"));
      before = await state();
    });
    expect(result.unstagingComplete).toBe(true);
    expect([before, await state()]).toEqual([
      [0, false, true],
      [1, true, false],
    ]);
  });

  test("logic that throws is rolled back, and its error is in the log and stays the same object", async () => {
    let bug;
    const error = await caught(
      cluster.transactions().run(async (attempt) => {
        await deposit(attempt);
        await attempt.insert(docs, "never", {});
        bug = new TypeError("balance is not a function");
        throw bug;
      }),
    );
    expect(error).toMatchObject({ code: "TransactionFailed", outcome: "not-applied" });
    expect(error).toBeInstanceOf(sdk.TransactionFailedError);
    expect(error.message).toContain("its logic threw TypeError: balance is not a function");
    expect(error.cause.cause).toBe(bug);
    expect(loggedText(error)).toContain("transactions.test.ts");
    expect([await balance(), (await docs.exists("never")).exists]).toEqual([0, false]);
  });

  test("logic can call its own client while the transaction holds the only place", async () => {
    const narrow = wrapCluster(plain, { maxConcurrent: 1, deadlineMs: 10_000 });
    await narrow.transactions().run(async (attempt) => {
      await narrow.bucket("demo").defaultCollection().get(account);
      await deposit(attempt);
    });
    expect(await balance()).toBe(1);
  });

  test("a transaction reads through a wrapped collection", async () => {
    let content;
    await cluster.transactions().run(async (attempt) => {
      ({ content } = await attempt.get(docs, account));
    });
    expect(content).toEqual({ n: 0 });
    expect(await server.requests()).toContainEqual({
      operation: "lookupIn",
      key: account,
      path: "_default._default",
    });
  });

  test("a failed transaction is classified and not run again, and its logic sees the SDK's errors", async () => {
    const inside = [];
    const logic = async (attempt) => {
      inside.push(await caught(attempt.get(docs, "absent")));
      throw inside[0];
    };
    const error = await caught(cluster.transactions().run(logic));
    expect(error).toMatchObject({ code: "TransactionFailed", retryable: false, outcome: "not-applied" });
    expect(error.context.causes).toEqual(["DocumentNotFound"]);
    expect(inside).toEqual([expect.any(sdk.DocumentNotFoundError)]);
  });

  test("a transaction that fails after it has tried to commit is unknown", async () => {
    await server.script([{ status: 0x85 }]);
    const logic = async (attempt) => {
      if (runs++ > 0) throw new Error("second run");
      await caught(attempt.get(docs, account));
    };
    expect(await caught(cluster.transactions().run(logic))).toMatchObject({
      code: "TransactionFailed",
      outcome: "unknown",
    });
  });

  test("the plain SDK commits twice when the answer to a COMMIT is lost", async () => {
    await server.failWhen(COMMIT, "lose-answer");
    await plain.transactions().run(update);
    expect([runs, await sent(COMMIT)]).toEqual([2, 2]);
  });

  test.each([
    ["is ambiguous", raising("commit_ambiguous")],
    ["has failed", raising("failed")],
    ["has expired", raising("expired")],
    ["loses its answer", "lose-answer"],
    ["meets a proxy's 502", { status: 502, body: "<html>" }],
    ["meets an empty 503", { status: 503, body: "" }],
    ["times out at the server", queryError({ code: 1080, msg: "Timeout exceeded" })],
    ["has an unknown error", queryError({ code: 19999, msg: "?" }, 500)],
  ])("after a COMMIT that %s, the logic does not run again", async (_, step) => {
    for (const errors of ["typed", "native"]) {
      runs = 0;
      await server.failWhen(COMMIT, step);
      const error = await caught(wrapCluster(plain, { errors }).transactions().run(update));
      expect([runs, await sent(COMMIT)]).toEqual([1, 1]);
      // A caller who saw TransactionFailedError would run the transaction again.
      expect(error).toBeInstanceOf(sdk.TransactionCommitAmbiguousError);
      expect(classifyCouchbaseError(error)).toMatchObject({
        code: "TransactionCommitAmbiguous",
        outcome: "unknown",
      });
    }
  });

  test("a key-value commit that is applied and then reports a failure is not made again", async () => {
    await server.failWhen(KEY_VALUE_COMMIT, { status: 0x84, apply: true });
    const error = await caught(cluster.transactions().run(deposit));
    expect(error).toMatchObject({ code: "TransactionCommitAmbiguous", outcome: "unknown" });
    expect([runs, await sent(KEY_VALUE_COMMIT)]).toEqual([1, 1]);
  });

  test("the SDK settles an ambiguous key-value commit by itself, and the write is applied once", async () => {
    await server.failWhen(KEY_VALUE_COMMIT, { status: 0xa3, apply: true });
    await cluster.transactions().run(deposit);
    expect([runs, await balance()]).toEqual([1, 1]);
  });

  test("a conflict that the server has rolled back still runs the logic again", async () => {
    await server.failWhen(COMMIT, raising("failed", true));
    await cluster.transactions().run(update);
    expect(runs).toBe(2);
  });

  test("a COMMIT that is never answered ends unknown by the deadline", async () => {
    await server.failWhen(COMMIT, "hang");
    const error = await caught(cluster.transactions().run(update, { retry: { deadlineMs: 2000 } }));
    expect(error).toMatchObject({ kind: "timeout", outcome: "unknown" });
    expect(error).toBeInstanceOf(sdk.TransactionCommitAmbiguousError);
    expect(runs).toBe(1);
  });

  test("logic that returns after an abort is rolled back", async () => {
    const controller = new AbortController();
    const logic = async (attempt) => {
      await deposit(attempt);
      controller.abort();
    };
    const error = await caught(cluster.transactions().run(logic, { retry: { signal: controller.signal } }));
    expect(error).toMatchObject({ kind: "aborted", outcome: "not-applied" });
    await vi.waitUntil(() => sent(/"ABORTED"/), { timeout: 10_000 });
    expect([await sent(KEY_VALUE_COMMIT), await balance()]).toEqual([0, 0]);
  });

  test("logic that outlasts the timeout is not applied, and does not run again", async () => {
    const slow = async () => {
      runs++;
      await new Promise((resolve) => setTimeout(resolve, 60));
    };
    const error = await caught(cluster.transactions().run(slow, { timeout: "30" }));
    expect(error).toMatchObject({ code: "TransactionExpired", outcome: "not-applied" });
    expect(runs).toBe(1);
  });

  test("with no deadline given, logic that never returns ends 5 s after the timeout", async () => {
    const clock = createVirtualClock();
    const run = caught(
      wrapCluster(plain, { clock })
        .transactions()
        .run(() => new Promise(() => runs++)),
    );
    await vi.waitUntil(() => runs > 0, { timeout: 10_000 });
    expect(await clock.run(run)).toMatchObject({ code: "DeadlineExceeded", outcome: "not-applied" });
    expect(clock.now()).toBe(25_000);
  });

  test.each([
    [3000, /syntax error near …/],
    [12009, /syntax error near …/],
    [17020, /syntax error near …/],
  ])("the reason for query error %i is in the log, and its parameters are not", async (code, reason) => {
    await server.failWhen(/UPDATE/, queryError({ code, msg: "syntax error near s3cret-card" }, 400));
    const logic = (attempt) => attempt.query("UPDATE cards SET n = $1", { parameters: ["s3cret-card"] });
    const error = await caught(cluster.transactions().run(logic));
    expect(error).toMatchObject({ code: "TransactionFailed", message: expect.stringMatching(reason) });
    expect(loggedText(error)).not.toContain("s3cret");
  });

  test.each([3000, 17020])(
    "a credential in a statement that fails with %i is not in the log",
    async (code) => {
      await server.failWhen(/UPDATE/, queryError({ code, msg: "syntax error near s3cret" }, 400));
      const logic = (attempt) => attempt.query('UPDATE users SET login = {"password": "s3cret"}');
      expect(loggedText(await caught(cluster.transactions().run(logic)))).not.toContain("s3cret");
    },
  );

  test.runIf(IS_NEWEST)("a transaction ends by its deadline after query error 4040", async () => {
    await server.failWhen(/UPDATE/, { status: 404, code: 4040 });
    const stuck = await connect(server, { transactions: NO_CLEANUP });
    await stuck.bucket("demo").defaultCollection().exists(account, { timeout: 20_000 });
    const error = await caught(
      wrapCluster(stuck, { deadlineMs: 1500, errors: "native" }).transactions().run(update),
    );
    expect(error).toBeInstanceOf(sdk.TransactionExpiredError);
    expect(classifyCouchbaseError(error)).toMatchObject({
      outcome: "not-applied",
      hint: expect.stringMatching(/4040/),
    });
    await stuck.close();
  });
});
