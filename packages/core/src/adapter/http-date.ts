const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
const MONTH = "(?<month>[A-Z][a-z]{2})";
const TIME = String.raw`(?<hour>[01]\d|2[0-3]):(?<minute>[0-5]\d):(?<second>[0-5]\d|60)`;

// IMF-fixdate, RFC 850 and asctime (RFC 9110, 5.6.7). A repeated header may follow after a comma.
const LAYOUTS = [
  String.raw`[A-Z][a-z]{2}, ?(?<day>\d\d) ${MONTH} (?<year>\d{4}) ${TIME} GMT`,
  String.raw`[A-Z][a-z]{2,5}day, ?(?<day>\d\d)-${MONTH}-(?<year>\d\d) ${TIME} GMT`,
  String.raw`[A-Z][a-z]{2} ${MONTH} (?<day>[ \d]?\d) ${TIME} (?<year>\d{4})`,
].map((layout) => new RegExp(`^${layout}(?:,|$)`));

/** Epoch milliseconds. `Date.parse` will not do: it reads asctime as local time and `5, 10` as a date. */
export function parseHttpDate(text: string | undefined, nowMs: number): number | undefined {
  const parts = LAYOUTS.map((layout) => layout.exec(text ?? "")?.groups).find(Boolean);
  if (!parts) return undefined;
  const month = MONTHS.indexOf(parts.month as string) / 3;
  const day = Number(parts.day);
  let year = Number(parts.year);
  if (parts.year?.length === 2) {
    // RFC 9110 reads a two-digit year as the latest such year that is at most 50 years ahead.
    const latest = new Date(nowMs).getUTCFullYear() + 50;
    year = latest - ((latest - year) % 100);
  }
  if (month < 0 || new Date(Date.UTC(year, month, day)).getUTCDate() !== day) return undefined;
  return Date.UTC(year, month, day, Number(parts.hour), Number(parts.minute), Number(parts.second));
}
