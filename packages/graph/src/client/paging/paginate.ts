import type { CallOptions, RetrierOptions } from "@faultline/core";
import { checkObject, createError, invalidOption, onEarlyEnd, typedErrorOf } from "@faultline/core/adapter";
import type { AxiosInstance } from "axios";
import { PROVIDER } from "../../provider.ts";
import { captureConfig, type ManagedConfig } from "../managed-request.ts";
import type { AllowedOrigin } from "../request-url.ts";
import { Checkpoint } from "./checkpoint.ts";
import { itemKeyFor } from "./item-key.ts";
import { LoopDetector } from "./loop-detector.ts";
import { fetchPage, type Page } from "./page.ts";

/** The items of all pages, for one pass. A page is requested when its first item is needed. */
export interface PagedItems<T> extends AsyncGenerator<T, void, undefined> {
  /** Where the next round of a delta query starts. It is set only once every item has been delivered. */
  readonly deltaLink: string | undefined;
}

type Paginate = <T>(url: string, config?: ManagedConfig) => PagedItems<T>;

/** Makes a client's `paginate`. */
export function createPaginate(
  instance: AxiosInstance,
  allowed: AllowedOrigin,
  client: RetrierOptions,
): Paginate {
  const provider = client.provider ?? PROVIDER;

  /** Reads a page. If Graph no longer knows the link and the walk `mayRewind`, it gives undefined and does not throw. */
  async function tryPage(
    url: string,
    config: ManagedConfig,
    mayRewind: boolean,
    consumerLeft: AbortSignal,
  ): Promise<Page | undefined> {
    const baseURL = config.baseURL ?? instance.defaults.baseURL;
    if (!allowed.allows({ baseURL, url, allowAbsoluteUrls: true })) {
      const reason = `a page's URL leads away from ${allowed.origin}`;
      throw createError({ kind: "configuration" }, reason, { provider, code: "ForeignLink" });
    }
    const given = { ...instance.defaults.retry, ...checkObject(provider, "retry", config.retry ?? {}) };
    const onGiveUp = given.onGiveUp ?? client.onGiveUp;
    const retry: CallOptions = {
      ...given,
      signal: joinSignals(given.signal, consumerLeft),
      // The user is told of no failure if the walk will go back and try again, or if the consumer has left.
      onGiveUp: (error, call) =>
        (mayRewind && isPageTokenLost(error)) || isEarlyEnd(error, consumerLeft)
          ? undefined
          : onGiveUp?.(error, call),
    };
    try {
      return await fetchPage(instance, url, { ...config, retry });
    } catch (error) {
      if (mayRewind && isPageTokenLost(error)) return undefined;
      throw error;
    }
  }

  /** Returns the delta link, if the last page has one. */
  async function* walk(
    url: string,
    config: ManagedConfig,
    consumerLeft: AbortSignal,
  ): AsyncGenerator<unknown, string | undefined> {
    if (typeof url !== "string" || !url) throw invalidOption(provider, "url", "a path or a URL", url);
    // A link already has all its query options, and the instance's default params would double them. `params: null`
    // keeps those out. An absolute first URL counts as a link too, such as a delta link that the caller has saved.
    const linkConfig = { ...checkObject(PROVIDER, "config", config), allowAbsoluteUrls: true, params: null };
    const firstConfig = { ...linkConfig, params: config.params ?? (URL.canParse(url) ? null : undefined) };
    const keyOf = itemKeyFor(url);
    const checkpoint = new Checkpoint(keyOf);
    let loops = new LoopDetector(keyOf, provider);

    /** Undefined stands for the first page. */
    let link: string | undefined;
    while (true) {
      const page = await tryPage(
        link ?? url,
        link ? linkConfig : firstConfig,
        checkpoint.canRewind,
        consumerLeft,
      );
      if (!page) {
        link = checkpoint.rewind();
        loops = new LoopDetector(keyOf, provider);
        continue;
      }
      loops.checkPage(link ?? instance.getUri({ ...firstConfig, url }), page);
      yield* checkpoint.takeNewItems(page);
      link = page.nextLink;
      if (!link) return page.deltaLink;
      loops.checkNextLink(link);
    }
  }

  return <T>(url: string, given: ManagedConfig = {}) => {
    const config = captureConfig(given);
    const consumerLeft = new AbortController();
    async function* items(): AsyncGenerator<T, void, undefined> {
      try {
        paged.deltaLink = yield* walk(url, config, consumerLeft.signal) as AsyncGenerator<
          T,
          string | undefined
        >;
      } catch (error) {
        if (!isEarlyEnd(error, consumerLeft.signal)) throw error;
      }
    }
    const paged = Object.assign(items(), { deltaLink: undefined as string | undefined });
    return onEarlyEnd(paged, () => consumerLeft.abort());
  };
}

/** True if a page failed only because the consumer left while it was on its way. */
function isEarlyEnd(error: unknown, consumerLeft: AbortSignal): boolean {
  return consumerLeft.aborted && typedErrorOf(error)?.kind === "aborted";
}

/** Graph gives this name as the code or inside its message. The message of our error holds both. */
function isPageTokenLost(error: unknown): boolean {
  return /DirectoryPageTokenNotFound/i.test(typedErrorOf(error)?.message ?? "");
}

/** `AbortSignal.any` refuses a polyfilled signal. That one is then used alone, since the caller's abort matters more. */
function joinSignals(given: AbortSignal | undefined, consumerLeft: AbortSignal): AbortSignal {
  if (given === undefined) return consumerLeft;
  return given instanceof AbortSignal ? AbortSignal.any([given, consumerLeft]) : given;
}
