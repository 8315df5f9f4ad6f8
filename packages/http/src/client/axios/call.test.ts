import { Agent } from "node:http";
import { text } from "node:stream/consumers";
import axios, { AxiosError } from "axios";
import { describe, expect, test } from "vitest";
import { explainResponse, wrapAxiosFor } from "../../adapter.ts";
import { wrapAxios } from "../../axios.ts";
import { failure, LONG_BODY, QUICK, rejection, serve, serveEndless, until } from "../../clients.fixture.ts";
import { ConnectionError, classifyHttpError, RateLimitError } from "../../index.ts";

const plain = (config) => axios.create({ proxy: false, ...config });
const wrapped = (config, options) => wrapAxios(plain(config), { ...QUICK, ...options });
const forService = (service) =>
  wrapAxiosFor({ provider: "shop", explain: explainResponse, ...service }, plain(), QUICK);
const withPlan = (plan, service) => forService({ plan: () => plan, ...service });
const refused = () => Object.assign(new Error("connect"), { code: "ECONNREFUSED", syscall: "connect" });

describe("a service's hooks", () => {
  test("beforeSend changes each attempt, and afterResponse can fail a 200", async () => {
    const server = await serve([{ status: 200, body: "busy" }, "ok"]);
    const beforeSend = async (config, { attempt }) => void config.headers.set("x-try", attempt);
    const afterResponse = ({ data }) => data === "busy" && Promise.reject(new RateLimitError("busy"));
    await withPlan({ beforeSend, afterResponse }).post(server.url);
    expect(server.requests.map(({ headers }) => headers["x-try"])).toEqual(["1", "2"]);
  });

  test("a write that is aborted during beforeSend is never sent", async () => {
    const server = await serve();
    const controller = new AbortController();
    const beforeSend = async () => controller.abort();
    const error = await failure(
      withPlan({ beforeSend }).post(server.url, "x", { signal: controller.signal }),
    );
    await forService({}).get(server.url);
    expect([error.outcome, server.writes.length]).toEqual(["not-applied", 0]);
  });

  test("what beforeSend throws is classified by the service, and was not applied", async () => {
    const beforeSend = () => Promise.reject(new Error("no token"));
    const classify = () => new ConnectionError("no token", { code: "NoToken" });
    const error = await failure(withPlan({ beforeSend }, { classify }).post("/"));
    expect([error.code, error.outcome]).toEqual(["NoToken", "not-applied"]);
  });

  test("a refused connection after the answer does not undo the write", async () => {
    const server = await serve();
    const error = await failure(
      withPlan({ afterResponse: () => Promise.reject(refused()) }).post(server.url),
    );
    expect([error.code, error.outcome, server.writes.length]).toEqual(["ECONNREFUSED", "unknown", 1]);
  });

  test("a bug in a hook is thrown as it is, and a plan needs no hooks", async () => {
    const server = await serve(["ok", { status: 400 }]);
    const bug = new RangeError("a bug");
    expect(await rejection(withPlan({ afterResponse: () => Promise.reject(bug) }).post(server.url))).toBe(
      bug,
    );
    expect((await failure(withPlan({}).post(server.url))).status).toBe(400);
  });
});

describe.each(["http", "fetch"])("%s adapter", (adapter) => {
  test("an abort closes the request, and leaves the write in doubt", async () => {
    const controller = new AbortController();
    const server = await serveEndless(() => controller.abort());
    const calls = [];
    const client = wrapped({ adapter }, { onGiveUp: (_error, { operation }) => calls.push(operation) });
    const error = await failure(client.post(server.url, "x", { retry: { signal: controller.signal } }));
    expect([error.outcome, calls]).toEqual(["unknown", ["POST"]]);
    await until(() => server.open === 0);
  });

  test.each([
    ["get", "not-applied"],
    ["post", "unknown"],
  ])("the stream of a %s ends on the caller's signal, as %s", async (method, outcome) => {
    const { url } = await serveEndless((response) => response.write("x"));
    const controller = new AbortController();
    const { data } = await wrapped({ adapter }).request({
      url,
      method,
      responseType: "stream",
      signal: controller.signal,
    });
    const reading = failure(text(data));
    controller.abort();
    const error = await reading;
    expect([error.kind, error.outcome, error.stopReason]).toEqual(["aborted", outcome, "delivered"]);
    if (adapter === "http") expect(error.config.signal).toBe(controller.signal);
  });
});

test("a success is not reported as a failure", async () => {
  const failures = [];
  await wrapped({}, { onGiveUp: (error) => failures.push(error) }).get((await serve()).url);
  expect(failures).toEqual([]);
});

test("a stream's error that holds no request is passed on as it is", async () => {
  const { url } = await serveEndless((response) => response.write("x"));
  const { data } = await wrapped().get(url, { responseType: "stream" });
  const own = new Error("the reader gave up");
  expect(await rejection(text(data.destroy(own)))).toBe(own);
});

test("the stream of a failed response fails if it was cut", async () => {
  const server = await serve([{ status: 400, body: "part", cut: "close" }]);
  const { response } = await failure(wrapped().get(server.url, { responseType: "stream" }));
  await expect(text(response.data)).rejects.toThrow("aborted");
});

test("a request that timed out is closed before reconcile looks", async () => {
  const server = await serveEndless();
  async function reconcile() {
    await until(() => server.open === 0);
    return { outcome: "applied", value: { data: "found" } };
  }
  const { data } = await wrapped().post(server.url, "x", { retry: { reconcile, attemptTimeoutMs: 20 } });
  expect(data).toBe("found");
});

test.each([
  [
    "reconcile resolves the call",
    { reconcile: () => ({ outcome: "applied", value: {} }), idempotent: false },
    1,
  ],
  ["a retry follows", {}, 2],
])("a failed response frees its connection when %s", async (_when, retry, requests) => {
  const server = await serveEndless((response, count) =>
    count > 1 ? response.end() : response.writeHead(502).write(LONG_BODY),
  );
  await wrapped().put(server.url, "x", { retry });
  await until(() => server.open === 0);
  expect(server.requests).toBe(requests);
});

test("a call that ends on an earlier response frees the connection of the last", async () => {
  const server = await serveEndless((response, count) =>
    count > 1 ? response.writeHead(412).write(LONG_BODY) : response.writeHead(504).end(),
  );
  const { status } = await wrapped({ validateStatus: (status) => status === 504 }).put(server.url, "x", {
    headers: { "if-match": "1" },
  });
  expect(status).toBe(504);
  await until(() => server.open === 0);
});

test("the error has the whole body, and a transform that throws on it does not replace the error", async () => {
  const server = await serve([{ status: 502, body: LONG_BODY }]);
  const error = await failure(wrapped().post(server.url, "x", { transformResponse: JSON.parse }));
  expect([error.outcome, error.response.data.length]).toEqual(["unknown", 100_000]);
});

test.each([
  ["http", "reset"],
  [(config) => axios.getAdapter("http")(config), { status: 400 }],
])(
  "an error of the adapter %s has the call's config, so that an interceptor can send it again",
  async (adapter, step) => {
    const server = await serve([step]);
    const { config, response } = await failure(wrapped({ adapter }).post(server.url));
    expect([config.signal, response?.config.signal]).toEqual([undefined, undefined]);
  },
);

test("the code is read from a stream that a custom adapter rejects", async () => {
  const server = await serve([{ status: 400, body: { code: "Nope" } }]);
  const adapter = (config) => axios.getAdapter("http")(config);
  expect((await failure(wrapped({ adapter }).get(server.url, { responseType: "stream" }))).code).toBe("Nope");
});

test("a credential that only the adapter's request shows is masked", async () => {
  const request = { headers: { "api-key": "the-secret" } };
  const adapter = (config) => Promise.reject(new AxiosError("the-secret is bad", "ODD", config, request));
  expect((await failure(wrapped({ adapter }).get("/"))).message).toContain("[redacted] is bad");
});

describe("with native errors, as on plain axios", () => {
  async function expectSameError(config, step) {
    const server = await serve([step]);
    const errorOf = async (client) => {
      const { name, code, message } = await rejection(client.get(server.url));
      return { name, code, message };
    };
    expect(await errorOf(wrapped(config, { errors: "native", maxAttempts: 1 }))).toEqual(
      await errorOf(plain(config)),
    );
  }

  /** Makes each socket's `timeout` ring once the answer has begun. */
  class ImpatientAgent extends Agent {
    createConnection(...args) {
      const socket = super.createConnection(...args);
      return socket.once("data", () => setImmediate(() => socket.emit("timeout")));
    }
  }

  test.each([undefined, 0])("a timeout during the body, with maxRedirects: %s", (maxRedirects) =>
    expectSameError(
      { maxRedirects, timeout: 60_000, httpAgent: new ImpatientAgent() },
      { status: 200, body: "x", cut: "hang" },
    ),
  );
  test("a body that is too long", () => expectSameError({ maxContentLength: 1 }, "ok"));
  test("a failed response that is cut", () => expectSameError({}, { status: 400, body: "x", cut: "close" }));
  test("a transform that throws on an error's body", () =>
    expectSameError({ transformResponse: JSON.parse }, { status: 400, body: "<html>" }));
});

test("a typed error keeps the status of a failed response that is cut", async () => {
  const server = await serve([{ status: 400, body: "x", cut: "close" }]);
  expect((await failure(wrapped().get(server.url))).response.data).toBe("x");
});

test("with native errors, a failure whose body cannot be parsed keeps the outcome of all its attempts", async () => {
  const server = await serve(["lose-answer", { status: 400, body: "<html>" }]);
  const strict = { responseType: "json", transitional: { silentJSONParsing: false } };
  const error = classifyHttpError(await rejection(wrapped(strict, { errors: "native" }).put(server.url)));
  expect([error.status, error.outcome]).toEqual([400, "unknown"]);
});
