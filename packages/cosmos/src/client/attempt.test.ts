import { setTimeout as sleep } from "node:timers/promises";
import { createDefaultHttpClient } from "@azure/core-rest-pipeline";
import { expect, it } from "vitest";
import { connect, INCREMENT, QUICK, rejection } from "../cosmos.fixture.ts";

/** A plugin of the user's that runs `around` in place of each write. `send` passes the write on. */
function aroundWrites(around) {
  const plugin = (context, _diagnostics, next) =>
    context.operationType === "read" ? next(context) : around(() => next(context));
  return { plugins: [{ on: "request", plugin }] };
}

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
