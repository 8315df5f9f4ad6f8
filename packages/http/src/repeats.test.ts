import axios from "axios";
import { describe, expect, test } from "vitest";
import { wrapAxios } from "./axios.ts";
import {
  CLIENTS,
  failure,
  QUICK,
  refusedUrl,
  rejection,
  serve,
  serveRaw,
  traffic,
  until,
} from "./clients.fixture.ts";
import { classifyHttpError, classifyResponse, createFetch, createHttpRetrier } from "./index.ts";

const CONDITIONAL = { method: "PUT", body: "x", headers: { "if-match": '"1"' } };
const ONCE = { exactlyOnce: true };

describe.each(CLIENTS)("%s", (_name, connect) => {
  describe.each(["typed", "native"])("with %s errors", (errors) => {
    test.each([412, 409, 404])(
      "a %i that our own repeat met does not look like a lost race",
      async (status) => {
        const server = await serve(["lose-answer", { status }]);
        const thrown = await rejection(connect({ ...QUICK, errors })(server.url, CONDITIONAL));
        expect([thrown.status, thrown.response]).toEqual([undefined, undefined]);
        expect(classifyHttpError(thrown)).toMatchObject({
          kind: "connection",
          outcome: "unknown",
          context: { laterRefusal: { status } },
        });
      },
    );
  });

  test("a call that reconcile resolves leaves no connection open", async () => {
    let open = 0;
    const url = await serveRaw((request, response) => {
      open++;
      response.on("close", () => open--);
      if (request.url === "/failing") response.writeHead(502).write("x".repeat(100_000));
    });
    const reconcile = () => ({
      outcome: "applied",
      value: { data: "found", text: () => "found" },
    });
    for (const path of ["/failing", "/hanging"]) {
      const retry = { reconcile, attemptTimeoutMs: 500 };
      expect((await connect()(url + path, { method: "POST", retry })).text).toBe("found");
    }
    await until(() => open === 0);
  });

  test.each([
    ["we drew", {}, undefined],
    ["the caller gave", { "idempotency-key": "k" }, 401],
  ])(
    "under a key that %s, a 401 after a lost answer is shown only if a new call would have the same key",
    async (_who, headers, status) => {
      const server = await serve(["lose-answer", { status: 401 }]);
      const error = await failure(
        connect({ ...QUICK, idempotencyKey: true })(server.url, { method: "POST", headers }),
      );
      expect([error.status, error.outcome]).toEqual([status, "unknown"]);
    },
  );

  test("a 412 on the first attempt is a lost race", async () => {
    const server = await serve([{ status: 429 }, { status: 412 }]);
    expect(await failure(connect(QUICK)(server.url, CONDITIONAL))).toMatchObject({
      status: 412,
      outcome: "not-applied",
    });
  });

  test.each(["POST", "PUT", "DELETE"])(
    "exactlyOnce settles a %s whose answer or request is lost",
    async (method) => {
      const server = await serve(["lose-answer", "land-late", "ok"], { idempotencyKeys: true });
      await connect({ ...QUICK, idempotencyKey: true })(server.url, { method, retry: ONCE });
      await server.landHeld();
      expect(traffic(server)).toEqual({ requests: 3, writes: 1 });
    },
  );

  test("exactlyOnce leaves time for a repeat after an attempt that hangs", async () => {
    const server = await serve([{ fault: "hang", apply: true }, "ok"], { idempotencyKeys: true });
    const init = { method: "POST", headers: { "idempotency-key": "k" } };
    await connect({ ...QUICK, ...ONCE, deadlineMs: 3000 })(server.url, init);
    expect(traffic(server)).toEqual({ requests: 2, writes: 1 });
  });

  test("OData's two headers are a key, and one of them is not", async () => {
    const server = await serve(["lose-answer", "ok"]);
    const id = { "Repeatability-Request-ID": "1" };
    const post = (headers) => connect(QUICK)(server.url, { method: "POST", headers, retry: ONCE });
    expect((await failure(post(id))).kind).toBe("configuration");
    await post({ ...id, "Repeatability-First-Sent": "Tue, 26 Mar 2019 16:06:51 GMT" });
    expect(server.requests).toHaveLength(2);
  });

  test.each([
    ["Idempotency-Key header", { method: "POST" }],
    ["Idempotency-Key header", { method: "PUT" }],
    ["stream", { method: "POST", headers: { "idempotency-key": "k" }, body: new Blob(["x"]).stream() }],
  ])("a call that cannot have exactlyOnce is refused unsent, naming the %s", async (why, init) => {
    const server = await serve();
    const error = await failure(connect()(server.url, { ...init, retry: ONCE }));
    expect([error.kind, server.requests.length]).toEqual(["configuration", 0]);
    expect(error.message).toContain(why);
  });

  test("exactlyOnce on the client skips a write without a key, and adds none", async () => {
    const server = await serve(["lose-answer"]);
    expect((await failure(connect({ ...QUICK, ...ONCE })(server.url, { method: "POST" }))).stopReason).toBe(
      "unsafe",
    );
    expect(server.requests[0].headers["idempotency-key"]).toBeUndefined();
  });

  test("four writers make 200 writes with a third of the requests faulted, each applied once", async () => {
    let seed = 12_345;
    const random = () => {
      seed = (seed * 48_271) % 2_147_483_647;
      return seed / 2_147_483_647;
    };
    const faults = ["lose-request", "lose-answer", "land-late"];
    const server = await serve(() => (random() < 1 / 3 ? faults[Math.floor(random() * 3)] : "ok"), {
      idempotencyKeys: true,
    });
    const send = connect({ ...QUICK, ...ONCE, idempotencyKey: true, maxAttempts: 20, budget: false });
    const writer = async (name) => {
      for (let index = 0; index < 50; index++)
        await send(`${server.url}/${name}${index}`, { method: "POST" });
    };
    await Promise.all(["a", "b", "c", "d"].map(writer));
    await server.landHeld();
    expect([server.writes.length, new Set(server.writes.map(({ key }) => key)).size]).toEqual([200, 200]);
    expect(server.requests.length).toBeGreaterThan(250);
  });
});

test("createFetch and a lenient validateStatus resolve with the lost attempt's 504, never the 412", async () => {
  const server = await serve([{ status: 504, body: "late", apply: true }, { status: 412 }]);
  const response = await createFetch(QUICK)(server.url, CONDITIONAL);
  expect([response.status, await response.text()]).toEqual([504, "late"]);
  expect((await classifyResponse(response)).context.laterRefusal.status).toBe(412);

  server.script([{ status: 504, body: "late", apply: true }, { status: 412 }]);
  const client = wrapAxios(axios.create({ proxy: false, validateStatus: null }), QUICK);
  expect(await client.put(server.url, "x", CONDITIONAL)).toMatchObject({ status: 504, data: "late" });

  server.script(["lose-answer", { status: 412 }]);
  expect((await failure(createFetch(QUICK)(server.url, CONDITIONAL))).outcome).toBe("unknown");
});

test.each(["POST", "PATCH"])(
  "a %s given as a Request is repeated only if its first hop was refused",
  async (method) => {
    const refused = await refusedUrl();
    const send = (url) => failure(createFetch(QUICK)(new Request(url, { method, body: "x" })));
    expect(await send(refused)).toMatchObject({ outcome: "not-applied", stopReason: "attempts" });
    for (const status of [302, 303]) {
      const server = await serve([{ status, apply: true, headers: { location: refused } }]);
      expect(await send(server.url)).toMatchObject({ outcome: "unknown", stopReason: "unsafe" });
      expect(server.requests).toHaveLength(1);
    }
  },
);

test("the retrier takes refusedStatuses, for what axios throws and for what classifyResponse gives", async () => {
  const server = await serve();
  const retrier = createHttpRetrier({ ...QUICK, refusedStatuses: [503] });
  const byAxios = () => axios.post(server.url, "x", { proxy: false });
  const byFetch = async () =>
    Promise.reject(await classifyResponse(await fetch(server.url, { method: "POST" })));
  for (const post of [byAxios, byFetch]) {
    server.script([{ status: 503 }]);
    expect(await failure(retrier.run(post))).toMatchObject({
      outcome: "not-applied",
      stopReason: "attempts",
    });
    server.script([{ status: 303, headers: { location: "/next" } }, { status: 503 }]);
    expect(await failure(retrier.run(post))).toMatchObject({ outcome: "unknown", stopReason: "unsafe" });
  }
});

test("axios sends the parameters that it was given, whatever the caller then does to them", async () => {
  const server = await serve([{ status: 429 }, "ok"]);
  const nested = { ids: [{ id: 1 }], since: new Date(0) };
  const search = new URLSearchParams("a=1");
  const change = () => {
    nested.ids[0].id++;
    nested.since.setFullYear(2000);
    search.append("b", "2");
  };
  const client = wrapAxios(axios.create({ proxy: false }), { ...QUICK, onRetry: change });
  for (const params of [nested, search]) {
    server.script([{ status: 429 }, "ok"]);
    await client.get(server.url, { params });
    expect(server.requests[1].url).toBe(server.requests[0].url);
  }
});

test("a wrapper that calls again on 401 does not repeat a write under a new key", async () => {
  const server = await serve(["lose-answer", { status: 401 }, "ok"], { idempotencyKeys: true });
  const send = createFetch({ ...QUICK, idempotencyKey: true });
  const post = () => send(server.url, { method: "POST" });
  const error = await failure(post().then((response) => (response.status === 401 ? post() : response)));
  expect([error.context.laterRefusal.status, server.writes.length]).toEqual([401, 1]);
});
