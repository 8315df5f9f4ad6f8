import { amendError, read, typedErrorOf } from "@faultline/core/adapter";
import type { AxiosAdapter, AxiosResponse, InternalAxiosRequestConfig } from "axios";
import { classifyClientError } from "../../classify/explain.ts";
import { requestSafety } from "../../request/safety.ts";
import { finalErrorOf } from "../../response/final-error.ts";
import type { AxiosClient } from "./call.ts";
import { wasStarted } from "./cancel.ts";

/**
 * Handles what axios throws before and after its adapter, where the engine does not see it: a cancel, and a body
 * that is not JSON. Left alone, each would carry the whole request into a log.
 */
export function handleUnwrappedError(thrown: unknown, client: AxiosClient): Promise<AxiosResponse> {
  if (typedErrorOf(thrown)) throw thrown;
  const config = read(thrown, "config") as InternalAxiosRequestConfig;
  // The engine refuses a call that is already aborted, and counts and reports it like any other.
  if (read(thrown, "code") === "ERR_CANCELED" && config.signal?.aborted && !wasStarted(config))
    return (config.adapter as AxiosAdapter)(config);

  // The call had failed already, and then the body of its last response could not be parsed.
  const known = finalErrorOf(read(thrown, "response"));
  if (known) throw client.engine.present(amendError(known, { cause: thrown }));

  const error = classifyClientError(thrown, client.provider, client.explain);
  if (!error) throw thrown;
  const outcome = requestSafety(config.method ?? "get", config.headers).readOnly ? "not-applied" : undefined;
  const stopReason = error.kind === "aborted" ? "aborted" : undefined;
  throw client.engine.present(amendError(error, { outcome, stopReason }));
}
