import { setTimeout as delay } from "node:timers/promises";
import { type Attempt, isSDKError } from "@faultline/core";
import { requestToken, type Token, type TokenCredential } from "./credential.ts";

/** How long calls wait for a renewal while the old token is good. A credential's own cache answers within it. */
const RENEWAL_GRACE_MS = 100;
/** A request for a token that has taken this long is not joined, and the credential is asked again. */
const STALLED_MS = 10_000;

/**
 * The one way to make a credential of @azure/identity skip its cache is to pass claims. These are the claims that
 * `enableCae` adds to every request anyway, so the token server sees nothing new.
 */
const SKIP_CACHE_CLAIMS = '{"access_token":{"xms_cc":{"values":["cp1"]}}}';

/** Each answer of the credential leads to `cached`, and a refusal by Graph leads to `refused`. */
type State =
  | { readonly name: "empty"; readonly token?: undefined; readonly claims?: undefined }
  | {
      readonly name: "cached";
      readonly token: Token;
      /** The claims that the token was requested for. */
      readonly claims: string | undefined;
      /** Graph has refused this token before, and the credential had no other to give. */
      readonly wasRefused: boolean;
    }
  | {
      readonly name: "refused";
      readonly token: Token;
      /** The claims that the next token must meet. */
      readonly claims: string | undefined;
    };

/** A request to the credential that is in flight. */
interface Renewal {
  readonly token: Promise<Token>;
  readonly startedAt: number;
}

/** Holds one token, and lets concurrent calls share one request for the next. */
export class TokenCache {
  readonly #credential: TokenCredential;
  readonly #scopes: readonly string[];
  #state: State = { name: "empty" };
  #renewal: Renewal | undefined;
  /** Counts the refusals, so that an answer which was already on its way at the last one is not kept. */
  #refusals = 0;

  constructor(credential: TokenCredential, scopes: readonly string[]) {
    this.#credential = credential;
    this.#scopes = scopes;
  }

  /** The newest token, whether or not it can still be used. */
  get latest(): Token | undefined {
    return this.#state.token;
  }

  /** The cached token, unless it is due for renewal. */
  get fresh(): Token | undefined {
    const token = this.#cached;
    return token && Date.now() < token.renewAt ? token : undefined;
  }

  /** The next token, or the old one if that is still good and the credential is slow or fails. */
  async renew(attempt: Attempt): Promise<Token> {
    if (this.#unexpired) {
      const { token, startedAt } = this.#joinRenewal();
      const graceMs = Math.min(startedAt + RENEWAL_GRACE_MS - Date.now(), attempt.remainingMs / 2);
      if (graceMs > 0) await Promise.race([token.catch(() => {}), delay(graceMs)]);
    }
    // This is the new token if it came in time, and otherwise the old one, unless that was refused meanwhile.
    return this.#unexpired ?? (await this.#awaitRenewal(attempt.signal));
  }

  /** Graph turned `token` down. Only the first call to say so, or to bring new claims, causes a refresh. */
  refuse(token: Token, claims: string | undefined): void {
    const hasNewClaims = claims !== undefined && claims !== this.#state.claims;
    if (!hasNewClaims && !this.#isCached(token)) return;
    this.#state = { name: "refused", token, claims };
    this.#renewal = undefined;
    this.#refusals++;
  }

  get #cached(): Token | undefined {
    return this.#state.name === "cached" ? this.#state.token : undefined;
  }

  get #unexpired(): Token | undefined {
    const token = this.#cached;
    return token && Date.now() < token.expiresAt ? token : undefined;
  }

  /**
   * A renewal may have brought the same text again, and that counts as the same token. But if the renewal was
   * already the answer to a refusal, a late report of that refusal must not cause another.
   */
  #isCached(token: Token): boolean {
    const state = this.#state;
    if (state.name !== "cached") return false;
    return state.wasRefused ? token === state.token : token.header === state.token.header;
  }

  async #awaitRenewal(signal: AbortSignal): Promise<Token> {
    // A renewal that began before the old token expired has had its time. Now that calls depend on it, ask afresh.
    const expired = this.#cached;
    if (expired && this.#renewal && this.#renewal.startedAt < expired.expiresAt) this.#renewal = undefined;
    const renewal = this.#joinRenewal();
    // A credential that never answers must not hold up the calls that come after this one has given up.
    const forget = (): void => this.#forget(renewal);
    signal.addEventListener("abort", forget);
    try {
      return await renewal.token;
    } finally {
      signal.removeEventListener("abort", forget);
    }
  }

  /** The renewal in flight, or a new one if there is none or it has stalled. */
  #joinRenewal(): Renewal {
    if (this.#renewal && Date.now() - this.#renewal.startedAt < STALLED_MS) return this.#renewal;
    const renewal = { token: this.#requestAndCache(), startedAt: Date.now() };
    const forget = (): void => this.#forget(renewal);
    renewal.token.then(forget, forget);
    this.#renewal = renewal;
    return renewal;
  }

  #forget(renewal: Renewal): void {
    if (this.#renewal === renewal) this.#renewal = undefined;
  }

  async #requestAndCache(): Promise<Token> {
    const refusalsBefore = this.#refusals;
    const isCurrent = (): boolean => this.#refusals === refusalsBefore;
    const refused = this.#state.name === "refused" ? this.#state : undefined;
    const claims = refused?.claims;
    try {
      const token = await this.#requestOtherThan(refused?.token, claims);
      const wasRefused = token.header === refused?.token.header;
      if (isCurrent()) this.#state = { name: "cached", token, claims, wasRefused };
      return token;
    } catch (error) {
      // Claims that the credential cannot meet must not fail the calls that do not need them.
      if (isCurrent() && !isRetryable(error) && this.#state.name === "refused")
        this.#state = { ...this.#state, claims: undefined };
      throw error;
    }
  }

  /** Returns the refused token again only if the credential has no other to give. */
  async #requestOtherThan(refused: Token | undefined, claims: string | undefined): Promise<Token> {
    const token = await requestToken(this.#credential, this.#scopes, claims);
    // A request with claims has already skipped the credential's cache.
    if (token.header !== refused?.header || claims) return token;
    try {
      return await requestToken(this.#credential, this.#scopes, SKIP_CACHE_CLAIMS);
    } catch (error) {
      if (isRetryable(error)) throw error;
      // A credential that borrows its token from a developer's tool throws for any claims, so it has no other.
      return token;
    }
  }
}

function isRetryable(error: unknown): boolean {
  return isSDKError(error) && error.retryable;
}
