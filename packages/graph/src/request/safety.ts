import { parseJson, read, readHeader, readString } from "@faultline/core/adapter";
import { requestSafety } from "@faultline/http/adapter";
import { type GraphRequest, textOf } from "./graph-request.ts";

export interface Safety {
  readonly readOnly: boolean;
  readonly idempotent: boolean;
  /** It is a write with an ETag in If-Match. */
  readonly conditional: boolean;
}

/** In a workbook, only an object that is reached by names alone is sure to be the same one on a repeat. */
const WORKBOOK = /\/workbook(\/.*)/i;
const NAMED_OBJECTS = /^(\/(worksheets|tables|columns|charts|names)(\/[^/]+|\('[^/]+'\)))+\/?$/i;
/** A number for a key, a function that picks by place, or a segment such as `$ref` whose meaning we cannot tell. */
const POSITION = /[/(]'?\s*-?\d+\s*'?(\)|\/|$)|\/(microsoft\.graph\.)?(itemAt|item|first|last)\b|\/\$/i;
/** OData's ways to pick members of any collection by their place in it. */
const POSITION_OPTION = /(^|&)\$(top|skip|index)=/i;
const POSITION_FUNCTION = /[/.]itemAt\(/i;
const RENAMES = /conflictBehavior["']?\s*[=:]\s*["']?rename/i;
const FILE_CONTENT = /\/(content|contentStream|\$value)\/?$/i;

/** As in HTTP, except for each PUT and DELETE that would do something else the second time. */
export function graphSafety(request: GraphRequest): Safety {
  const { method, headers } = request;
  const { readOnly, idempotent } = requestSafety(method, headers);
  if (readOnly || isBatchOfReads(request)) return { readOnly: true, idempotent: true, conditional: false };
  // Graph ignores an idempotency key, so headers can only take safety away, as X-HTTP-Method-Override does.
  const isRepeatable = idempotent && requestSafety(method).idempotent;
  const conditional = (readHeader(headers, "if-match") ?? "*") !== "*";
  return { readOnly, idempotent: isRepeatable && !changesOnRepeat(request), conditional };
}

/** True if the request or its response carries a user's file, which may hold anything. */
export function isFileContent({ path }: GraphRequest): boolean {
  return FILE_CONTENT.test(path);
}

function isBatch({ method, path }: GraphRequest): boolean {
  return method === "POST" && /\/\$batch\/?$/i.test(path);
}

/** A `$batch` that the caller built. It is repeated as a whole, so only if no request in it is a write. */
function isBatchOfReads(request: GraphRequest): boolean {
  const requests = isBatch(request) && read(parseJson(textOf(request.body)), "requests");
  return (
    Array.isArray(requests) &&
    requests.every((item) => requestSafety(readString(item, "method") ?? "", read(item, "headers")).readOnly)
  );
}

function changesOnRepeat(request: GraphRequest): boolean {
  return addressesByPosition(request) || renamesOnConflict(request) || followsDeletedItem(request);
}

/** Once a row is deleted, the next one has its index: https://learn.microsoft.com/graph/api/tablerow-delete */
function addressesByPosition({ path, query }: GraphRequest): boolean {
  if (POSITION_OPTION.test(query) || POSITION_FUNCTION.test(path)) return true;
  const inWorkbook = WORKBOOK.exec(path)?.[1];
  return inWorkbook !== undefined && (POSITION.test(inWorkbook) || !NAMED_OBJECTS.test(inWorkbook));
}

/** The repeat of such an upload finds the name taken by its own first copy, and makes one more under a new name. */
function renamesOnConflict(request: GraphRequest): boolean {
  if (RENAMES.test(request.query)) return true;
  // The PUT that commits an upload session says it in its JSON body.
  const holdsFile = isFileContent(request) || readHeader(request.headers, "content-range") !== undefined;
  return !holdsFile && RENAMES.test(textOf(request.body) ?? "");
}

/** Outlook deletes an item by moving it. An immutable id moves with it, so a repeat would delete it once more. */
function followsDeletedItem({ method, headers }: GraphRequest): boolean {
  return method === "DELETE" && /ImmutableId/i.test(readHeader(headers, "prefer") ?? "");
}
