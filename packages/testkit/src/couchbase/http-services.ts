import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { sendHttpReply } from "../http/http-reply.ts";
import { resetSocket } from "../script/listen.ts";
import type { ScriptRunner } from "../script/script-runner.ts";
import { bodyFor, type HttpService, THROTTLES } from "./http-bodies.ts";
import { fromJson } from "./json.ts";
import type { CouchbaseReply, CouchbaseRequest, CouchbaseServerOptions } from "./types.ts";

const READING_STATEMENT = /^[\s(]*(PREPARE\s+)?(SELECT|WITH|EXPLAIN|INFER|ADVISE)\b/i;
const SEARCH_QUERY = /^\/api\/.*\/query$/;

/** Query, search, views and management. Analytics uses query's path, so it needs a server of its own. */
export function createHttpServices(
  runner: ScriptRunner<CouchbaseReply, CouchbaseRequest>,
  { rows }: CouchbaseServerOptions,
  only?: HttpService,
): Server {
  async function handle(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = "GET", url = "/", socket } = incoming;
    const pathname = url.split("?")[0] as string;
    const service = only ?? serviceAt(pathname);
    const body = await buffer(incoming);
    const { statement, $key, client_context_id: contextId } = Object(fromJson(body));
    const runsStatement = typeof statement === "string";
    const key = runsStatement ? ($key ?? contextId) : pathname.split("/").at(service === "search" ? -2 : -1);
    const request: CouchbaseRequest = {
      service,
      operation: method,
      key: key === undefined ? undefined : String(key),
      path: url,
      body,
      at: performance.now(),
    };
    const writes = runsStatement
      ? !READING_STATEMENT.test(statement)
      : method !== "GET" && service !== "search" && service !== "view";
    const send = (reply: CouchbaseReply): void =>
      void sendHttpReply(response, { status: reply.status, body: bodyFor(service, reply, contextId) }).catch(
        refuse(response),
      );
    await runner.runStep(request, {
      serve() {
        if (writes) runner.wrote(request);
        return { status: 200, rows: (service !== "management" && rows?.(request)) || [] };
      },
      send,
      reply: send,
      throttle: () => send(THROTTLES[service]),
      reset: () => resetSocket(socket),
    });
  }
  // The SDK may pick an idle connection just as the server closes it, so the server never does.
  return createServer({ keepAliveTimeout: 0 }, (incoming, response) =>
    handle(incoming, response).catch(refuse(response)),
  );
}

function serviceAt(pathname: string): HttpService {
  if (pathname === "/query/service") return "query";
  if (SEARCH_QUERY.test(pathname)) return "search";
  return pathname.includes("/_view/") ? "view" : "management";
}

/** A mistake in a script shows up in the test as a 400 that names it. */
function refuse(response: ServerResponse): (error: unknown) => void {
  return (error) => {
    response.statusCode = 400;
    response.end(String(error));
  };
}
