import { invalidOption } from "@faultline/core/adapter";
import axios, { type AxiosRequestConfig } from "axios";
import { PROVIDER } from "../provider.ts";

/** An instance with no defaults, kept for its `getUri`. */
const uriBuilder = new axios.Axios({});

/** A path such as `/users` or `/$batch`, which axios only appends to the base URL. `//host` is not one. */
function isSimplePath(url: unknown): url is string {
  return typeof url === "string" && /^\/[\w$]/.test(url);
}

/** The one origin that gets the token. It is fixed when the client is made. */
export class AllowedOrigin {
  readonly origin: string;
  readonly #baseURL: string;

  constructor(baseURL: unknown) {
    const url = typeof baseURL === "string" && URL.canParse(baseURL) ? new URL(baseURL) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname)
      throw invalidOption(PROVIDER, "baseURL", "an http or https URL with no password and no query", baseURL);
    this.origin = url.origin;
    this.#baseURL = baseURL as string;
  }

  /** Asks axios itself where the request would go, so that the two cannot disagree. */
  allows({ baseURL, url, allowAbsoluteUrls }: AxiosRequestConfig): boolean {
    // The usual call, a path under the client's own base URL, needs no parsing.
    if (baseURL === this.#baseURL && isSimplePath(url)) return true;
    try {
      return new URL(uriBuilder.getUri({ baseURL, url, allowAbsoluteUrls })).origin === this.origin;
    } catch {
      return false;
    }
  }
}

/** The request's URL. That of a read lacks `params`, which cost time to encode and decide nothing for it. */
export function urlOf(config: AxiosRequestConfig): string {
  const { baseURL = "", url = "", method, allowAbsoluteUrls, params, paramsSerializer } = config;
  if (method === "get" && isSimplePath(url) && !baseURL?.endsWith("/")) return baseURL + url;
  try {
    return uriBuilder.getUri({ baseURL, url, allowAbsoluteUrls, params, paramsSerializer });
  } catch {
    // axios will meet the same fault, and report it before it sends anything.
    return "";
  }
}
