import type { Attempt, CallOptions, SDKError } from "@faultline/core";
import {
  type BatchDeadline,
  type BatchLedger,
  type ItemFailure,
  type Rule,
  readHeader,
} from "@faultline/core/adapter";
import type { CallPlan } from "@faultline/http/adapter";
import type { AxiosInstance, AxiosResponse, InternalAxiosRequestConfig } from "axios";
import { timeoutChanges } from "../../classify.ts";
import { FAILED_DEPENDENCY } from "../../codes/refusals.ts";
import { laneOf } from "../../request/lane.ts";
import type { GraphCall } from "../graph-call.ts";
import { type ManagedConfig, managedConfig } from "../managed-request.ts";
import { type Answer, hasRun, readAnswers } from "./answers.ts";
import type { Item } from "./item.ts";
import { longestWaitFirst } from "./longest-wait.ts";

/** What the groups of one `batch` call share. */
export interface BatchState {
  readonly instance: AxiosInstance;
  readonly config: ManagedConfig;
  readonly ledger: BatchLedger<Item>;
  readonly deadline: BatchDeadline;
  readonly refusedStatuses: readonly number[];
  now(): number;
}

/** What `BatchCall` needs to know of a group's call. The results themselves are in the items and the ledger. */
export interface GroupReport {
  /** What the axios call rejected with, if it did. An interceptor may have replaced or swallowed the error. */
  readonly thrown: unknown;
  /** A POST may have left. */
  readonly hasSent: boolean;
  /** The items of the last POST, if Graph turned it down as a whole with 400. */
  readonly refusedItems: readonly Item[];
}

interface Failure extends ItemFailure {
  readonly rule: Rule | undefined;
}

/** Sends up to 20 items as one call of the client, each attempt of which carries only those still pending. */
export class GroupCall {
  readonly #batch: BatchState;
  readonly #items: readonly Item[];
  readonly #startedAt: number;
  /** Set once the request interceptors have run. */
  #call!: GraphCall;
  /** The failures of the last attempt whose items go again. The first is the one that needs the longest wait. */
  #toResend: readonly Failure[] = [];
  #hasSent = false;
  #refusedItems: readonly Item[] = [];
  /** The error that the engine gave up with. */
  #finalError: SDKError | undefined;

  constructor(batch: BatchState, items: readonly Item[]) {
    this.#batch = batch;
    this.#items = items;
    this.#startedAt = batch.now();
  }

  async send(deadlineMs: number): Promise<GroupReport> {
    const thrown = await this.#request(deadlineMs).then(
      () => undefined,
      (error: unknown) => error,
    );
    return { thrown, hasSent: this.#hasSent, refusedItems: this.#refusedItems };
  }

  #request(deadlineMs: number): Promise<unknown> {
    const { instance, config, ledger } = this.#batch;
    // Safety and giving up are decided for each item, so the engine is left only the timing and the limits.
    const retry: CallOptions = {
      ...config.retry,
      deadlineMs,
      readOnly: false,
      idempotent: true,
      exactlyOnce: false,
      shouldRetry: (error) => {
        // If the ledger has not heard how the attempt ended, it got no answers, and its error is that of every item.
        if (ledger.isInFlight) this.#endAttempt((item) => this.#failureOf(item, error));
        return ledger.shouldRetry(this.#items);
      },
      // `BatchCall` calls the user's hook for each item instead.
      onGiveUp: () => {},
    };
    return instance.request({
      ...managedConfig(config, (call) => this.#plan(call)),
      method: "post",
      url: "/$batch",
      // Null keeps out the instance's default params, which are meant for single requests.
      params: config.params ?? null,
      // This is for the request interceptors to see. Each attempt replaces it with the items that are still pending.
      data: payload(this.#items),
      transformRequest: (data) => JSON.stringify(data),
      validateStatus: hasRun,
      retry,
    });
  }

  #plan(call: GraphCall): CallPlan {
    const { ledger, deadline } = this.#batch;
    const lanes = new Set(this.#items.map(({ request }) => laneOf(request.path, call.caller)));
    this.#call = call;
    return {
      name: "batch",
      // One mailbox's throttle in a mixed POST must not hold up the calls that count against the whole tenant.
      lane: lanes.size === 1 ? [...lanes][0] : `batch:${call.caller.tenant}`,
      exactlyOnce: this.#items.some(({ event }) => event),
      beforeSend: (config, attempt) => this.#beforeSend(config, attempt),
      afterResponse: (response) => this.#afterResponse(response),
      rule: () => ({ ...this.#toResend[0]?.rule, madeProgress: ledger.madeProgress }),
      finish: (error) => {
        this.#finalError = error;
        deadline.heed(error);
        ledger.giveUp(error, this.#items);
        // A 400 at the end of a redirect does not show that nothing ran.
        if (error.outcome !== "not-applied") this.#refusedItems = [];
        return timeoutChanges(error);
      },
    };
  }

  async #beforeSend(config: InternalAxiosRequestConfig, attempt: Attempt): Promise<void> {
    const { ledger } = this.#batch;
    const pending = ledger.pending(this.#items);
    // An interceptor is sending the failed request again, but every item already has its result.
    if (pending.length === 0 && this.#finalError) throw this.#finalError;
    ledger.startAttempt(pending);
    this.#refusedItems = [];
    await this.#call.addHeaders(config, attempt);
    // Graph accepted the token for any item that failed in another way, so then the POST goes even without a new one.
    const onlyTokenRefusals = this.#toResend.every(
      ({ error }) => error.status === 401 || error.status === 403,
    );
    if (onlyTokenRefusals) this.#call.token?.throwIfRefused();
    config.data = JSON.stringify(payload(pending));
    config.headers.setContentType("application/json", true);
    this.#hasSent = true;
  }

  #afterResponse(response: AxiosResponse): void {
    const { ledger, refusedStatuses } = this.#batch;
    const pending = ledger.pending(this.#items);
    this.#call.noteResponse(response);
    const answers = readAnswers(response, pending, {
      refusedStatuses,
      authorization: this.#call.token?.header ?? readHeader(response.config.headers, "authorization"),
    });
    if (!answers) {
      if (response.status === 400) this.#refusedItems = pending;
      return;
    }
    this.#endAttempt((item) => this.#resultOf(item, answers));
    // The attempt fails with an item's error, so that the engine waits as long as that item needs.
    const failed = pending.find(({ result }) => !result);
    const error = this.#toResend[0]?.error ?? (failed && answers.get(failed)?.error);
    if (error) throw error;
  }

  #endAttempt(resultOf: (item: Item) => Failure | "succeeded"): void {
    const failures = this.#batch.ledger.endAttempt(resultOf);
    this.#toResend = failures.sort((a, b) => longestWaitFirst(a.error, b.error));
  }

  #resultOf(item: Item, answers: ReadonlyMap<Item, Answer>): Failure | "succeeded" {
    const { error, ...answer } = answers.get(item) as Answer;
    if (!error) {
      item.result = { id: item.id, ok: true, ...answer };
      return "succeeded";
    }
    const event = item.event?.provenBy(error);
    if (event) {
      item.result = { id: item.id, ok: true, status: 201, headers: answer.headers, body: event };
      return "succeeded";
    }
    const failure = this.#failureOf(item, error, answer.headers);
    if (error.status !== FAILED_DEPENDENCY) return failure;
    return { ...failure, skippedFor: item.dependsOn.filter((other) => answers.get(other)?.error) };
  }

  #failureOf(item: Item, error: SDKError, headers?: unknown): Failure {
    const { deadline, now } = this.#batch;
    const rule = this.#call.ruleFor(error, now() - this.#startedAt, item.request, headers);
    deadline.heed(error);
    return { error, rule, retryable: rule?.retryable };
  }
}

/** References to items that have succeeded are dropped: Graph refuses an id that is not in the batch. */
function payload(items: readonly Item[]): object {
  const requests = items.map(({ entry, dependsOn }) => {
    const ids = dependsOn.filter((other) => items.includes(other)).map(({ id }) => id);
    return ids.length > 0 ? { ...entry, dependsOn: ids } : entry;
  });
  return { requests };
}
