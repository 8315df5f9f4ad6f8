import { inspect, types } from "node:util";
import { runInNewContext } from "node:vm";
import { createVirtualClock } from "@faultline/testkit";
import { describe, expect, it, vi } from "vitest";
import { createError, runUpdate, typedErrorOf } from "../adapter.ts";
import {
  classifyVendorError,
  SECRET,
  VendorBaseError,
  VendorCancelError,
  VendorError,
  vendorEngine,
  vendorError,
} from "../errors/vendor.fixture.ts";
import {
  AbortError,
  APIError,
  AuthenticationError,
  ConflictError,
  createRetrier,
  NotFoundError,
  PermissionError,
  SDKError,
} from "../index.ts";
import { failing, never, rejection } from "./engine.fixture.ts";

function run(options, ...errors) {
  const clock = createVirtualClock();
  return clock.run(rejection(vendorEngine({ clock, ...options }).run(failing(clock, ...errors))));
}

describe("by default an error is ours, and also answers as the SDK's", () => {
  it("to instanceof, for the same classes and no others", async () => {
    const error = await run({}, vendorError(404));
    for (const type of [NotFoundError, APIError, SDKError, VendorError, VendorBaseError, Error])
      expect(error).toBeInstanceOf(type);
    for (const type of [ConflictError, VendorCancelError, TypeError]) expect(error).not.toBeInstanceOf(type);
    expect([error.constructor, error.name, types.isNativeError(error)]).toEqual([
      NotFoundError,
      "NotFoundError",
      true,
    ]);
    expect(inspect(error)).toMatch(/^NotFoundError: vendor E404: gone/);
  });

  it("with the SDK's fields and methods, which are not listed and never replace ours", async () => {
    const native = vendorError(404);
    const error = await run({}, native);
    expect([error.config, "config" in error, error.describe()]).toEqual([
      native.config,
      true,
      `token ${SECRET}`,
    ]);
    expect([error.code, error.status, "status" in error, error.missing]).toEqual([
      "E404",
      undefined,
      false,
      undefined,
    ]);
    const listed = [];
    for (const key in error) listed.push(key);
    expect(listed).toEqual(Object.keys(error));
    expect(listed).not.toContain("config");
  });

  it("and can be written to without changing the native error or listing its field", async () => {
    const native = vendorError(404);
    const error = Object.assign(await run({}, native), { config: "replaced", note: "mine" });
    expect([error.config, native.config.headers.authorization]).toEqual(["replaced", SECRET]);
    expect(Object.keys(error).slice(-2)).toEqual(["stopReason", "note"]);
  });

  it("for an abort, through an outer retrier, and in a user's subclass", async () => {
    const aborted = await rejection(vendorEngine().run(never, { signal: AbortSignal.abort("why") }));
    expect([aborted instanceof AbortError, aborted instanceof VendorCancelError, aborted.cause]).toEqual([
      true,
      true,
      "why",
    ]);
    const nested = await rejection(
      createRetrier().run(() => vendorEngine().run(() => Promise.reject(vendorError(404)))),
    );
    expect([nested instanceof VendorError, nested.token]).toEqual([true, SECRET]);
    class Missing extends NotFoundError {}
    const own = await run({ classify: () => new Missing("x") }, vendorError(404));
    expect([own instanceof Missing, own instanceof VendorError, nested instanceof Missing]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("and stays an Error when the SDK threw a plain object or an error of another realm", () => {
    for (const native of [{ detail: 1 }, runInNewContext("Object.assign(new Error(), { detail: 1 })")]) {
      const error = vendorEngine().present(
        createError({ kind: "api" }, "x", { provider: "p", code: "c", native }),
      );
      expect([error instanceof Error, error.detail]).toEqual([true, 1]);
    }
  });
});

describe('with errors: "native"', () => {
  const errors = "native";

  it("the SDK's own error is thrown unchanged, and the classifier knows the whole call", async () => {
    const [first, last] = [vendorError(0), Object.freeze(vendorError(404))];
    const onGiveUp = vi.fn();
    expect(await run({ errors, idempotent: true, onGiveUp }, first, last)).toBe(last);
    const typed = classifyVendorError(last);
    expect(typed).toMatchObject({ kind: "not-found", outcome: "unknown", stopReason: "not-retryable" });
    expect(typed.attempts).toHaveLength(2);
    expect(onGiveUp.mock.calls[0][0]).toBe(typed);
  });

  it("an abort looks as it does in the SDK, or else is the signal's reason", async () => {
    const signal = AbortSignal.abort(new Error("why"));
    const thrown = await rejection(vendorEngine({ errors }).run(never, { signal }));
    expect([thrown.constructor, classifyVendorError(thrown).stopReason]).toEqual([
      VendorCancelError,
      "aborted",
    ]);
    expect(await rejection(createRetrier({ errors }).run(never, { signal }))).toBe(signal.reason);
  });

  it("ours is thrown where the SDK has nothing like it, or the function threw ours", async () => {
    const retrier = createRetrier({ errors });
    expect((await rejection(retrier.run(never, { deadlineMs: 1 }))).code).toBe("DeadlineExceeded");
    const own = new NotFoundError("x", { cause: new Error("inner") });
    expect((await rejection(retrier.run(() => Promise.reject(own)))).kind).toBe("not-found");
  });

  it("what the user's own classifier knew is thrown as it came", async () => {
    const native = new Error("native");
    const retrier = createRetrier({ errors, classify: () => new NotFoundError("x") });
    expect(await rejection(retrier.run(() => Promise.reject(native)))).toBe(native);
    expect(typedErrorOf(native).stopReason).toBe("not-retryable");
  });

  it("settle, an adapter's typed run and a stream each get what they need", async () => {
    const engine = vendorEngine({ errors });
    const native = vendorError(404);
    const fail = () => Promise.reject(native);
    expect((await engine.settle(never, { signal: AbortSignal.abort("why") })).error.kind).toBe("aborted");
    const typed = await rejection(engine.run(fail, {}, { errors: "typed" }));
    expect([typed.kind, engine.present(typed), engine.present("other")]).toEqual([
      "not-found",
      native,
      "other",
    ]);
    expect(await rejection(engine.stream(fail).next())).toBe(native);
  });

  it("an outer retrier does not repeat what an inner one gave up on", async () => {
    const clock = createVirtualClock();
    const work = failing(clock, vendorError(0), vendorError(429), vendorError(429));
    const inner = vendorEngine({ errors, clock, idempotent: true });
    const error = await clock.run(rejection(vendorEngine({ clock }).run(() => inner.run(work))));
    expect([error.outcome, error.stopReason, work.times.length]).toEqual(["unknown", "attempts", 3]);
  });

  it("an object that an earlier call threw is judged afresh", async () => {
    const shared = vendorError(429);
    for (const _ of [1, 2]) {
      await run({ errors }, shared, shared, shared);
      expect(classifyVendorError(shared).attempts).toHaveLength(3);
      expect(classifyVendorError(shared).stopReason).toBe("attempts");
    }
    const clock = createVirtualClock();
    expect(await clock.run(vendorEngine({ clock }).run(failing(clock, shared)))).toBe("done");
  });

  it("a write never borrows `not-applied` from a read that failed with the same object", async () => {
    const lost = Promise.withResolvers();
    const engine = vendorEngine({ errors, maxAttempts: 1 });
    const read = rejection(engine.run(() => lost.promise, { readOnly: true }));
    const write = engine.settle(() => read.then(() => lost.promise));
    lost.reject(vendorError(0));
    expect((await write).error.outcome).toBe("unknown");
  });

  it("a reason that aborts a write in flight and an unsent one stays unknown", async () => {
    const controller = new AbortController();
    const retrier = createRetrier({ errors });
    const inFlight = rejection(retrier.run(never, { signal: controller.signal }));
    controller.abort();
    await inFlight;
    expect(typedErrorOf(await rejection(retrier.run(never, { signal: controller.signal }))).outcome).toBe(
      "unknown",
    );
  });

  it("an update goes on after a lost race, and ends with the SDK's error", async () => {
    const client = vendorEngine({ errors });
    const failures = [vendorError(412), vendorError(404)];
    const last = failures[1];
    const steps = {
      read: async () => 1,
      change: () => 2,
      write: () => client.run(() => Promise.reject(failures.shift())),
    };
    expect(await rejection(runUpdate({ provider: "vendor" }, steps, { baseDelayMs: 0 }, { errors }))).toBe(
      last,
    );
  });
});

describe("a repeat that meets its own first copy", () => {
  it.each([412, 409])("fails with the lost attempt's error, not with %i", async (status) => {
    const error = await run({ idempotent: true }, vendorError(0), vendorError(status));
    expect(error).toMatchObject({ kind: "connection", code: "E0", outcome: "unknown", stopReason: "unsafe" });
    expect(error.context.laterRefusal.code).toBe(`E${status}`);
    expect([error.cause.code, error.attempts.length]).toEqual([0, 2]);
    expect(error.message).not.toContain(`${status}`);
  });

  it("throws the lost attempt's native error", async () => {
    const lost = vendorError(0);
    expect(await run({ idempotent: true, errors: "native" }, lost, vendorError(429), vendorError(412))).toBe(
      lost,
    );
  });

  it("counts `not found` only for a conditional write", async () => {
    const kinds = [false, true].map(async (conditional) => {
      const clock = createVirtualClock();
      const work = failing(clock, vendorError(0), vendorError(404));
      return (
        await clock.run(rejection(vendorEngine({ clock }).run(work, {}, { idempotent: true, conditional })))
      ).kind;
    });
    expect(await Promise.all(kinds)).toEqual(["not-found", "connection"]);
  });

  it.each([
    ["a refused credential", () => new AuthenticationError("expired"), "authentication"],
    ["a 401 of another kind", () => new PermissionError("denied", { status: 401 }), "permission"],
  ])("counts %s only for a conditional write", async (_, refusal, kind) => {
    const kinds = [false, true].map(async (conditional) => {
      const clock = createVirtualClock();
      const work = failing(clock, vendorError(0), refusal());
      const call = vendorEngine({ clock }).run(work, {}, { idempotent: true, conditional });
      return (await clock.run(rejection(call))).kind;
    });
    expect(await Promise.all(kinds)).toEqual([kind, "connection"]);
  });

  it("is a real lost race when nothing was lost before", async () => {
    expect((await run({}, vendorError(429), vendorError(412))).kind).toBe("precondition-failed");
    expect((await run({ readOnly: true }, vendorError(0), vendorError(412))).kind).toBe(
      "precondition-failed",
    );
  });
});

it("settle gives the typed error through an adapter's `run` that passes on only the options", async () => {
  const engine = vendorEngine({ errors: "native" });
  const { run } = engine;
  engine.run = (work, options) => run(work, options, { name: "wrapped" });
  expect((await engine.settle(() => Promise.reject(vendorError(404)))).error.kind).toBe("not-found");
});
