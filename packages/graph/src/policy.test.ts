import axios from "axios";
import { describe, expect, test } from "vitest";
import { connect, hurriedClock, serve, traffic } from "./graph.fixture.ts";
import { createGraphRetrier } from "./index.ts";
import { chooseRule } from "./policy.ts";

const NOT_FOUND = { status: 404, code: "Request_ResourceNotFound" };

async function viaClient(steps, options) {
  const { server, graph } = await connect({ baseDelayMs: undefined, ...options });
  server.script(steps);
  return graph.get("/me");
}

async function viaRetrier(steps, options) {
  const server = await serve();
  server.script(steps);
  return createGraphRetrier(options).run(() => axios.get(`${server.url}/me`), { readOnly: true });
}

describe.each([
  ["the client", viaClient],
  ["the retrier", viaRetrier],
])("%s", (_name, call) => {
  async function waits(steps, options = {}) {
    const delays = [];
    const onRetry = ({ delayMs }) => delays.push(delayMs);
    const defaults = { clock: hurriedClock(), random: () => 0, pacing: false, onRetry };
    const error = await call(steps, { ...defaults, ...options }).then(
      () => undefined,
      (thrown) => thrown,
    );
    return { delays, stopReason: error?.stopReason };
  }

  test.each([
    [0, [1500, 3000, 6000]],
    [1, [2000, 4000, 8000]],
  ])("makes 4 attempts, with the guide's waits at random %i", async (draw, delays) => {
    expect(await waits([{ status: 503 }], { random: () => draw })).toEqual({
      delays,
      stopReason: "attempts",
    });
  });

  test("waits five times as long after Request_ThrottledTemporarily", async () => {
    const { delays } = await waits([{ status: 503, code: "Request_ThrottledTemporarily", legacy: true }]);
    expect(delays).toEqual([7500, 15_000, 30_000]);
  });

  test("obeys Retry-After in full, fractions included, and backs off on a 429 without it", async () => {
    const after = (seconds) => ({ status: 429, headers: { "Retry-After": seconds } });
    expect((await waits([after("0.249"), after("200"), { status: 429 }, "ok"])).delays).toEqual([
      249, 200_000, 6000,
    ]);
    expect(await waits([after("601")])).toEqual({ delays: [], stopReason: "deadline" });
  });

  test("retries a 404 only when asked, and only for that long", async () => {
    expect(await waits([NOT_FOUND])).toEqual({ delays: [], stopReason: "not-retryable" });
    expect(await waits([NOT_FOUND], { replicationLagMs: 16_000, deadlineMs: 900_000 })).toEqual({
      delays: [1500, 3000, 5000, 5000, 1500],
      stopReason: "not-retryable",
    });
  });

  test("takes only a directory's failures for replication lag", async () => {
    const message = "The source resource object or one of the objects being referenced do not exist.";
    const options = { replicationLagMs: 10_000 };
    expect(await waits([{ status: 400, message }, "ok"], options)).toEqual({ delays: [1500] });
    expect((await waits([{ status: 400, code: "Request_BadRequest" }], options)).delays).toEqual([]);
    expect((await waits([{ status: 404, code: "ErrorItemNotFound" }], options)).delays).toEqual([]);
  });

  test("refuses a bad replicationLagMs", async () => {
    await expect(call(["ok"], { replicationLagMs: Infinity })).rejects.toThrow(/"replicationLagMs" must be/);
  });
});

test("replicationLagMs can be set for one call", async () => {
  const { server, graph } = await connect();
  server.script([NOT_FOUND, NOT_FOUND, "ok"]);
  await expect(graph.post("/groups/g/members/$ref", {}, { replicationLagMs: -1 })).rejects.toMatchObject({
    kind: "configuration",
    message: expect.stringContaining("replicationLagMs"),
  });
  await graph.post("/groups/g/members/$ref", {}, { replicationLagMs: 20_000 });
  expect(traffic(server)).toEqual({ requests: 3, writes: 1 });
});

test.each([
  ["PUT", "/groups/g/team", { status: 404, code: "NotFound" }],
  ["POST", "/teams", { status: 404, code: "ItemNotFound" }],
  [
    "POST",
    "/servicePrincipals",
    {
      status: 400,
      body: { error: { code: "Request_BadRequest", details: [{ code: "NoBackingApplicationObject" }] } },
    },
  ],
  [
    "POST",
    "/servicePrincipals",
    {
      status: 400,
      body: {
        "odata.error": {
          code: "Request_BadRequest",
          values: [{ item: "PropertyErrorCode", value: "NoBackingApplicationObject" }],
        },
      },
    },
  ],
  [
    "POST",
    "/servicePrincipals",
    {
      status: 403,
      message:
        "When using this permission, the backing application of the service principal being created must in the local tenant",
    },
  ],
  ["POST", "/oauth2PermissionGrants", { status: 404, code: "Directory_ObjectNotFound" }],
])("replicationLagMs covers %s %s, alone and in a batch: %j", async (method, url, step) => {
  const { server, graph } = await connect();
  server.script([step, step, "ok", step, "ok"]);
  await expect(graph.request({ method, url })).rejects.toMatchObject({ stopReason: "not-retryable" });
  await graph.request({ method, url, replicationLagMs: 60_000 });
  await graph.batch([{ id: "1", method, url }], { replicationLagMs: 60_000 });
  expect(traffic(server)).toEqual({ requests: 5, writes: 2 });
});

test("replicationLagMs does not cover a 404 for a team that is only read", async () => {
  const { server, graph } = await connect({ replicationLagMs: 60_000 });
  server.script([{ status: 404, code: "NotFound" }, "ok"]);
  await expect(graph.get("/groups/g/team")).rejects.toMatchObject({ stopReason: "not-retryable" });
});

test.each([
  ["a client's own timeout", { kind: "timeout" }, true],
  ["a code of replication lag", { status: 404, code: "Request_ResourceNotFound" }, true],
  ["that code under another status", { status: 500, code: "Request_ResourceNotFound" }, undefined],
  ["an entry of `values` without a value", { status: 404, context: { values: [{ item: "a" }] } }, undefined],
])("the rule for %s (%j) says retryable: %s", (_name, fields, retryable) => {
  expect(chooseRule({ code: "Other", message: "", context: {}, ...fields }, 1000)?.retryable).toBe(retryable);
});
