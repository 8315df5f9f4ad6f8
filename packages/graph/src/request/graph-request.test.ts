import { expect, test } from "vitest";
import { readRequest, textOf } from "./graph-request.ts";

test.each([
  ["https://graph.test/v1.0/me?a=1#b", "/v1.0/me", "a=1"],
  ["me/drive", "/me/drive", ""],
  ["/%24batch?%24top=1&bad=%zz", "/$batch", "$top=1&bad=%zz"],
])("%s has the path %s and the query %j", (url, path, query) => {
  expect(readRequest("get", url)).toMatchObject({ method: "GET", path, query });
});

test("only a body that is held in memory has a text", () => {
  const bytes = new TextEncoder().encode("{}");
  expect(["{}", bytes, bytes.buffer, new Blob(["{}"])].map(textOf)).toEqual(["{}", "{}", "{}", undefined]);
});
