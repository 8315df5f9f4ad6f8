// create-fetch.test.ts has the real RetryHandlers. These tests repeat a request in the same way, without an SDK.
import { expect, test } from "vitest";
import { failure, serve } from "../graph.fixture.ts";
import { createGraphFetch, getStats } from "../index.ts";

async function connectFetch(...steps) {
  const server = await serve();
  server.script(steps);
  return { server, url: `${server.url}/me/sendMail`, graphFetch: createGraphFetch({ maxAttempts: 1 }) };
}

test("a body that is a stream is not repeated, although nothing was applied", async () => {
  const { server, url, graphFetch } = await connectFetch({ status: 429 }, "ok");
  async function* chunks() {
    yield Buffer.from("{}");
  }
  const init = { method: "POST", headers: {}, body: chunks(), duplex: "half" };
  await graphFetch(url, init);
  init.headers["Retry-Attempt"] = "1";
  expect(await failure(graphFetch(url, init))).toMatchObject({
    outcome: "not-applied",
    stopReason: "unsafe",
  });
  expect(server.requests).toHaveLength(1);
});

test("a caller who uses one init for two calls has both sent", async () => {
  const { url, graphFetch } = await connectFetch({ status: 504 }, "ok");
  const init = { method: "POST" };
  expect([(await graphFetch(url, init)).status, (await graphFetch(url, init)).status]).toEqual([504, 201]);
  expect(getStats(graphFetch).attempts).toBe(2);
});

test("a Request without an init gets its failed response", async () => {
  const { url, graphFetch } = await connectFetch({ status: 504 });
  expect((await graphFetch(new Request(url, { method: "POST" }))).status).toBe(504);
});
