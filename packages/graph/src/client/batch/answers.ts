import type { SDKError } from "@faultline/core";
import { amendError, isRecord, parseJson, read, readHeader, readNumber } from "@faultline/core/adapter";
import { maskCredentials } from "@faultline/http/adapter";
import type { AxiosResponse } from "axios";
import { explainGraphResponse } from "../../classify.ts";
import { FAILED_DEPENDENCY } from "../../codes/refusals.ts";
import { malformedResponse } from "../../malformed.ts";
import { PROVIDER } from "../../provider.ts";
import { ENDS_WITH_ERROR, endsWithError } from "../../request/json-answer.ts";
import { isFileContent } from "../../request/safety.ts";
import type { Item } from "./item.ts";

/** What Graph answered for one item. */
export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: unknown;
  /** Undefined if the item succeeded. */
  readonly error?: SDKError;
}

/** What reading an item's failure needs besides the answer. */
export interface ReadOptions {
  readonly refusedStatuses: readonly number[];
  /** The Authorization header of the batch. */
  readonly authorization: string | undefined;
}

/** Whether the status of a `$batch` POST says that its items were run. */
export function hasRun(status: number): boolean {
  return status < 300 || status === FAILED_DEPENDENCY;
}

/** The answer for each item. Undefined if the response holds no answers, and its status speaks for all items. */
export function readAnswers(
  response: AxiosResponse,
  items: readonly Item[],
  options: ReadOptions,
): Map<Item, Answer> | undefined {
  const list = read(parseJson(response.data) ?? response.data, "responses");
  if (!Array.isArray(list)) {
    if (hasRun(response.status))
      throw malformedResponse(response, "the batch's answer has no `responses` array");
    return undefined;
  }
  const byId = new Map(list.map((entry) => [String(read(entry, "id")).toLowerCase(), entry]));
  return new Map(
    items.map((item) => [item, readAnswer(byId.get(item.id.toLowerCase()), item, response, options)]),
  );
}

function readAnswer(entry: unknown, item: Item, response: AxiosResponse, options: ReadOptions): Answer {
  const status = readNumber(entry, "status") ?? 0;
  const answer = { status, headers: lowerCased(read(entry, "headers")), body: read(entry, "body") };
  // A missing entry, or one without a status, reads as status 0.
  if (status < 200)
    return { ...answer, error: malformedResponse(response, "the batch's answer leaves this request out") };
  if (status < 300 && !isFileContent(item.request) && endsWithError(answer.body))
    return { ...answer, error: malformedResponse(answer, ENDS_WITH_ERROR) };
  if (status < 400) return answer;

  const mask = <T>(value: T): T => maskFor(item, options.authorization, value);
  const body = decodeErrorBody(answer.body);
  const failed = { ...answer, body: mask(body), unmaskedBody: body, mask, cause: entry };
  const error = explainGraphResponse(failed, PROVIDER);
  const requestId = mask(error.requestId ?? readHeader(response.headers, "request-id"));
  const isRefusal = status === FAILED_DEPENDENCY || options.refusedStatuses.includes(status);
  const outcome = isRefusal ? "not-applied" : error.outcome;
  return { ...answer, error: amendError(error, { requestId, outcome }) };
}

/**
 * A request with a base64 body, such as an upload, can get its JSON error as base64 too:
 * https://github.com/microsoftgraph/msgraph-sdk-php-core/pull/103
 */
function decodeErrorBody(body: unknown): unknown {
  const decoded = typeof body === "string" ? parseJson(Buffer.from(body, "base64").toString()) : undefined;
  return isRecord(decoded) ? decoded : body;
}

/** Masks the batch's token, and any credential in the item's own query, headers and body. */
function maskFor<T>({ request }: Item, authorization: string | undefined, value: T): T {
  const { query, headers, body } = request;
  const withoutToken = maskCredentials(value, { headers: { authorization } });
  return maskCredentials(withoutToken, { url: `?${query}`, headers, body }) as T;
}

function lowerCased(headers: unknown): Record<string, string> {
  const entries = Object.entries(isRecord(headers) ? headers : {});
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), String(value)]));
}
