import { createMask } from "@faultline/core/adapter";
import type { RequestValues } from "../traversal/values.ts";

export const MASK = "[redacted]";

/** A word that starts with a digit, which covers Java's `12L` and `9E7`. */
const NUMBER = /(?<![\p{L}\p{N}])\d[\p{L}\p{N}]*/gu;

/**
 * Where servers put a value, which may also be one from the graph: from an opening quote or bracket to the last
 * closing one, and everything after an escape or after a colon that follows certain words.
 */
const QUOTATIONS = [
  /(?<![\p{L}\p{N}])['"[{](?:.*['"\]}](?![\p{L}\p{N}])|.*)/u,
  /\\.*/,
  /(?<=(?:exists?|values?|input|string|request|id|key) ?: ?)\S.*/i,
];

/** A NUL stands for each masked character until the line is complete, so that the others keep their positions. */
const hide = (part: string): string => "\0".repeat(part.length);

/** The first line of a server's text, without the request's values. Undefined if the text cannot be made safe. */
export function maskValues(
  text: string,
  { strings, hasNumbers, credentials }: RequestValues,
): string | undefined {
  // One mask takes both, since a second would not recognise a secret that the first had masked in part.
  const masked = createMask([strings, quotesOf(credentials, text)], { replace: hide })(text);
  if (masked === undefined) return undefined;
  let line = masked.split(/[\r\n]/, 1)[0] as string;
  if (hasNumbers) line = line.replace(NUMBER, hide);

  // Quotations are looked for in the original text, since a quote may have been masked as part of a value.
  const original = text.slice(0, line.length).replace(/[\r\n]/g, " ");
  for (const quotation of QUOTATIONS) {
    const { 0: quoted = "", index = 0 } = quotation.exec(original) ?? {};
    line = line.slice(0, index) + hide(quoted) + line.slice(index + quoted.length);
  }
  return line.replace(/\0+/g, MASK);
}

/** The parts of a text that quote a credential. */
function quotesOf(credentials: RequestValues["credentials"], text: string): string[] {
  const quotes: string[] = [];
  const replace = (part: string): string => {
    quotes.push(part);
    return part;
  };
  createMask(credentials, { exact: true, replace })(text);
  return quotes;
}
