import { inspect } from "node:util";
import type { Reply, Step, StepOptions } from "./fault-server.ts";

/** A step in its object form. With neither `fault` nor `status`, the request is served. */
export interface ExpandedStep extends StepOptions {
  readonly fault?: "reset" | "hang";
  readonly status?: number;
}

const NAMED_STEPS: Readonly<Record<Extract<Step, string>, ExpandedStep>> = {
  ok: {},
  reset: { fault: "reset" },
  hang: { fault: "hang" },
  "lose-request": { fault: "reset" },
  "lose-answer": { fault: "reset", apply: true },
  "land-late": { fault: "reset", apply: "late" },
};

export function expandStep(step: Step): ExpandedStep {
  return typeof step === "string" ? NAMED_STEPS[step] : step;
}

/** Hands out the steps in order, and then the last one for ever. */
export function createStepSequence<R extends Reply>(steps: readonly Step<R>[]): () => Step<R> {
  if (!Array.isArray(steps)) throw new TypeError(`A script is an array or a function, got ${inspect(steps)}`);
  const list = steps.map(checkStep<R>);
  let next = 0;
  return () => list[Math.min(next++, list.length - 1)] ?? "ok";
}

/** Returns the step, or throws a TypeError if it is none. */
export function checkStep<R extends Reply>(step: Step<R>): Step<R> {
  if (typeof step === "string" && Object.hasOwn(NAMED_STEPS, step)) return step;
  const { status, fault, ...rest } = Object(step);
  const fails = Number.isInteger(status) || fault === "reset" || fault === "hang";
  const onlyDelays = fault === undefined && Object.keys(rest).join() === "delayMs";
  if (!fails && !onlyDelays) {
    const names = Object.keys(NAMED_STEPS).map((name) => `"${name}"`);
    throw new TypeError(
      `A step is ${names.join(", ")}, { status }, { fault } or { delayMs }, got ${inspect(step)}`,
    );
  }
  const { apply, landAfterMs } = rest;
  if (landAfterMs !== undefined && !(apply === "late" && Number.isFinite(landAfterMs) && landAfterMs >= 0)) {
    throw new TypeError(`landAfterMs is a finite number from 0, beside apply: "late", got ${inspect(step)}`);
  }
  return step;
}
