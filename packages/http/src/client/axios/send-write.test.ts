import axios from "axios";
import oldestAxios from "axios-oldest";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { wrapAxios } from "../../axios.ts";
import { failure, QUICK, refusedUrl, rejection, serve, serveEndless, until } from "../../clients.fixture.ts";

const redirect = (status, location = "/next") => ({ status, headers: { location } });
const connect = (adapter, config) => wrapAxios(axios.create({ adapter, proxy: false, ...config }), QUICK);

/** An adapter of the caller's own around one of axios's, as a cache or a tracer installs. */
const around = (name) => (config) => axios.getAdapter(name, config)(config);

/** With a referrer only fetch itself can follow a redirect. */
const LEFT_TO_FETCH = { fetchOptions: { referrer: "http://127.0.0.1/" } };

function stubGlobal(name, value) {
  vi.stubGlobal(name, value);
  onTestFinished(() => vi.unstubAllGlobals());
}

/** Node has no XMLHttpRequest. This adapter shows what one does of a redirect, which is the URL at which it ended. */
async function likeXhr(config) {
  const url = new URL(config.url, globalThis.document?.baseURI ?? globalThis.location?.href);
  const answer = await fetch(url, { method: config.method, body: config.data });
  const request = { readyState: 4, responseURL: answer.url };
  const response = { status: answer.status, headers: {}, data: await answer.text(), config, request };
  if (answer.ok || !config.validateStatus) return response;
  throw new axios.AxiosError("Request failed with status code", undefined, config, request, response);
}
const xhr = Object.assign((config) => likeXhr(config), { adapterName: "xhr" });

const SHOWN = [
  ["http", "http", {}],
  ["fetch", "fetch", {}],
  ["a wrapper of http", around("http"), {}],
  ["a wrapper of fetch", around("fetch"), {}],
];
const HIDDEN = [
  ["fetch, following by itself", "fetch", LEFT_TO_FETCH],
  ["a wrapper of fetch, following by itself", around("fetch"), LEFT_TO_FETCH],
  [
    "the oldest fetch adapter, which ignores maxRedirects",
    oldestAxios.getAdapter("fetch"),
    { maxRedirects: 0 },
  ],
];
const XHR = [
  ["xhr", xhr, {}],
  ["a wrapper of xhr", likeXhr, {}],
];

describe.each([...SHOWN, ...HIDDEN, ...XHR])("through %s", (_name, adapter, config) => {
  test("a POST is not sent again when it is throttled after a 303", async () => {
    const server = await serve([redirect(303), { status: 429 }, "ok"]);
    const error = await failure(connect(adapter, config).post(server.url, "order"));
    expect([error.outcome, server.requests.length]).toEqual(["unknown", 2]);
  });
});

describe.each([...SHOWN, ...HIDDEN])("through %s", (_name, adapter, config) => {
  test.each([
    ["is refused", refusedUrl],
    ["is no URL", () => "http://["],
  ])("a POST is in doubt if the target of its 303 %s", async (_what, location) => {
    const server = await serve([redirect(303, await location())]);
    const error = await failure(connect(adapter, config).post(server.url, "order"));
    expect([error.outcome, server.requests.length]).toEqual(["unknown", 1]);
  });

  test("a POST whose first connection is refused was not applied", async () => {
    const error = await failure(connect(adapter, config).post(await refusedUrl(), "order"));
    expect(error).toMatchObject({ outcome: "not-applied", stopReason: "attempts" });
  });
});

describe.each(SHOWN)("through %s", (_name, adapter) => {
  test("a POST whose 307 leads to a refused connection was not applied", async () => {
    const server = await serve([redirect(307, await refusedUrl())]);
    const error = await failure(connect(adapter).post(server.url, "order"));
    expect([error.outcome, server.requests.length]).toEqual(["not-applied", 3]);
  });

  test("a 307 keeps the body and the login, and a 303 to another origin drops both", async () => {
    const other = await serve();
    const server = await serve([redirect(307), redirect(303, `${other.url}/done`)]);
    const config = { baseURL: server.url, params: { a: 1 }, auth: { username: "me", password: "pw" } };
    await connect(adapter, { ...config, allowAbsoluteUrls: false }).post("/orders", "order");
    const sent = [...server.requests, ...other.requests].map(({ method, url, body, headers }) =>
      [method, url, body, "authorization" in headers, "content-type" in headers].join(),
    );
    expect(sent).toEqual([
      "POST,/orders?a=1,order,true,true",
      "POST,/next,order,true,true",
      "GET,/done,,false,false",
    ]);
  });

  test.each([
    [redirect(303), { maxRedirects: 0 }],
    [{ status: 303 }, {}],
    [redirect(400), {}],
  ])("%j with %j is not followed", async (step, config) => {
    const server = await serve([step, "ok"]);
    const error = await failure(connect(adapter, config).post(server.url, "order"));
    expect([error.status, server.requests.length]).toEqual([step.status, 1]);
  });
});

test.each([HIDDEN[0], ...XHR])(
  "through %s, a throttled POST that met no redirect is sent again",
  async (_name, adapter, config) => {
    const server = await serve([{ status: 429 }, "ok"]);
    await connect(adapter, config).post(`${server.url}#top`, "order");
    expect(server.requests).toHaveLength(2);
  },
);

test.each([
  ["document", "baseURI"],
  ["location", "href"],
])("xhr's relative URL is read against %s.%s", async (name, field) => {
  const server = await serve([{ status: 429 }, "ok"]);
  stubGlobal(name, { [field]: `${server.url}/shop/` });
  await connect(xhr).post("orders", "order");
  expect(server.requests.map(({ url }) => url)).toEqual(["/shop/orders", "/shop/orders"]);
});

test("the caller's fetch and other `env` stay in use when redirects are left to it", async () => {
  const server = await serve();
  const made = [];
  class OwnRequest extends Request {}
  const env = { Request: OwnRequest, fetch: (input, init) => made.push(input) && fetch(input, init) };
  await connect("fetch", { ...LEFT_TO_FETCH, env }).post(server.url, "order");
  expect(made).toEqual([expect.any(OwnRequest)]);
});

test("without a Request to recognise its answer by, a POST that fetch may have redirected is not sent again", async () => {
  const server = await serve([redirect(303), { status: 429 }, "ok"]);
  const error = await failure(
    connect("fetch", { ...LEFT_TO_FETCH, env: { Request: null } }).post(server.url),
  );
  expect([error.outcome, server.requests.length]).toEqual(["unknown", 2]);
});

test("`redirect: manual` is obeyed, and other fetch options reach every hop", async () => {
  const server = await serve([redirect(303), redirect(307), "ok"]);
  const manual = connect("fetch", { fetchOptions: { redirect: "manual" } });
  expect((await failure(manual.post(server.url))).status).toBe(303);
  await connect("fetch", { fetchOptions: { cache: "no-store" } }).post(server.url);
  expect(server.requests.slice(1).map(({ headers }) => headers.pragma)).toEqual(["no-cache", "no-cache"]);
});

test("a redirect that cannot be followed fails as on the plain fetch adapter", async () => {
  const server = await serve([redirect(307, "ftp://127.0.0.1/")]);
  const error = await failure(connect("fetch").post(server.url));
  expect([error.code, axios.isAxiosError(error), error.cause.code]).toEqual([
    "BadRedirect",
    true,
    "ERR_NETWORK",
  ]);
  const errorOf = async (client) => {
    const thrown = await rejection(client.post(server.url));
    return [thrown.message, thrown.cause.message, Object.getOwnPropertyDescriptor(thrown, "cause").writable];
  };
  const plain = () => axios.create({ adapter: "fetch" });
  expect(await errorOf(wrapAxios(plain(), { errors: "native" }))).toEqual(await errorOf(plain()));
});

test("the unread body of a redirect does not hold its connection", async () => {
  const server = await serveEndless((response, count) =>
    count > 1 ? response.end() : response.writeHead(303, { location: "/next" }).write("endless"),
  );
  await connect("fetch").post(server.url);
  await until(() => server.open === 0);
});

test("a custom adapter stays in use, and a redirect that it does not follow is not followed for it", async () => {
  const server = await serve([redirect(307), redirect(307), "ok"]);
  const adapter = (config) => axios.getAdapter("http")({ ...config, maxRedirects: 0 });
  for (const config of [{}, LEFT_TO_FETCH])
    expect((await failure(connect(adapter, config).post(server.url))).status).toBe(307);
});
