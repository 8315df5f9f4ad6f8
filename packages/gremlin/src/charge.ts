import { isSDKError, type SDKError } from "@faultline/core";
import { type ErrorChanges, read } from "@faultline/core/adapter";
import { type CosmosAttributes, parseAttributes } from "./attributes.ts";
import { findResponseError } from "./classify/read-failure.ts";

/** What the failed attempts before a result cost. */
const earlierCharges = new WeakMap<object, number>();

/**
 * Reads Cosmos DB's status attributes, as typed values, from a result, a stream's chunk, a Faultline error or
 * the driver's own error. Gives an empty object for anything else.
 */
export function readCosmosAttributes(resultOrError: unknown): CosmosAttributes {
  const attributes =
    read(findResponseError(resultOrError), "statusAttributes") ?? read(resultOrError, "attributes");
  const parsed = parseAttributes(attributes, earlierCharges.get(resultOrError as object));
  const summed = isSDKError(resultOrError) ? resultOrError.context.summedRequestCharge : undefined;
  return typeof summed === "number" ? { ...parsed, summedRequestCharge: summed } : parsed;
}

/** Adds up the request units of one call's failed attempts. */
export class ChargeMeter {
  #spent: number | undefined;

  /** Takes the last thing that a failed attempt received: its error, or the chunk before a cut. */
  add(last: unknown): void {
    const charge = readCosmosAttributes(last).summedRequestCharge;
    if (charge !== undefined) this.#spent = (this.#spent ?? 0) + charge;
  }

  /** Makes `readCosmosAttributes(result)` count the failed attempts. */
  attachTo<T>(result: T): T {
    if (this.#spent !== undefined && typeof result === "object" && result !== null) {
      earlierCharges.set(result, this.#spent);
    }
    return result;
  }

  /** The changes that put the sum on the call's final error. */
  total(error: SDKError): ErrorChanges | undefined {
    return this.#spent === undefined
      ? undefined
      : { context: { ...error.context, summedRequestCharge: this.#spent } };
  }
}
