import { createRetrier, RateLimitError, type RetrierOptions } from "@faultline/core";
import { createFetch } from "@faultline/http";
import { wrapAxios } from "@faultline/http/axios";
import axios from "axios";
import type { Programs } from "./job.ts";

interface HttpInput {
  readonly client: "createFetch" | "wrapAxios";
  readonly url: string;
  readonly method?: string;
  readonly headers?: Record<string, string>;
  readonly options?: RetrierOptions;
  /** Makes a GET of `/warm` first, which leaves a connection to reuse. */
  readonly warm?: boolean;
  /** The request is aborted once a GET of this URL is answered. */
  readonly abortAfter?: string;
}

type Send = (
  url: string,
  init: { method?: string; body?: string; headers?: Record<string, string>; signal?: AbortSignal },
) => Promise<string>;

const QUICK = { baseDelayMs: 10, maxDelayMs: 1000 };

/** Made when the module loads, outside any request, as a Worker's shared client is. */
const sharedFetch = createFetch({ baseDelayMs: 50, maxAttempts: 30, deadlineMs: 40_000 });

function connect({ client, options }: HttpInput): Send {
  if (client === "createFetch") {
    const send = createFetch({ ...QUICK, throwHttpErrors: true, ...options });
    return async (url, init) => (await send(url, init)).text();
  }
  const api = wrapAxios(axios.create({ proxy: false, responseType: "text" }), { ...QUICK, ...options });
  return async (url, { body, ...config }) => (await api.request({ url, data: body, ...config })).data;
}

/** The programs for core and HTTP, which every runtime runs. */
export const PORTABLE_PROGRAMS: Programs = {
  retryUntilThirdAttempt: () =>
    createRetrier(QUICK).run(({ attempt }) => {
      if (attempt < 3) throw new RateLimitError("busy");
      return attempt;
    }),

  neverSettle: () => createRetrier({ deadlineMs: 50 }).run(() => new Promise(() => {})),

  async request(input: HttpInput) {
    const { url, method = "GET", headers, warm, abortAfter } = input;
    const send = connect(input);
    if (warm) await send(new URL("/warm", url).href, {});
    const controller = new AbortController();
    if (abortAfter) void fetch(abortAfter).then(() => controller.abort());
    return send(url, {
      method,
      headers,
      body: method === "GET" ? undefined : "order",
      signal: abortAfter ? controller.signal : undefined,
    });
  },

  async sharedRequest({ url }: { url: string }) {
    return (await sharedFetch(url)).text();
  },
};
