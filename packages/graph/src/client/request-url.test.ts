import { expect, test } from "vitest";
import { AllowedOrigin, urlOf } from "./request-url.ts";

const baseURL = "https://graph.test/v1.0";

test.each([
  [{ baseURL, url: "/me" }, true],
  [{ baseURL, url: "me" }, true],
  [{ baseURL, url: "https://graph.test/beta/me" }, true],
  [{ baseURL, url: "https://other.test/me" }, false],
  [{ baseURL, url: "//other.test/me" }, false],
  [{ baseURL: "https://other.test", url: "/me" }, false],
  [{ url: "/me" }, false],
])("the token may go with %j: %s", (config, isAllowed) =>
  expect(new AllowedOrigin(baseURL).allows(config)).toBe(isAllowed),
);

test("a base URL has to be text", () => expect(() => new AllowedOrigin(new URL(baseURL))).toThrow("baseURL"));

test.each([
  [{ baseURL, url: "/me", method: "get", params: { a: 1 } }, `${baseURL}/me`],
  [{ baseURL, url: "/me", method: "put", params: { a: 1 } }, `${baseURL}/me?a=1`],
  [{ baseURL: `${baseURL}/`, url: "/me", method: "get" }, `${baseURL}/me`],
  [{ baseURL, url: "https://other.test/me", method: "get" }, "https://other.test/me"],
  [{ baseURL, url: "//other.test", method: "get" }, "//other.test"],
  [{ baseURL, method: "get" }, baseURL],
  [{ url: "/me", method: "get" }, "/me"],
  [{ url: "/me", params: { a: 1 }, paramsSerializer: { serialize: expect.unreachable } }, ""],
])("the URL of %j is %j", (config, url) => expect(urlOf(config)).toBe(url));
