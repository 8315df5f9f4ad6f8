import type { RetrierOptions } from "../engine/options.ts";
import { askShouldRetry, type Verdict } from "../engine/should-retry.ts";
import type { StopReason } from "../errors/kinds.ts";
import type { SDKError } from "../errors/sdk-error.ts";
import { type Clock, systemClock } from "../time/clock.ts";
import type { BatchItem, ItemFailure } from "./item.ts";
import { ItemHistory } from "./item-history.ts";

/** The user's options that bear on single items: the call's, laid over the client's. */
export type BatchLedgerOptions = Pick<RetrierOptions, "shouldRetry" | "provider" | "clock">;

/**
 * Decides which items of a batch are sent again, and gives each that failed its final error. It sends nothing and
 * never waits: the adapter runs the attempts through the engine, one at a time, and reports each of them here.
 * Safety is decided for each item, so the engine has only the waits and the limits left to decide.
 */
export class BatchLedger<Item extends BatchItem> {
  /** Whether an item succeeded in the last attempt. Pass it on as `madeProgress` of the engine's rule. */
  madeProgress = false;
  readonly #histories: ReadonlyMap<BatchItem, ItemHistory>;
  readonly #options: BatchLedgerOptions;
  readonly #clock: Clock;
  readonly #startedAt: number;
  #inFlight: { readonly items: readonly Item[]; readonly startMs: number } | undefined;
  /** Settles once the user's async `shouldRetry` has answered for every failure of the last attempt. */
  #verdicts: Promise<void> | undefined;

  constructor(items: readonly Item[], options: BatchLedgerOptions) {
    this.#histories = new Map(items.map((item) => [item, new ItemHistory(item)]));
    this.#options = options;
    this.#clock = options.clock ?? systemClock;
    this.#startedAt = this.#clock.now();
  }

  /** The items that have neither succeeded nor failed for good, in order. Default: among all of them. */
  pending(among: Iterable<Item> = this.#histories.keys() as Iterable<Item>): Item[] {
    return [...among].filter((item) => this.#historyOf(item).state === "pending");
  }

  /** True between `startAttempt` and `endAttempt`. */
  get isInFlight(): boolean {
    return this.#inFlight !== undefined;
  }

  /**
   * The answer for the engine's `shouldRetry`: whether any of `among` is still pending. It is a promise while the
   * user's own `shouldRetry`, which is asked about each item, has yet to answer.
   */
  shouldRetry(among?: readonly Item[]): boolean | Promise<boolean> {
    const hasPending = (): boolean => this.pending(among).length > 0;
    return this.#verdicts?.then(hasPending) ?? hasPending();
  }

  /** Notes that `items` are about to be sent. A pending item that is left out loses no attempt. */
  startAttempt(items: readonly Item[]): void {
    const startMs = this.#elapsedMs();
    this.#inFlight = { items, startMs };
    this.madeProgress = false;
    for (const item of items) this.#historyOf(item).startAttempt(startMs);
  }

  /**
   * Records the result of each item in flight, and stops those that are not retryable or not safe to repeat.
   * Returns the failures of the rest, the longest wait first: throw its error to make the engine try again.
   * An attempt is recorded once, so a second call, as for an answer that comes too late, changes nothing.
   */
  endAttempt<Failure extends ItemFailure>(
    resultOf: (item: Item, index: number) => Failure | "succeeded",
  ): Failure[] {
    if (!this.#inFlight) return [];
    const { items, startMs } = this.#inFlight;
    const results = items.map(resultOf);
    const endMs = this.#elapsedMs();
    this.#inFlight = undefined;
    this.madeProgress = results.includes("succeeded");

    const failures = new Map<Item, Failure>();
    const verdicts: Promise<void>[] = [];
    for (const [index, item] of items.entries()) {
      const result = results[index] as Failure | "succeeded";
      if (result === "succeeded") this.#historyOf(item).state = "succeeded";
      else {
        failures.set(item, result);
        this.#historyOf(item).failAttempt(result.error, startMs, endMs);
        const verdict = this.#judge(item, result);
        if (verdict) verdicts.push(verdict);
      }
    }
    this.#keepOrder(items, failures);
    this.#verdicts =
      verdicts.length > 0 ? Promise.all(verdicts).then(() => this.#keepOrder(items, failures)) : undefined;
    return this.pending(items)
      .map((item) => failures.get(item) as Failure)
      .filter((failure) => !wasSkipped(failure))
      .sort((a, b) => (b.error.retryAfterMs ?? 0) - (a.error.retryAfterMs ?? 0));
  }

  /**
   * The engine gave up with `error`, so the pending ones of `among` end with its `stopReason`. An item that was
   * in flight or never sent takes that error, as all do after an abort. The others keep their own.
   */
  giveUp(error: SDKError, among?: Iterable<Item>): void {
    const { stopReason = "not-retryable" } = error;
    const { items: inFlight = [], startMs = 0 } = this.#inFlight ?? {};
    this.#inFlight = undefined;
    for (const item of inFlight) this.#historyOf(item).failAttempt(error, startMs, this.#elapsedMs());
    for (const item of this.pending(among)) {
      const history = this.#historyOf(item);
      if (!history.last || history.last === error || stopReason === "aborted") history.replaceError(error);
      history.stop(stopReason);
    }
  }

  /** Ends a pending item between attempts. `error` replaces its last one, and is needed if it was never sent. */
  stop(item: Item, stopReason: StopReason, error?: SDKError): void {
    const history = this.#historyOf(item);
    if (error) history.replaceError(error);
    history.stop(stopReason);
  }

  /** Makes an item pending again, after a refusal that was about the request's shape and not about the item. */
  reopen(item: Item): void {
    this.#historyOf(item).state = "pending";
  }

  /** The final error of an item that has failed for good. Undefined for any other. Each call makes a new one. */
  errorOf(item: Item): SDKError | undefined {
    return this.#historyOf(item).finalError(this.#options.provider);
  }

  /** Decides whether a failed item is sent again. It stays pending until an async `shouldRetry` has answered. */
  #judge(item: Item, failure: ItemFailure): Promise<void> | undefined {
    const history = this.#historyOf(item);
    const { error, retryable = error.retryable } = failure;
    // A skipped item has no failure of its own to ask about. `#keepOrder` stops it if its predecessors stop.
    history.retryable = !wasSkipped(failure) && retryable;
    if (wasSkipped(failure)) return undefined;

    const isUnsafe = error.outcome !== "not-applied" && !item.idempotent;
    function decide(verdict: Verdict): undefined {
      if (history.state !== "pending") return;
      history.retryable = verdict ?? retryable;
      if (!history.retryable) history.stop("not-retryable");
      else if (isUnsafe) history.stop("unsafe");
    }
    const attempt = history.attempts.length;
    const verdict = askShouldRetry(this.#options.shouldRetry, { error, attempt, history });
    if (!(verdict instanceof Promise)) return decide(verdict);
    // No answer can make an unsafe item go again, so it stops at once.
    if (isUnsafe) decide(undefined);
    return verdict.then(decide);
  }

  /** Stops each item that waits for a stopped one, and each write that would land after a later one. */
  #keepOrder(sent: readonly Item[], failures: ReadonlyMap<Item, ItemFailure>): void {
    const isStopped = (item: BatchItem): boolean => this.#historyOf(item).state === "stopped";
    // Stopping one item can strand others, so this goes on until a pass finds none.
    for (let pending = this.pending(sent); pending.length > 0; pending = this.pending(pending)) {
      const overtaken = this.#findOvertaken(sent);
      const stranded = pending.filter(
        (item) =>
          (overtaken.has(item) && !item.readOnly) ||
          item.dependsOn?.some(isStopped) ||
          failures.get(item)?.skippedFor?.some(isStopped),
      );
      if (stranded.length === 0) return;
      for (const history of stranded.map((item) => this.#historyOf(item)))
        history.stop(history.retryable ? "unsafe" : "not-retryable");
    }
  }

  /** All items that come before a write which may have been applied and will not be sent again. */
  #findOvertaken(sent: readonly Item[]): Set<BatchItem> {
    const finalWrites = sent.filter((item) => {
      const { state, outcome } = this.#historyOf(item);
      return !item.readOnly && (state === "succeeded" || (state === "stopped" && outcome !== "not-applied"));
    });
    const overtaken = new Set(finalWrites.flatMap(predecessorsOf));
    // A Set's iterator also visits what is added on the way, so this follows whole chains.
    for (const item of overtaken) for (const earlier of predecessorsOf(item)) overtaken.add(earlier);
    return overtaken;
  }

  #historyOf(item: BatchItem): ItemHistory {
    return this.#histories.get(item) as ItemHistory;
  }

  #elapsedMs(): number {
    return this.#clock.now() - this.#startedAt;
  }
}

function wasSkipped({ skippedFor = [], error }: ItemFailure): boolean {
  return skippedFor.length > 0 && error.outcome === "not-applied";
}

function predecessorsOf({ dependsOn = [], follows = [] }: BatchItem): BatchItem[] {
  return [...dependsOn, ...follows];
}
