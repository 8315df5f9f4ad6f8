// Deno sends any request again by itself if a connection that it reused is lost, and Bun's fetch does so for PUT
// and DELETE. Neither fetch repeats a request that had a new connection, or one whose body is a stream.
import type { Agent, ClientRequest } from "node:http";
import { read } from "@faultline/core/adapter";

interface DenoGlobal {
  createHttpClient?(options: { poolMaxIdlePerHost: number }): unknown;
}

const runtime = globalThis as { Deno?: DenoGlobal; Bun?: unknown };

/** Whether this runtime may send a write twice without telling us. */
export function runtimeMayRepeat(): boolean {
  return runtime.Deno !== undefined || runtime.Bun !== undefined;
}

const NO_POOL = { poolMaxIdlePerHost: 0 };
let unpooledClient: unknown;

/** The options that keep fetch from repeating a write. `request` is its input, if that is a Request. */
export function withoutOwnRepeats(method: string, init: RequestInit, request?: Request): RequestInit {
  const { Deno: deno, Bun: bun } = runtime;
  if (bun) return method === "POST" || method === "PATCH" ? init : { ...init, keepalive: false };
  if (!deno) return init;
  // The caller's own client may hold a proxy or a certificate, so it is never replaced.
  if (deno.createHttpClient && !read(init, "client") && !(request && mayHaveClient(request))) {
    unpooledClient ??= deno.createHttpClient(NO_POOL);
    return Object.assign({}, init, { client: unpooledClient });
  }
  // These two can be writes under a method override, but fetch allows them no body.
  if (method === "GET" || method === "HEAD") return init;
  // Without a body here, a Request's own is a stream already, or there is none.
  if (init.body === undefined && request?.body) return init;
  const encoded = new Response(init.body ?? "");
  const headers = new Headers(init.headers);
  const type = init.body ? encoded.headers.get("content-type") : null;
  if (type && !headers.has("content-type")) headers.set("content-type", type);
  return { ...init, headers, body: encoded.body?.pipeThrough(new TransformStream()) };
}

/** Deno keeps a Request's client under a symbol that it does not export. If that is not found, there may be one. */
function mayHaveClient(request: Request): boolean {
  const key = Object.getOwnPropertySymbols(request).find(({ description }) => description === "request");
  return key === undefined || read(request, key, "clientRid") !== null;
}

const agentsWithoutRepeats = new WeakMap<Agent, Agent>();

/** An agent that pools as `given` does, or as the global one, but keeps `node:http` from repeating a request. */
export function agentWithoutOwnRepeats(
  given: Agent | undefined,
  scheme: "http" | "https",
): Agent | undefined {
  if (!runtime.Deno) return given;
  const agent = given ?? (process.getBuiltinModule(`node:${scheme}`) as { globalAgent: Agent }).globalAgent;
  const wrapper: Agent =
    agentsWithoutRepeats.get(agent) ??
    Object.assign(Object.create(agent), {
      addRequest(request: ClientRequest, ...rest: unknown[]) {
        // Deno's `node:http` repeats only a request on which this flag is set.
        Object.defineProperty(request, "reusedSocket", { get: () => false, set() {} });
        Reflect.apply(Reflect.get(agent, "addRequest"), agent, [request, ...rest]);
      },
    });
  agentsWithoutRepeats.set(agent, wrapper);
  return wrapper;
}
