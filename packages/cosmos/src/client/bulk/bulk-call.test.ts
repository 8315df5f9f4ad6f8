import { setImmediate } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import {
  aroundWrites,
  connect,
  INCREMENT,
  manualAttemptTimeout,
  QUICK,
  REGIONS,
  rejection,
  skippingClock,
} from "../../cosmos.fixture.ts";
import { classifyCosmosError } from "../../index.ts";
import { createEncryptedContainer, ENCRYPTION } from "../../twins/twins.fixture.ts";

const create = (id) => ({ operationType: "Create", partitionKey: "p", resourceBody: { id, pk: "p" } });
const creates = (length) => Array.from({ length }, (_, index) => create(`new-${index}`));
const READ = { operationType: "Read", id: "a", partitionKey: "p" };
const PATCH = { operationType: "Patch", id: "a", partitionKey: "p", resourceBody: { operations: INCREMENT } };
const answers = (...entries) => ({
  status: 207,
  body: entries.map((entry) => (typeof entry === "number" ? { statusCode: entry } : entry)),
});
const statuses = (entries) => entries.map(({ statusCode }) => statusCode);
const endings = (entries) =>
  entries.map(({ error }) => error && `${error.code} ${error.outcome} ${error.stopReason}`);

describe("the limits of a bulk call", () => {
  it("renews the default deadline only while entries succeed", async () => {
    const sdk = { connectionPolicy: { retryOptions: { maxWaitTimeInSeconds: 100 } } };
    // In each round the first entry gets the status `first`, and the others are asked to wait.
    const run = async (first, retry) => {
      const { server, items } = await connect({ sdk, retry: { clock: skippingClock() } });
      const throttled = { statusCode: 429, retryAfterMilliseconds: 39_000 };
      server.script(({ body }) => answers(first, ...body.slice(1).map(() => throttled)));
      await items.bulk(creates(6), {}, { retry });
      return server.requests.length;
    };
    expect([await run(201), await run(409), await run(201, { deadlineMs: 100_000 })]).toEqual([6, 5, 3]);
  });

  it("counts the tries afresh after a round that has settled an entry, and only then", async () => {
    const sdk = { connectionPolicy: { retryOptions: { maxRetryAttemptCount: 1 } } };
    const { server, items } = await connect({ sdk });
    server.script([answers(429, 429), answers(409, 429), answers(429), "ok"]);
    expect(statuses(await items.bulk(creates(2)))).toEqual([409, 429]);
    expect(server.requests).toHaveLength(3);
  });

  it("gives a call that only reads the limits of a read", async () => {
    const { server, items } = await connect({ account: { regions: REGIONS } });
    server.script(({ region }) => (region === "West" ? { status: 503 } : answers(200)));
    expect(statuses(await items.bulk([READ]))).toEqual([200]);
    const mixed = await items.bulk([READ, create("b")], {}, { retry: { idempotent: true } });
    expect(statuses(mixed)).toEqual([503, 503]);
  });
});

it("keeps a conditional entry that is in doubt in its region of a multi-write account", async () => {
  const { server, items, regionsAsked } = await connect({ account: { regions: REGIONS, multiWrite: true } });
  server.script([{ status: 503 }]);
  await items.bulk([{ ...PATCH, ifMatch: '"1"' }, create("b")]);
  expect(regionsAsked()).toEqual(["West", "West", "West"]);
});

it("asks shouldRetry about each entry, and waits for its answer", async () => {
  const { server, items } = await connect({ retry: { ...QUICK, shouldRetry: () => false } });
  server.script([answers(449), "ok"]);
  expect(statuses(await items.bulk([PATCH]))).toEqual([449]);
  const shouldRetry = async (error) => error.status === 429;
  server.script([answers(449, 429), "ok"]);
  expect(statuses(await items.bulk(creates(2), {}, { retry: { shouldRetry } }))).toEqual([449, 201]);
  const onRetry = vi.fn();
  server.script([answers(449), "ok"]);
  await items.bulk([PATCH], {}, { retry: { shouldRetry, onRetry } });
  expect([server.requests.length, onRetry.mock.calls]).toEqual([1, []]);
});

it("does not tell onGiveUp of a call whose entries have all got their own result", async () => {
  const onGiveUp = vi.fn();
  const { server, items } = await connect({ retry: { ...QUICK, onGiveUp } });
  server.script([answers(449, 200)]);
  expect(endings(await items.bulk([READ, PATCH]))).toEqual(["RetryWith not-applied unsafe", undefined]);
  expect(onGiveUp).not.toHaveBeenCalled();
});

it("sends again what did not fit into the response, and what a 410 turned away after new key ranges", async () => {
  const { server, items } = await connect();
  await items.bulk([READ]);
  for (const [refusal, rangeReads] of [
    [{ statusCode: 413, subStatusCode: 3402 }, 0],
    [{ statusCode: 410, subStatusCode: 1002 }, 1],
  ]) {
    server.metadata.script(["ok"]);
    server.script([answers(201, refusal), answers(201)]);
    expect(statuses(await items.bulk(creates(2)))).toEqual([201, 201]);
    expect(server.metadata.requests.filter(({ type }) => type === "pkranges")).toHaveLength(rangeReads);
  }
});

it("is in doubt about an entry whose result is missing or has no status, and does not repeat it", async () => {
  const { server, items } = await connect();
  server.script([answers({})]);
  expect(endings(await items.bulk(creates(2)))).toEqual([
    "InvalidResponse unknown not-retryable",
    "MissingBulkResult unknown not-retryable",
  ]);
});

it("sends a skipped entry again only if the one that failed before it is sent again", async () => {
  const { server, items } = await connect();
  server.script([answers(201, 449, 424), answers(201, 201)]);
  expect(statuses(await items.bulk(creates(3), { continueOnError: false }))).toEqual([201, 201, 201]);
  server.script([answers(201, 409, 424), "ok"]);
  expect(statuses(await items.bulk(creates(3), { continueOnError: false }))).toEqual([201, 409, 424]);
});

describe("a bulk attempt that is cut short", () => {
  it("keeps a success that arrives with the abort", async () => {
    const controller = new AbortController();
    const sdk = aroundWrites(async (send) => {
      const response = await send();
      if (server.writes.length > 0) controller.abort();
      return response;
    });
    const { server, items } = await connect({ sdk });
    server.script([answers(449), "ok"]);
    expect(statuses(await items.bulk([PATCH], {}, { abortSignal: controller.signal }))).toEqual([200]);
  });

  it.each([
    ["resolves", (send) => send()],
    ["rejects", () => Promise.reject(Object.assign(new Error("throttled"), { code: 429 }))],
  ])("does not speak for the next attempt when it %s late", async (_, finish) => {
    const { retry, expire } = manualAttemptTimeout();
    const secondHasWritten = Promise.withResolvers();
    let isFirst = true;
    const sdk = aroundWrites(async (send) => {
      if (isFirst) {
        isFirst = false;
        expire();
        return await secondHasWritten.promise.then(() => finish(send));
      }
      const response = await send();
      secondHasWritten.resolve();
      await setImmediate();
      return response;
    });
    const { server, items } = await connect({ sdk, retry });
    const entries = await items.bulk([PATCH]);
    expect([statuses(entries), server.writes.length]).toEqual([[200], 1]);
  });

  it("says why its entries have stopped, and keeps the errors of the others", async () => {
    const { server, items } = await connect();
    const controller = new AbortController();
    server.script(() => (server.requests.length === 1 ? answers(409, 449) : (controller.abort() ?? "hang")));
    expect(endings(await items.bulk(creates(2), {}, { abortSignal: controller.signal }))).toEqual([
      "Conflict not-applied not-retryable",
      "ABORT_ERR unknown aborted",
    ]);
  });

  it.each([
    ["before it has sent", false, "not-applied"],
    ["after it has sent", true, "unknown"],
  ])("settles while the SDK is stuck %s", async (_, sends, outcome) => {
    const controller = new AbortController();
    const sdk = aroundWrites(async (send) => {
      if (server.requests.length === 0) return await send();
      if (sends) await send();
      controller.abort();
      return await new Promise(() => {});
    });
    const { server, items } = await connect({ sdk });
    server.script([answers(449), "ok"]);
    const [{ error }] = await items.bulk([PATCH], {}, { abortSignal: controller.signal });
    expect([error.kind, error.outcome, server.writes.length]).toEqual(["aborted", outcome, Number(sends)]);
  });

  it("sends its reads again after attemptTimeoutMs, but not its writes", async () => {
    const { retry, expire } = manualAttemptTimeout();
    const { server, items } = await connect({ retry });
    server.script(() => (server.requests.length === 1 ? (expire() ?? "hang") : "ok"));
    const entries = await items.bulk([create("b"), READ]);
    expect([statuses(entries), ...endings(entries)]).toEqual([
      [408, 200],
      "AttemptTimeout unknown unsafe",
      undefined,
    ]);
  });
});

describe("a bulk call whose SDK method throws", () => {
  it("is in doubt about what it has sent", async () => {
    const sdk = aroundWrites((send) => send().then(() => Promise.reject(new TypeError("bug"))));
    const { server, items } = await connect({ sdk });
    expect(endings(await items.bulk([PATCH]))).toEqual(["InvalidResponse unknown not-retryable"]);
    expect(server.writes).toHaveLength(1);
  });

  it("lets the SDK reload the policy of an encrypted container that has been created anew", async () => {
    const { server, container } = await connect({ sdk: ENCRYPTION });
    const { items } = await createEncryptedContainer(container.database);
    await items.bulk([create("b")]);
    server.recreateContainer("shop", "vault");
    expect((await items.bulk([create("c")]))[0].error.outcome).toBe("not-applied");
    expect(statuses(await items.bulk([create("c")]))).toEqual([201]);
  });
});

it.each([
  ["a refused write", [PATCH], [{ status: 403 }], "not-applied"],
  ["a write in doubt", [PATCH], [{ status: 408 }], "unknown"],
  ["a read that succeeded", [READ, create("b")], [answers(200, 449), { status: 403 }], "not-applied"],
  ["a write that succeeded", [PATCH, create("b")], [answers(200, 449), { status: 403 }], "unknown"],
])(
  "rejects under native errors with the outcome of the whole call: %s",
  async (_, operations, steps, outcome) => {
    const { server, items } = await connect({ retry: { ...QUICK, errors: "native" } });
    server.script(steps);
    expect(classifyCosmosError(await rejection(items.bulk(operations))).outcome).toBe(outcome);
  },
);

it("gives its result the SDK's diagnostics", async () => {
  const { items } = await connect();
  expect((await items.bulk([READ])).diagnostics.constructor.name).toBe("CosmosDiagnostics");
});
