import { describe, expect, test } from "vitest";
import { CLIENTS, failure, QUICK, serve } from "./clients.fixture.ts";

const AS_POST = { "X-HTTP-Method-Override": "POST" };

describe.each(CLIENTS)("%s", (_name, connect) => {
  test.each([
    ["GET", AS_POST],
    ["GET", { "X-HTTP-Method": "MERGE" }],
    ["PUT", { "X-Method-Override": "PATCH" }],
  ])("a %s with %j is not sent again after a lost answer", async (method, headers) => {
    const server = await serve(["reset", "ok"]);
    const error = await failure(connect(QUICK)(server.url, { method, headers }));
    expect([error.outcome, error.stopReason, server.requests.length]).toEqual(["unknown", "unsafe", 1]);
  });

  test("a GET that stands for a POST is not sent again when it is throttled after a redirect", async () => {
    const server = await serve([{ status: 303, headers: { location: "/done" } }, { status: 429 }, "ok"]);
    const error = await failure(connect(QUICK)(server.url, { headers: AS_POST }));
    expect([error.outcome, server.requests.length]).toEqual(["unknown", 2]);
  });

  test("a GET that the caller declares a write is not sent again after a lost answer", async () => {
    const server = await serve(["reset", "ok"]);
    const retry = { readOnly: false, idempotent: false };
    const error = await failure(connect(QUICK)(`${server.url}?_method=POST`, { retry }));
    expect([error.outcome, server.requests.length]).toEqual(["unknown", 1]);
  });

  test.each([
    ["a throttle", { status: 429 }, { headers: AS_POST }],
    ["a lost answer, under a key", "reset", { headers: { ...AS_POST, "idempotency-key": "k" } }],
    ["a lost answer, if the caller vouches", "reset", { headers: AS_POST, retry: { idempotent: true } }],
  ])("a GET that stands for a POST is sent again after %s", async (_what, step, init) => {
    const server = await serve([step, "ok"]);
    await connect(QUICK)(server.url, init);
    expect(server.requests).toHaveLength(2);
  });
});
