import { expect, test } from "vitest";
import { failure, QUICK, refusedUrl, serve, serveEndless, until } from "../../clients.fixture.ts";
import { createFetch } from "../../index.ts";

const redirect = (status, location = "/next") => ({ status, headers: { location } });
const POST = { method: "POST", body: "order" };
const send = (...args) => createFetch({ ...QUICK, throwHttpErrors: true })(...args);

test.each([
  ["a URL", (url) => send(url, POST), "not-applied"],
  ["a Request", (url) => send(new Request(url, POST)), "unknown"],
  ["a referrer", (url) => send(url, { ...POST, referrer: url }), "unknown"],
])(
  "a throttled POST with %s is in doubt after a 303, and after a 307 only if that was hidden",
  async (_what, post, after307) => {
    const outcomes = [];
    for (const first of [redirect(303), redirect(307), { status: 429 }])
      outcomes.push((await failure(post((await serve([first, { status: 429 }])).url))).outcome);
    expect(outcomes).toEqual(["unknown", after307, "not-applied"]);
  },
);

test.each([
  ["no redirect", () => ["ok"]],
  ["a 201 with a Location", () => [redirect(201)]],
  ["a 303 without one", () => [{ status: 303, body: "see other" }]],
  ["a 307", () => [redirect(307), "ok"]],
  ["a 303 to another origin and a 302 there", (other) => [redirect(303, other)]],
])("after %s, the requests and the Response are those of plain fetch", async (_what, stepsTo) => {
  const [server, other] = [await serve(), await serve()];
  async function run(fetch) {
    server.script(stepsTo(other.url));
    other.script([redirect(302), "ok"]);
    const response = await fetch(server.url, {
      ...POST,
      headers: { authorization: "t", "content-type": "a/b", "x-a": "1" },
    });
    const requests = [...server.requests, ...other.requests].map(({ method, url, headers, body }) => [
      method,
      url,
      headers,
      body,
    ]);
    return [response.url, response.redirected, response.type, await response.text(), requests];
  }
  expect(await run(createFetch())).toEqual(await run(fetch));
});

test("a stream follows a 303 and then a 307, since it was dropped at the first", async () => {
  const server = await serve([redirect(303), redirect(307), "ok"]);
  await send(server.url, { method: "POST", body: new Blob(["x"]).stream(), duplex: "half" });
  expect(server.requests.map(({ method }) => method)).toEqual(["POST", "GET", "GET"]);
});

test("the unread body of a redirect does not hold its connection", async () => {
  const server = await serveEndless((response, count) =>
    count > 1 ? response.end() : response.writeHead(303, { location: "/next" }).write("endless"),
  );
  await send(server.url, POST);
  await until(() => server.open === 0);
});

test("a Request is not sent again when the connection after its 303 is refused", async () => {
  const server = await serve([redirect(303, await refusedUrl())]);
  const error = await failure(send(new Request(server.url, POST)));
  expect([error.outcome, server.requests.length]).toEqual(["unknown", 1]);
});
