import { readString } from "@faultline/core/adapter";
import { jsonOrText } from "./decode.ts";

const MAX_SCANNED_LENGTH = 8192;

/** Finds a code and a message in a body that is not JSON: a proxy's page, XML, JSON that was cut, or text. */
export function readText(body: string): { codes: string[]; message: string | undefined } {
  const text = body.slice(0, MAX_SCANNED_LENGTH).trim();
  if (text.startsWith("<")) {
    const code = element(text, "Code");
    const message = element(text, "Message") ?? element(text, "(?:title|TITLE|h1|H1)");
    return { codes: code ? [code] : [], message };
  }
  if (!/^(\{|\[\s*\{)/.test(text)) return { codes: [], message: text || undefined };
  const codes = ["error_code", "code", "status", "type"].flatMap((key) => members(text, key));
  return {
    codes: codes.filter((code) => code !== "error"),
    message: members(text, "message", { mayBeCut: true })[0],
  };
}

function element(markup: string, name: string): string | undefined {
  return new RegExp(`<${name}(?:\\s[^<>]*)?>([^<]+)<`).exec(markup)?.[1]?.trim() || undefined;
}

/** The string members called `key`. With `mayBeCut`, one that lacks its closing quote counts too. */
function members(json: string, key: string, { mayBeCut = false } = {}): string[] {
  const closing = mayBeCut ? "" : '"';
  const pattern = new RegExp(String.raw`"${key}"\s*:\s*"((?:[^"\\]|\\[^u]|\\u\w{4})+)${closing}`, "g");
  return [...json.matchAll(pattern)].flatMap(([, value]) => readString(jsonOrText(`"${value}"`)) ?? []);
}
