import type { CallOptions } from "@faultline/core";
import { checkObject, createEngine, invalidOption } from "@faultline/core/adapter";
import axios, { type AxiosInstance } from "axios";
import { checkReplicationLag, GRAPH_PROFILE } from "../../policy.ts";
import { PROVIDER } from "../../provider.ts";
import type { ManagedConfig } from "../managed-request.ts";

/** The batch's `retry` options. They are checked here because `GroupCall` keeps some of them from the engine. */
export function readCallOptions(instance: AxiosInstance, config: ManagedConfig): CallOptions {
  const given = checkObject(PROVIDER, "retry", checkObject(PROVIDER, "config", config).retry ?? {});
  const { signal: _signal, lane: _lane, reconcile, ...policy } = { ...instance.defaults.retry, ...given };
  if (reconcile)
    throw invalidOption(PROVIDER, "reconcile", "left out of a batch, whose items end apart", reconcile);
  // The engine is thrown away: making it checks the options. It takes no `signal` and no `lane`.
  createEngine(GRAPH_PROFILE, policy);
  checkReplicationLag(config.replicationLagMs);
  return policy;
}

/** Everything that can abort the batch, for the waits between its groups. */
export function signalsOf({ defaults }: AxiosInstance, config: ManagedConfig): (AbortSignal | undefined)[] {
  const { signal = defaults.signal, cancelToken = defaults.cancelToken, retry } = config;
  return [
    signal as AbortSignal | undefined,
    retry?.signal ?? defaults.retry?.signal,
    cancelToken instanceof axios.CancelToken ? cancelToken.toAbortSignal() : undefined,
  ];
}
