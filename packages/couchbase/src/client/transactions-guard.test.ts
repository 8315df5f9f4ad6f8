// The guard against failures that the fault server cannot produce. transactions.test.ts has the real SDK's loop.
import { createVirtualClock, loggedText } from "@faultline/testkit";
import {
  Cluster,
  TransactionCommitAmbiguousError,
  TransactionExpiredError,
  TransactionFailedError,
} from "couchbase";
import { expect, onTestFinished, test, vi } from "vitest";
import { DEFINITIONS } from "../codes/definitions.ts";
import { createClient } from "./client.ts";
import { wrapTransactions } from "./transactions.ts";

const never = () => new Promise(() => {});
const failureOf = (promise) => promise.then(expect.unreachable, (error) => error);

/** `loop` stands for the SDK's own: it gets the logic and the context whose steps the guard intercepts. */
function transact(
  loop,
  { commit = vi.fn(), begin = vi.fn(), options = {}, retry = undefined, logic = async () => {} } = {},
) {
  const context = {
    _commit: commit,
    _newAttempt: begin,
    query: async (statement) => `answer to ${statement}`,
  };
  const client = createClient(new Cluster("couchbase://db.test"), options);
  return wrapTransactions({ run: (guarded) => loop(() => guarded(context), context) }, client).run(logic, {
    retry,
  });
}
const commitOnce = (logic, context) => logic().then(() => context._commit());
const commitThenThrow = (thrown) => (logic, context) =>
  commitOnce(logic, context).finally(() => Promise.reject(thrown));

test("whatever fails after a commit was sent is in doubt, and is never run again", async () => {
  const loop = vi.fn(commitThenThrow(new TransactionFailedError()));
  const retry = { idempotent: true, shouldRetry: () => true, baseDelayMs: 0 };
  expect((await failureOf(transact(loop, { retry }))).outcome).toBe("unknown");
  expect(loop).toHaveBeenCalledOnce();
});

test.each([
  [new TransactionFailedError(), ["TransactionFailed"]],
  [new TransactionCommitAmbiguousError(), undefined],
])("a commit that fails is ambiguous, whatever the SDK calls it (%#)", async (thrown, causes) => {
  const error = await failureOf(transact(commitOnce, { commit: () => Promise.reject(thrown) }));
  expect([error.code, error.context.service, error.context.causes]).toEqual([
    "TransactionCommitAmbiguous",
    "sdk",
    causes,
  ]);
});

test("a failure that has no class is a failed transaction, and the hook is told where", async () => {
  const onGiveUp = vi.fn();
  const error = await failureOf(transact(() => Promise.reject({}), { options: { onGiveUp } }));
  expect(error).toMatchObject({
    code: "TransactionFailed",
    outcome: "not-applied",
    context: { service: "sdk" },
  });
  expect(onGiveUp.mock.calls[0][1]).toMatchObject({
    operation: "transactions.run",
    target: { server: "db.test:11210" },
  });
});

test.each(["_commit", "_newAttempt"])(
  "%s is refused once the caller has been told that the call is over",
  async (step) => {
    const controller = new AbortController();
    let late;
    const loop = async (logic, context) => {
      await logic();
      controller.abort();
      late = context[step]().then(
        () => "ran",
        () => "refused",
      );
      await never();
    };
    const error = await failureOf(
      transact(loop, { retry: { signal: controller.signal }, options: { errors: "native" } }),
    );
    expect([await late, error instanceof TransactionExpiredError]).toEqual(["refused", false]);
  },
);

test("an abort before the commit needs no hint", async () => {
  const error = await failureOf(transact(never, { retry: { signal: AbortSignal.abort() } }));
  expect([error.outcome, error.hint]).toEqual(["not-applied", undefined]);
});

test("a deadline during the commit is an ambiguous commit, also as a native error", async () => {
  const stuck = { commit: never, retry: { deadlineMs: 30 } };
  expect((await failureOf(transact(commitOnce, stuck))).hint).toBe(
    DEFINITIONS.TransactionCommitAmbiguous.hint,
  );
  expect(await failureOf(transact(commitOnce, { ...stuck, options: { errors: "native" } }))).toBeInstanceOf(
    TransactionCommitAmbiguousError,
  );
});

test("the client's limit on one attempt does not cut a transaction short", async () => {
  const loop = () => new Promise((resolve) => setTimeout(resolve, 20, "done"));
  expect(await transact(loop, { options: { attemptTimeoutMs: 1 } })).toBe("done");
  expect((await failureOf(transact(loop, { retry: 3 }))).kind).toBe("configuration");
});

test("a statement's parameters are masked in the reason for a failure", async () => {
  const logic = (context) => context.query("INSERT", { parameters: ["s3cret"], raw: { a: "hunter2" } });
  const loop = (run) =>
    run().then(() => Promise.reject(new TransactionFailedError(new Error("Duplicate Key: s3cret hunter2"))));
  const error = await failureOf(transact(loop, { logic }));
  expect([error.message.includes("Duplicate Key"), /s3cret|hunter2/.test(loggedText(error))]).toEqual([
    true,
    false,
  ]);
});

test("no logic runs on an SDK whose commit cannot be guarded", async () => {
  const logic = vi.fn();
  const loop = (run, context) => delete context._commit && run();
  expect((await failureOf(transact(loop, { logic }))).code).toBe("UnsupportedSdk");
  expect(logic).not.toHaveBeenCalled();
});

test("the logic may begin again after a conflict, but not after a commit that failed", async () => {
  const thrown = new TransactionFailedError();
  const commit = vi.fn().mockResolvedValueOnce(null).mockRejectedValueOnce(thrown);
  const begun = vi.fn();
  async function loop(logic, context) {
    for (let run = 0; run < 3; run++) {
      await commitOnce(logic, context).catch(() => {});
      await context._newAttempt();
    }
  }
  const error = await failureOf(transact(loop, { commit, begin: begun }));
  expect([error.code, commit.mock.calls.length, begun.mock.calls.length]).toEqual([
    "TransactionCommitAmbiguous",
    2,
    1,
  ]);
  expect(error).toBeInstanceOf(TransactionCommitAmbiguousError);
});

test("a commit that the SDK refuses after its timeout was not sent, but an earlier one stays in doubt", async () => {
  const expire = () => vi.spyOn(performance, "now").mockReturnValue(performance.now() + 15_001);
  const clock = createVirtualClock();
  onTestFinished(() => vi.restoreAllMocks());
  for (const [commitsInTime, outcome] of [
    [0, "not-applied"],
    [1, "unknown"],
  ]) {
    vi.restoreAllMocks();
    const commit = vi.fn();
    async function loop(logic, context) {
      await (commitsInTime ? commitOnce(logic, context) : logic());
      expire();
      commit.mockRejectedValue(new TransactionExpiredError());
      await commitOnce(logic, context);
    }
    expect(await failureOf(transact(loop, { commit, options: { clock } }))).toMatchObject({
      code: "TransactionExpired",
      outcome,
    });
  }
});

test("the SDK gets the call's options, and its timeout or else the cluster's", async () => {
  const optionsFor = (config, transactions) => {
    const client = createClient(new Cluster("couchbase://db.test", { transactions }), {});
    return wrapTransactions({ run: async (_, options) => options }, client).run(() => {}, config);
  };
  expect(await optionsFor()).toEqual({ timeout: 15_000 });
  expect(await optionsFor(undefined, { timeout: 2000 })).toEqual({ timeout: 2000 });
  const config = { timeout: 1000, durabilityLevel: 1 };
  expect(await optionsFor(config, { timeout: 2000 })).toEqual(config);
});

test("what the logic throws ends its run, and stays the cause", async () => {
  const bug = new Error("a bug");
  const loop = (logic) => logic().catch((thrown) => Promise.reject(new TransactionFailedError(thrown)));
  const error = await failureOf(transact(loop, { logic: () => Promise.reject(bug) }));
  expect([error.outcome, error.hint]).toEqual(["not-applied", undefined]);
  expect(error.cause.cause).toBe(bug);
});

test("logic that returns after an abort throws, so that the SDK rolls back", async () => {
  const controller = new AbortController();
  let run;
  const loop = (logic) => (run = logic());
  await failureOf(
    transact(loop, { logic: async () => controller.abort(), retry: { signal: controller.signal } }),
  );
  await expect(run).rejects.toThrow();
});

test("a deadline before the commit is an expired transaction, with a hint", async () => {
  const stuck = { retry: { deadlineMs: 5 } };
  expect(await failureOf(transact(never, stuck))).toMatchObject({
    outcome: "not-applied",
    hint: expect.stringMatching(/4040/),
  });
  expect(await failureOf(transact(never, { ...stuck, options: { errors: "native" } }))).toBeInstanceOf(
    TransactionExpiredError,
  );
});

test("a statement needs no options, and its answer is passed on", async () => {
  let answer;
  const logic = async (context) => {
    answer = await context.query("SELECT 1");
  };
  await transact(commitOnce, { logic });
  expect(answer).toBe("answer to SELECT 1");
});

test("the deadline is 5 s after the timeout", async () => {
  const clock = createVirtualClock();
  const error = await clock.run(failureOf(transact(never, { options: { clock } })));
  expect([error.code, clock.now()]).toEqual(["DeadlineExceeded", 20_000]);
});

test("a credential in a statement is masked even with includeData", async () => {
  const logic = (context) => context.query('SELECT f({"password": "s3cret"})');
  const loop = (run) =>
    run().then(() => Promise.reject(new TransactionFailedError(new Error("near s3cret"))));
  expect((await failureOf(transact(loop, { logic, options: { includeData: true } }))).message).toContain(
    "near …",
  );
});
