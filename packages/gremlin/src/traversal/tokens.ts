import { lookUp } from "@faultline/core/adapter";
import { notUnderstood } from "./syntax.ts";

export interface Token {
  /** A template is a string whose value only the server knows, as it has a variable or a rare escape in it. */
  readonly type: "string" | "template" | "number" | "name" | "punctuation";
  /** For a string, its value. */
  readonly text: string;
}

const quoted = (quote: string): string => String.raw`${quote}(?:\\[^]|[^\\])*?${quote}`;

const TOKEN = new RegExp(
  [
    String.raw`\s+|//[^\r\n]*|/\*[^]*?\*/`,
    `(?<string>${["'''", '"""', "'", '"'].map(quoted).join("|")})`,
    String.raw`(?<number>\d\w*(?:\.\d\w*)?)`,
    String.raw`(?<name>[A-Za-z_]\w*)`,
    // `::` is a token of its own, which no rule accepts: a method reference is a lambda.
    String.raw`(?<punctuation>::|\.\.|[.,:;()[\]{}+-])`,
  ].join("|"),
  "y",
);

// Groovy decodes Unicode escapes before it reads anything, so one can end a string or a comment.
const ASCII_ESCAPE = /\\u+00[0-7][\da-f]/i;

const ESCAPES = { n: "\n", r: "\r", t: "\t", "'": "'", '"': '"', "\\": "\\", $: "$" };

/** Splits a script up and drops its comments. Operators, assignments and interpolated code are not understood. */
export function tokenize(script: string): Token[] {
  if (ASCII_ESCAPE.test(script)) notUnderstood();
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  while (TOKEN.lastIndex < script.length) {
    const { string, number, name, punctuation } = TOKEN.exec(script)?.groups ?? notUnderstood();
    if (string) tokens.push(stringToken(string));
    else if (number) tokens.push({ type: "number", text: number });
    else if (name) tokens.push({ type: "name", text: name });
    else if (punctuation) tokens.push({ type: "punctuation", text: punctuation });
  }
  return tokens;
}

function stringToken(literal: string): Token {
  const interpolates = literal.startsWith('"');
  if (interpolates && literal.includes("${")) notUnderstood();
  const quoteLength = /^('''|""")/.test(literal) ? 3 : 1;
  let isTemplate = interpolates && /\$[A-Za-z_]/.test(literal);
  const text = literal.slice(quoteLength, -quoteLength).replace(/\\(.)/gs, (whole, letter: string) => {
    const character = lookUp(ESCAPES, letter);
    isTemplate ||= character === undefined;
    return character ?? whole;
  });
  return { type: isTemplate ? "template" : "string", text };
}
