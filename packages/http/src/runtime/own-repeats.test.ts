// What the clients ask of Deno and Bun. That those runtimes then send a write once is tested by `pnpm test:runtimes`.
import { Agent, globalAgent } from "node:http";
import { globalAgent as globalHttpsAgent } from "node:https";
import axios from "axios";
import { afterEach, describe, expect, test, vi } from "vitest";
import { wrapAxios } from "../axios.ts";
import { serve } from "../clients.fixture.ts";
import { createFetch } from "../index.ts";
import { agentWithoutOwnRepeats, runtimeMayRepeat, withoutOwnRepeats } from "./own-repeats.ts";

const DENO = { createHttpClient: (options) => ({ ...options }) };
const UNPOOLED = { poolMaxIdlePerHost: 0 };
const OWN_CLIENT = { proxy: "the caller's" };

afterEach(() => vi.unstubAllGlobals());

/** A Request as Deno makes it, with its client's id under a symbol. */
const denoRequest = (clientRid, body) => ({
  body,
  [Symbol("signal")]: {},
  [Symbol("request")]: { clientRid },
});

test("Node repeats nothing, so nothing is changed", () => {
  const [init, agent] = [{ body: "x" }, new Agent()];
  expect(runtimeMayRepeat()).toBe(false);
  expect(withoutOwnRepeats("PUT", init)).toBe(init);
  expect(agentWithoutOwnRepeats(agent, "http")).toBe(agent);
});

test.each([
  ["PUT", false],
  ["DELETE", false],
  ["POST", undefined],
  ["PATCH", undefined],
])("on Bun a %s has keepalive: %s", (method, keepalive) => {
  vi.stubGlobal("Bun", {});
  expect(withoutOwnRepeats(method, { body: "x" })).toEqual({ body: "x", keepalive });
});

describe("on Deno", () => {
  test("all writes share one client that pools no connection", () => {
    vi.stubGlobal("Deno", DENO);
    const inits = [undefined, denoRequest(null)].map((request) =>
      withoutOwnRepeats("PUT", { body: "x" }, request),
    );
    expect(inits).toEqual(Array(2).fill({ body: "x", client: UNPOOLED }));
    expect(inits[0].client).toBe(inits[1].client);
  });

  test.each([
    ["the caller has a client", DENO, { client: OWN_CLIENT }, undefined],
    ["the Request has a client", DENO, {}, denoRequest(7, {})],
    ["the Request does not show its client", DENO, {}, { undefined: { clientRid: null } }],
    ["there is no createHttpClient", {}, {}, undefined],
  ])("the body becomes a stream if %s", async (_why, deno, init, request) => {
    vi.stubGlobal("Deno", deno);
    const { body, client } = withoutOwnRepeats("PUT", { ...init, body: "x" }, request);
    expect([body instanceof ReadableStream, await new Response(body).text(), client]).toEqual([
      true,
      "x",
      init.client,
    ]);
  });

  test.each([
    [{ body: "x" }, "text/plain;charset=UTF-8", "x"],
    [{ body: "x", headers: { "content-type": "a/b" } }, "a/b", "x"],
    [{ body: new Uint8Array([120]) }, null, "x"],
    [{}, null, ""],
  ])("the stream for %j has the type %s and holds %j", async (init, type, text) => {
    vi.stubGlobal("Deno", {});
    const { body, headers } = withoutOwnRepeats("DELETE", init);
    expect([
      body instanceof ReadableStream,
      headers.get("content-type"),
      await new Response(body).text(),
    ]).toEqual([true, type, text]);
  });

  test.each([
    ["PUT", denoRequest(7, new Blob(["x"]).stream())],
    ["GET", undefined],
    ["HEAD", undefined],
  ])("a %s that has a stream already, or can have no body, is given none", (method, request) => {
    vi.stubGlobal("Deno", {});
    expect(withoutOwnRepeats(method, {}, request)).toEqual({});
  });

  test.each([
    ["http", globalAgent],
    ["https", globalHttpsAgent],
  ])("an %s request without an agent keeps the global one's pool", (scheme, agent) => {
    vi.stubGlobal("Deno", DENO);
    expect(agentWithoutOwnRepeats(undefined, scheme).sockets).toBe(agent.sockets);
    expect(agentWithoutOwnRepeats(undefined, scheme)).toBe(agentWithoutOwnRepeats(agent, scheme));
  });

  test.each(["http", (config) => axios.getAdapter("http")(config)])(
    "axios's adapter %s reuses a connection for a write without flagging it as reused",
    async (adapter) => {
      const server = await serve();
      const client = wrapAxios(
        axios.create({ adapter, proxy: false, httpAgent: new Agent({ keepAlive: true }) }),
      );
      await client.get(server.url);
      vi.stubGlobal("Deno", DENO);
      const { request } = await client.put(server.url, "x");
      const [first, second] = server.requests;
      expect([request.reusedSocket, second.connection, String(second.body)]).toEqual([
        false,
        first.connection,
        "x",
      ]);
    },
  );

  test("a custom adapter gets both agents, and the body as a stream if the caller has a client", async () => {
    vi.stubGlobal("Deno", DENO);
    let sent;
    const adapter = async (config) => {
      sent = config;
      return { status: 200, headers: {} };
    };
    await wrapAxios(axios.create({ adapter, fetchOptions: { client: OWN_CLIENT } })).put("/orders/1", "x");
    expect(Object.getPrototypeOf(sent.httpAgent)).toBe(globalAgent);
    expect(Object.getPrototypeOf(sent.httpsAgent)).toBe(globalHttpsAgent);
    expect([sent.fetchOptions.client, sent.data instanceof ReadableStream]).toEqual([OWN_CLIENT, true]);
  });
});

describe.each([
  ["createFetch", (fetch) => createFetch({ fetch })],
  ["wrapAxios", (fetch) => wrapAxios(axios.create({ adapter: "fetch", env: { fetch } }))],
])("%s", (_name, connect) => {
  test.each([
    ["Bun", "PUT", {}, { keepalive: false }],
    ["Bun", "POST", {}, {}],
    ["Bun", "GET", {}, {}],
    ["Deno", "POST", {}, { client: UNPOOLED }],
    ["Deno", "GET", { "x-http-method": "POST" }, { client: UNPOOLED }],
  ])("on %s a %s with %j is sent with %j", async (runtime, method, headers, expected) => {
    vi.stubGlobal(runtime, DENO);
    const sent = [];
    const fetch = async (_input, { keepalive, client }) => {
      sent.push({ keepalive, client });
      return new Response("");
    };
    await connect(fetch)("http://127.0.0.1/", { method, headers });
    expect(sent).toEqual([expected]);
  });
});

test.each([
  [{}, {}, [false, undefined]],
  [{ idempotent: true }, {}, [undefined, undefined]],
  [{ idempotent: true }, { idempotent: false }, [false, undefined]],
  [{}, { readOnly: true }, [undefined, undefined]],
])(
  "on Bun, with %j and %j, a PUT and the GET after its 303 have keepalive %j",
  async (options, retry, expected) => {
    vi.stubGlobal("Bun", {});
    const sent = [];
    const fetch = async (_input, { keepalive }) =>
      new Response("", { status: sent.push(keepalive) === 1 ? 303 : 200, headers: { location: "/done" } });
    await createFetch({ ...options, fetch })("http://127.0.0.1/", { method: "PUT", retry });
    expect(sent).toEqual(expected);
  },
);

test("on Deno, a Request that may have a client of its own is given no other", async () => {
  vi.stubGlobal("Deno", DENO);
  const sent = [];
  const fetch = async (_input, { client, body }) => {
    sent.push(client, body instanceof ReadableStream);
    return new Response("");
  };
  await createFetch({ fetch })(new Request("http://127.0.0.1/", { method: "POST", body: "x" }));
  expect(sent).toEqual([undefined, true]);
});
