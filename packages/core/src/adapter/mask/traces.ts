import type { MaskedText } from "./masked-text.ts";
import { foldCase, MATCH_LENGTH, occurrences } from "./search.ts";
import { decodeEscape, ESCAPE } from "./spellings.ts";

/** A shorter trace would be found in ordinary words by chance. */
const MIN_TRACE_LENGTH = 6;

const CHARACTER = /./gsu;
const ESCAPE_OR_CHARACTER = new RegExp(`(${ESCAPE.source})|.`, "gsu");

/**
 * A value's trace is its first letters and digits. One that is still shown after masking means that the server has
 * rewritten the value, as by changing its signs or by escaping it in a way of its own.
 */
export function showsTrace(masked: MaskedText, values: readonly string[]): boolean {
  const traces = new Set(
    values
      .map((value) => lettersAndDigits(value).slice(0, MATCH_LENGTH))
      .filter((trace) => trace.length >= MIN_TRACE_LENGTH),
  );
  return [CHARACTER, ESCAPE_OR_CHARACTER].some((unit) => {
    let letters = "";
    const isShown: boolean[] = [];
    for (const { 0: written, 1: sequence, index } of masked.text.matchAll(unit)) {
      letters += lettersAndDigits(sequence ? decodeEscape(sequence) : written);
      while (isShown.length < letters.length) isShown.push(!masked.isHidden(index + written.length - 1));
    }
    for (const { found, start } of occurrences(traces, letters))
      if (isShown.slice(start, start + found.length).includes(true)) return true;
    return false;
  });
}

function lettersAndDigits(text: string): string {
  return foldCase(text).replace(/[^\p{L}\p{N}]/gu, "");
}
