import { setTimeout as sleep } from "node:timers/promises";
import { createDefaultHttpClient } from "@azure/core-rest-pipeline";
import { expect, it } from "vitest";
import { aroundWrites, connect, INCREMENT, manualAttemptTimeout, rejection } from "../cosmos.fixture.ts";

it("says that a write was applied when the SDK's method throws after its success", async () => {
  const sdk = aroundWrites((send) => send().then(() => Promise.reject(new TypeError("bug"))));
  const { server, item } = await connect({ sdk });
  expect(await rejection(item.patch(INCREMENT))).toMatchObject({
    code: "InvalidResponse",
    outcome: "applied",
  });
  expect(server.writes).toHaveLength(1);
});

it("passes on an error that it does not know, and never calls its write applied", async () => {
  const bug = new TypeError("bug");
  const before = await connect({ sdk: aroundWrites(() => Promise.reject(bug)) });
  expect(await rejection(before.item.patch(INCREMENT))).toBe(bug);
  const http = createDefaultHttpClient();
  const sendRequest = (request) =>
    request.method === "GET" ? http.sendRequest(request) : Promise.reject(bug);
  const during = await connect({ sdk: { httpClient: { sendRequest } } });
  expect(await rejection(during.item.patch(INCREMENT))).toBe(bug);
});

it("is in doubt when one write of an attempt is refused after another was applied", async () => {
  const plugin = async (context, _diagnostics, next) => {
    if (context.resourceType === "docs") await audited.container.scripts.storedProcedure("log").execute("p");
    return await next(context);
  };
  const audited = await connect({ sdk: { plugins: [{ on: "request", plugin }] } });
  audited.server.script(["ok", { status: 429, retryAfterMs: 1 }, "ok"]);
  expect(await rejection(audited.item.patch(INCREMENT))).toMatchObject({
    status: 429,
    outcome: "unknown",
    stopReason: "unsafe",
  });
  expect(audited.server.writes).toHaveLength(1);
});

it("sends nothing once it has ended, even if the SDK goes on", async () => {
  const held = Promise.withResolvers();
  const reached = Promise.withResolvers();
  const sdk = aroundWrites((send) => {
    reached.resolve();
    return held.promise.then(send);
  });
  const { server, item } = await connect({ sdk });
  const controller = new AbortController();
  const call = rejection(item.patch(INCREMENT, { abortSignal: controller.signal }));
  await reached.promise;
  controller.abort();
  expect(await call).toMatchObject({ kind: "aborted", outcome: "not-applied" });
  held.resolve();
  await sleep(5);
  await item.read();
  expect(server.writes).toEqual([]);
});

it("cancels its request when the call is aborted", async () => {
  const controller = new AbortController();
  const http = createDefaultHttpClient();
  let signal;
  function sendRequest(request) {
    if (request.method === "GET") return http.sendRequest(request);
    signal = request.abortSignal;
    controller.abort();
    return new Promise(() => {});
  }
  const { item } = await connect({ sdk: { httpClient: { sendRequest } } });
  const error = await rejection(item.delete({ abortSignal: controller.signal }));
  expect([error.kind, error.outcome, signal.aborted]).toEqual(["aborted", "unknown", true]);
});

it("stays in doubt about a write whose refusal reports a failed replication barrier", async () => {
  const { server, item, items } = await connect();
  server.script([{ status: 409, subStatus: 21011 }]);
  expect((await rejection(item.patch(INCREMENT))).outcome).toBe("unknown");
  expect((await rejection(items.batch([{ operationType: "Delete", id: "a" }], "p"))).outcome).toBe("unknown");
});

it("sends nothing more after it has timed out, while the next attempt runs", async () => {
  const { retry, expire } = manualAttemptTimeout();
  const secondHasStarted = Promise.withResolvers();
  let lateSend;
  const sdk = aroundWrites(async (send) => {
    if (!lateSend) {
      lateSend = secondHasStarted.promise.then(send);
      expire();
      return await lateSend;
    }
    secondHasStarted.resolve();
    await lateSend.catch(() => {});
    return await send();
  });
  const { server, item } = await connect({ sdk, retry });
  await item.patch(INCREMENT);
  expect([server.requests.length, server.writes.length]).toEqual([1, 1]);
});

it("finds the failure that the SDK was shown behind an error that only quotes it", async () => {
  const rewrap = (describe) =>
    aroundWrites((send) => send().catch((error) => Promise.reject(new Error(describe(error)))));
  const quoting = await connect({ sdk: rewrap(({ message }) => `Batch request error: ${message}`) });
  quoting.server.script([{ status: 409 }]);
  expect(await rejection(quoting.item.delete())).toMatchObject({ status: 409, outcome: "not-applied" });
  const other = await connect({ sdk: rewrap(() => "bug") });
  other.server.script([{ status: 409 }, { status: 400 }]);
  expect((await rejection(other.item.delete())).message).toBe("bug");
  expect(await rejection(other.item.delete())).toMatchObject({ status: 400, cause: { name: "Error" } });
});

it("gives a query's throttles fresh limits once one of its ranges has answered", async () => {
  const sdk = { connectionPolicy: { retryOptions: { maxRetryAttemptCount: 1 } } };
  const { server, items } = await connect({ sdk });
  server.split();
  const throttles = { 1: 1, 2: 2 };
  const query = () =>
    items.query("SELECT * FROM c", { forceQueryPlan: true, maxDegreeOfParallelism: 2 }).fetchAll();
  server.script(({ headers }) =>
    throttles[headers["x-ms-documentdb-partitionkeyrangeid"]]-- > 0 ? { status: 429, retryAfterMs: 1 } : "ok",
  );
  expect((await query()).resources).toHaveLength(1);
  server.script([...Array(4).fill({ status: 429, retryAfterMs: 1 }), "ok"]);
  expect((await rejection(query())).attempts).toHaveLength(2);
});
