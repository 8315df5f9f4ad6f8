import { SUBJECTS } from "../clients.ts";
import { type RemoteClient, startRemoteClient } from "../remote-client.ts";
import { startRemoteServer } from "../remote-server.ts";
import { median, type Result, times } from "../result.ts";

const READS = 16_000;
const READS_IN_A_TURN = 800;
const RUNS = 6;

/** The plain client runs twice, so that the difference between its two figures shows the noise. */
const SIDES = ["plain", "wrapped", "plain-again"] as const;
type Side = (typeof SIDES)[number];

/** The items in order, beginning at `first` and wrapping round. */
function rotate<T>(items: readonly T[], first: number): T[] {
  return [...items.slice(first % items.length), ...items.slice(0, first % items.length)];
}

/**
 * Has each client make `READS` reads, and returns the CPU time that each has taken so far. They take short turns, so
 * that a change in the machine's speed meets all of them alike.
 */
async function readInTurns(clients: readonly RemoteClient[]): Promise<Map<RemoteClient, number>> {
  const cpuMs = new Map<RemoteClient, number>();
  for (let round = 0; round < READS / READS_IN_A_TURN; round++) {
    for (const client of rotate(clients, round)) cpuMs.set(client, await client.read(READS_IN_A_TURN));
  }
  return cpuMs;
}

/** The CPU time of one read, in microseconds, for each run of each side. */
export async function measureReads(name: keyof typeof SUBJECTS): Promise<Record<Side, number[]>> {
  const server = await startRemoteServer(SUBJECTS[name].server);
  const runs: Record<Side, number[]> = { plain: [], wrapped: [], "plain-again": [] };
  const clients = new Map<Side, RemoteClient>();
  try {
    for (let run = 0; run < RUNS; run++) {
      for (const side of rotate(SIDES, run))
        clients.set(side, await startRemoteClient(name, side, server.address));
      const afterWarmUp = await readInTurns([...clients.values()]);
      const atEnd = await readInTurns([...clients.values()]);
      for (const [side, client] of clients) {
        const cpuMs = (atEnd.get(client) as number) - (afterWarmUp.get(client) as number);
        runs[side].push((cpuMs * 1000) / READS);
        client.stop();
      }
      clients.clear();
      const { arrivals } = await server.reset();
      if (arrivals < 2 * READS * SIDES.length)
        throw new Error(`${name}: only ${arrivals} reads reached the server`);
    }
  } finally {
    for (const client of clients.values()) client.stop();
    server.stop();
  }
  return runs;
}

/** The best run of each side counts. One lucky run can move that figure, so the ratio of the medians stands beside it. */
export async function* cpu(): AsyncGenerator<Result> {
  for (const name of Object.keys(SUBJECTS) as (keyof typeof SUBJECTS)[]) {
    const runs = await measureReads(name);
    const best = (side: Side): number => Math.min(...runs[side]);
    const ratios = (side: Side): string =>
      `${times(best(side) / best("plain"))}, by medians ${times(median(runs[side]) / median(runs.plain))}`;
    yield {
      work: `\`${name}\``,
      measured: `${best("wrapped").toFixed(1)} µs a read: ${ratios("wrapped")}`,
      peers: `${SUBJECTS[name].plain}: ${best("plain").toFixed(1)} µs; against itself ${ratios("plain-again")}`,
    };
  }
}
