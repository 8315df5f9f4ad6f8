import type { AnySDKError, RetrierOptions } from "@faultline/core";
import { amendError, BatchDeadline, BatchLedger, callHook, defined } from "@faultline/core/adapter";
import type { AxiosInstance } from "axios";
import { timeoutChanges } from "../../classify.ts";
import { DEADLINE_MS, MAX_DELAY_MS } from "../../policy.ts";
import { PROVIDER } from "../../provider.ts";
import { loggablePath } from "../../request/operation.ts";
import type { ManagedConfig } from "../managed-request.ts";
import { readCallOptions, signalsOf } from "./call-options.ts";
import { type BatchState, GroupCall } from "./group-call.ts";
import { hasSimpleShape, packGroups, type Shapes } from "./groups.ts";
import type { Item } from "./item.ts";
import { failedDependency, interrupted } from "./local-errors.ts";
import { readRequests } from "./read-requests.ts";
import type { BatchRequest, BatchResult } from "./types.ts";

/** What the batches of one client share. */
export interface BatchClient {
  readonly instance: AxiosInstance;
  readonly origin: string;
  readonly options: RetrierOptions;
  readonly refusedStatuses: readonly number[];
  /** It turns to `simple` for good once Graph has refused a group that mixes parallel and dependent requests. */
  shapes: Shapes;
}

/** One call of `batch`. It sends its groups one after another, since calls made while throttled still count. */
export class BatchCall {
  readonly #client: BatchClient;
  /** In input order. */
  readonly #items: readonly Item[];
  /** In dependency order. */
  readonly #sorted: readonly Item[];
  /** The call's options, laid over the client's and the defaults. */
  readonly #options: RetrierOptions & { readonly provider: string };
  readonly #state: BatchState;

  /** Throws for bad input. */
  constructor(client: BatchClient, requests: readonly BatchRequest[], config: ManagedConfig) {
    const { instance, refusedStatuses } = client;
    const callOptions = readCallOptions(instance, config);
    const { items, sorted } = readRequests(requests, callOptions, client.options);
    const defaults = { provider: PROVIDER, deadlineMs: DEADLINE_MS, maxDelayMs: MAX_DELAY_MS };
    const options = Object.assign(defaults, defined(client.options), defined(callOptions));
    this.#client = client;
    this.#items = items;
    this.#sorted = sorted;
    this.#options = options;
    this.#state = {
      instance,
      config,
      refusedStatuses,
      ledger: new BatchLedger(items, options),
      deadline: new BatchDeadline(options),
      now: () => (options.clock ?? performance).now(),
    };
  }

  async run(): Promise<BatchResult[]> {
    await this.#runGroups(this.#sorted);
    return this.#items.map((item) => item.result as BatchResult);
  }

  async #runGroups(items: readonly Item[]): Promise<void> {
    const { instance, config, ledger, deadline } = this.#state;
    for (const packed of packGroups(items, this.#client.shapes)) {
      this.#failDependants(packed);
      const group = ledger.pending(packed);
      if (group.length === 0) continue;

      const timeLeftOrError = await deadline.nextCall(signalsOf(instance, config));
      if (typeof timeLeftOrError === "number") await this.#send(group, timeLeftOrError);
      else ledger.giveUp(timeLeftOrError, group);
      for (const item of group) this.#reportFailure(item);
    }
  }

  /** Fails each item that depends on one which has failed in an earlier group, directly or not. */
  #failDependants(group: readonly Item[]): void {
    for (const item of group) {
      if (!item.dependsOn.some((other) => other.result?.ok === false)) continue;
      this.#state.ledger.stop(item, "not-retryable", failedDependency());
      this.#reportFailure(item);
    }
  }

  async #send(group: readonly Item[], deadlineMs: number): Promise<void> {
    const { ledger } = this.#state;
    const { thrown, hasSent, refusedItems } = await new GroupCall(this.#state, group).send(deadlineMs);

    // Items are still pending only if the engine did not end the call, as with a bad option or a bug in an interceptor.
    if (ledger.pending(group).length > 0) {
      const hasBegun = hasSent || this.#items.some(({ result }) => result);
      if (!hasBegun) throw thrown ?? new TypeError("An interceptor kept the batch from being sent");
      ledger.giveUp(interrupted(thrown, hasSent), group);
    }

    // If the refused items have no simple shape, the 400 may be about that alone, so they go again in simple groups.
    if (hasSimpleShape(refusedItems)) return;
    this.#client.shapes = "simple";
    for (const item of refusedItems) ledger.reopen(item);
    await this.#runGroups(refusedItems);
  }

  /** If the item has failed for good and has no result yet, gives it one and calls `onGiveUp`. */
  #reportFailure(item: Item): void {
    const failure = item.result ? undefined : this.#state.ledger.errorOf(item);
    if (!failure) return;
    const error = amendError(failure, { hint: timeoutChanges(failure)?.hint });
    item.result = { id: item.id, ok: false, status: error.status, error };

    const { origin } = this.#client;
    const { onGiveUp, provider } = this.#options;
    const target = { server: origin, item: loggablePath(item.request.path) };
    const call = { provider, adapter: PROVIDER, operation: "batch", key: origin, target };
    callHook(onGiveUp, error as AnySDKError, call);
  }
}
