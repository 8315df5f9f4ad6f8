import { textOf } from "./body.ts";
import { forEachHeader } from "./headers.ts";
import { looksRandom, secretSegments } from "./target.ts";

/** The parts of a request in which a credential may travel. */
export interface SentRequest {
  readonly url?: string | undefined;
  /** Headers, AxiosHeaders, pairs or a plain object. */
  readonly headers?: unknown;
  readonly body?: unknown;
}

/** A value under one of these names is always a secret, so it is masked even if it is short. */
const SECRET_NAME = /authorization|passw|secret|api[-_]?key/i;
const MIN_SECRET_LENGTH = 4;

/** A value under one of these is often a secret, and is masked if it is too long to be an ordinary word of a message. */
const SUSPECT_NAME = /key|token|auth(?!or\b)|sig|pass|pwd|credential|session|cookie|jwt|assertion|^code$/i;
const MIN_SUSPECT_LENGTH = 8;

/** Values that look random but are there to be quoted back. */
const PUBLIC_NAME =
  /request-?id|correlation|trace|idempotency|^(if-|content-|accept|repeatability-|x-stainless-)|^(host|origin|referer|user-agent)$/i;

const BODY_FIELD = /"([\w.-]{1,64})"\s*:\s*"((?:[^"\\]|\\.)*)"|(?:^|&)([\w.-]{1,64})=([^&]*)/g;
const MULTIPART_FIELD = /; name="([^"\r\n]{1,128})"\r\n\r\n([^\r\n]*)/g;

/** Every value in a request that is, or may be, a credential. */
export function findCredentials({ url = "", headers, body }: SentRequest): string[] {
  const found = secretSegments(url).filter((segment) => segment.length >= MIN_SUSPECT_LENGTH);

  function consider(name: string, value: string, { byNameOnly = false } = {}): void {
    if (PUBLIC_NAME.test(name)) return;
    const isNamed =
      (SECRET_NAME.test(name) && value.length >= MIN_SECRET_LENGTH) ||
      (SUSPECT_NAME.test(name) && value.length >= MIN_SUSPECT_LENGTH);
    if (isNamed || (!byNameOnly && looksRandom(value))) found.push(value);
  }

  forEachHeader(headers, (name, value) => {
    for (const part of partsOfHeader(name, value.trim())) consider(name, part);
  });
  const [, userInfo] = /^\w+:\/\/([^/?#]*)@/.exec(url) ?? [];
  if (userInfo) for (const part of partsOfLogin(decode(userInfo))) consider("password", part);
  for (const [name, value] of new URLSearchParams(/\?([^#]*)/.exec(url)?.[1])) consider(name, value);

  const text = textOf(body) ?? "";
  for (const [, key, json, field, encoded] of text.matchAll(BODY_FIELD))
    consider(key ?? field ?? "", json ?? decode(encoded ?? ""), { byNameOnly: true });
  for (const [, name = "", value = ""] of text.matchAll(MULTIPART_FIELD))
    consider(name, value, { byNameOnly: true });
  return found;
}

/** The parts of a header that a server might quote by themselves. */
function partsOfHeader(name: string, value: string): string[] {
  if (/^cookie$/i.test(name)) return value.split(";").map((pair) => pair.slice(pair.indexOf("=") + 1).trim());
  const [, scheme, rest] = /^([\w-]+) +(.+)/s.exec(value) ?? [];
  if (!rest || !/auth/i.test(name)) return [value];
  if (/^basic$/i.test(scheme ?? "")) return [rest, ...partsOfLogin(fromBase64(rest))];
  const parameters = [...rest.matchAll(/="?([^\s",&=]{8,})/g)].map(([, parameter]) => parameter as string);
  return [rest, ...parameters];
}

/** The password of `user:password`. Stripe and others send a key as the user, with a password that is a stand-in. */
function partsOfLogin(login: string): string[] {
  const [user = "", ...rest] = login.split(":");
  const password = rest.join(":");
  return password.length < MIN_SECRET_LENGTH || looksRandom(user) ? [user, password] : [password];
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function fromBase64(text: string): string {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(text), (character) => character.charCodeAt(0)));
  } catch {
    return "";
  }
}
