import { randomUUID } from "node:crypto";
import type { Attempt, SDKError } from "@faultline/core";
import { type Rule, readHeader } from "@faultline/core/adapter";
import type { AxiosResponse, InternalAxiosRequestConfig } from "axios";
import { checkReplicationLag, chooseRule } from "../policy.ts";
import type { GraphRequest } from "../request/graph-request.ts";
import { type Caller, UNKNOWN_CALLER } from "../request/lane.ts";
import { CallToken } from "./auth/call-token.ts";
import type { TokenCache } from "./auth/token-cache.ts";
import type { AllowedOrigin } from "./request-url.ts";
import { retireConnection } from "./retire-connection.ts";

/** What the calls of one client share. */
export interface ClientState {
  readonly allowed: AllowedOrigin;
  readonly tokens: TokenCache;
  readonly replicationLagMs: number;
  readCaller(authorization: string | undefined): Caller;
}

/** What every call of the client does, a batch and a page included: its token, its request id and its rules. */
export class GraphCall {
  /** False if the request goes to another origin, such as that of an upload session. */
  readonly isGraph: boolean;
  readonly caller: Caller;
  /** Undefined if the request must not get the client's token, or has an Authorization header of its own. */
  readonly token: CallToken | undefined;
  /** Not yet checked: a call is made while its plan is built, and that must not throw. `addHeaders` checks it. */
  readonly #replicationLagMs: number;
  /** Those of the latest response, which may hold a claims challenge. */
  #lastHeaders: unknown;

  constructor(client: ClientState, config: InternalAxiosRequestConfig) {
    const { replicationLagMs = client.replicationLagMs, headers } = config;
    this.#replicationLagMs = replicationLagMs;
    this.isGraph = client.allowed.allows(config);
    if (this.isGraph && !headers.has("authorization")) {
      this.token = new CallToken(client.tokens);
      this.caller = client.tokens.latest?.caller ?? UNKNOWN_CALLER;
    } else {
      this.caller = client.readCaller(readHeader(headers, "authorization"));
    }
  }

  /** Gives an attempt its request id and its token. Returns a promise only if it has to wait for the credential. */
  addHeaders({ headers }: InternalAxiosRequestConfig, attempt: Attempt): Promise<void> | undefined {
    checkReplicationLag(this.#replicationLagMs);
    // The last argument keeps an id that the caller has set.
    if (this.isGraph) headers.set("client-request-id", randomUUID(), false);
    return this.token?.authorize(headers, attempt);
  }

  /** As `addHeaders`, but fails with Graph's refusal instead of sending the token that it refused. */
  beforeSend(config: InternalAxiosRequestConfig, attempt: Attempt): Promise<void> | undefined {
    const waiting = this.addHeaders(config, attempt);
    if (waiting) return waiting.then(() => this.token?.throwIfRefused());
    this.token?.throwIfRefused();
    return undefined;
  }

  noteResponse(response: AxiosResponse): void {
    this.#lastHeaders = response.headers;
    if (response.status === 503) retireConnection(response);
  }

  /** The rule for a failure of the call itself, or of an item of a batch that came with `headers` of its own. */
  ruleFor(
    error: SDKError,
    elapsedMs: number,
    request: GraphRequest,
    headers: unknown = this.#lastHeaders,
  ): Rule | undefined {
    const tokenRule = this.token?.ruleFor(error, headers);
    return tokenRule ?? chooseRule(error, this.#replicationLagMs - elapsedMs, request);
  }
}
