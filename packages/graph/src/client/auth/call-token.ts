import type { Attempt, SDKError } from "@faultline/core";
import type { Rule } from "@faultline/core/adapter";
import type { AxiosHeaders } from "axios";
import { readChallenge } from "./challenge.ts";
import type { Token } from "./credential.ts";
import type { TokenCache } from "./token-cache.ts";

/** Graph's refusal of the token that an attempt carried. */
interface Refusal {
  readonly error: SDKError;
  readonly token: Token;
  readonly attempt: number;
}

/** Gives each attempt of one call its token, and allows the call one re-send after Graph has refused it. */
export class CallToken {
  readonly #tokens: TokenCache;
  /** The token and the number of the latest attempt. */
  #token: Token | undefined;
  #attempt = 0;
  #refusal: Refusal | undefined;

  constructor(tokens: TokenCache) {
    this.#tokens = tokens;
  }

  /** The Authorization header of the latest attempt. */
  get header(): string | undefined {
    return this.#token?.header;
  }

  /**
   * Sets the Authorization header. With a cached token it returns no promise, because an attempt that has to wait
   * needs an AbortController, which costs time.
   */
  authorize(headers: AxiosHeaders, attempt: Attempt): Promise<void> | undefined {
    this.#attempt = attempt.attempt;
    const { fresh } = this.#tokens;
    if (!fresh) return this.#tokens.renew(attempt).then((token) => this.#use(token, headers));
    this.#use(fresh, headers);
    return undefined;
  }

  /** Throws Graph's refusal if the credential has since given the same token again. Sending that would be of no use. */
  throwIfRefused(): void {
    const refusal = this.#refusal;
    if (refusal && refusal.token.header === this.header) throw refusal.error;
  }

  /** The rule for an error that a new token may cure, and otherwise undefined. `headers` came with the error. */
  ruleFor(error: SDKError, headers: unknown): Rule | undefined {
    const token = this.#token;
    const attempt = this.#attempt;
    // A refusal in the same attempt has not used up the re-send: several items of one batch can be refused together.
    const hasResent = this.#refusal !== undefined && this.#refusal.attempt !== attempt;
    const challenge = readChallenge(error, headers);
    if (!token || !challenge || hasResent) return undefined;
    this.#refusal = { error, token, attempt };
    this.#tokens.refuse(token, challenge.claims);
    return { retryable: true, free: true, maxAttempts: attempt + 1, backoff: () => 0 };
  }

  #use(token: Token, headers: AxiosHeaders): void {
    this.#token = token;
    headers.set("Authorization", token.header, true);
  }
}
