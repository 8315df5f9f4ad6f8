import { createHash } from "node:crypto";
import type { SharedThrottles } from "@faultline/core";
import { checkObject, invalidOption, type LaneState } from "@faultline/core/adapter";
import { LANE_SCRIPT } from "./lane-script.ts";
import { PROVIDER } from "./provider.ts";
import { createScriptRunner, type RedisClient } from "./redis-client.ts";

/** Options for `shareThrottles`. */
export interface ShareThrottlesOptions {
  /** Starts every key. Clients share their lanes only if they use the same one. Default `faultline:`. */
  readonly prefix?: string | undefined;
}

/** Half of a SHA-256 in hexadecimal, which is long enough that two lanes never get the same key. */
const DIGEST_LENGTH = 32;

/**
 * Makes the value of the `shared` option, with which throttled calls in many processes take turns at one rate.
 * `redis` is your own ioredis or node-redis client, which is never connected, configured or closed here.
 */
export function shareThrottles(redis: RedisClient, options: ShareThrottlesOptions = {}): SharedThrottles {
  const runScript = createScriptRunner(redis, LANE_SCRIPT);
  const prefix = readPrefix(options);
  return {
    async syncLane(lane, report) {
      const key = prefix + createHash("sha256").update(lane).digest("hex").slice(0, DIGEST_LENGTH);
      return readState(await runScript(key, JSON.stringify(report)));
    },
  };
}

function readPrefix(options: ShareThrottlesOptions): string {
  const { prefix = "faultline:", ...others } = checkObject(PROVIDER, "options", options);
  for (const [name, value] of Object.entries(others)) {
    if (value !== undefined)
      throw invalidOption(PROVIDER, name, 'left out (the only option is "prefix")', value);
  }
  if (typeof prefix !== "string") throw invalidOption(PROVIDER, "prefix", "a string", prefix);
  return prefix;
}

function readState(reply: unknown): LaneState {
  const state = JSON.parse(String(reply)) as LaneState;
  // Redis's JSON encoder cannot tell an empty list from an empty object.
  return { ...state, turns: Array.isArray(state.turns) ? state.turns : [] };
}
