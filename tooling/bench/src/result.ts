/** One figure beside its peers. */
export interface Result {
  readonly work: string;
  readonly measured: string;
  readonly peers: string;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

export const times = (ratio: number): string => `${ratio.toFixed(ratio >= 10 ? 1 : 2)}x`;

export const count = (value: number): string => Math.round(value).toLocaleString("en-US");

export function formatResults(results: readonly Result[]): string {
  const rows = results.map(({ work, measured, peers }) => `| ${work} | ${measured} | ${peers} |`);
  return ["| Work | Faultline | Beside |", "| --- | --- | --- |", ...rows].join("\n");
}
