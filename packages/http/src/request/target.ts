import type { Operation } from "@faultline/core/adapter";

type CallTarget = ReturnType<NonNullable<Operation["target"]>>;

const ORIGIN = /^(https?:\/\/)(?:[^/\\?#]*@)?([^/\\?#]+)/i;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A host or a segment after which the rest of a path is a capability, as in a webhook's URL. */
const SECRET_HOST = /\/\/(web)?hooks?\./;
const SECRET_PREFIX = /hook|^(keys?|tokens?|secrets?|reset|verify|invites?|triggers?)$/i;

let lastOrigin: string | undefined;

/** The origin, without credentials. It serves only as a name, so a pattern is exact enough, and much cheaper than `new URL`. */
export function originOf(url: string): string | undefined {
  // Most calls go where the last one went.
  if (lastOrigin && url.startsWith(lastOrigin) && url[lastOrigin.length] === "/") return lastOrigin;
  const match = ORIGIN.exec(url);
  lastOrigin = match ? `${match[1]}${match[2]}`.toLowerCase() : undefined;
  return lastOrigin;
}

/** Where a request goes, with no credential, no query, and no part of the path that may be a secret. */
export function targetOf(url: string): CallTarget {
  const server = originOf(url);
  if (!server && !/^\/(?!\/)/.test(url)) return {};
  const segments = readPath(url).map(({ text, isSecret }) => (isSecret ? "[redacted]" : text));
  return { server, item: `/${segments.join("/")}` };
}

/** The segments of the path that `targetOf` hides. */
export function secretSegments(url: string): string[] {
  return readPath(url).flatMap(({ text, isSecret }) => (isSecret ? [text] : []));
}

/** Whether a text is long and mixed enough to be a generated key, and not a word or a number. */
export function looksRandom(text: string): boolean {
  if (text.length < 16 || /[\s,()]/.test(text)) return false;
  const capitals = text.match(/[A-Z]/g)?.length ?? 0;
  const mixesCase = capitals > text.length / 4 && /[a-z]/.test(text);
  return mixesCase || (/\d/.test(text) && /[a-z]/i.test(text) && /[a-z\d]{8}/i.test(text));
}

function readPath(url: string): { text: string; isSecret: boolean }[] {
  const path = url.replace(ORIGIN, "").replace(/[?#].*/s, "");
  let restIsSecret = SECRET_HOST.test(originOf(url) ?? "");
  return path
    .split("/")
    .slice(1)
    .map((text, index) => {
      // A UUID under a collection is an item's id. One that stands first is all that guards the URL.
      const isKey = UUID.test(text) ? index === 0 : looksRandom(text);
      const isSecret = text !== "" && (restIsSecret || isKey || text.includes(";"));
      restIsSecret ||= SECRET_PREFIX.test(text);
      return { text, isSecret };
    });
}
