import { RateLimitError } from "@faultline/core";
import { expect, test, vi } from "vitest";
import { canFollowByHand, RedirectChain } from "./redirect.ts";

const FIRST = { url: "https://a.test/orders", method: "POST" };
const outcomeAfter = (act) => {
  const chain = new RedirectChain("http");
  act(chain);
  return chain.judge(new RateLimitError("busy")).outcome;
};

test.each([
  [[], "not-applied"],
  [[307, 308], "not-applied"],
  [[301], "unknown"],
  [[302], "unknown"],
  [[303, 307], "unknown"],
  [[undefined], "unknown"],
])("a refusal after the redirects %j is %s", (statuses, outcome) => {
  expect(outcomeAfter((chain) => statuses.map((status) => chain.note(status)))).toBe(outcome);
});

test.each([
  [undefined, "unknown"],
  [true, "unknown"],
  [false, "not-applied"],
])("where the client follows by itself and says redirected: %s, a refusal is %s", (redirected, outcome) => {
  const act = (chain) => {
    chain.leaveToClient(FIRST);
    if (redirected !== undefined) chain.noteAnswer(redirected);
  };
  expect(outcomeAfter(act)).toBe(outcome);
});

test.each([
  ["POST", 301, "GET"],
  ["POST", 302, "GET"],
  ["HEAD", 303, "HEAD"],
  ["POST", 307, "POST"],
  ["PUT", 302, "PUT"],
  ["PUT", 303, "GET"],
])("%s follows %i as %s", (method, status, next) => {
  const hop = new RedirectChain("http").follow({ ...FIRST, method }, status, { location: "/b" }, true);
  expect(hop).toMatchObject({ url: "https://a.test/b", method: next, keepsBody: next !== "GET" });
  expect(hop.droppedHeaders.includes("content-type")).toBe(next === "GET");
  expect(hop.droppedHeaders).not.toContain("authorization");
});

test("a GET follows a 303 with all its headers", () => {
  const hop = new RedirectChain("http").follow({ ...FIRST, method: "GET" }, 303, { location: "/b" }, true);
  expect(hop.droppedHeaders).toEqual([]);
});

test("credentials stay behind on another origin, and a stream or another scheme cannot follow", () => {
  const follow = (location, replayable) =>
    new RedirectChain("http").follow(FIRST, 307, { location }, replayable);
  expect(follow("https://b.test/", true).droppedHeaders).toEqual([
    "authorization",
    "proxy-authorization",
    "cookie",
    "host",
  ]);
  expect(() => follow("/b", false)).toThrow("a body that is a stream");
  expect(() => follow("ftp://a.test/", true)).toThrow("does not name an HTTP URL");
});

test.each([
  { integrity: "sha256-x" },
  { referrer: "https://a.test/" },
  { mode: "same-origin" },
  { follow: 0 },
])("with %j, fetch follows redirects itself", (options) => {
  expect([canFollowByHand({}), canFollowByHand(options)]).toEqual([true, false]);
});

test.each([
  ["a page", { process: undefined, document: {} }, false],
  ["a web worker", { process: undefined }, false],
  ["a window of Electron", { document: {} }, false],
  ["Cloudflare Workers", { process: undefined, navigator: { userAgent: "Cloudflare-Workers" } }, true],
])("in %s, with the globals %j, redirects can be followed by hand: %s", (_where, globals, expected) => {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  const canFollow = canFollowByHand({});
  vi.unstubAllGlobals();
  expect(canFollow).toBe(expected);
});
