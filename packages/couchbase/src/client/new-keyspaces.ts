import type { SDKError } from "@faultline/core";
import { lookUp, type Rule, readString } from "@faultline/core/adapter";
import type { Keyspace } from "../classify/call-facts.ts";
import type { Method } from "./method-table.ts";

type Level = keyof Keyspace;

/** A keyspace that a call creates or drops. */
export interface KeyspaceChange {
  readonly level: Level;
  readonly name: string;
  readonly created: boolean;
}

/** How long the services get to learn of a new keyspace. After that, "not found" is believed. */
const GRACE_MS = 10_000;
const MAX_REMEMBERED = 1000;

/** The waits are 1 s at most, so these attempts outlast `GRACE_MS`. The service is healthy, so they cost no budget. */
const KEEP_TRYING: Rule = { retryable: true, maxAttempts: 40, free: true };

/** What may be missing, by the error's code. The query service says BucketNotFound for any keyspace. */
const MISSING: Readonly<Record<string, readonly Level[]>> = {
  BucketNotFound: ["bucket", "collection"],
  ScopeNotFound: ["scope"],
  CollectionNotFound: ["collection"],
};

const KEYSPACE_STATEMENT =
  /^\s*(CREATE|DROP)\s+(BUCKET|SCOPE|COLLECTION)\s+(?:IF\s+(?:NOT\s+)?EXISTS\s+)?([^\s;]+)/i;

/** Undefined for a call that neither creates nor drops a keyspace. */
export function keyspaceChangeOf(
  { creates, drops, service }: Method,
  first: unknown,
): KeyspaceChange | undefined {
  const level = creates ?? drops;
  if (level) {
    const name = typeof first === "string" ? first : readString(first, "name");
    return name === undefined ? undefined : { level, name, created: level === creates };
  }
  const [, verb, noun, path] =
    (service === "query" && typeof first === "string" && KEYSPACE_STATEMENT.exec(first)) || [];
  if (!verb || !noun || !path) return undefined;
  const name = namesIn(path).at(-1) ?? "";
  return { level: noun.toLowerCase() as Level, name, created: verb.toUpperCase() === "CREATE" };
}

/**
 * The buckets, scopes and collections that one client has only just created. The cluster manager answers before the
 * other services know of them, so for a moment those refuse a request as "not found".
 */
export class NewKeyspaces {
  readonly #createdAt = new Map<string, number>();

  note({ level, name, created }: KeyspaceChange): void {
    const id = `${level} ${namesIn(name).at(-1)}`;
    this.#createdAt.delete(id);
    if (created) this.#createdAt.set(id, performance.now());
    if (this.#createdAt.size > MAX_REMEMBERED)
      this.#createdAt.delete(this.#createdAt.keys().next().value as string);
  }

  /** The rule for an error that may only mean "not yet". `subjects` are the call's values that can name a keyspace. */
  ruleFor({ code, outcome, message }: SDKError, subjects: readonly unknown[]): Rule | undefined {
    const levels = lookUp(MISSING, code);
    if (!levels || outcome !== "not-applied") return undefined;
    const names = [message, ...subjects].flatMap((text) => (typeof text === "string" ? namesIn(text) : []));
    const since = performance.now() - GRACE_MS;
    const isNew = (name: string): boolean =>
      levels.some((level) => (this.#createdAt.get(`${level} ${name}`) ?? -Infinity) > since);
    return names.some(isNew) ? KEEP_TRYING : undefined;
  }
}

/** The words of a text that could be the name of a keyspace, or the last part of a bucket's name with dots. */
function namesIn(text: string): string[] {
  return text.match(/[\w%-]+/g) ?? [];
}
