import { setTimeout as sleep } from "node:timers/promises";
import { findMisses, judgePlain, type Verdict } from "./judge.ts";
import type { Side } from "./observe.ts";
import type { Scenario } from "./scenario.ts";

/** How long a call has the process to itself before the next one starts beside it. */
const HEAD_START_MS = 100;

export interface ScenarioResult extends Omit<Scenario, "run"> {
  readonly plain: Side;
  readonly faultline: Side;
  readonly plainVerdict: Verdict;
  /** Only where the scenario has a naive retry loop. */
  readonly naive?: Side & { readonly verdict: Verdict };
  /** Empty when Faultline met the expectation. */
  readonly misses: readonly string[];
}

/**
 * Most calls spend their time waiting, so they overlap. A burst keeps the process busy, so each of its sides
 * runs alone, after the rest.
 */
export async function runScenarios(
  scenarios: readonly Scenario[],
  onResult: (result: ScenarioResult) => void,
): Promise<ScenarioResult[]> {
  const results: Promise<ScenarioResult>[] = [];
  const bursts = scenarios.filter(({ category }) => category === "burst");
  const others = scenarios.filter(({ category }) => category !== "burst");

  for (const { run, ...info } of [...others, ...bursts]) {
    const alone = info.category === "burst";
    const makeRoomFor = (side: Promise<Side>) => (alone ? side : Promise.race([side, sleep(HEAD_START_MS)]));
    if (alone) await Promise.all(results);
    // Faultline goes first, so that the cost of cold code never counts against the plain SDK.
    const first = run("faultline");
    await makeRoomFor(first);
    const second = run("plain");
    await makeRoomFor(second);
    const third = info.clients.naive === undefined ? undefined : run("naive");
    const result = Promise.all([first, second, third]).then(([faultline, plain, naive]) => ({
      ...info,
      plain,
      faultline,
      plainVerdict: judgePlain(info.expect, plain),
      ...(naive && { naive: { ...naive, verdict: judgePlain(info.expect, naive) } }),
      misses: findMisses(info.expect, faultline),
    }));
    // A rejection is reported by the `Promise.all` that follows.
    result.then(onResult, () => {});
    results.push(result);
  }
  return Promise.all(results);
}
