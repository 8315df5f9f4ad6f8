import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Reply } from "../script/fault-server.ts";
import { READ_GRACE_MS, resetSocket } from "../script/listen.ts";

/** A scripted HTTP answer. */
export interface HttpReply extends Reply {
  readonly headers?: Readonly<Record<string, string | readonly string[]>>;
  /** A string or bytes go out as they are, anything else as JSON. */
  readonly body?: unknown;
  /** Leaves the body unfinished: the connection is then reset, closed or left open. */
  readonly cut?: "reset" | "close" | "hang";
}

export async function sendHttpReply(
  response: ServerResponse,
  { status, headers, body, cut }: HttpReply,
): Promise<void> {
  const raw = body === undefined || typeof body === "string" || body instanceof Uint8Array;
  response.statusCode = status;
  if (!raw) response.setHeader("content-type", "application/json");
  for (const [name, value] of Object.entries(headers ?? {})) response.setHeader(name, value);
  const bytes = raw ? (body ?? "") : JSON.stringify(body);
  if (!cut) return void response.end(bytes);

  response.flushHeaders();
  response.write(bytes);
  await sleep(READ_GRACE_MS, undefined, { ref: false });
  if (cut === "close") response.socket?.end();
  if (cut === "reset" && response.socket) resetSocket(response.socket);
}
