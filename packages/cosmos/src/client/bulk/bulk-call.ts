import { setImmediate } from "node:timers/promises";
import type { OperationInput, OperationResponse } from "@azure/cosmos";
import { isSDKError, type SDKError } from "@faultline/core";
import { amendError, BatchLedger, createError, type ItemFailure } from "@faultline/core/adapter";
import { PROVIDER } from "../../provider.ts";
import type { CallAttempt } from "../attempt.ts";
import { RetriedCall } from "../call.ts";
import type { CapturedOperation } from "../capture.ts";
import { type Invocation, userDeadlineMs, withSpec } from "../invocation.ts";
import { type RequestOwner, runOwnedBy } from "../plugin.ts";
import { errorInResult, sendBulkRequest } from "./bulk-request.ts";
import { type BulkEntry, createEntries, keepItemOrder } from "./entries.ts";

/** Calls the SDK's `bulk`. */
export type SendBulk = (operations: OperationInput[]) => Promise<OperationResponse[]>;

/** What became of one operation: the service's answer if it succeeded, and otherwise its final error. */
export type EntryResult =
  { readonly response: OperationResponse; readonly error?: undefined } | { readonly error: SDKError };

/** Counts the operations that have succeeded. The chunks of one call share it. */
export interface Progress {
  succeeded: number;
}

/** After this long, a call whose entries still succeed starts a new run of the engine, which renews the default deadline. */
const RENEW_DEADLINE_AFTER_MS = 60_000;

/** One bulk call. Each attempt sends the entries that have neither succeeded nor failed for good. */
export class BulkCall {
  /** The SDK's diagnostics of the last attempt. */
  diagnostics: unknown;
  readonly #invocation: Invocation;
  readonly #send: SendBulk;
  readonly #entries: readonly BulkEntry[];
  readonly #ledger: BatchLedger<BulkEntry>;
  readonly #responses = new Map<BulkEntry, OperationResponse>();
  readonly #progress: Progress;
  /** `#progress.succeeded` at the end of the previous attempt. */
  #progressSeen = 0;
  /** The SDK's call whose results have not been recorded yet. */
  #unrecorded:
    | { attempt: CallAttempt; entries: BulkEntry[]; results: Promise<OperationResponse[]> }
    | undefined;
  #hasSent = false;

  constructor(
    invocation: Invocation,
    operations: readonly CapturedOperation[],
    send: SendBulk,
    progress: Progress = { succeeded: 0 },
  ) {
    const { client, retry } = invocation;
    this.#entries = createEntries(operations, invocation);
    const conditional = this.#entries.some((entry) => entry.conditional);
    this.#invocation = withSpec(invocation, { conditional, errors: "typed" });
    this.#send = send;
    this.#progress = progress;
    const shouldRetry = retry?.shouldRetry ?? client.options.shouldRetry;
    this.#ledger = new BatchLedger(this.#entries, { ...client.options, shouldRetry });
  }

  /** Rejects only if no operation was sent. Otherwise each entry tells its own result. */
  async run(): Promise<EntryResult[]> {
    const { client, retry } = this.#invocation;
    const call = new RetriedCall(this.#invocation);
    // The ledger judges each entry, which leaves only the waits and the limits to the engine.
    const options = {
      ...retry,
      idempotent: true,
      readOnly: this.#entries.every((entry) => entry.readOnly),
      shouldRetry: () => this.#ledger.shouldRetry(),
      reconcile: undefined,
    };
    try {
      do {
        const hasOwnDeadline = userDeadlineMs(this.#invocation) !== undefined;
        const renewAt = hasOwnDeadline ? Infinity : client.now() + RENEW_DEADLINE_AFTER_MS;
        await call.run((attempt) => this.#attempt(attempt, renewAt), options);
      } while (this.#ledger.pending().length > 0);
    } catch (thrown) {
      if (!this.#hasSent) throw thrown;
      await this.#giveUp(isSDKError(thrown) ? thrown : missingResult(thrown));
    }
    return this.#entries.map((entry) => this.#resultOf(entry));
  }

  async #attempt(attempt: CallAttempt, renewAt: number): Promise<void> {
    await this.#recordInterrupted(missingResult());
    // This waits for the user's `shouldRetry`, where that has been asked and has not answered yet.
    if (this.#hasSent && !(await this.#ledger.shouldRetry())) return;
    const entries = this.#ledger.pending();
    this.#ledger.startAttempt(entries);
    const operations = entries.map(({ operation }) => ({ ...operation }));
    const results = runOwnedBy(this.#ownerFor(attempt), () => this.#send(operations));
    this.#unrecorded = { attempt, entries, results };
    const answered = await results.catch((thrown) => {
      if (!attempt.hasEnded) this.#record([], attempt.explain(thrown).error ?? missingResult(thrown));
      throw thrown;
    });
    if (attempt.hasEnded) return;
    const [failure] = this.#record(answered, missingResult());
    attempt.hasSettledEntries = this.#ledger.pending(entries).length < entries.length;
    attempt.hasSucceededInPart = this.#progress.succeeded > this.#progressSeen;
    this.#progressSeen = this.#progress.succeeded;
    const renewsDeadline = attempt.hasSucceededInPart && attempt.client.now() > renewAt;
    // Throwing makes the engine wait and try again. Returning ends its run, and `run` starts another for what is pending.
    if (failure && !renewsDeadline && this.#ledger.pending().length > 0) throw failure.error;
  }

  /** Sends the SDK's metadata reads as usual, and its bulk requests through `sendBulkRequest`. */
  #ownerFor(attempt: CallAttempt): RequestOwner {
    return {
      client: attempt.client,
      get isRunning() {
        return attempt.isRunning;
      },
      send: (request) => {
        if (!request.isWrite) return attempt.send(request);
        this.#hasSent = true;
        return sendBulkRequest(attempt, request);
      },
    };
  }

  /** Ends the pending entries. One that was in flight stops for the engine's reason, and not as `unsafe`. */
  async #giveUp(error: SDKError): Promise<void> {
    const open = this.#ledger.pending();
    await this.#recordInterrupted(error);
    for (const entry of open) {
      const wasCutOff = this.#ledger.errorOf(entry)?.code === error.code;
      if (wasCutOff) this.#ledger.stop(entry, error.stopReason ?? "not-retryable");
    }
    this.#ledger.giveUp(error);
  }

  /** Records an attempt that the engine cut short. Its requests are cancelled, so the SDK's call ends at once. */
  async #recordInterrupted(error: SDKError): Promise<void> {
    if (!this.#unrecorded) return;
    const { attempt, results } = this.#unrecorded;
    const answered = await Promise.race([results.catch(() => undefined), setImmediate()]);
    const outcome = attempt.mayHaveWritten ? "unknown" : "not-applied";
    this.#record(answered ?? [], amendError(attempt.endedBy ?? error, { outcome }));
  }

  /** Returns the failures of the entries to send again. An entry without a result fails with `otherwise`. */
  #record(results: readonly (OperationResponse | undefined)[], otherwise: SDKError): ItemFailure[] {
    const { entries = [] } = this.#unrecorded ?? {};
    this.#unrecorded = undefined;
    this.diagnostics = Reflect.get(results, "diagnostics") ?? this.diagnostics;
    const errors = entries.map(({ operation }, index) =>
      results[index] ? errorInResult(results[index], operation) : otherwise,
    );
    // With `continueOnError: false`, a failure makes the service skip what follows it with 424.
    const culprits = entries.filter((_, index) => errors[index] && errors[index].status !== 424);
    const failures = this.#ledger.endAttempt((entry, index): ItemFailure | "succeeded" => {
      const error = errors[index];
      if (!error) {
        this.#responses.set(entry, results[index] as OperationResponse);
        return "succeeded";
      }
      // A response has a size limit, and the entries past it fit into the next one.
      const retryable = error.retryable || error.code === "BatchResponseSizeExceeded";
      return { error, retryable, skippedFor: error.status === 424 ? culprits : undefined };
    });
    keepItemOrder(this.#ledger, entries);
    const stillPending = new Set(this.#ledger.pending(entries));
    this.#progress.succeeded += entries.filter((entry, at) => !errors[at] && !stillPending.has(entry)).length;
    return failures;
  }

  #resultOf(entry: BulkEntry): EntryResult {
    const error = this.#ledger.errorOf(entry);
    if (!error) return { response: this.#responses.get(entry) as OperationResponse };
    const id = entry.generatedId;
    return { error: id ? amendError(error, { context: { ...error.context, id } }) : error };
  }
}

function missingResult(cause?: unknown): SDKError {
  const details = { provider: PROVIDER, code: "MissingBulkResult", outcome: "unknown", cause } as const;
  return createError({ kind: "serialization" }, "the SDK gave no result for this operation", details);
}
