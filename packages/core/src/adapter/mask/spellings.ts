/** An escape sequence of JSON (escaped once or several times), of a URL or of HTML, in lower case. */
export const ESCAPE: RegExp = /(?<!\\)\\+(?:u[\da-f]{4}|[bfnrt])|(?:%[\da-f]{2})+|&#?\w+;/g;

/** A value as it is, and as JSON, a form, a URL or HTML would spell it. */
export function spellingsOf(value: string): string[] {
  if (/^[\w.-]*$/.test(value)) return [value];
  const json = JSON.stringify(value).slice(1, -1);
  const asciiJson = json.replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const form = String(new URLSearchParams({ "": value })).slice(1);
  const html = value.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return [value, json, asciiJson, json.replaceAll("/", "\\/"), form, form.replaceAll("+", "%20"), html];
}

/** The letters and digits that an escape sequence stands for. Those of HTML, and `\n` and its like, stand for none. */
export function decodeEscape(sequence: string): string {
  if (sequence.startsWith("%")) return new URLSearchParams(`=${sequence}`).get("") as string;
  return sequence.includes("\\u") ? String.fromCharCode(Number.parseInt(sequence.slice(-4), 16)) : "";
}
