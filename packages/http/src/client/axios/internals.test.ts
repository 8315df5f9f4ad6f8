import axios from "axios";
import { expect, test } from "vitest";
import { refusedUrl, rejection, serve } from "../../clients.fixture.ts";
import {
  adapterName,
  detachFinishedRequest,
  formDataParts,
  isProxyAnswer,
  neverReachedServer,
  redirectCount,
  sentRequestOf,
  urlOf,
} from "./internals.ts";

const plain = axios.create({ proxy: false });

test("axios names its adapters", () => {
  expect(adapterName(axios.getAdapter("http"))).toBe("http");
});

test("a form-data object shows the parts that it is yet to send", () => {
  expect(formDataParts(axios.toFormData({ item: "lamp" }))).toContain("lamp");
});

test("follow-redirects counts its redirects, whether or not the last hop answers", async () => {
  for (const location of [await refusedUrl(), (await serve([{ status: 400 }])).url]) {
    const server = await serve([{ status: 303, headers: { location } }]);
    expect(redirectCount((await rejection(plain.get(server.url))).request)).toBe(1);
    expect(redirectCount((await rejection(plain.get(location))).request)).toBe(0);
  }
});

test("a finished request keeps none of axios's listeners, and a late error on it is harmless", async () => {
  const { request } = await plain.get((await serve(["ok"])).url);
  const listeners = () =>
    request._redirectable.eventNames().flatMap((event) => request._redirectable.listeners(event));
  const before = listeners();
  expect(before).not.toEqual([]);
  detachFinishedRequest(request);
  expect(listeners().filter((listener) => before.includes(listener))).toEqual([]);
  expect(() => request.emit("error", new Error("late"))).not.toThrow();
});

test("a request that lost its connection shows that it had one, and the headers that it sent", async () => {
  const server = await serve(["reset"]);
  const { request } = await rejection(plain.get(server.url, { auth: { username: "a", password: "b" } }));
  expect(neverReachedServer(request)).toBe(false);
  expect(sentRequestOf(undefined, request).headers).toContainEqual(["authorization", `Basic ${btoa("a:b")}`]);
});

test.each([
  { url: "https://a.test/b" },
  { baseURL: "https://a.test/v1/", url: "/b" },
  { baseURL: "https://a.test/v1", url: "b" },
  { baseURL: "https://a.test/v1" },
  { baseURL: "https://a.test", url: "/go?to=https://c.test" },
  { baseURL: "https://a.test", url: "s3://c.test/d" },
  { baseURL: "https://a.test", url: "https://c.test/d", allowAbsoluteUrls: false },
  { baseURL: "https://a.test", url: "https://c.test/d" },
])("the URL of %j is joined as axios joins it", (config) => {
  expect(urlOf(config)).toBe(plain.getUri(config));
});

// proxy.test.ts shows, with a real proxy, that a refusal to open a tunnel has the first of these shapes.
test.each([
  ["https:", {}, true],
  ["http:", {}, false],
  ["https:", { writable: true }, false],
  ["https:", { bytesWritten: 1 }, false],
  ["https:", { encrypted: true }, false],
])("over %s, the answer on a closed socket with %j is the proxy's: %s", (protocol, socket, expected) => {
  expect(isProxyAnswer({ protocol, socket: { writable: false, bytesWritten: 0, ...socket } })).toBe(expected);
});

test("credentials are looked for in every part of a config", () => {
  const config = {
    url: "/a",
    data: "e",
    headers: { a: "1" },
    params: { b: "2" },
    auth: { c: "3" },
    proxy: { auth: { d: "4" } },
  };
  expect(sentRequestOf(config)).toEqual({
    url: "/a",
    body: "e",
    headers: Object.entries({ a: "1", b: "2", c: "3", d: "4" }),
  });
});
