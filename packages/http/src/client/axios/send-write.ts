import { isSDKError } from "@faultline/core";
import { amendError, originalCause, read, readString } from "@faultline/core/adapter";
import { AxiosHeaders, type AxiosResponse, type InternalAxiosRequestConfig } from "axios";
import { isReplayable } from "../../request/body.ts";
import {
  canFollowByHand,
  type Hop,
  isRedirect,
  type NextHop,
  type RedirectChain,
} from "../../request/redirect.ts";
import { discard } from "../../response/chunk-source.ts";
import { agentWithoutOwnRepeats, runtimeMayRepeat, withoutOwnRepeats } from "../../runtime/own-repeats.ts";
import { redirectCount } from "./internals.ts";
import { networkError } from "./native-error.ts";
import { fullUrlOf } from "./request.ts";
import { resolveAdapter, type Transport } from "./transport.ts";

type Config = InternalAxiosRequestConfig;
type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

/** For each Request that the fetch adapter sent through `observed`: whether its response was redirected. */
const wasRedirected = new WeakMap<object, boolean>();
/** axios keeps an adapter for each fetch that it has seen, so there must not be a new one for each call. */
const observedFetches = new WeakMap<Fetch, Fetch>();
const globalFetch: Fetch = (input, init) => fetch(input, init);

/** Sends a write, and tells `chain` what the adapter lets us know of its redirects. */
export function sendWrite(
  { send, kind }: Transport,
  config: Config,
  chain: RedirectChain,
): Promise<AxiosResponse> {
  if (kind === "xhr") return sendAndNoteRedirects(send, config, chain);
  if (runtimeMayRepeat()) preventOwnRepeats(config, kind);
  // A custom adapter may turn out to use fetch.
  const fetchMayFollow =
    kind !== "http" &&
    (read(config.fetchOptions, "redirect") ?? "follow") === "follow" &&
    config.maxRedirects !== 0;
  if (fetchMayFollow && canFollowByHand(config.fetchOptions)) return followByHand(send, config, chain);
  if (fetchMayFollow && kind === "fetch") return leaveToFetch(config, chain);
  return sendAndNoteRedirects(send, config, chain);
}

/**
 * Sends once, and notes the redirects that the adapter followed by itself. It goes by the request that the adapter
 * shows afterwards and not by the adapter's name, since a custom adapter may wrap any of axios's three.
 */
async function sendAndNoteRedirects(
  send: Transport["send"],
  config: Config,
  chain: RedirectChain,
): Promise<AxiosResponse> {
  const { beforeRedirect } = config;
  let announced = 0;
  config.beforeRedirect = (options, response, ...rest) => {
    announced++;
    chain.note(response?.statusCode);
    beforeRedirect?.(options, response, ...rest);
  };

  function inspect(request: unknown): void {
    // The http adapter does not call `beforeRedirect` for a redirect that it cannot follow, such as a bad Location.
    if (redirectCount(request) > announced) chain.note(undefined);
    // The fetch adapter shows its Request, but not whether that was redirected.
    if (read(request, "redirect") === "follow") chain.leaveToClient(hopOf(config));
    // XMLHttpRequest shows only the URL at which it ended, which is empty if no answer came.
    const finalUrl = read(request, "responseURL");
    if (read(request, "readyState") !== undefined && finalUrl !== "")
      chain.noteAnswer(finalUrl !== absoluteUrlOf(config));
  }

  const response = await Promise.resolve(send(config)).catch((error: unknown) => {
    inspect(read(error, "request"));
    throw error;
  });
  inspect(response.request);
  return response;
}

async function followByHand(
  send: Transport["send"],
  config: Config,
  chain: RedirectChain,
): Promise<AxiosResponse> {
  let hop: Config = { ...config, fetchOptions: { ...config.fetchOptions, redirect: "manual" } };
  for (;;) {
    // A custom adapter rejects a redirect, and is followed only if it turns out to have used fetch.
    const response = await sendAndNoteRedirects(send, hop, chain).catch((error: unknown) => {
      const rejected = read(error, "response") as AxiosResponse | undefined;
      if (rejected && stoppedAtRedirect(rejected)) return rejected;
      throw error;
    });
    if (!stoppedAtRedirect(response)) return response;
    discard(response.data);
    const next = nextHop(chain, hop, response);
    if (!next) return response;
    hop = redirected(hop, next);
  }
}

function nextHop(chain: RedirectChain, hop: Config, response: AxiosResponse): NextHop | undefined {
  try {
    return chain.follow(hopOf(hop), response.status, response.headers, isReplayable(hop.data));
  } catch (refusal) {
    if (!isSDKError(refusal)) throw refusal;
    throw amendError(refusal, { cause: networkError(originalCause(refusal), hop, response.request) });
  }
}

function stoppedAtRedirect({ status, headers, request }: AxiosResponse): boolean {
  return isRedirect(status) && Boolean(headers.location) && read(request, "redirect") === "manual";
}

/** The fetch adapter drops `response.redirected`, so it is given a fetch that notes it. */
async function leaveToFetch(config: Config, chain: RedirectChain): Promise<AxiosResponse> {
  config.env = { ...config.env, fetch: observed((config.env?.fetch as Fetch | undefined) ?? globalFetch) };
  chain.leaveToClient(hopOf(config));
  const response = await resolveAdapter("fetch", config)(config);
  // An older axios ignores `env.fetch`, and a redirect then cannot be ruled out.
  chain.noteAnswer(wasRedirected.get(response.request) ?? true);
  return response;
}

function observed(send: Fetch): Fetch {
  const wrapper: Fetch =
    observedFetches.get(send) ??
    (async (input, init) => {
      const response = await send(input, init);
      if (typeof input === "object") wasRedirected.set(input, response.redirected);
      return response;
    });
  observedFetches.set(send, wrapper);
  return wrapper;
}

/** The URL that XMLHttpRequest reports for a request that was not redirected. */
function absoluteUrlOf(config: Config): string {
  const base = readString(globalThis, "document", "baseURI") ?? readString(globalThis, "location", "href");
  const url = new URL(fullUrlOf(config), base);
  url.hash = "";
  return url.href;
}

function preventOwnRepeats(config: Config, kind: Transport["kind"]): void {
  if (kind !== "fetch") {
    config.httpAgent = agentWithoutOwnRepeats(config.httpAgent, "http");
    config.httpsAgent = agentWithoutOwnRepeats(config.httpsAgent, "https");
    if (kind === "http") return;
  }
  const init = { ...config.fetchOptions, body: config.data };
  const {
    body,
    headers: _headers,
    ...options
  } = withoutOwnRepeats(String(config.method).toUpperCase(), init);
  config.fetchOptions = options;
  config.data = body;
}

function hopOf(config: Config): Hop {
  return { url: fullUrlOf(config), method: String(config.method).toUpperCase() };
}

function redirected(config: Config, next: NextHop): Config {
  const headers = new AxiosHeaders(config.headers);
  headers.delete([...next.droppedHeaders]);
  return {
    ...config,
    url: next.url,
    baseURL: undefined,
    params: undefined,
    method: next.method.toLowerCase(),
    headers,
    data: next.keepsBody ? config.data : undefined,
    auth: next.crossesOrigin ? undefined : config.auth,
  };
}
