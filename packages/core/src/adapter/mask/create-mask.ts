import { collectValues, type IsPublic } from "./collect-values.ts";
import { MaskedText } from "./masked-text.ts";
import { foldCase, indexValues, MATCH_LENGTH, occurrences, type ValueIndex } from "./search.ts";
import { ESCAPE } from "./spellings.ts";
import { showsTrace } from "./traces.ts";

interface MaskOptions {
  /**
   * For credentials, which a server quotes as they are. Case counts, the words of a value are not masked one by one,
   * and a value of under 8 characters is masked only as a whole word. Default false.
   */
  readonly exact?: boolean | undefined;
  /** Picks the members of `values` that need no masking, such as the name of a table. */
  readonly isPublic?: IsPublic | undefined;
  /** Gives what is shown in place of each masked part of the text. Default `[redacted]`. */
  readonly replace?: ((part: string) => string) | undefined;
}

const MAX_TEXT_LENGTH = 1_000_000;

/** Anything shorter is masked only as a whole word, or a parameter of 1 would garble every number. */
const MIN_LENGTH_INSIDE_WORDS = 4;
const MIN_EXACT_LENGTH_INSIDE_WORDS = 8;

/** A word, or a run of signs that is long enough to be a value. */
const WORD = /[\p{L}\p{N}]+|[^\p{L}\p{N}\s]{4,}/gu;

/** The characters of a credential, in any of its spellings. */
const REST_OF_TOKEN = /[\w%+/=\\&#;~.-]*/y;

/**
 * Makes a function that masks the caller's values wherever a server's text quotes them. `values` is read as JSON: every
 * string and number in it counts, and every key that is not a plain field name.
 *
 * The function gives undefined if it cannot make the text safe, and the adapter must then leave the text out. That is
 * so if a trace of a value survives, if `values` cannot be read, and past 250,000 values, 4,000,000 characters of
 * values or 1,000,000 characters of text. Its time is linear in the text and the values, which it reads at first use.
 */
export function createMask(values: unknown, options: MaskOptions = {}): (text: string) => string | undefined {
  const { exact = false, isPublic, replace = () => "[redacted]" } = options;
  let index: ValueIndex | "unreadable" | undefined;
  return (text) => {
    if (!index) {
      const collected = collectValues(values, isPublic);
      index = collected ? indexValues(collected, exact) : "unreadable";
    }
    if (index === "unreadable" || text.length > MAX_TEXT_LENGTH) return undefined;
    const masked = new MaskedText(exact ? text : foldCase(text));
    maskLongValues(masked, index, exact);
    maskShortValues(masked, index, exact ? MIN_EXACT_LENGTH_INSIDE_WORDS : MIN_LENGTH_INSIDE_WORDS);
    if (!exact) {
      maskWords(masked, index);
      if (showsTrace(masked, index.values)) return undefined;
    }
    return masked.applyTo(text, replace);
  };
}

/** A server may shorten a long value, so every stretch of the text that also occurs in a value is masked. */
function maskLongValues(masked: MaskedText, index: ValueIndex, exact: boolean): void {
  const stretches: string[] = [];
  for (let end = MATCH_LENGTH; end <= masked.text.length; end++)
    stretches.push(masked.text.slice(end - MATCH_LENGTH, end));
  const quoted = new Set<string | undefined>();
  for (const { found } of occurrences(new Set(stretches), index.joined)) quoted.add(found);

  for (const [start, stretch] of stretches.entries()) {
    if (!quoted.has(stretch)) continue;
    const end = start + MATCH_LENGTH;
    masked.hide(start, end);
    // Where a credential breaks off, what follows may be the rest of it in a spelling that we do not know.
    const breaksOff = exact && !quoted.has(stretches[start + 1]) && !index.endings.has(stretch);
    if (breaksOff && !masked.isHidden(end)) {
      REST_OF_TOKEN.lastIndex = end;
      REST_OF_TOKEN.test(masked.text);
      masked.hide(end, REST_OF_TOKEN.lastIndex);
    }
  }
}

function maskShortValues(masked: MaskedText, index: ValueIndex, minLengthInsideWords: number): void {
  const { text } = masked;
  for (const { found, start } of occurrences(index.short, text)) {
    const end = start + found.length;
    const isInsideWord = /\w/.test(text.charAt(start - 1) + text.charAt(end));
    if (found.length >= minLengthInsideWords || !isInsideWord) masked.hide(start, end);
  }
}

/** A server may split a value or escape it several times, so each word that occurs in a value is masked by itself. */
function maskWords(masked: MaskedText, { joined }: ValueIndex): void {
  const { text } = masked;
  // The letter of an escape such as `\n` joins the next word, so the text is read both with and without its escapes.
  const withoutEscapes = text.replace(ESCAPE, (sequence) => " ".repeat(sequence.length));
  for (const reading of new Set([text, withoutEscapes])) {
    const words = [...reading.matchAll(WORD)];
    const places = findWords(new Set(words.map(([word]) => word.slice(0, MATCH_LENGTH))), joined);
    let comparedUpTo = 0;
    for (const { 0: word, index: start } of words) {
      let end = start + word.length;
      const place = places.get(word.slice(0, MATCH_LENGTH));
      if (place !== undefined && end > comparedUpTo) {
        // The rest of the value goes with its word, including its signs and line breaks.
        while (end < text.length && text[end] === joined[place + end - start]) end++;
        comparedUpTo = end;
        masked.hide(start, end);
      } else if (masked.isPartlyHidden(start, end)) masked.hide(start, end);
    }
  }
}

/** Where each word first occurs in the values. A short word is part of too many others, so it must stand alone. */
function findWords(words: ReadonlySet<string>, values: string): Map<string, number> {
  const places = new Map<string, number>();
  for (const { found, start } of occurrences(words, values)) {
    if (places.has(found)) continue;
    const isInsideWord = /[\p{L}\p{N}]/u.test(values.charAt(start - 1) + values.charAt(start + found.length));
    if (found.length >= MIN_LENGTH_INSIDE_WORDS || !isInsideWord) places.set(found, start);
  }
  return places;
}
