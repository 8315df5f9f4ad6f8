import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import { SERVICES, type Service, type Workload } from "./workload.ts";

export const HELP: string = `Usage: pnpm soak [options]

  --writes N      How many writes, split evenly among the services: at least 500 for each. Default 1000000.
  --seed N        Chooses the operations and the faults. Default: a random one.
  --service NAME  One of ${SERVICES.join(", ")}. It can be repeated. Default: all.
  --minutes N     Stops, and fails, if the writes take longer. Default 60.
  --naive         Sends every failed write again, as a plain retry loop does. The run should then fail.

The exit status is 1 if a check failed, and 2 for a bad option.`;

/** Fewer writes might leave an operation untried, or a naive loop without a duplicate. */
export const MIN_WRITES_PER_SERVICE = 500;
const MAX_WRITES = 50_000_000;
const MAX_SEED = 2 ** 32 - 1;
const MAX_MINUTES = 24 * 60;

export interface Options {
  readonly help: boolean;
  readonly seed: number;
  readonly minutes: number;
  readonly workloads: readonly Workload[];
}

/** Throws an error that names the option at fault. */
export function parseOptions(args: readonly string[]): Options {
  const { values } = parseArgs({
    args: [...args],
    options: {
      writes: { type: "string", default: "1000000" },
      seed: { type: "string", default: String(randomInt(1_000_000)) },
      service: { type: "string", multiple: true, default: [...SERVICES] },
      minutes: { type: "string", default: "60" },
      naive: { type: "boolean", default: false },
      help: { type: "boolean", default: false },
    },
  });
  const services = [...new Set(values.service)].map(parseService);
  const total = parseInteger("writes", values.writes, MIN_WRITES_PER_SERVICE * services.length, MAX_WRITES);
  const seed = parseInteger("seed", values.seed, 0, MAX_SEED);
  const writes = Math.ceil(total / services.length);
  return {
    help: values.help,
    seed,
    minutes: parseInteger("minutes", values.minutes, 1, MAX_MINUTES),
    workloads: services.map((service) => ({ service, seed, writes, naive: values.naive })),
  };
}

function parseService(name: string): Service {
  const service = SERVICES.find((known) => known === name);
  if (!service) throw new RangeError(`--service takes ${SERVICES.join(", ")}, got ${JSON.stringify(name)}`);
  return service;
}

function parseInteger(option: string, text: string, min: number, max: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new RangeError(`--${option} takes a whole number from ${min} to ${max}, got ${JSON.stringify(text)}`);
}
