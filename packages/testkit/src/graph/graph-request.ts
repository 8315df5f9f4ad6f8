import type { RecordedRequest } from "../script/fault-server.ts";

/** A request to the Graph server, alone or inside a `$batch`. Its `key` is the last segment of the path. */
export interface GraphRequest extends RecordedRequest {
  readonly method: string;
  /** The path and the query, without the API version: `/users?$top=5`. */
  readonly url: string;
  /** With lower-case names. An item of a batch has its own headers only. */
  readonly headers: Readonly<Record<string, unknown>>;
  /** Parsed if it is JSON, otherwise the text. Undefined if there is none. */
  readonly body: unknown;
  /** The bearer token. An item of a batch has that of the batch. */
  readonly token: string | undefined;
  /** The client's port, which tells connections apart. */
  readonly connection: number;
  /** Set on an item of a batch: its `id`. */
  readonly id?: string;
}

/** Adds the request's key and its time of arrival. */
export function recordRequest(request: Omit<GraphRequest, "key" | "at">): GraphRequest {
  return { ...request, key: pathOf(request.url).split("/").at(-1) || undefined, at: performance.now() };
}

export function pathOf(url: string): string {
  return url.replace(/\?.*/s, "");
}

export function parseBody(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text || undefined;
  }
}
