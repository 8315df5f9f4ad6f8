import { expect, it } from "vitest";
import {
  abortOnArrival,
  aroundWrites,
  connect,
  INCREMENT,
  manualAttemptTimeout,
  QUICK,
  REGIONS,
  rejection,
  skippingClock,
} from "../cosmos.fixture.ts";
import { classifyCosmosError } from "../index.ts";
import { faultWrites, ONCE, READS_IN_ANOTHER_REGION } from "./exactly-once/requests.fixture.ts";

it("repeats a write after a failed look-up, which the SDK never sees", async () => {
  const { server, items } = await connect({ retry: { ...QUICK, maxAttempts: 2 } });
  const steps = [{ status: 503 }];
  server.metadata.script(({ type }) => (type === "colls" && steps.pop()) || "ok");
  server.script([{ status: 409 }]);
  expect(await rejection(items.create({ id: "b", pk: "p" }))).toMatchObject({
    status: 409,
    outcome: "not-applied",
    context: { requestCharge: 1, region: "Region A" },
    attempts: [{ code: "ServiceUnavailable" }, { code: "Conflict" }],
  });
});

it("counts the throttles of a call in the headers of its response or its error", async () => {
  const { server, item } = await connect();
  const counted = ({ headers }) => [
    headers["x-ms-throttle-retry-count"],
    headers["x-ms-throttle-retry-wait-time-ms"],
  ];
  const before = [{ status: 429, retryAfterMs: 2 }, { status: 449 }, { status: 429 }];
  server.script([...before, "ok"]);
  expect(counted(await item.read())).toEqual([2, 2]);
  server.script([...before, { status: 403 }]);
  expect(counted(await rejection(item.read()))).toEqual([2, 2]);
});

it("waits for the SDK's fixed interval after a throttle, and only after a throttle", async () => {
  const sdk = { connectionPolicy: { retryOptions: { fixedRetryIntervalInMilliseconds: 7000 } } };
  const { server, item } = await connect({ sdk, retry: { clock: skippingClock() } });
  server.script([{ status: 429, retryAfterMs: 1 }, { status: 449 }, { status: 403 }]);
  const { attempts } = await rejection(item.read());
  expect(attempts.map(({ delayMs }) => delayMs)).toEqual([7000, 10, undefined]);
});

it("sends a retry where its route says, and names the last region in its error", async () => {
  const { server, item, regionsAsked } = await connect({ account: { regions: REGIONS } });
  server.script([{ status: 503 }]);
  const error = await rejection(item.read({ retry: { maxAttempts: 4 } }));
  expect([regionsAsked(), error.context.region]).toEqual([["West", "West", "West", "East"], "East"]);
});

it("drops a session token that no region knows, even when the call may not try again", async () => {
  const { server, item } = await connect({
    account: { sessionTokens: true },
    sdk: { consistencyLevel: "Session" },
  });
  const hadToken = () => server.requests.map(({ headers }) => "x-ms-session-token" in headers);
  const lagging = { status: 404, subStatus: 1002 };
  await item.patch(INCREMENT);
  server.script([{ status: 403 }, lagging, lagging, "ok"]);
  await rejection(item.read());
  await item.read();
  expect(hadToken()).toEqual([true, true, true, false]);
  server.script([lagging, "ok"]);
  await rejection(item.read({ retry: { maxAttempts: 1 } }));
  await item.read();
  expect(hadToken()).toEqual([true, false]);
});

it("tells per-partition failover of its own timeouts, but not of a throttle", async () => {
  const { retry, expire } = manualAttemptTimeout();
  const account = { regions: REGIONS, partitionFailover: true };
  const { server, item, regionsAsked } = await connect({ account, retry });
  const steps = [() => ({ status: 429, retryAfterMs: 1 }), () => expire() ?? "hang"];
  server.script(() => steps.shift()?.() ?? "ok");
  expect(await rejection(item.patch(INCREMENT))).toMatchObject({
    code: "AttemptTimeout",
    outcome: "unknown",
  });
  await item.patch(INCREMENT);
  expect(regionsAsked()).toEqual(["West", "West", "East"]);
});

it("is in doubt after an abort only if a write has left", async () => {
  const { server, item } = await connect({ retry: { ...QUICK, errors: "native" } });
  const outcomeOf = async (options) => {
    const error = await rejection(item.patch(INCREMENT, options));
    return `${error.name} ${classifyCosmosError(error).outcome}`;
  };
  expect(await outcomeOf({ abortSignal: AbortSignal.abort() })).toBe("AbortError not-applied");
  expect(await outcomeOf(abortOnArrival(server.metadata))).toBe("AbortError not-applied");
  server.metadata.script(["ok"]);
  expect(await outcomeOf(abortOnArrival(server))).toBe("AbortError unknown");
});

it("counts against its container, or else its database", async () => {
  const keys = [];
  const { server, container, item } = await connect({ retry: { onGiveUp: (_, { key }) => keys.push(key) } });
  server.script([{ status: 403 }]);
  await rejection(item.read());
  await rejection(container.database.read());
  expect(keys).toEqual(["shop/orders", "shop"]);
});

it.each(["shouldRetry", "onRetry"])(
  "lets an attempt that has timed out send nothing while %s runs",
  async (hook) => {
    const { retry, expire } = manualAttemptTimeout();
    const hookHasStarted = Promise.withResolvers();
    let lateSend;
    const sdk = aroundWrites((send) => {
      if (lateSend) return lateSend.catch(() => {}).then(send);
      lateSend = hookHasStarted.promise.then(send);
      expire();
      return lateSend;
    });
    async function waitForLateSend() {
      hookHasStarted.resolve();
      await lateSend.catch(() => {});
    }
    const { server, item } = await connect({ sdk, retry: { ...retry, [hook]: waitForLateSend } });
    await item.patch(INCREMENT);
    expect(server.writes).toHaveLength(1);
  },
);

it("tells an exactly-once write where it went, so that it is read back there", async () => {
  const { server, item, regionsAsked } = await connect(READS_IN_ANOTHER_REGION);
  faultWrites(server, "lose-answer");
  await item.patch(INCREMENT, ONCE);
  expect(regionsAsked()).toEqual(["East", "West", "West", "West"]);
});

it("passes on an error that it does not know from a call that sends values", async () => {
  const bug = new TypeError("bug");
  const { item } = await connect({ sdk: aroundWrites(() => Promise.reject(bug)) });
  expect(await rejection(item.patch(INCREMENT))).toBe(bug);
});

it("ignores how an attempt fails after it has timed out", async () => {
  const { retry, expire } = manualAttemptTimeout();
  const first = Promise.withResolvers();
  let isFirst = true;
  const sdk = aroundWrites((send) => {
    if (!isFirst) return send();
    isFirst = false;
    expire();
    return first.promise;
  });
  // The SDK would retry a 429 of its own kind that comes from a user's plugin.
  const onRetry = () => first.reject(classifyCosmosError({ code: 429 }));
  const { item } = await connect({ sdk, retry: { ...retry, onRetry } });
  expect((await item.patch(INCREMENT)).headers["x-ms-throttle-retry-count"]).toBe(0);
});
