import { once } from "node:events";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { answer, close, cutBody, hang, ok, reset, serve, throttle } from "./api.fixture.ts";
import { RUNTIMES } from "./hosts/runtimes.ts";

const POST = "POST /orders order";
const TOKEN = "a-token-that-must-not-be-logged";

describe.each(RUNTIMES)("$name", ({ start, family }) => {
  const isBrowser = family === "browser";
  let host;
  beforeAll(async () => {
    host = await start();
  });
  afterAll(() => host?.close());

  test("core retries a throttle", async () => {
    expect(await host.run({ program: "retryUntilThirdAttempt" })).toEqual({ value: 3 });
  });

  test("core ends work that never settles", async () => {
    expect(await host.run({ program: "neverSettle" })).toMatchObject({ error: { stopReason: "deadline" } });
  });

  test("one shared client carries 20 callers past a throttle, twice", async () => {
    let nextAt = 0;
    const { url } = await serve((response) => {
      if (performance.now() < nextAt) return throttle(response);
      nextAt = performance.now() + 40;
      ok(response);
    });
    for (let burst = 0; burst < 2; burst++) {
      const calls = Array.from({ length: 20 }, (_, index) =>
        host.run({ program: "sharedRequest", input: { url: `${url}/${index}` } }),
      );
      expect(await Promise.all(calls)).toEqual(Array(20).fill({ value: "done" }));
    }
  });

  describe.each(["createFetch", "wrapAxios"])("%s", (client) => {
    const request = ({ url }, input) => host.run({ program: "request", input: { client, url, ...input } });
    const post = (api, input) => request(api, { method: "POST", ...input });

    test("sends a throttled POST again", async () => {
      const api = await serve(throttle, ok);
      expect([await post(api), api.requests]).toEqual([{ value: "done" }, [POST, POST]]);
    });

    test("does not repeat a POST after a 502", async () => {
      const api = await serve(answer(502), ok);
      expect(await post(api)).toMatchObject({ error: { status: 502, stopReason: "unsafe" } });
      expect(api.requests).toEqual([POST]);
    });

    describe.each([
      ["reset", reset],
      ["closed", close],
    ])("when the connection is %s", (_how, lose) => {
      test("retries a GET", async () => {
        // More losses than a runtime would repeat by itself.
        const api = await serve(lose, lose, lose, lose, ok);
        expect(await request(api, { options: { maxAttempts: 6 } })).toEqual({ value: "done" });
      });

      test("sends a POST once on a new connection", async () => {
        const api = await serve(lose, ok);
        const report = await post(api);
        expect(api.requests).toEqual([POST]);
        expect(report).toMatchObject({
          error: { kind: "connection", outcome: "unknown", stopReason: "unsafe" },
        });
      });

      // docs/runtimes.md states this limit, and this test tells when it no longer holds.
      test.runIf(isBrowser)("cannot stop the browser from repeating a POST by itself", async () => {
        const api = await serve(lose, ok);
        expect([await post(api, { warm: true }), api.requests]).toEqual([{ value: "done" }, [POST, POST]]);
      });

      test.skipIf(isBrowser)("sends a POST once on a connection that was used before", async () => {
        const api = await serve(lose, ok);
        const report = await post(api, { warm: true });
        expect(api.requests).toEqual([POST]);
        expect(report).toMatchObject({ error: { outcome: "unknown", stopReason: "unsafe" } });
      });
    });

    test.skipIf(isBrowser).each(["PUT", "DELETE", "PATCH"])(
      "sends a %s that is not idempotent once on a connection that was used before",
      async (method) => {
        const api = await serve(close, ok);
        const report = await request(api, { method, warm: true, options: { idempotent: false } });
        expect(api.requests).toEqual([`${method} /orders order`]);
        expect(report).toMatchObject({ error: { outcome: "unknown" } });
      },
    );

    test.skipIf(isBrowser)("does not report its own repeat of a conditional PUT as a lost race", async () => {
      const api = await serve(close, answer(412));
      const report = await request(api, {
        method: "PUT",
        headers: { "if-match": '"1"' },
        warm: true,
      });
      expect(report).toMatchObject({ error: { kind: "connection", outcome: "unknown" } });
    });

    test("reports a refused connection", async () => {
      const api = await serve(ok);
      api.close();
      // Browsers and workerd give every network failure the same error.
      const outcome = family === "server" ? "not-applied" : "unknown";
      expect(await post(api)).toMatchObject({ error: { kind: "connection", outcome } });
    });

    test("does not take a cut body for a success", async () => {
      expect(await post(await serve(cutBody))).toHaveProperty("error");
    });

    test("follows a 307 with the POST's body", async () => {
      const api = await serve(answer(307, { location: "/moved" }), ok);
      expect([await post(api), api.requests]).toEqual([{ value: "done" }, [POST, "POST /moved order"]]);
    });

    test("does not repeat a POST whose 303 leads to a throttle", async () => {
      const api = await serve(answer(303, { location: "/receipt" }), throttle);
      expect(await post(api)).toMatchObject({ error: { status: 429, outcome: "unknown" } });
      expect(api.requests.filter((line) => line === POST)).toHaveLength(1);
    });

    test("ends a hung call at its deadline", async () => {
      const report = await request(await serve(hang), { options: { deadlineMs: 200 } });
      expect(report).toMatchObject({ error: { kind: "timeout", stopReason: "deadline" } });
    });

    test.skipIf(family !== "server")("closes the connection of a read that it has cut short", async () => {
      let closed;
      const api = await serve(
        (response) => {
          closed = once(response, "close");
        },
        (response) => closed.then(() => ok(response)),
      );
      const options = { attemptTimeoutMs: 1000, maxAttempts: 2 };
      expect(await request(api, { warm: true, options })).toEqual({ value: "done" });
    });

    test("ends a hung call when it is aborted", async () => {
      const arrived = Promise.withResolvers();
      const trigger = await serve((response) => arrived.promise.then(() => ok(response)));
      const report = await post(await serve(arrived.resolve), { abortAfter: trigger.url });
      expect(report).toMatchObject({ error: { kind: "aborted", outcome: "unknown" } });
    });

    test("keeps a token that the server quotes out of the error", async () => {
      const api = await serve(answer(401, {}, JSON.stringify({ message: `${TOKEN} has expired` })));
      const { error } = await post(api, { headers: { authorization: `Bearer ${TOKEN}` } });
      expect(error.logged).toContain("has expired");
      expect(error.logged).not.toContain(TOKEN);
      expect(error.isAxiosError).toBe(client === "wrapAxios" ? true : undefined);
    });

    test('throws the client\'s own error under errors: "native"', async () => {
      const { error } = await post(await serve(reset), { options: { errors: "native" } });
      expect(error).toMatchObject({
        typed: false,
        name: expect.not.stringMatching(/Connection|Configuration/),
      });
    });
  });
});
