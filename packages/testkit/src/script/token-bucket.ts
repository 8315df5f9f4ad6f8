import type { ThrottleOptions } from "./fault-server.ts";

/** Returns undefined for a request that may pass, and otherwise the wait to ask for. */
export type TokenBucket = (now: number) => number | undefined;

export function createTokenBucket(options: ThrottleOptions): TokenBucket {
  const { ratePerSecond, burst = Math.max(ratePerSecond, 1), hint = "next-token" } = options;
  if (!(ratePerSecond > 0)) throw new RangeError(`ratePerSecond must be above 0, got ${ratePerSecond}`);
  if (!(burst >= 1)) throw new RangeError(`burst must be at least 1, got ${burst}`);
  if (hint !== "next-token" && hint !== "place-in-line" && !(hint >= 0)) {
    throw new RangeError(`hint must be "next-token", "place-in-line" or milliseconds, got ${hint}`);
  }
  const intervalMs = 1000 / ratePerSecond;
  let tokens = burst;
  let filledAt = -Infinity;
  /** The latest time at which a refused request was told to come back. */
  let lastPromised = -Infinity;

  return (now) => {
    tokens = Math.min(tokens + (now - filledAt) / intervalMs, burst);
    filledAt = now;
    if (tokens >= 1) {
      tokens--;
      return undefined;
    }
    if (typeof hint === "number") return hint;
    const nextToken = now + (1 - tokens) * intervalMs;
    lastPromised = hint === "place-in-line" ? Math.max(lastPromised + intervalMs, nextToken) : nextToken;
    return Math.ceil(lastPromised - now);
  };
}
