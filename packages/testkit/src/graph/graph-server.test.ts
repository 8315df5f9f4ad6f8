import { expect, onTestFinished, test } from "vitest";
import { type GraphServerOptions, startGraphServer } from "./graph-server.ts";

async function start(options?: GraphServerOptions) {
  const server = await startGraphServer(options);
  onTestFinished(() => server.close());
  const batch = (requests: unknown) =>
    fetch(`${server.url}/$batch`, { method: "POST", body: JSON.stringify({ requests }) });
  return { server, batch };
}

const post = (id: string, ...dependsOn: string[]) => ({ id, method: "POST", url: `/users/${id}`, dependsOn });
const json = async (url: string) => (await fetch(url)).json();

test("a scripted failure comes in either envelope, or with the body given", async () => {
  const { server } = await start();
  server.script([
    { status: 429 },
    { status: 400, code: "Request_BadRequest", message: "No", legacy: true },
    { status: 502, body: "" },
  ]);
  const first = await fetch(`${server.url}/me`, { headers: { "client-request-id": "mine" } });
  expect((await first.json()).error).toMatchObject({
    code: "TooManyRequests",
    innerError: { "request-id": first.headers.get("request-id"), "client-request-id": "mine" },
  });
  expect(await json(`${server.url}/me`)).toEqual({
    "odata.error": { code: "Request_BadRequest", message: { lang: "en", value: "No" }, values: null },
  });
  expect(await (await fetch(`${server.url}/me`)).text()).toBe("");
});

test("each item of a batch takes a step, and a failed one gives its dependants 424", async () => {
  const { server, batch } = await start();
  server.script(({ key }) => (key === "b" ? { status: 504, apply: true } : "ok"));
  const { responses } = await (await batch([post("a"), post("b", "A"), post("c", "b")])).json();
  expect(responses.map(({ id, status }) => `${id} ${status}`)).toEqual(["c 424", "b 504", "a 201"]);
  expect(server.requests.map(({ id }) => id)).toEqual(["a", "b"]);
  expect(server.writes.map(({ key }) => key)).toEqual(["a", "b"]);
  expect(server.batches).toHaveLength(1);
});

test("a whole batch can be refused, or applied and then lost", async () => {
  const { server, batch } = await start();
  server.scriptBatches([{ status: 503 }, { fault: "reset", apply: true }]);
  expect((await batch([post("a")])).status).toBe(503);
  expect(server.writes).toHaveLength(0);
  await expect(batch([post("a"), post("b")])).rejects.toThrow("fetch failed");
  expect(server.writes).toHaveLength(2);
});

test.each([
  ["at most 20", Array.from({ length: 21 }, (_, at) => post(`${at}`))],
  ["unique", [post("a"), post("A")]],
  ["does not come before it", [post("a", "b"), post("b")]],
  ["no Content-Type", [{ ...post("a"), body: {} }]],
  ["needs an id", [{ url: "/me" }]],
  ["unknown property", [{ ...post("a"), retry: {} }]],
  ["fully sequential", [post("a"), post("b", "a"), post("c")]],
  ["payload format", []],
])("a malformed batch is refused whole: %s", async (message, requests) => {
  const { server, batch } = await start({ strictBatches: true });
  const response = await batch(requests);
  expect([response.status, (await response.json()).error.message]).toEqual([
    400,
    expect.stringContaining(message),
  ]);
  expect(server.requests).toHaveLength(0);
});

test("the throttle counts the items of a batch", async () => {
  const { server, batch } = await start();
  server.throttle({ ratePerSecond: 0.001, burst: 1, hint: 1500 });
  const { responses } = await (await batch([post("a"), post("b")])).json();
  expect(responses).toMatchObject([{ status: 429, headers: { "Retry-After": "2" } }, { status: 201 }]);
});

test("a collection comes in pages, and its delta link returns what was added since", async () => {
  const users = [1, 2, 3];
  const { server } = await start({ collections: { users }, pageSize: 2 });
  const first = await json(`${server.url}/users/delta`);
  const second = await json(first["@odata.nextLink"]);
  users.push(4);
  const changes = await json(second["@odata.deltaLink"]);
  expect([first.value, second.value, changes.value]).toEqual([[1, 2], [3], [4]]);
  expect((await fetch(`${server.url}/users?$top=1&$top=1`)).status).toBe(400);
});

test("a mistake in a script is named in a 400", async () => {
  const { server } = await start();
  server.script(() => "okay");
  expect((await json(`${server.url}/me`)).error.code).toBe("FaultServerFailed");
});

test("a whole batch that lands late is held, and landHeld runs its items", async () => {
  const { server, batch } = await start();
  server.scriptBatches([{ status: 504, apply: "late" }]);
  expect((await batch([post("a"), post("b", "a")])).status).toBe(504);
  expect(server.held).toEqual([server.batches[0]]);
  expect(server.writes).toEqual([]);

  await server.landHeld();
  expect(server.writes.map(({ key }) => key)).toEqual(["a", "b"]);
  expect(server.held).toEqual([]);
});
