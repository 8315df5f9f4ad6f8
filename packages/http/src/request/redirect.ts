import type { SDKError } from "@faultline/core";
import { amendError, causeChain, createError, read, readHeader } from "@faultline/core/adapter";
import { requestsEndedBy } from "../runtime/diagnostics.ts";

const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];
const BODY_HEADERS = ["type", "length", "encoding", "language", "location"].map((name) => `content-${name}`);
const ORIGIN_HEADERS = ["authorization", "proxy-authorization", "cookie", "host"];

/** The codes of what fetch turns down before its first request. */
const REFUSED_AT_ONCE = ["BodyUsed", "InvalidHeader", "InvalidRequest"];

const redirectedErrors = new WeakSet<SDKError>();

/** One request in a chain of redirects. */
export interface Hop {
  readonly url: string;
  /** In upper case. */
  readonly method: string;
}

export interface NextHop extends Hop {
  readonly keepsBody: boolean;
  readonly crossesOrigin: boolean;
  readonly droppedHeaders: readonly string[];
}

/**
 * The redirects of one attempt at a write. fetch hides them when a later hop fails, and "connection refused" would
 * then pass for proof that the write never left. So the clients follow them one by one where they can, and
 * otherwise ask for other proof.
 */
export class RedirectChain {
  readonly #provider: string;
  #count = 0;
  #mayBeApplied = false;
  /** The first request, while a client that hides its redirects is following them. */
  #unobserved: Hop | undefined;

  constructor(provider: string) {
    this.#provider = provider;
  }

  /** Notes a redirect. Only 307 and 308 say that the request was not carried out. */
  note(status: number | undefined): void {
    this.#mayBeApplied ||= status !== 307 && status !== 308;
  }

  /** Notes that the client is about to follow the redirects of `first` by itself. */
  leaveToClient(first: Hop): void {
    this.#unobserved = first;
  }

  /** Notes that such a client came back with a response, and whether it says that it was redirected. */
  noteAnswer(redirected: boolean): void {
    this.#unobserved = undefined;
    this.#mayBeApplied ||= redirected;
  }

  /** The request that a response asks for, or undefined if it is no redirect. Throws for one that cannot be made. */
  follow(from: Hop, status: number, headers: unknown, replayable: boolean): NextHop | undefined {
    const location = readHeader(headers, "location");
    if (!location || !isRedirect(status)) return undefined;
    this.note(status);
    if (++this.#count > MAX_REDIRECTS)
      throw this.#refuse(`more than ${MAX_REDIRECTS} redirects`, new Error("redirect count exceeded"));
    const url = this.#resolve(decodeLocation(location), from.url);
    if (status !== 303 && !replayable)
      throw this.#refuse("a body that is a stream cannot follow a redirect", new Error());

    const keepsBody = !becomesGet(from.method, status);
    const crossesOrigin = url.origin !== new URL(from.url).origin;
    return {
      url: url.href,
      method: keepsBody ? from.method : "GET",
      keepsBody,
      crossesOrigin,
      droppedHeaders: [...(keepsBody ? [] : BODY_HEADERS), ...(crossesOrigin ? ORIGIN_HEADERS : [])],
    };
  }

  /** Gives the error of the last hop the outcome of the whole chain. `thrown` is what the client threw. */
  judge(error: SDKError, thrown?: unknown): SDKError {
    const first = this.#unobserved;
    const unproved = first && !REFUSED_AT_ONCE.includes(error.code) && !failedBeforeAnyAnswer(first, thrown);
    return this.#mayBeApplied || unproved ? afterRedirect(error) : error;
  }

  #resolve(location: string, base: string): URL {
    const notHttp = "the redirect does not name an HTTP URL";
    let url: URL;
    try {
      url = new URL(location, base);
    } catch (invalid) {
      throw this.#refuse(notHttp, invalid);
    }
    if (!/^https?:$/.test(url.protocol))
      throw this.#refuse(notHttp, new Error("URL scheme must be a HTTP(S) scheme"));
    if (url.username || url.password)
      throw this.#refuse(
        "the redirect's URL holds credentials",
        new Error('cross origin not allowed for request mode "cors"'),
      );
    return url;
  }

  /** `fetchReason` is what Node's fetch gives as the cause when it refuses the same redirect. */
  #refuse(reason: string, fetchReason: unknown): SDKError {
    const cause = new TypeError("fetch failed", { cause: fetchReason });
    const details = { provider: this.#provider, code: "BadRedirect", cause };
    return this.judge(createError({ kind: "configuration" }, reason, details));
  }
}

/** Whether the Fetch standard has this redirect replace the request with a GET that has no body. */
function becomesGet(method: string, status: number): boolean {
  if (status === 303) return method !== "GET" && method !== "HEAD";
  return method === "POST" && (status === 301 || status === 302);
}

export function isRedirect(status: number): boolean {
  return REDIRECTS.includes(status);
}

/**
 * Whether a client can follow redirects one by one, with `redirect: "manual"`. It cannot under any of four options
 * that fetch applies to the chain as a whole, since a fetch for each hop would change their meaning.
 */
export function canFollowByHand(options: unknown): boolean {
  const { integrity, referrer, mode, follow } = (options ?? {}) as RequestInit & { follow?: number };
  const hasReferrer = Boolean(referrer) && referrer !== "about:client";
  return (
    !integrity && !hasReferrer && (mode ?? "cors") === "cors" && follow === undefined && showsRedirects()
  );
}

/** Under `redirect: "manual"` a browser gives status 0 and no Location. Servers' runtimes show the redirect. */
function showsRedirects(): boolean {
  // A window of Electron has Node's `process`, but a browser's fetch.
  if (read(globalThis, "process", "versions", "node") !== undefined && !("document" in globalThis))
    return true;
  return read(globalThis, "navigator", "userAgent") === "Cloudflare-Workers";
}

/** A refusal at the end of a redirect says nothing about the request that was redirected. */
export function afterRedirect(error: SDKError): SDKError {
  const judged = error.outcome === "not-applied" ? amendError(error, { outcome: "unknown" }) : error;
  redirectedErrors.add(judged);
  return judged;
}

/** Whether an error came out of `afterRedirect`. */
export function cameAfterRedirect(error: SDKError): boolean {
  return redirectedErrors.has(error);
}

/** Whether undici says that the request which failed was `first` itself, or a POST that only 307 or 308 had moved. */
function failedBeforeAnyAnswer(first: Hop, thrown: unknown): boolean {
  const failed = causeChain(thrown)
    .flatMap(requestsEndedBy)
    .filter(({ method }) => method !== "CONNECT");
  if (failed.length === 0 || failed.some(({ method }) => method !== first.method)) return false;
  // Every other redirect turns a POST into a GET.
  if (first.method === "POST") return true;
  const { origin, pathname, search } = new URL(first.url);
  return failed.some((one) => new URL(one.origin).origin === origin && one.path === pathname + search);
}

/** Node gives a header's value as one character for each byte, and a Location's bytes are UTF-8. */
function decodeLocation(location: string): string {
  if (/[\u0100-\uffff]/.test(location)) return location;
  return new TextDecoder().decode(Uint8Array.from(location, (character) => character.charCodeAt(0)));
}
