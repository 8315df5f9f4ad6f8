/** One entry of `requests` in a `$batch` body. */
export interface BatchEntry {
  readonly id: string;
  readonly method: string;
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: unknown;
  readonly dependsOn?: readonly string[];
}

const MAX_REQUESTS = 20;

/** Why Graph would answer this `$batch` with 400, or undefined if it would run it. */
export function findBatchError(requests: unknown, strict: boolean): string | undefined {
  if (!Array.isArray(requests) || requests.length === 0) return "Invalid batch payload format.";
  if (requests.length > MAX_REQUESTS) return `A batch holds at most ${MAX_REQUESTS} requests.`;
  const earlier = new Set<string>();
  for (const entry of requests) {
    const { id, method, url, headers, body, dependsOn = [], ...rest }: BatchEntry = Object(entry);
    if (![id, method, url].every((field) => field && typeof field === "string"))
      return "Every request needs an id, a method and a url.";
    if (Object.keys(rest).length > 0) return `Request ${id} has an unknown property.`;
    if (earlier.has(id.toLowerCase())) return `Request id ${id} has to be unique in a batch.`;
    if (body !== undefined && !Object.keys(headers ?? {}).some((name) => /^content-type$/i.test(name)))
      return `Request ${id} has a body and no Content-Type header.`;
    if (!Array.isArray(dependsOn) || !dependsOn.every((other) => earlier.has(String(other).toLowerCase())))
      return `Request ${id} depends on a request that does not come before it.`;
    earlier.add(id.toLowerCase());
  }
  return strict && isMixed(requests)
    ? "Batch should be either fully sequential or fully parallel."
    : undefined;
}

/** Whether the dependencies follow none of the three patterns that Graph allows. */
function isMixed(entries: readonly BatchEntry[]): boolean {
  const dependencies = entries.slice(1).map(({ dependsOn = [] }) => dependsOn.join());
  const isParallel = dependencies.every((ids) => ids === "");
  // `dependencies` starts at the second entry, so `entries[index]` is the entry before.
  const isChain = dependencies.every((ids, index) => ids === entries[index]?.id);
  const allFollowFirst = dependencies.every((ids) => ids === entries[0]?.id);
  return !isParallel && !isChain && !allFollowFirst;
}
