import type { SDKError } from "@faultline/core";
import type { Rule } from "@faultline/core/adapter";
import {
  allowanceFor,
  attemptsInGroup,
  type FailureGroup,
  failureGroupOf,
  isUsedUp,
  type RuleState,
  ruleFor,
} from "../policy.ts";
import type { CallAttempt } from "./attempt.ts";
import type { ClientState } from "./client-state.ts";
import type { CallSpec, Invocation } from "./invocation.ts";
import type { Region } from "./regions.ts";
import { type SdkRequest, SESSION_TOKEN_HEADER } from "./sdk-internals.ts";

/** After each failed attempt of one call, chooses the region and the limits for the next. */
export class RetryRoute {
  /** Where the call's requests go instead of the SDK's choice. */
  endpoint: string | undefined;
  /** A token that the call's requests must no longer carry. */
  droppedSessionToken: unknown;
  readonly #client: ClientState;
  readonly #options: Invocation["options"];
  readonly #isConditional: boolean;
  readonly #isExactlyOnce: boolean;
  readonly #visitedRegions = new Set<string | undefined>();
  #hasTriedEveryRegion = false;
  /** The call may not change region. */
  #isPinned: boolean;
  /** Attempts before this position no longer count: the call has since changed region, or succeeded in part. */
  #countFrom = 0;

  constructor({ client, options }: Invocation, spec: CallSpec) {
    this.#client = client;
    this.#options = options;
    this.#isConditional = !!spec.conditional;
    this.#isExactlyOnce = !!spec.exactlyOnce;
    this.#isPinned = spec.endpoint !== undefined;
  }

  /** `request` is the one that failed, unless the call failed before it made one. */
  chooseRule(error: SDKError, state: RuleState, attempt: CallAttempt, request: SdkRequest | undefined): Rule {
    const { attempts } = state;
    const group = failureGroupOf(error);
    const isRead = state.readOnly || request?.isWrite === false;
    const allowance = group === "throttled" ? this.#client.throttleAllowance : allowanceFor(group, isRead);
    // A query or a bulk call runs the engine several times, and each run has its own list of attempts.
    if (attempts.length === 1) this.#countFrom = 0;
    if (attempt.hasSettledEntries || (group === "throttled" && attempt.hasSucceededInPart)) {
      this.#countFrom = attempts.length - 1;
    }
    const used = attemptsInGroup(group, attempts.slice(this.#countFrom));
    if (!request || request.isAccountRead) return ruleFor(allowance, used, state);

    // Each region of a multi-write account checks ETags by itself, so a second region could apply the write again.
    // An exactly-once write does not follow a failover either, since the new region may not have its first copy yet.
    const mustStay = this.#isExactlyOnce || (this.#isConditional && request.canWriteInAnyRegion);
    if (mustStay && attempt.mayHaveWritten && request.isWrite) {
      this.#isPinned = true;
      this.endpoint = request.endpoint;
    }
    const isRegionLost = !!attempt.hiddenFailure?.isRegionLost;
    const hadNoAnswer = error.kind === "timeout" && error.status === undefined;
    let startsAfresh = false;
    if (isRegionLost && request.isWrite) {
      // The SDK has read the account again, so it knows best where writes go now.
      if (!this.#isPinned) this.endpoint = undefined;
    } else if (isRegionLost || hadNoAnswer) {
      startsAfresh = this.#goRoundRegions(request, isRead);
    } else if (isUsedUp(allowance, used)) {
      startsAfresh = this.#moveOn(group, request, isRead);
      if (!startsAfresh && group === "lagging" && this.dropSessionToken(request)) {
        return ruleFor(allowance, used.slice(-1), state);
      }
    }
    if (startsAfresh) this.#countFrom = attempts.length;
    return ruleFor(allowance, startsAfresh ? [] : used, state);
  }

  /**
   * If not even a write region knows the SDK's session token, that token comes from a container that has since
   * been replaced. A token that the caller passed is never dropped. True if there was a token to drop.
   */
  dropSessionToken(request: SdkRequest): boolean {
    const token = request.header(SESSION_TOKEN_HEADER);
    if (!token || this.#options.sessionToken || this.droppedSessionToken) return false;
    if (!this.#client.regions.takesWrites(request.endpoint)) return false;
    request.clearSessionToken();
    this.droppedSessionToken = token;
    return true;
  }

  /** Leaves a region that is lost or silent. True if the call has not been in the next one before. */
  #goRoundRegions(request: SdkRequest, isRead: boolean): boolean {
    const candidates = this.#regionsAbleToServe(request, isRead);
    if (this.#moveToUnvisited(request, candidates)) return !this.#hasTriedEveryRegion;
    this.#hasTriedEveryRegion = true;
    this.#visitedRegions.clear();
    this.#moveToUnvisited(request, candidates);
    return false;
  }

  /** Moves a call that has used up its allowance in one region, if its group of failures may change region. */
  #moveOn(group: FailureGroup, request: SdkRequest, isRead: boolean): boolean {
    const { regions } = this.#client;
    const mayMove =
      group === "lagging" ||
      (group === "unavailable" && this.#visitedRegions.size === 0) ||
      (group === "gone" && isRead);
    const needsWriteRegion = group === "lagging" && isRead && !regions.isMultiWrite;
    const candidates = needsWriteRegion ? regions.writable : this.#regionsAbleToServe(request, isRead);
    return mayMove && this.#moveToUnvisited(request, candidates);
  }

  #regionsAbleToServe(request: SdkRequest, isRead: boolean): readonly Region[] {
    const { regions } = this.#client;
    if (isRead) return regions.readable;
    return request.canWriteInAnyRegion ? regions.writable : [];
  }

  #moveToUnvisited(request: SdkRequest, candidates: readonly Region[]): boolean {
    if (this.#isPinned) return false;
    const { regions } = this.#client;
    // The account's own endpoint is served by the write region.
    this.#visitedRegions.add((regions.at(request.endpoint) ?? regions.writable[0])?.name);
    const ranked = regions.ranked(candidates, this.#options.excludedLocations);
    const next = ranked.find(({ name }) => !this.#visitedRegions.has(name));
    if (next) this.endpoint = next.endpoint;
    return !!next;
  }
}
