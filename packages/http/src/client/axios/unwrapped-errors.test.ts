import axios from "axios";
import { expect, test } from "vitest";
import { wrapAxios } from "../../axios.ts";
import { failure, rejection, serve } from "../../clients.fixture.ts";

const STRICT = { proxy: false, responseType: "json", transitional: { silentJSONParsing: false } };

test.each([
  ["get", "not-applied"],
  ["post", "applied"],
])("a %s whose 200 is not JSON is %s, and is not sent again", async (method, outcome) => {
  const server = await serve([{ status: 200, body: "{" }]);
  const error = await failure(wrapAxios(axios.create(STRICT)).request({ url: server.url, method }));
  expect([error.outcome, error.stopReason, server.requests.length]).toEqual([outcome, undefined, 1]);
});

test("a write that is aborted just after its answer is in doubt, and is not started again", async () => {
  const controller = new AbortController();
  const server = await serve();
  const client = wrapAxios(axios.create({ proxy: false }));
  const inner = client.defaults.adapter;
  const adapter = Object.assign((config) => inner(config).finally(() => controller.abort()), inner);
  const error = await failure(client.post(server.url, "x", { adapter, signal: controller.signal }));
  expect([error.outcome, error.stopReason, server.writes.length]).toEqual(["unknown", "aborted", 1]);
});

test("the caller's own error is thrown as it is, even if it has the request's config", async () => {
  const own = new Error("not what was ordered");
  function transformResponse() {
    throw Object.assign(own, { config: this });
  }
  expect(
    await rejection(
      wrapAxios(axios.create({ proxy: false })).get((await serve()).url, { transformResponse }),
    ),
  ).toBe(own);
});
