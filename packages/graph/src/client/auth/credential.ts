import { createError, readNumber, readString } from "@faultline/core/adapter";
import { PROVIDER } from "../../provider.ts";
import { type Caller, readCaller, UNKNOWN_CALLER } from "../../request/lane.ts";
import { credentialFailure } from "./credential-failure.ts";

/** A source of access tokens. Every credential of `@azure/identity` is one. */
export interface TokenCredential {
  getToken(
    scopes: string[],
    options: {
      /** The JSON of a claims challenge, which the new token must meet. */
      claims?: string;
      /** Always true: the client answers claims challenges. */
      enableCae?: boolean;
    },
  ): Promise<{
    readonly token: string;
    /** Epoch milliseconds. */
    readonly expiresOnTimestamp: number;
    /** Epoch milliseconds. */
    readonly refreshAfterTimestamp?: number | undefined;
  } | null>;
}

/** One answer of the credential. */
export interface Token {
  /** The value of the Authorization header. */
  readonly header: string;
  readonly caller: Caller;
  /** Both in epoch milliseconds. */
  readonly expiresAt: number;
  readonly renewAt: number;
}

const RENEW_EARLY_MS = 120_000;

/** Asks the credential. Whatever goes wrong, Graph has not been called, so the error is `not-applied`. */
export async function requestToken(
  credential: TokenCredential,
  scopes: readonly string[],
  claims: string | undefined,
): Promise<Token> {
  let answer: unknown;
  try {
    answer = await credential.getToken([...scopes], { enableCae: true, ...(claims && { claims }) });
  } catch (thrown) {
    throw credentialFailure(thrown);
  }
  const token = readString(answer, "token");
  const expiresAt = readNumber(answer, "expiresOnTimestamp");
  // The token goes into a header, where a space or a line break would change the request.
  if (!token || !/^[!-~]+$/.test(token) || expiresAt === undefined) {
    throw createError(
      { kind: "configuration" },
      "the credential must return { token, expiresOnTimestamp }, with a token of printable ASCII and no spaces",
      { provider: PROVIDER, code: "InvalidToken" },
    );
  }
  const renewAt = Math.min(
    expiresAt - RENEW_EARLY_MS,
    readNumber(answer, "refreshAfterTimestamp") || Infinity,
  );
  return {
    header: `Bearer ${token}`,
    caller: readCaller(token) ?? UNKNOWN_CALLER,
    expiresAt,
    renewAt,
  };
}
