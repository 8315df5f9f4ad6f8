// Keeps the password or token that a cluster logs in with out of the server's texts.
import { createMask, readString } from "@faultline/core/adapter";
import type { Cluster } from "couchbase";
import { firstAuthenticatorOf } from "../sdk-internals.ts";

/** The current login, and the one before it, which a request in flight may have been sent with. */
const UPDATES_KEPT = 2;

/** The secrets that `updateCredentials` was given, which the SDK keeps only in its native client. */
const updates = new WeakMap<Cluster, readonly string[][]>();

export function noteNewLogin(cluster: Cluster, authenticator: unknown): void {
  updates.set(cluster, [...(updates.get(cluster) ?? []), secretsOf(authenticator)].slice(-UPDATES_KEPT));
}

/** Undefined if the text is too long to be masked. A call on the plain SDK has no cluster, so its text is kept. */
export function withoutLogin(text: string | undefined, cluster: Cluster | undefined): string | undefined {
  return text && cluster ? maskLogin(text, cluster, () => "…") : text;
}

/** The parts of a text that quote the cluster's secrets. */
export function quotesOfLogin(text: string, cluster: Cluster | undefined): string[] {
  const quotes: string[] = [];
  if (cluster) {
    maskLogin(text, cluster, (part) => {
      quotes.push(part);
      return part;
    });
  }
  return quotes;
}

function maskLogin(text: string, cluster: Cluster, replace: (part: string) => string): string | undefined {
  const secrets = [secretsOf(firstAuthenticatorOf(cluster)), updates.get(cluster)];
  return createMask(secrets, { exact: true, replace })(text);
}

/** A token, or a password with the forms that it takes in HTTP's Basic scheme and in SASL PLAIN. */
function secretsOf(authenticator: unknown): string[] {
  const [username, password, token] = ["username", "password", "token"].map((name) =>
    readString(authenticator, name),
  );
  if (!password) return token ? [token] : [];
  const logins = [`${username}:${password}`, `\0${username}\0${password}`];
  return [password, ...logins.map((login) => Buffer.from(login).toString("base64"))];
}
