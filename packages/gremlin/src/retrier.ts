import type { Attempt, CallOptions, Retrier, RetrierOptions } from "@faultline/core";
import { createEngine, invalidOption } from "@faultline/core/adapter";
import { ChargeMeter } from "./charge.ts";
import { GREMLIN_PROFILE } from "./policy.ts";
import { PROVIDER } from "./provider.ts";

/**
 * A retrier for any function that uses the `gremlin` driver, such as a whole transaction. It sees neither the
 * traversal nor the connection: say `readOnly` or `idempotent` yourself, or use `createGremlinClient`.
 */
export function createGremlinRetrier(options?: RetrierOptions): Retrier {
  const engine = createEngine(GREMLIN_PROFILE, options);
  const { run: runUnmetered } = engine;

  function run<T>(work: (attempt: Attempt) => T | PromiseLike<T>, retry?: CallOptions): Promise<T> {
    if (typeof work !== "function")
      return Promise.reject(invalidOption(PROVIDER, "work", "a function", work));
    const meter = new ChargeMeter();
    async function metered(attempt: Attempt): Promise<T> {
      try {
        return meter.attachTo(await work(attempt));
      } catch (error) {
        meter.add(error);
        throw error;
      }
    }
    return runUnmetered(metered, retry, { finish: (error) => meter.total(error) });
  }

  return Object.assign(engine, { run });
}
