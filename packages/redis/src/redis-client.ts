import { createHash } from "node:crypto";
import { ConfigurationError } from "@faultline/core";
import { PROVIDER } from "./provider.ts";

interface IoredisClient {
  readonly status?: string;
  evalsha(sha: string, keyCount: number, key: string, argument: string): Promise<unknown>;
  eval(script: string, keyCount: number, key: string, argument: string): Promise<unknown>;
}

interface NodeRedisClient {
  readonly isReady?: boolean;
  evalSha(sha: string, input: { keys: string[]; arguments: string[] }): Promise<unknown>;
  eval(script: string, input: { keys: string[]; arguments: string[] }): Promise<unknown>;
}

/** A client or a cluster of ioredis or node-redis. It is described by its shape, so neither has to be installed. */
export type RedisClient = IoredisClient | NodeRedisClient;

/** Runs one script on one key. */
export type RunScript = (key: string, argument: string) => Promise<unknown>;

/** The two libraries' ways of doing the same three things. */
interface Commands {
  isDisconnected(): boolean;
  runCached: RunScript;
  runSource: RunScript;
}

/** In the other states ioredis is connected, or is making its first connection. */
const IOREDIS_DISCONNECTED = ["reconnecting", "close", "end"];

/** Runs `script` by its digest, and sends its source only to a server that does not have it. */
export function createScriptRunner(redis: RedisClient, script: string): RunScript {
  const commands = commandsOf(redis, script);
  return async (key, argument) => {
    // Both libraries would queue the command, and deliver a stale report after they have reconnected.
    if (commands.isDisconnected()) throw new Error("Redis is not connected");
    try {
      return await commands.runCached(key, argument);
    } catch (error) {
      // A server that is new or was restarted does not have the script. Redis marks that by this prefix alone.
      if (!String((error as Error | undefined)?.message).startsWith("NOSCRIPT")) throw error;
      return commands.runSource(key, argument);
    }
  };
}

function commandsOf(redis: RedisClient, script: string): Commands {
  const sha = createHash("sha1").update(script).digest("hex");
  if (hasMethod<NodeRedisClient>(redis, "evalSha")) {
    return {
      isDisconnected: () => redis.isReady === false,
      runCached: (key, argument) => redis.evalSha(sha, { keys: [key], arguments: [argument] }),
      runSource: (key, argument) => redis.eval(script, { keys: [key], arguments: [argument] }),
    };
  }
  if (hasMethod<IoredisClient>(redis, "evalsha")) {
    return {
      isDisconnected: () => IOREDIS_DISCONNECTED.includes(redis.status ?? ""),
      runCached: (key, argument) => redis.evalsha(sha, 1, key, argument),
      runSource: (key, argument) => redis.eval(script, 1, key, argument),
    };
  }
  // The value is not shown, since a string here is likely to be a URL with a password.
  throw new ConfigurationError(`"redis" must be an ioredis or node-redis client, got ${typeof redis}`, {
    provider: PROVIDER,
    code: "InvalidOption",
  });
}

function hasMethod<Client>(value: unknown, name: keyof Client): value is Client {
  return typeof (value as Client | null | undefined)?.[name] === "function";
}
