import { expect, test } from "vitest";
import { rejection, serve } from "../../clients.fixture.ts";
import { createFetch } from "../../index.ts";

const native = (options) => createFetch({ errors: "native", maxAttempts: 1, ...options });

test("an abort throws the signal's reason", async () => {
  const signal = AbortSignal.abort("left the page");
  expect(await rejection(native()((await serve()).url, { signal }))).toBe("left the page");
});

test("the deadline throws what fetch throws for a timeout signal", async () => {
  const { url } = await serve(["hang"]);
  const expected = await rejection(fetch(url, { signal: AbortSignal.timeout(1) }));
  const error = await rejection(native({ deadlineMs: 1 })(url));
  expect([error.constructor, error.name, error.message]).toEqual([
    DOMException,
    expected.name,
    expected.message,
  ]);
});

test("a 408 under throwHttpErrors is no timeout of fetch's", async () => {
  const { url } = await serve([{ status: 408 }]);
  expect((await rejection(native({ throwHttpErrors: true })(url))).status).toBe(408);
});

test("a call that the breaker refuses keeps our error, since fetch has none for it", async () => {
  const { url } = await serve(["reset"]);
  const send = native({ breaker: { failures: 1, cooldownMs: 60_000 } });
  await rejection(send(url));
  expect((await rejection(send(url))).stopReason).toBe("overload");
});
