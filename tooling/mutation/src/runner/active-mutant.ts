import type { InstrumenterContext } from "@stryker-mutator/api/core";
import { isOverdue } from "./run-test.ts";

const READS_BETWEEN_CHECKS = 100_000;

let activeMutant: string | undefined;
let reads = 0;

/** Instrumented code reads the active mutant from this object, and writes its coverage there. */
export const stryker: InstrumenterContext = {
  // Nearly every line reads this, so throwing here ends a loop that would never let a timer run. That also
  // holds once the mutant is off, since the state that it left behind can make the real code loop.
  get activeMutant() {
    if (++reads >= READS_BETWEEN_CHECKS) {
      if (isOverdue()) throw new Error("It looped.");
      reads = 0;
    }
    return activeMutant;
  },
};
Object.assign(globalThis, { __stryker__: stryker });

export function activate(mutantId: string | undefined): void {
  activeMutant = mutantId;
}
