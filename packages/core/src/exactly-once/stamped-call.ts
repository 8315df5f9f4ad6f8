import { createError } from "../adapter/mapping.ts";
import type { Attempt, CallOptions } from "../engine/options.ts";
import type { RuleChooser } from "../engine/profile.ts";
import { nativeErrorOf } from "../errors/origin.ts";
import { isSDKError, type SDKError } from "../errors/sdk-error.ts";
import type { ItemWrite, PlannedWrite, ProtocolRequest, StoredItem } from "./item-write.ts";
import { createToken, decodeStamps, encodeStamps, type Stamp } from "./stamps.ts";
import { type ItemState, judgeWrite, type WriteInDoubt } from "./verdict.ts";

/** One round's write, with what it takes to settle it. */
export interface Round<Content> extends WriteInDoubt {
  readonly write: PlannedWrite<Content>;
}

/** What the first read of a round found. `item` is undefined if it is missing, or if a create needed no read. */
export interface FirstRead<Item> {
  readonly item: Item | undefined;
  readonly stamps: readonly Stamp[];
}

/** The `signal` option, and the SDK's own abort option. */
export type Signals = readonly [signal: AbortSignal | undefined, sdkSignal?: AbortSignal | undefined];

/** The options that all requests of a call share. */
export interface RequestSettings {
  readonly retry: CallOptions;
  /** The most time that one request gets, with its retries. */
  readonly deadlineMs: number;
  /** The caller's own signals, which go to a write directly so that it can say whether it was sent. */
  readonly signals: Signals;
}

/** A request's deadline is up to this much before its round's, since its own timeout says more about the outcome. */
const MAX_HEAD_START_MS = 50;

/** An item keeps only its newest stamps, and others may write during a wait. So a repeat waits less than a retry. */
const REPEAT_BASE_DELAY_MS = 4;
/** A fenced write is harmless to repeat, so an unknown outcome gets this many attempts even if it is not retryable. */
const MIN_ATTEMPTS_IN_DOUBT = 3;

/** The rule for a fenced write, which is one that names the version that it replaces. */
const repeatSoon: RuleChooser = ({ outcome }, { attempts }) => {
  if (outcome !== "unknown") return undefined;
  return {
    baseDelayMs: REPEAT_BASE_DELAY_MS,
    ...(attempts.length < MIN_ATTEMPTS_IN_DOUBT && { retryable: true }),
    // If the repeat's answer is lost too, more repeats may fare no better, while a read may settle it.
    reconcileFirst: attempts.length > 1,
  };
};

/** The steps of the rounds of one exactly-once call. */
export class StampedCall<Item extends StoredItem, Content, Result> {
  /** The latest write was refused only because another came first, so a new round may follow. */
  hasLostRace = false;
  readonly #target: ItemWrite<Item, Content, Result>;
  readonly #settings: RequestSettings;
  readonly #token = createToken();
  #latest: Round<Content> | undefined;

  constructor(target: ItemWrite<Item, Content, Result>, settings: RequestSettings) {
    this.#target = target;
    this.#settings = settings;
  }

  async read(attempt: Attempt): Promise<FirstRead<Item>> {
    const { id, mode } = this.#target;
    this.hasLostRace = false;
    if (mode === "create") return { item: undefined, stamps: [] };
    try {
      const item = await this.#target.read(this.#readRequest([attempt.signal], attempt));
      return { item, stamps: decodeStamps(id, item.record) };
    } catch (error) {
      if (mode === "upsert" && isMissing(error)) return { item: undefined, stamps: [] };
      throw error;
    }
  }

  /**
   * Plans the write. Gives undefined if the item already has this call's stamp. The last round's write was then applied
   * although it was refused, which happens when a proxy or the SDK sends a request twice.
   */
  async plan({ item, stamps }: FirstRead<Item>): Promise<Round<Content> | undefined> {
    if (this.#isStampedIn(stamps)) return undefined;
    const { id, callerVersion, unmatchedVersion } = this.#target;
    const version = item && (callerVersion ?? item.version ?? unmatchedVersion);
    const stamp = { token: this.#token, replaced: version ?? null };
    const record = encodeStamps(id, [...stamps, stamp]);
    const content = await this.#target.prepare(item);
    return { stamp, previous: stamps.at(-1), write: { content, version, record } };
  }

  /** Sends the round's write, and reads the item back if the answer is lost. */
  async write(round: Round<Content> | undefined, attempt: Attempt): Promise<Result> {
    const target = this.#target;
    if (!round) return target.recover((this.#latest as Round<Content>).write);
    this.#latest = round;
    const { write } = round;
    const canLand = write.version !== target.unmatchedVersion;
    const isFenced = canLand && write.version !== undefined;
    const { retry, signals } = this.#settings;
    let isKnownNotApplied = false;

    const request: ProtocolRequest = {
      retry: {
        ...retry,
        ...(isFenced && { idempotent: true, readOnly: false }),
        signal: signals[0],
        deadlineMs: this.#timeFor(attempt),
      },
      operation: {
        errors: "typed",
        exactlyOnce: true,
        conditional: isFenced,
        signal: signals[1],
        reconcile: async ({ signal }) => {
          if (!canLand || isKnownNotApplied) return { outcome: "not-applied" };
          const verdict = judgeWrite(
            round,
            await this.#readBack([signal], attempt),
            target.stampsAreReliable,
          );
          if (verdict === "applied") return { outcome: verdict, value: target.recover(write) };
          isKnownNotApplied = verdict === "not-applied";
          return verdict && { outcome: verdict };
        },
      },
      rule(error, state) {
        // The version that the request names is gone, so a repeat could only be refused.
        if (isKnownNotApplied) return { retryable: false };
        return isFenced ? repeatSoon(error, state) : undefined;
      },
    };
    try {
      return await target.write(write, request);
    } catch (error) {
      if (!isSDKError(error) || error.outcome !== "not-applied" || error.kind === "aborted") throw error;
      if (!isKnownNotApplied) return await this.#handleRefusal(error, write, attempt);
      throw target.callerVersion === undefined ? this.#loseRace(error) : error;
    }
  }

  /** Decides whether a refusal, with no lost answer before it, is a lost race or the call's final error. */
  async #handleRefusal(error: SDKError, write: PlannedWrite<Content>, attempt: Attempt): Promise<Result> {
    const target = this.#target;
    const creates = write.version === undefined;
    if (target.mode === "upsert" && !creates && isMissing(error)) throw this.#loseRace(error);
    if (error.kind !== (creates ? "conflict" : "precondition-failed")) throw error;
    const isFinal = creates ? target.mode === "create" : target.callerVersion !== undefined;
    if (!isFinal && !target.hasOwnCondition?.(write)) throw this.#loseRace(error);

    // The item shows whether a copy of this write, another write or the write's own condition caused the refusal.
    // If it cannot be read, the refusal stands.
    const now = await this.#readBack(this.#settings.signals, attempt).catch(() => Promise.reject(error));
    if (now && this.#isStampedIn(now.stamps)) return target.recover(write);
    throw isFinal || now?.version === write.version ? error : this.#loseRace(error);
  }

  /** Notes a lost race, and returns the `precondition-failed` error on which `runUpdate` starts another round. */
  #loseRace(error: SDKError): SDKError {
    this.hasLostRace = true;
    if (error.kind === "precondition-failed") return error;
    return createError({ kind: "precondition-failed" }, "another write to the item came first", {
      provider: error.provider,
      code: "LostRace",
      outcome: "not-applied",
      cause: error,
      native: nativeErrorOf(error),
    });
  }

  #isStampedIn(stamps: readonly Stamp[]): boolean {
    return stamps.some(({ token }) => token === this.#token);
  }

  /** Gives undefined for a missing item. */
  async #readBack(signals: Signals, attempt: Attempt): Promise<ItemState | undefined> {
    const target = this.#target;
    const request = this.#readRequest(signals, attempt);
    try {
      const { version, record } = await (target.readBack?.(request) ?? target.read(request));
      return { version, stamps: decodeStamps(target.id, record) };
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  }

  #readRequest([signal, sdkSignal]: Signals, attempt: Attempt): ProtocolRequest {
    const { reconcile: _forTheWrite, ...retry } = this.#settings.retry;
    return {
      retry: { ...retry, readOnly: true, exactlyOnce: false, signal, deadlineMs: this.#timeFor(attempt) },
      operation: { errors: "typed", signal: sdkSignal },
    };
  }

  #timeFor({ remainingMs }: Attempt): number {
    const available = Math.floor(remainingMs - Math.min(remainingMs / 10, MAX_HEAD_START_MS));
    return Math.max(Math.min(available, this.#settings.deadlineMs), 1);
  }
}

function isMissing(error: unknown): boolean {
  return isSDKError(error) && error.kind === "not-found";
}
