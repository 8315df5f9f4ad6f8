import axios from "axios";
import { describe, expect, test } from "vitest";
import { connect, failure } from "../graph.fixture.ts";
import { createGraphFetch, createGraphRetrier } from "../index.ts";
import { CHANGE_ON_REPEAT, SAFE_TO_REPEAT } from "./safety.fixture.ts";

const senders = {
  "a single call": ({ graph }, { body, ...request }) => graph.request({ ...request, data: body }),
  "a batch": ({ graph }, request) => graph.batch([{ id: "1", ...request }]),
  createGraphFetch: ({ server }, { url, body, ...init }) =>
    createGraphFetch({ baseDelayMs: 1 })(server.url + url, { ...init, body: body && JSON.stringify(body) }),
};

describe.each(Object.entries(senders))("after a 504, %s", (_name, send) => {
  async function timesSent(requests) {
    const connection = await connect({ budget: false });
    const counts = {};
    for (const [method, url, more] of requests) {
      connection.server.script([{ status: 504, apply: true }, "ok"]);
      await send(connection, { method, url, ...more }).catch(() => {});
      counts[`${method} ${url}`] = connection.server.requests.length;
    }
    return counts;
  }
  const each = (requests, count) =>
    Object.fromEntries(requests.map(([method, url]) => [`${method} ${url}`, count]));

  test("does not repeat a request that would do something else the second time", async () => {
    expect(await timesSent(CHANGE_ON_REPEAT)).toEqual(each(CHANGE_ON_REPEAT, 1));
  });

  test("repeats one that names its object", async () => {
    expect(await timesSent(SAFE_TO_REPEAT)).toEqual(each(SAFE_TO_REPEAT, 2));
  });
});

test.each(["a single call", "createGraphFetch"])(
  "in %s, a caller's own $batch is repeated only if it reads",
  async (name) => {
    const connection = await connect();
    for (const [methods, posts] of [
      [["GET", "get"], 2],
      [["GET", "DELETE"], 1],
    ]) {
      const requests = methods.map((method) => ({
        id: `${method}${method === "get"}`,
        method,
        url: "/users/a",
      }));
      connection.server.scriptBatches([{ status: 504 }, "ok"]);
      await senders[name](connection, { method: "POST", url: "/$batch", body: { requests } }).catch(() => {});
      expect(connection.server.batches).toHaveLength(posts);
    }
  },
);

describe("a 424 for a caller's own $batch, some of whose requests may have run,", () => {
  const requests = [{ id: "1", method: "POST", url: "/users" }];
  const retry = { shouldRetry: () => true, baseDelayMs: 1 };

  test.each([
    ["the client", ({ graph }) => graph.post("/$batch", { requests }, { retry })],
    [
      "createGraphFetch",
      ({ server }) =>
        createGraphFetch({ ...retry, throwHttpErrors: true })(`${server.url}/$batch`, {
          method: "POST",
          headers: { "content-type": "application/json" },
          body: JSON.stringify({ requests }),
        }),
    ],
    [
      "a retrier",
      ({ server }) => createGraphRetrier(retry).run(() => axios.post(`${server.url}/$batch`, { requests })),
    ],
  ])("is unknown, and shouldRetry cannot make %s repeat it", async (_name, send) => {
    const connection = await connect();
    connection.server.scriptBatches([{ status: 424, apply: true }]);
    const { outcome } = await failure(send(connection));
    expect([connection.server.writes.length, outcome]).toEqual([1, "unknown"]);
  });
});
