import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { sendHttpReply } from "../http/http-reply.ts";
import type { FaultServer, HeldRequests } from "../script/fault-server.ts";
import { LOOPBACK, listen, resetSocket } from "../script/listen.ts";
import { RequestHolder } from "../script/request-holder.ts";
import { ScriptRunner } from "../script/script-runner.ts";
import { type RequestResult, runBatch } from "./batch.ts";
import { type Collections, createPager } from "./collections.ts";
import { EventLog } from "./events.ts";
import { type GraphReply, throttleReply, toHttpReply } from "./graph-reply.ts";
import { type GraphRequest, parseBody, pathOf, recordRequest } from "./graph-request.ts";

export interface GraphServerOptions {
  /** Default: a free port. */
  readonly port?: number;
  /** Lists to page through, by path. The arrays are read at each request, so a test may add to them. */
  readonly collections?: Collections;
  /** The size of a page when the request has no `$top`. Default 100. */
  readonly pageSize?: number;
  /** Refuses a batch that is neither parallel, one chain, nor one request and its dependants. Default false. */
  readonly strictBatches?: boolean;
  /**
   * A POST to `…/events` that repeats a `transactionId` creates nothing. It gets the first answer again if its body
   * is the same, and otherwise `ErrorDuplicateTransactionId`. This makes every repeat get that error. Default false.
   */
  readonly refuseRepeatedEvents?: boolean;
  /** The answer of an `ok` step. Undefined leaves it to the server. */
  readonly respond?: (request: GraphRequest) => GraphReply | undefined;
}

/** `script`, `throttle`, `requests` and `writes` treat each item of a `$batch` as a request of its own. */
export interface GraphServer extends FaultServer<GraphReply, GraphRequest>, HeldRequests<GraphRequest> {
  /** The base URL, which ends in `/v1.0`. */
  readonly url: string;
  /** The `$batch` POSTs since the last `script` or `scriptBatches`. */
  readonly batches: readonly GraphRequest[];
  /** Sets what happens to `$batch` POSTs as a whole. `script` sets it back to `ok`, so call that first. */
  readonly scriptBatches: FaultServer<GraphReply, GraphRequest>["script"];
}

type GraphRunner = ScriptRunner<GraphReply, GraphRequest>;

/** Starts a Microsoft Graph fault server on loopback. Any method but GET and HEAD counts as a write. */
export async function startGraphServer(options: GraphServerOptions = {}): Promise<GraphServer> {
  const { port, collections = {}, pageSize = 100, strictBatches = false, respond } = options;
  const page = createPager(collections, pageSize);
  const events = new EventLog(options.refuseRepeatedEvents ?? false);
  const holder = new RequestHolder<GraphRequest>();
  const singles: GraphRunner = new ScriptRunner(holder);
  const batches: GraphRunner = new ScriptRunner(holder);

  function serve(request: GraphRequest): GraphReply {
    const repeated = events.answerRepeat(request);
    if (repeated) return repeated;
    const reply =
      respond?.(request) ?? page(request, url) ?? events.acknowledge(request) ?? acknowledge(request);
    events.note(request, reply);
    if (!/^(GET|HEAD)$/.test(request.method) && reply.status < 400) singles.wrote(request);
    return reply;
  }

  function route(request: GraphRequest): Promise<RequestResult> {
    const single = (item: GraphRequest): Promise<RequestResult> => runStep(singles, item, serve);
    if (request.method !== "POST" || pathOf(request.url) !== "/$batch") return single(request);
    return runStep(batches, request, (batch) => runBatch(batch, strictBatches, single));
  }

  async function handle(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = "GET", headers, socket } = incoming;
    const request = recordRequest({
      method,
      url: (incoming.url ?? "/").replace(/^\/(v1\.0|beta)(?=\/)/, ""),
      headers,
      token: headers.authorization?.replace(/^Bearer /i, ""),
      connection: socket.remotePort ?? 0,
      body: parseBody(await text(incoming)),
    });
    // A mistake in a script shows up in the test as a final 400 that names it.
    const result = await route(request).catch(
      (error): RequestResult => ({ status: 400, code: "FaultServerFailed", message: String(error) }),
    );
    if (result === "reset") resetSocket(socket);
    else if (result !== "hang") await sendHttpReply(response, toHttpReply(result, request));
  }

  const server = createServer((incoming, response) =>
    handle(incoming, response).catch(() => response.destroy()),
  );
  const listener = await listen(server, port);
  const url = `http://${LOOPBACK}:${listener.port}/v1.0`;
  const controls = singles.controls();
  const { requests, script: scriptBatches } = batches.controls();
  return {
    ...controls,
    script(steps) {
      controls.script(steps);
      scriptBatches(["ok"]);
    },
    scriptBatches,
    batches: requests,
    url,
    close: listener.close,
  };
}

/** Runs the request's step without touching the socket, which the items of a batch share. */
async function runStep(
  runner: GraphRunner,
  request: GraphRequest,
  serve: (request: GraphRequest) => RequestResult | Promise<RequestResult>,
): Promise<RequestResult> {
  let served: RequestResult | Promise<RequestResult> | undefined;
  let result: RequestResult | Promise<RequestResult> = "hang";
  const settle = (chosen: RequestResult | Promise<RequestResult>): void => {
    result = chosen;
  };
  await runner.runStep(request, {
    serve() {
      served = serve(request);
      // It is awaited only after the step's delay, and a rejection must not count as unhandled until then.
      Promise.resolve(served).catch(() => {});
      return served;
    },
    send: settle,
    reply: settle,
    throttle: (retryAfterMs) => settle(throttleReply(retryAfterMs)),
    reset: () => settle("reset"),
  });
  await served;
  return result;
}

function acknowledge({ method, key }: GraphRequest): GraphReply {
  if (method === "PATCH" || method === "DELETE") return { status: 204 };
  return { status: method === "POST" ? 201 : 200, body: { id: key } };
}
