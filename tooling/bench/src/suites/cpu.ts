import { SUBJECTS } from "../clients.ts";
import { startRemoteServer } from "../remote-server.ts";
import { median, type Result, times } from "../result.ts";
import { runWorker } from "../worker.ts";

const READS = 16_000;
const RUNS = 6;

/** The plain client runs twice, so that the difference between its two figures shows the noise. */
const SIDES = ["plain", "wrapped", "plain-again"] as const;
type Side = (typeof SIDES)[number];

/** The CPU time of one read, in microseconds, for each run of each side. */
export async function measureReads(name: keyof typeof SUBJECTS): Promise<Record<Side, number[]>> {
  const server = await startRemoteServer(SUBJECTS[name].server);
  const runs: Record<Side, number[]> = { plain: [], wrapped: [], "plain-again": [] };
  try {
    for (let run = 0; run < RUNS; run++) {
      // Each side takes each place in the order equally often.
      const first = run % SIDES.length;
      for (const side of [...SIDES.slice(first), ...SIDES.slice(0, first)]) {
        const cpuMs = await runWorker<number>("client", name, side, READS, JSON.stringify(server.address));
        const { arrivals } = await server.reset();
        if (arrivals < 2 * READS) throw new Error(`${name}: only ${arrivals} reads reached the server`);
        runs[side].push((cpuMs * 1000) / READS);
      }
    }
  } finally {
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
