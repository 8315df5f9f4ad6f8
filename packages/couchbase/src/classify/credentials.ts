import { redact } from "@faultline/core/adapter";

/** What comes before a user's password, or before a credential among the options of a link. */
const BEFORE_CREDENTIAL =
  /(?:\bPASSWORD\s+|["'](?:password|secretAccessKey|sessionToken|accountKey|sharedAccessSignature|client(?:Key|Secret)|jsonCredentials)["']\s*:\s*)(?=["'])/gi;
const FROM_CREDENTIAL_ON = new RegExp(`(${BEFORE_CREDENTIAL.source}).*`, "is");

/** The server quotes a string that is never closed too, in its syntax error. */
const FIRST_STRING = /^(["'])((?:\\.|\1\1|(?!\1).)*)/s;

/** More than an error's message keeps. */
const MAX_CREDENTIAL_LENGTH = 4000;

/** A statement or a server's message, cut off at a password and with anything like a credential masked. */
export function withoutCredentials(text: string): string {
  return redact(text).replace(FROM_CREDENTIAL_ON, "$1[redacted]");
}

/** The credentials that are written into a statement. A server's message may quote one without the words before it. */
export function credentialsIn(statement: string): string[] {
  const credentials: string[] = [];
  for (const { 0: lead, index } of statement.matchAll(BEFORE_CREDENTIAL)) {
    const start = index + lead.length;
    credentials.push(FIRST_STRING.exec(statement.slice(start, start + MAX_CREDENTIAL_LENGTH))?.[2] ?? "");
  }
  return credentials;
}
