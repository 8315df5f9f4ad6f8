import type { HttpReply } from "../http/http-reply.ts";
import { type BatchEntry, findBatchError } from "./batch-rules.ts";
import { type GraphReply, toHttpReply } from "./graph-reply.ts";
import { type GraphRequest, recordRequest } from "./graph-request.ts";

/** What became of a request: an answer, or a fault of the connection. */
export type RequestResult = GraphReply | "reset" | "hang";

/** Runs the items of a `$batch`, each after those it depends on, and answers in reverse order. */
export async function runBatch(
  batch: GraphRequest,
  strict: boolean,
  runStep: (item: GraphRequest) => Promise<RequestResult>,
): Promise<RequestResult> {
  const entries: BatchEntry[] = Object(batch.body).requests;
  const message = findBatchError(entries, strict);
  if (message) return { status: 400, message };

  const results = new Map<string, Promise<HttpReply | "reset" | "hang">>();
  async function run({ id, method, url, headers = {}, body, dependsOn = [] }: BatchEntry) {
    const before = await Promise.all(dependsOn.map((other) => results.get(other.toLowerCase())));
    const item = recordRequest({
      ...batch,
      id,
      method: method.toUpperCase(),
      url: url.replace(/^\/?/, "/"),
      headers: Object.fromEntries(Object.entries(headers).map(([name, text]) => [name.toLowerCase(), text])),
      body,
    });
    const ready = before.every((result) => typeof result === "object" && result.status < 400);
    const result = ready ? await runStep(item) : { status: 424 };
    return typeof result === "string" ? result : toHttpReply(result, item);
  }
  for (const entry of entries) results.set(entry.id.toLowerCase(), run(entry));

  const responses = [];
  for (const [at, result] of (await Promise.all(results.values())).entries()) {
    if (typeof result === "string") return result;
    responses.unshift({
      id: entries[at]?.id,
      status: result.status,
      headers: result.headers,
      body: result.body,
    });
  }
  return { status: 200, body: { responses } };
}
