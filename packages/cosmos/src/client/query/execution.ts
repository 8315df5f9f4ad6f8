import type { FeedOptions, FeedResponse, PartitionKeyRange, QueryIterator } from "@azure/cosmos";
import type { SDKError } from "@faultline/core";
import type { CallAttempt } from "../attempt.ts";
import type { ClientState } from "../client-state.ts";
import { createDeferred, type Deferred } from "../deferred.ts";
import { FailureCarrier } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { type RequestOwner, runOwnedBy } from "../plugin.ts";
import {
  asksForQueryPlan,
  createSplitError,
  keepSearchFromSpinning,
  replaceContinuationToken,
  type SdkRequest,
  type SdkResponse,
  startsWithQueryPlan,
} from "../sdk-internals.ts";
import { describePlan, type PlanFacts, padIfEmpty, skipEmptyPages } from "./empty-pages.ts";
import { iteratorBroken } from "./iterator-broken.ts";
import { QueryKeyRanges } from "./key-ranges.ts";

export type Page = FeedResponse<unknown>;
export type FetchMethod = "fetchNext" | "fetchAll";

/** An attempt's result when its requests have succeeded and the SDK wants to send more before it has a page. */
export const NEEDS_MORE_REQUESTS: unique symbol = Symbol("needs more requests");

/** Stands in for the tokens that the SDK makes after it has followed a split, since those lose or repeat rows. */
const TOKEN_AFTER_SPLIT = "faultline:not-resumable-after-a-partition-split";

/**
 * One iterator of the SDK. A failure would break it, so a request that fails waits here, unknown to the SDK, and is
 * sent again in the next attempt. An execution that is dropped leaves only promises that never settle.
 */
export class QueryExecution implements RequestOwner {
  readonly client: ClientState;
  readonly #options: FeedOptions;
  readonly #iterator: QueryIterator<unknown>;
  readonly #keyRanges: QueryKeyRanges;
  /** The SDK asks for a plan beside every query and seldom uses it, so that request waits for this answer. */
  readonly #needsPlan = createDeferred<boolean>();
  #plan: PlanFacts | undefined;
  /** The caller has rows from this execution, so another one would repeat them. */
  #hasDeliveredRows = false;
  /** Makes the error that says why it cannot go on. */
  #breakage: (() => SDKError) | undefined;
  /** The SDK's call, until its page has been delivered. */
  #pendingPage: Promise<Page> | undefined;
  /** The ranges that a split was checked against. The SDK must follow these, and not a later list. */
  #checkedRanges: readonly PartitionKeyRange[] | undefined;
  #attempt!: CallAttempt;
  #attemptResult!: Deferred<Page | typeof NEEDS_MORE_REQUESTS>;
  #nextAttempt = createDeferred<void>();

  constructor({ client, options }: Invocation, iterator: QueryIterator<unknown>) {
    this.client = client;
    this.#options = options;
    this.#iterator = iterator;
    this.#keyRanges = new QueryKeyRanges(this.#token);
    if (startsWithQueryPlan(options)) this.#needsPlan.resolve(true);
    if (this.#token === TOKEN_AFTER_SPLIT) this.#breakage = () => iteratorBroken("tokenAfterSplit");
  }

  get isRunning(): boolean {
    return !!this.#pendingPage;
  }

  get hasMore(): boolean {
    return !!this.#pendingPage || this.#iterator.hasMoreResults();
  }

  get needsRestart(): boolean {
    return !!this.#breakage && !this.#hasDeliveredRows;
  }

  get #token(): string | undefined {
    return this.#options.continuationToken || this.#options.continuation;
  }

  /** Goes on with the SDK's call, or starts one. */
  resume(attempt: CallAttempt, method: FetchMethod): Promise<Page | typeof NEEDS_MORE_REQUESTS> {
    if (this.#breakage) return Promise.reject(this.#breakage());
    this.#attempt = attempt;
    this.#attemptResult = createDeferred();
    this.#nextAttempt.resolve();
    this.#nextAttempt = createDeferred();
    // Starting a microtask later makes `isRunning` true for all that the SDK does.
    this.#pendingPage ??= runOwnedBy(this, () => Promise.resolve().then(() => this.#callSdk(method)));
    this.#pendingPage.then(this.#attemptResult.resolve, this.#attemptResult.reject);
    return this.#attemptResult.promise;
  }

  /** Notes that the caller gets this page. */
  deliver(page: Page): Page {
    this.#pendingPage = undefined;
    this.#hasDeliveredRows ||= page.resources?.length > 0;
    if (this.#keyRanges.hasFollowedSplit && this.#options.enableQueryControl && page.hasMoreResults) {
      replaceContinuationToken(page, TOKEN_AFTER_SPLIT);
    }
    return page;
  }

  async send(request: SdkRequest): Promise<SdkResponse> {
    if (request.resourceType === "pkranges" && this.#checkedRanges) {
      const result = { PartitionKeyRanges: this.#checkedRanges };
      this.#checkedRanges = undefined;
      return { code: 200, headers: {}, result };
    }
    // Inside the SDK other calls may be waiting for the same read, so it must never wait for a next attempt.
    if (this.#attempt.isMetadataRead(request)) return await this.#sendOnce(request);
    if (request.isQueryPlan) return await this.#sendPlanRequest(request);
    if (this.#plan && request.keyRangeId !== undefined) return await this.#sendRangeRequest(request);
    const response = await this.#sendUntilAnswered(request);
    this.#needsPlan.resolve(false);
    return response;
  }

  async #sendPlanRequest(request: SdkRequest): Promise<SdkResponse> {
    if (!(await this.#needsPlan.promise)) throw new FailureCarrier();
    const response = await this.#sendUntilAnswered(request);
    this.#plan = describePlan(response);
    if (this.#plan.isSearch) keepSearchFromSpinning(this.#iterator, request);
    return response;
  }

  /** Sends a request for a page of one key range. */
  async #sendRangeRequest(request: SdkRequest): Promise<SdkResponse> {
    const rangeId = request.keyRangeId as string;
    const keyRanges = this.#keyRanges;
    if (await keyRanges.haveMergedSinceToken(request))
      throw FailureCarrier.of(iteratorBroken("mergedSinceToken"));
    if (keyRanges.isUnexpected(rangeId)) throw FailureCarrier.of(iteratorBroken("repartitioned"));
    keyRanges.correct(request, rangeId);
    const send = () => this.#sendUntilAnswered(request, rangeId);
    if (this.#plan?.isAggregate) return padIfEmpty(await send());
    const needsRows = this.#options.enableQueryControl || this.#plan?.isSearch;
    return await (needsRows ? skipEmptyPages(request, send) : send());
  }

  /**
   * Sends the request once in each attempt, until it gets an answer that the SDK can take. `rangeId` is the range
   * that the SDK asked for.
   */
  async #sendUntilAnswered(request: SdkRequest, rangeId?: string): Promise<SdkResponse> {
    if (this.#attempt.hasSucceededInPart && this.#attempt.requestsInFlight === 0) {
      this.#attemptResult.resolve(NEEDS_MORE_REQUESTS);
      await this.#nextAttempt.promise;
    }
    for (;;) {
      while (this.#attempt.hasEnded) await this.#nextAttempt.promise;
      const nextAttempt = this.#nextAttempt.promise;
      let rangesAfterSplit: readonly PartitionKeyRange[] | undefined;
      try {
        return await this.#sendOnce(request);
      } catch (thrown) {
        if (asksForQueryPlan(thrown)) this.#needsPlan.resolve(true);
        if (!(thrown instanceof FailureCarrier)) throw thrown;
        if (rangeId !== undefined) rangesAfterSplit = this.#handleVanishedRange(request, rangeId, thrown);
      }
      await nextAttempt;
      if (rangesAfterSplit) {
        this.#checkedRanges = rangesAfterSplit;
        throw createSplitError();
      }
    }
  }

  /**
   * If the request's range no longer exists, follows the change or else breaks the execution. It returns the current
   * ranges if the SDK has to follow a split. A range that still exists is simply asked again, or a lasting 410
   * would restart the query without end.
   */
  #handleVanishedRange(
    request: SdkRequest,
    rangeId: string,
    carrier: FailureCarrier,
  ): readonly PartitionKeyRange[] | undefined {
    const { keyRanges: current, native } = FailureCarrier.unwrap(carrier) ?? {};
    if (!current || current.some(({ id }) => id === request.keyRangeId)) return undefined;
    // Before the first row, a restart is simpler and leaves the SDK's continuation tokens right.
    if (this.#hasDeliveredRows) {
      if (this.#keyRanges.followMerge(request, rangeId, current)) return undefined;
      // A sorted query that was resumed from a token has a filter, which the SDK does not pass on to new ranges.
      const losesFilter = !!this.#token && !!this.#plan?.isSorted;
      if (!losesFilter && this.#keyRanges.followSplit(request, rangeId, current)) return current;
    }
    this.#breakage = () => iteratorBroken("repartitioned", native);
    return undefined;
  }

  async #sendOnce(request: SdkRequest): Promise<SdkResponse> {
    const attempt = this.#attempt;
    const attemptResult = this.#attemptResult;
    try {
      return await attempt.send(request);
    } finally {
      // The other ranges finish first, or one that fails fast would starve them.
      if (attempt.hiddenFailure && attempt.requestsInFlight === 0) {
        attemptResult.reject(new FailureCarrier(attempt.hiddenFailure));
      }
    }
  }

  async #callSdk(method: FetchMethod): Promise<Page> {
    try {
      const page = await this.#iterator[method]();
      // With encryption the SDK swallows a failure, and resolves with nothing.
      if (!page) throw new FailureCarrier(this.#attempt.hiddenFailure ?? this.#attempt.shownFailure);
      return page;
    } catch (thrown) {
      this.#breakage ??= () => iteratorBroken("failed", FailureCarrier.unwrap(thrown)?.native ?? thrown);
      throw thrown;
    }
  }
}
