import { once } from "node:events";
import { connect } from "node:net";
import * as undici from "undici";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { failure, QUICK, serve, serveEndless, serveRaw, until } from "../clients.fixture.ts";
import { createFetch, createRetrier } from "../index.ts";
import { dispatcherFor } from "./attempt-dispatcher.ts";

// Node loads its undici, and so makes the global dispatcher, at the first use of any part of fetch.
beforeAll(() => void new Headers());

function useGlobally(dispatcher) {
  const before = undici.getGlobalDispatcher();
  undici.setGlobalDispatcher(dispatcher);
  onTestFinished(() => undici.setGlobalDispatcher(before));
  return dispatcher;
}

/** An agent that notes the path of each request. */
function recordingAgent() {
  const paths = [];
  const agent = new undici.Agent().compose((next) => (options, handler) => {
    paths.push(options.path);
    return next(options, handler);
  });
  return { agent, paths };
}

const offered = (fetch) => createRetrier().run((attempt) => dispatcherFor(attempt, fetch));

test("Node's own fetch gets a dispatcher, and no other does", async () => {
  expect(await offered(fetch)).toBeDefined();
  for (const other of [undici.fetch, (...args) => fetch(...args), new Proxy(fetch, {}), undefined])
    expect(await offered(other)).toBeUndefined();
});

test("there is none while two versions of undici have different global dispatchers", async () => {
  const newer = Symbol.for("undici.globalDispatcher.2");
  const before = globalThis[newer];
  globalThis[newer] = new undici.Agent();
  onTestFinished(() => {
    globalThis[newer] = before;
  });
  expect(await offered(fetch)).toBeUndefined();
});

describe("a read that is cut short closes its socket", () => {
  test.each([
    ["while it waits for an answer", () => {}],
    [
      "after a redirect",
      (request, response) => request.url === "/" && response.writeHead(302, { location: "/next" }).end(),
    ],
  ])("%s", async (_name, answer) => {
    let socket;
    const url = await serveRaw((request, response) => {
      socket = request.socket;
      answer(request, response);
    });
    const error = await failure(createFetch({ maxAttempts: 1, attemptTimeoutMs: 300 })(url));
    expect(error.code).toBe("AttemptTimeout");
    await until(() => socket?.destroyed);
  });
});

test("a read that is cut short while it connects is never sent", async () => {
  const server = await serve();
  const { promise: cutShort, resolve } = Promise.withResolvers();
  const agent = useGlobally(
    new undici.Agent({
      async connect({ hostname, port }, connected) {
        await cutShort;
        const socket = connect(Number(port), hostname);
        await once(socket, "connect");
        connected(null, socket);
      },
    }),
  );
  await failure(createFetch({ deadlineMs: 20 })(server.url));
  resolve();
  // Closing waits for every request that the agent still holds.
  await agent.close();
  expect(server.requests).toEqual([]);
});

test("every attempt and redirect of a read goes through the global dispatcher", async () => {
  const server = await serve([{ status: 503 }, { status: 302, headers: { location: "/b" } }, "ok"]);
  const { agent, paths } = recordingAgent();
  useGlobally(agent);
  expect((await createFetch(QUICK)(`${server.url}/a`)).status).toBe(200);
  expect(paths).toEqual(["/a", "/a", "/b"]);
});

test("a read keeps a dispatcher of its own, or of its Request", async () => {
  const server = await serve();
  const { agent: dispatcher, paths } = recordingAgent();
  await createFetch()(`${server.url}/a`, { dispatcher });
  await createFetch()(new Request(`${server.url}/b`, { dispatcher }));
  expect(paths).toEqual(["/a", "/b"]);
});

test("undici's MockAgent answers a read", async () => {
  const server = await serve();
  const mock = useGlobally(new undici.MockAgent());
  mock.get(server.url).intercept({ path: "/a" }).reply(200, "mocked");
  expect(await (await createFetch()(`${server.url}/a`)).text()).toBe("mocked");
  expect(server.requests).toEqual([]);
});

test("a replaced global fetch is given a signal and no dispatcher", async () => {
  const server = await serve();
  const spy = vi.spyOn(globalThis, "fetch");
  onTestFinished(() => spy.mockRestore());
  await createFetch()(server.url);
  const [, init] = spy.mock.calls[0];
  expect([init.signal instanceof AbortSignal, init.dispatcher]).toEqual([true, undefined]);
});

test("a reader that cancels the body still closes its socket", async () => {
  const server = await serveEndless((response) => response.write("x"));
  await (await createFetch()(server.url)).body.cancel();
  await until(() => server.open === 0);
});
