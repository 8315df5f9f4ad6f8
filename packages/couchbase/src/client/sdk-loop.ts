import type { Attempt } from "@faultline/core";
import { amendError } from "@faultline/core/adapter";
import { classifyCouchbaseError } from "../classify.ts";
import { collectionOf, withCollection } from "../sdk-internals.ts";

type Steps = Record<string, (...args: unknown[]) => Promise<unknown>>;

/** The errors after which the loop may safely start over: a lost race, or an empty or missing structure. */
const EXPECTED = /^(CasMismatch|DocumentNotFound|Path\w+)$/;

/**
 * `queue.pop` and `set.remove` start over after any error, so a removal whose answer was lost would be followed by
 * a second one. Here the first unexpected error stops every later step, and is what the call fails with.
 */
export async function runSdkLoop(
  structure: object,
  attempt: Attempt,
  run: (structure: object) => unknown,
): Promise<unknown> {
  const collection = collectionOf(structure) as Steps;
  const guarded: Steps = Object.create(collection);
  let failure: unknown;
  for (const step of ["get", "lookupIn", "mutateIn"]) {
    guarded[step] = async (...args) => {
      if (failure) throw failure;
      attempt.signal.throwIfAborted();
      try {
        return await collection[step]?.(...args);
      } catch (error) {
        if (!EXPECTED.test(classifyCouchbaseError(error)?.code ?? "")) failure = error;
        throw error;
      }
    };
  }
  try {
    return await run(withCollection(structure, guarded));
  } catch (thrown) {
    if (failure) throw failure;
    // The loop gave up after nothing but expected errors, each of which is a refusal.
    const error = classifyCouchbaseError(thrown);
    throw error ? amendError(error, { outcome: "not-applied" }) : thrown;
  }
}
