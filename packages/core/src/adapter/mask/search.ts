import { spellingsOf } from "./spellings.ts";

/** So many characters of a value are enough to recognise it. Nothing longer is searched for, which keeps time linear. */
export const MATCH_LENGTH = 12;

/** The caller's values, in the forms in which a text is searched for them. */
export interface ValueIndex {
  readonly values: readonly string[];
  /** Every spelling of every value, with a NUL between them. */
  readonly joined: string;
  /** The spellings that are shorter than `MATCH_LENGTH`. */
  readonly short: ReadonlySet<string>;
  /** The last `MATCH_LENGTH` characters of each of the others. */
  readonly endings: ReadonlySet<string>;
}

export function indexValues(values: readonly string[], keepCase: boolean): ValueIndex {
  const asWritten = values.flatMap(spellingsOf);
  const spellings = new Set(keepCase ? asWritten : asWritten.map(foldCase));
  const short = new Set<string>();
  const endings = new Set<string>();
  for (const spelling of spellings) {
    if (spelling.length < MATCH_LENGTH) short.add(spelling);
    else endings.add(spelling.slice(-MATCH_LENGTH));
  }
  return { values, joined: [...spellings].join("\0"), short, endings };
}

/** Lower case with every character in its place: `İ` would become two, and `Σ` depends on its neighbours. */
export function foldCase(text: string): string {
  return text.replaceAll("İ", "i").toLowerCase().replaceAll("ς", "σ");
}

/** Every place in `text` at which one of the strings stands, found in one pass. */
export function* occurrences(
  strings: ReadonlySet<string>,
  text: string,
): Generator<{ readonly found: string; readonly start: number }> {
  // Nearly every place is ruled out by its first two characters, which is much cheaper than to cut a string from it.
  const lengthsByPair = new Map<number, Set<number>>();
  const singles = new Set<number>();
  for (const string of strings) {
    const pair = pairAt(string, 0);
    if (string.length === 1) singles.add(string.charCodeAt(0));
    else lengthsByPair.set(pair, (lengthsByPair.get(pair) ?? new Set<number>()).add(string.length));
  }
  for (let start = 0; start < text.length; start++) {
    if (singles.has(text.charCodeAt(start))) yield { found: text.charAt(start), start };
    const lengths = lengthsByPair.get(pairAt(text, start));
    if (!lengths) continue;
    for (const length of lengths) {
      const found = text.slice(start, start + length);
      if (strings.has(found)) yield { found, start };
    }
  }
}

function pairAt(text: string, start: number): number {
  return (text.charCodeAt(start) << 16) | text.charCodeAt(start + 1);
}
