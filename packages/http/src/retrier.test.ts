import axios from "axios";
import { describe, expect, test } from "vitest";
import { failure, QUICK, refusedUrl, rejection, serve } from "./clients.fixture.ts";
import {
  classifyHttpError,
  classifyResponse,
  createFetch,
  createHttpRetrier,
  InternalServerError,
} from "./index.ts";

test("waits double from 1 s, gain jitter, and stop growing at 60 s", async () => {
  // Runs every timer but the deadline's at once.
  let now = 0;
  const clock = {
    now: () => now,
    setTimeout: (ring, ms) =>
      ms <= 60_000 &&
      setImmediate(() => {
        now += ms;
        ring();
      }),
    clearTimeout: (timer) => timer && clearImmediate(timer),
  };
  const retrier = createHttpRetrier({ clock, random: () => 0.5, maxAttempts: 9, idempotent: true });
  const error = await failure(retrier.run(() => Promise.reject(new InternalServerError("down"))));
  expect(error.attempts.map(({ delayMs }) => delayMs)).toEqual([
    1500,
    2500,
    4500,
    8500,
    16_500,
    32_500,
    60_000,
    60_000,
    undefined,
  ]);
});

test("the deadline is 10 minutes", async () => {
  const remainingMs = await createHttpRetrier().run((attempt) => attempt.remainingMs);
  expect(remainingMs).toBeGreaterThan(590_000);
  expect(remainingMs).toBeLessThanOrEqual(600_000);
});

test("classifyResponse leaves the body readable, and knows no failure below 400", async () => {
  const server = await serve([{ status: 404, body: { code: "NoSuchUser" } }, { status: 304 }]);
  const response = await fetch(server.url);
  expect(await classifyResponse(response)).toMatchObject({ kind: "not-found", code: "NoSuchUser" });
  expect(await response.json()).toEqual({ code: "NoSuchUser" });
  expect(await classifyResponse(response)).toMatchObject({ kind: "not-found", code: "NotFound" });
  expect(await classifyResponse(await fetch(server.url))).toBeUndefined();
  expect(await classifyResponse(null)).toBeUndefined();
});

test("a retrier around createFetch does not multiply attempts", async () => {
  const server = await serve([{ status: 429 }]);
  const send = createFetch(QUICK);
  await failure(
    createHttpRetrier(QUICK).run(async () => Promise.reject(await classifyResponse(await send(server.url)))),
  );
  expect(server.requests).toHaveLength(3);
});

test("a bug in the caller's function is rethrown untouched", async () => {
  const bug = new TypeError("x is not a function");
  expect(await rejection(createHttpRetrier(QUICK).run(() => Promise.reject(bug)))).toBe(bug);
});

test("plain fetch: a refusal, a timeout, an abort and a cut body", async () => {
  const server = await serve(["hang"]);
  const kindOf = async (call) => classifyHttpError(await rejection(call));
  expect(await kindOf(fetch(await refusedUrl()))).toMatchObject({
    code: "ECONNREFUSED",
    outcome: "not-applied",
  });
  expect(await kindOf(fetch(server.url, { signal: AbortSignal.timeout(20) }))).toMatchObject({
    kind: "timeout",
    retryable: false,
  });
  expect(await kindOf(fetch(server.url, { signal: AbortSignal.abort() }))).toMatchObject({ kind: "aborted" });
  server.script([{ status: 200, body: "par", cut: "close" }]);
  expect(await kindOf((await fetch(server.url)).text())).toMatchObject({
    kind: "connection",
    outcome: "unknown",
  });
});

describe.each(["http", "fetch"])("plain axios, %s adapter", (adapter) => {
  async function classified(step, config) {
    const server = await serve([step]);
    return classifyHttpError(
      await rejection(axios.post(server.url, "x", { adapter, proxy: false, ...config })),
    );
  }
  const refusal = { status: 429, body: '\uFEFF{"code":"Slow"}' };

  test.each([
    [refusal, {}, { kind: "rate-limit", code: "Slow" }],
    [refusal, { responseType: "arraybuffer" }, { kind: "rate-limit", code: "Slow" }],
    [refusal, { responseType: "stream" }, { kind: "rate-limit", code: "TooManyRequests" }],
    [
      { status: 502, body: "<html>" },
      { responseType: "json", transitional: { silentJSONParsing: false } },
      { kind: "bad-gateway" },
    ],
    [{ status: 200, body: "par", cut: "close" }, {}, { kind: "connection", outcome: "unknown" }],
    [{ status: 200, body: "par", cut: "reset" }, {}, { kind: "connection", outcome: "unknown" }],
    ["hang", { timeout: 30 }, { kind: "timeout", retryable: false }],
    ["hang", { timeout: 30, transitional: { clarifyTimeoutError: true } }, { kind: "timeout" }],
    ["hang", { signal: AbortSignal.abort() }, { kind: "aborted" }],
  ])("%j with %j", async (step, config, expected) => {
    expect(await classified(step, config)).toMatchObject(expected);
  });

  test("the signal's reason tells a timeout from a cancel", async () => {
    expect((await classified("hang", { signal: AbortSignal.timeout(100) })).kind).toBe("timeout");
  });
});

test("a refusal after a redirect is unknown, where the plain client shows the redirect", async () => {
  const busy = await serve([{ status: 429 }]);
  for (const location of [await refusedUrl(), busy.url]) {
    const server = await serve([{ status: 303, headers: { location } }]);
    expect(classifyHttpError(await rejection(axios.post(server.url, "x", { proxy: false }))).outcome).toBe(
      "unknown",
    );
  }
  const server = await serve([{ status: 303, headers: { location: busy.url } }]);
  expect((await classifyResponse(await fetch(server.url, { method: "POST" }))).outcome).toBe("unknown");
});

test("a thrown Response proves a refusal only if it was not redirected", async () => {
  const busy = await serve([{ status: 429 }]);
  const server = await serve([{ status: 303, headers: { location: busy.url } }]);
  const post = (url) =>
    failure(createHttpRetrier(QUICK).run(async () => Promise.reject(await fetch(url, { method: "POST" }))));
  expect([(await post(server.url)).outcome, server.requests.length]).toEqual(["unknown", 1]);
  expect((await post(busy.url)).outcome).toBe("not-applied");
});
