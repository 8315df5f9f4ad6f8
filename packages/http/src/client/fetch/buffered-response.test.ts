import * as undici from "undici";
import { describe, expect, test } from "vitest";
import { createFetchFor, explainResponse } from "../../adapter.ts";
import { serve } from "../../clients.fixture.ts";

const SERVICE = {
  provider: "test",
  classify: () => undefined,
  explain: explainResponse,
  plan: () => ({ needsText: () => true, afterResponse() {} }),
};
const JSON_TEXT = '\uFEFF{"name":"Zoë"}';

const attempt = (use) =>
  Promise.resolve()
    .then(use)
    .catch(({ name }) => name);

const fields = ({ status, statusText, ok, url, type, redirected, headers }) => [
  [status, statusText, ok, url, type, redirected],
  [...headers].filter(([name]) => name !== "date"),
];

/** What a program may do with a response. Each gets a new one. */
const USES = {
  "its fields": fields,
  "the fields and text of its clone": async (response) => {
    const clone = response.clone();
    return [fields(clone), await response.json(), await clone.text()];
  },
  "a new response of its class": async (response) => {
    const made = new response.constructor(response.body, response);
    return [made.headers.get("x-a"), await made.text()];
  },
  "the type of its blob": async (response) => (await response.blob()).type,
  "a reader of the class": (response) => response.constructor.prototype.text.call(response),
  "a changed header": (response) => attempt(() => response.headers.set("x-a", "2")),
  "text while a reader holds the body": (response) => {
    response.body.getReader();
    return attempt(() => response.text());
  },
  "json after the body was cancelled": async (response) => {
    await response.body.cancel();
    return [response.bodyUsed, await attempt(() => response.json())];
  },
  ...Object.fromEntries(
    ["text", "json", "arrayBuffer"].map((first) => [
      `${first}, and then every reader`,
      async (response) => {
        const seen = [response.bodyUsed, await response[first](), response.bodyUsed, response.body.locked];
        for (const next of ["text", "json", "arrayBuffer", "clone"])
          seen.push(await attempt(() => response[next]()));
        return seen;
      },
    ]),
  ),
};

describe.each([
  ["Node's fetch", fetch],
  ["undici's fetch", undici.fetch],
])("a response of %s whose text the plan has read", (_name, plain) => {
  const buffering = createFetchFor(SERVICE, { fetch: plain });

  async function compare(body, use) {
    const server = await serve();
    const results = [];
    for (const send of [buffering, plain]) {
      server.script([
        { status: 302, headers: { location: "/next" } },
        { status: 200, headers: { "content-type": "application/json", "x-a": "1" }, body },
      ]);
      const controller = new AbortController();
      results.push(await use(await send(server.url, { signal: controller.signal }), controller));
    }
    expect(results[0]).toEqual(results[1]);
    return results[0];
  }

  test.each(Object.entries(USES))("is like the original: %s", async (_use, use) => {
    await compare(JSON_TEXT, use);
  });

  test("throws a SyntaxError for JSON that is not", async () => {
    expect(await compare("{", (response) => attempt(() => response.json()))).toBe("SyntaxError");
  });

  test("cannot be read once the caller has aborted", async () => {
    const readAfterAbort = (response, controller) => {
      controller.abort();
      return attempt(() => response.json());
    };
    expect(await compare(JSON_TEXT, readAfterAbort)).toBe("AbortError");
  });
});
