import { type Attempt, isSDKError, type Retrier, type SDKError } from "@faultline/core";
import { checkObject, createEngine, type Engine } from "@faultline/core/adapter";
import { classifyHttpError } from "./classify.ts";
import type { ServiceClientOptions } from "./client/options.ts";
import { trustRefusals } from "./client/refused-statuses.ts";
import { holdOpeningEvents, isProviderOpening } from "./llm/opening-events.ts";
import { HTTP_PROFILE } from "./policy.ts";
import { PROVIDER } from "./provider.ts";

/**
 * A retrier for any function that uses fetch, axios, or the OpenAI, Anthropic, Google Gen AI or `ai` SDK. It cannot
 * see the method, so every call counts as a write until `idempotent` or `readOnly` says otherwise.
 * Its `stream` does not count a model's opening events, such as `response.created`, as output.
 * Defaults: 3 attempts, waits from 1 s up to 60 s, a deadline of 10 minutes.
 */
export function createHttpRetrier(options: ServiceClientOptions = {}): Retrier {
  const { refusedStatuses, ...retrierOptions } = checkObject(PROVIDER, "options", options);
  const engine = createEngine(HTTP_PROFILE, retrierOptions);
  if (refusedStatuses !== undefined) applyRefusedStatuses(engine, refusedStatuses);
  const { stream } = engine;
  engine.stream = (source, callOptions) => {
    // The engine reports a source that is no function.
    if (typeof source !== "function") return stream(source, callOptions);
    return stream(
      async (attempt) => holdOpeningEvents(await source(attempt), isProviderOpening),
      callOptions,
    );
  };
  return engine;
}

/** Makes `run` obey `refusedStatuses`. `stream` must not, since an error event can carry a status after the request was accepted. */
function applyRefusedStatuses(engine: Engine, statuses: unknown): void {
  const trust = trustRefusals(PROVIDER, statuses);
  const { run } = engine;
  function classify(thrown: unknown): SDKError | undefined {
    const error = classifyHttpError(thrown);
    return error && trust(error);
  }
  engine.run = (work, options) => {
    if (typeof work !== "function") return run(work, options);
    // What `classifyResponse` gives is classified already, so the engine would not ask `classify` about it.
    const trusting = async (attempt: Attempt) => {
      try {
        return await work(attempt);
      } catch (thrown) {
        throw isSDKError(thrown) ? trust(thrown) : thrown;
      }
    };
    return run(trusting, options, { classify });
  };
}
