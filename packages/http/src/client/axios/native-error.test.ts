import axios from "axios";
import { describe, expect, test } from "vitest";
import { wrapAxios } from "../../axios.ts";
import { rejection, serve } from "../../clients.fixture.ts";
import { abortOnArrival } from "../../twins.fixture.ts";

const shapeOf = ({ name, code, message, config }) => ({ name, code, message, url: config?.url });

describe.each(["http", "fetch"])("with native errors, the %s adapter", (adapter) => {
  const plain = () => axios.create({ adapter, proxy: false });
  const wrapped = (options) => wrapAxios(plain(), { errors: "native", maxAttempts: 1, ...options });

  async function expectSameError(call) {
    expect(shapeOf(await rejection(call(wrapped())))).toEqual(shapeOf(await rejection(call(plain()))));
  }

  test.each([304, 400, 499, 500])("fails on a %i as plain axios does", async (status) => {
    const server = await serve([{ status }]);
    await expectSameError((client) => client.get(server.url));
  });

  test.each([new Error("left the page"), "left the page"])(
    "fails on an abort for %o as plain axios does",
    async (reason) => {
      const server = await serve();
      await expectSameError((client) => client.get(server.url, { signal: AbortSignal.abort(reason) }));
      await expectSameError((client) => {
        const controller = new AbortController();
        abortOnArrival(server, () => controller.abort(reason));
        return client.get(server.url, { signal: controller.signal });
      });
    },
  );

  test("throws a cancel token's own reason", async () => {
    const { token, cancel } = axios.CancelToken.source();
    cancel("left the page");
    expect(await rejection(wrapped().get((await serve()).url, { cancelToken: token }))).toBe(token.reason);
  });

  test.each([
    [{}, adapter === "http" ? "ECONNABORTED" : "ETIMEDOUT", "timeout exceeded"],
    [{ transitional: { clarifyTimeoutError: true }, timeoutErrorMessage: "slow" }, "ETIMEDOUT", "slow"],
  ])("with %j reports the deadline as axios's own timeout", async (config, code, message) => {
    const { url } = await serve(["hang"]);
    const error = await rejection(wrapped({ deadlineMs: 10 }).get(url, config));
    expect(shapeOf(error)).toEqual({ name: "AxiosError", code, message, url });
  });
});

test("a bad option is an AxiosError with the request's config, and no cancel", async () => {
  const error = await rejection(wrapAxios(axios.create()).get("/orders", { retry: { maxAttempts: 0 } }));
  expect([axios.isAxiosError(error), axios.isCancel(error), error.config.url]).toEqual([
    true,
    false,
    "/orders",
  ]);
});
