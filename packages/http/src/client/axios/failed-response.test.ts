import { text } from "node:stream/consumers";
import axios from "axios";
import { describe, expect, test } from "vitest";
import { explainResponse, wrapAxiosFor } from "../../adapter.ts";
import { wrapAxios } from "../../axios.ts";
import { failure, LONG_BODY, QUICK, rejection, serve, serveEndless, until } from "../../clients.fixture.ts";

describe.each(["http", "fetch"])("%s adapter", (adapter) => {
  const plain = (config) => axios.create({ adapter, proxy: false, ...config });
  const wrapped = (config, options) => wrapAxios(plain(config), { ...QUICK, ...options });

  test("the error has the whole body, in the form that was asked for", async () => {
    const server = await serve([{ status: 400, body: LONG_BODY }]);
    const dataOf = async (responseType) =>
      (await failure(wrapped({ responseType }).get(server.url))).response.data;
    expect([(await dataOf("text")).length, (await text(await dataOf("stream"))).length]).toEqual([
      100_000, 100_000,
    ]);
  });

  test("a stream that validateStatus accepts is handed over before its end", async () => {
    const server = await serve([{ status: 400, body: LONG_BODY, cut: "hang" }]);
    const { status } = await wrapped({ responseType: "stream", validateStatus: null }).get(server.url);
    expect(status).toBe(400);
  });

  test("a reader that leaves such a stream frees its connection", async () => {
    const server = await serveEndless((response) => response.writeHead(400).write(LONG_BODY));
    const { data } = await wrapped({ responseType: "stream", validateStatus: null }).get(server.url);
    for await (const _ of data) break;
    await until(() => server.open === 0);
  });

  test.each([
    ["text", "string"],
    ["stream", "object"],
  ])("a plan sees the %s body of a failure as a %s", async (responseType, type) => {
    const server = await serve([{ status: 400, body: "no" }]);
    const seen = [];
    const plan = () => ({ afterResponse: ({ data }) => seen.push(typeof data) });
    const client = wrapAxiosFor(
      { provider: "shop", explain: explainResponse, plan },
      plain({ responseType }),
    );
    await failure(client.get(server.url));
    expect(seen).toEqual([type]);
  });

  test("a body that is given up for a retry frees its connection", async () => {
    const server = await serveEndless((response, count) =>
      count > 1 ? response.end() : response.writeHead(503).write(LONG_BODY),
    );
    await wrapped().get(server.url);
    await until(() => server.open === 0);
  });

  test("a body that was given up is not handed over when the retry is refused", async () => {
    const server = await serve([{ status: 503, body: LONG_BODY }]);
    const client = wrapped(
      { responseType: "stream", validateStatus: null },
      { breaker: { failures: 1, cooldownMs: 60_000 } },
    );
    expect((await failure(client.get(server.url))).stopReason).toBe("overload");
  });

  test.each([
    ["text", "close"],
    ["stream", "close"],
    ["text", undefined],
  ])("with native errors, a %s body with the cut %s fails as on plain axios", async (responseType, cut) => {
    const server = await serve([{ status: 400, body: "part", cut }]);
    const shapeOf = async (client) => {
      const { message, response } = await rejection(client.get(server.url, { responseType }));
      response?.data?.on?.("error", () => {});
      return [message, typeof response?.data];
    };
    expect(await shapeOf(wrapped({}, { errors: "native" }))).toEqual(await shapeOf(plain()));
  });
});

test("the server's code is read from a Blob that a custom adapter gives", async () => {
  const adapter = async (config) => ({
    status: 400,
    headers: {},
    data: new Blob(['{"code":"Nope"}']),
    config,
  });
  const seen = [];
  const client = wrapAxios(axios.create({ adapter }), { onGiveUp: (error) => seen.push(error.code) });
  expect([(await client.get("/")).data, seen]).toEqual([expect.any(Blob), ["Nope"]]);
});

test.each([
  ["throws", JSON.parse, "<html>"],
  ["has two steps", [(data) => `${data}1`, (data) => `${data}2`], "<html>12"],
  ["is null", null, "<html>"],
])("a write keeps its outcome if transformResponse %s", async (_how, transformResponse, data) => {
  const server = await serve([{ status: 502, body: "<html>" }]);
  const error = await failure(
    wrapAxios(axios.create({ proxy: false })).post(server.url, "x", { transformResponse }),
  );
  expect([error.status, error.outcome, error.response.data]).toEqual([502, "unknown", data]);
  expect(error.config.transformResponse).toEqual(transformResponse);
});
