import type { SDKError } from "@faultline/core";
import { parseJson, readHeader } from "@faultline/core/adapter";
import { mapCode } from "../../classify/find-mapping.ts";

/** Graph's demand for a new token. */
export interface Challenge {
  /** JSON, as the credential takes it. */
  readonly claims: string | undefined;
}

/** Undefined unless a new token may cure this failure. */
export function readChallenge(error: SDKError, headers: unknown): Challenge | undefined {
  if (error.status !== 401 && error.status !== 403) return undefined;
  const claims = readClaims(readHeader(headers, "www-authenticate") ?? "");
  const codeAsksForToken = mapCode(error.code)?.newToken ?? error.status === 401;
  return claims || codeAsksForToken ? { claims } : undefined;
}

/** The decoded `claims` of a WWW-Authenticate header that says `error="insufficient_claims"`. */
function readClaims(header: string): string | undefined {
  if (!/(^|[\s,])error\s*=\s*"?insufficient_claims\b/i.test(header)) return undefined;
  const encoded = /(?:^|[\s,])claims\s*=\s*"?([\w+/=-]+)/i.exec(header)?.[1];
  const claims = Buffer.from(encoded ?? "", "base64").toString();
  return parseJson(claims) ? claims : undefined;
}
