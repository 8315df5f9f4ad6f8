import assert from "node:assert/strict";
import { asFailure } from "./failure.ts";
import type { ConformanceCase } from "./suite.ts";

/** One client, connected to a server in its starting state. */
export interface TwinSide<Context> {
  /** What a program is given: the client, and the server to script. */
  readonly context: Context;
  /** What the server has seen, reduced to what must be the same for both clients. */
  requests(): unknown;
  close(): Promise<void>;
}

/** Code that a user could have written for the plain SDK. It may resolve or reject. */
export interface TwinProgram<Context> {
  readonly name: string;
  run(context: Context): Promise<unknown>;
  /** What need not be the same, each with the promise that needs the difference. */
  readonly differs?: { readonly requests?: string; readonly message?: string } | undefined;
}

/** Programs that must behave on a drop-in client as they do on the plain SDK. */
export interface Twins<Context> {
  /** Makes the plain SDK's client, or the drop-in client with that `errors` option. */
  open(side: "plain" | "typed" | "native"): Promise<TwinSide<Context>>;
  /** The adapter's classifier. */
  classify(error: unknown): unknown;
  /** Fields that must read the same on both errors, as dotted paths such as `response.status`. */
  readonly sdkFields?: readonly string[] | undefined;
  /** Takes out of a result, a message or a field what differs between any two runs: ETags, ports, timings. */
  comparable?(value: unknown): unknown;
  readonly programs: readonly TwinProgram<Context>[];
}

interface TwinRun {
  readonly result: PromiseSettledResult<unknown>;
  readonly requests: unknown;
}

/** For each program and `errors` setting, a test that compares results, errors and requests with the plain SDK's. */
export function twinSuite<Context>(twins: Twins<Context>): ConformanceCase[] {
  return twins.programs.flatMap((program) => {
    let plainRun: Promise<TwinRun> | undefined;
    return (["typed", "native"] as const).map((side) => ({
      name: `as on the plain SDK, with ${side} errors: ${program.name}`,
      async run() {
        plainRun ??= runOn(twins, program, "plain");
        const plain = await plainRun;
        const ours = await runOn(twins, program, side);
        compareResults(twins, program, side, ours.result, plain.result);
        if (!program.differs?.requests) assertSame("the requests", ours.requests, plain.requests);
      },
    }));
  });
}

async function runOn<Context>(
  twins: Twins<Context>,
  program: TwinProgram<Context>,
  side: "plain" | "typed" | "native",
): Promise<TwinRun> {
  const opened = await twins.open(side);
  try {
    const [result] = await Promise.allSettled([(async () => program.run(opened.context))()]);
    return { result, requests: await opened.requests() };
  } finally {
    await opened.close();
  }
}

function compareResults<Context>(
  twins: Twins<Context>,
  program: TwinProgram<Context>,
  side: "typed" | "native",
  ours: TwinRun["result"],
  plain: TwinRun["result"],
): void {
  const comparable = (value: unknown): unknown => (twins.comparable ? twins.comparable(value) : value);
  if (ours.status === "fulfilled" && plain.status === "fulfilled") {
    assertSame("the result", comparable(ours.value), comparable(plain.value));
    return;
  }
  if (ours.status === "fulfilled" || plain.status === "fulfilled")
    assert.fail(`the plain SDK ${describe(plain)}, but the drop-in client ${describe(ours)}`);

  // An error that the adapter does not know, such as a TypeError for a bad argument, passes through untouched.
  const isKnown = twins.classify(plain.reason) !== undefined;
  const isTyped = side === "typed" && (isKnown || "kind" in Object(ours.reason));
  const fields = [...(twins.sdkFields ?? [])];
  if (isTyped) {
    assertTyped(ours.reason);
    if (plain.reason instanceof Error)
      assertSame("the classes", classesOf(ours.reason), classesOf(plain.reason));
  } else {
    assertSame("the class", readPath(ours.reason, "constructor"), readPath(plain.reason, "constructor"));
    fields.push("name", "code", ...(program.differs?.message ? [] : ["message"]));
    if (isKnown) assertTyped(twins.classify(ours.reason));
  }
  for (const path of fields)
    assertSame(
      `error.${path}`,
      comparable(readPath(ours.reason, path)),
      comparable(readPath(plain.reason, path)),
    );
}

/** A failure that came out of a call has a `stopReason`. One that was found before or after it has only a kind. */
function assertTyped(error: unknown): void {
  if (readPath(error, "attempts.length") !== 0) asFailure(error);
  assert.equal(typeof readPath(error, "kind"), "string", `expected an SDKError, got ${String(error)}`);
}

/** The classes that `instanceof` finds along the prototype chain, leaving out Faultline's own. */
function classesOf(error: object): string[] {
  const names = new Set<string>();
  for (
    let prototype = Object.getPrototypeOf(error);
    prototype;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    const type = prototype.constructor;
    // Faultline's classes have a static `kind`, except for their base class.
    const isFaultlines = ("toJSON" in prototype && "kind" in type) || type.name === "SDKError";
    if (type.prototype === prototype && !isFaultlines) names.add(type.name);
  }
  return [...names];
}

function readPath(value: unknown, path: string): unknown {
  return path.split(".").reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], value);
}

function describe(result: TwinRun["result"]): string {
  return result.status === "fulfilled"
    ? "resolves"
    : `rejects (${String(readPath(result.reason, "message"))})`;
}

function assertSame(what: string, ours: unknown, plain: unknown): void {
  try {
    assert.deepEqual(ours, plain);
  } catch (error) {
    assert.fail(
      `${what} must be as on the plain SDK (actual: drop-in, expected: plain)\n${(error as Error).message}`,
    );
  }
}
