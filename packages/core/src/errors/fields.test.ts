import { expect, it } from "vitest";
import { typedErrorOf } from "../adapter.ts";
import { rejection } from "../engine/engine.fixture.ts";
import { isSDKError, NotFoundError } from "../index.ts";
import { combineOutcomes } from "./kinds.ts";
import { vendorEngine, vendorError } from "./vendor.fixture.ts";

it.each([
  ["not-applied", "not-applied", "not-applied"],
  ["not-applied", "applied", "applied"],
  ["not-applied", "unknown", "unknown"],
  ["applied", "unknown", "unknown"],
])("the outcomes %s and %s are %s together, in either order", (a, b, expected) => {
  expect([combineOutcomes(a, b), combineOutcomes(b, a)]).toEqual([expected, expected]);
});

it.each([
  [{ code: "Missing", status: 404 }, "p Missing (404): gone"],
  [{ code: "404", status: 404 }, "p 404: gone"],
])("the message shows a status unless that is the code", (options, message) => {
  expect(new NotFoundError("gone", { provider: "p", ...options }).message).toBe(message);
});

it("a reason is trimmed, and marked only if it was cut", () => {
  const messages = [" gone\n", "x".repeat(500), "x".repeat(501)].map(
    (text) => new NotFoundError(text).message,
  );
  expect(messages).toEqual(["gone", "x".repeat(500), `${"x".repeat(500)}…`]);
});

it("JSON holds the name, the message and the fields", () => {
  expect(JSON.parse(JSON.stringify(new NotFoundError("gone", { context: { id: 1 } })))).toEqual({
    name: "NotFoundError",
    message: "gone",
    kind: "not-found",
    provider: "app",
    code: "not-found",
    retryable: false,
    outcome: "not-applied",
    context: { id: 1 },
    attempts: [],
  });
});

it("a subclass can give itself a name, by assignment or as a field", () => {
  class ByField extends NotFoundError {
    name = "ByField";
  }
  expect([Object.assign(new NotFoundError("x"), { name: "Mine" }).name, new ByField("x").name]).toEqual([
    "Mine",
    "ByField",
  ]);
});

it("an error from another installed copy is known by its brand and its kind", () => {
  const foreign = Object.assign(new Error("gone"), {
    kind: "not-found",
    [Symbol.for("@faultline/core:reason")]: "gone",
  });
  expect([isSDKError(foreign), foreign instanceof NotFoundError]).toEqual([true, true]);
});

it("a native error leads to its call's error, also after another call has classified it afresh", async () => {
  const native = vendorError(404);
  await rejection(vendorEngine({ errors: "native" }).run(() => Promise.reject(native)));
  await rejection(vendorEngine().run(() => Promise.reject(native)));
  expect(typedErrorOf(native)).toMatchObject({ kind: "not-found", stopReason: "not-retryable" });
});

it("runs a subclass's method once on a copy, if it fails for a reason of its own", async () => {
  let runs = 0;
  class PlanError extends NotFoundError {
    refund() {
      runs++;
      throw new RangeError("too late");
    }
  }
  const copy = await rejection(vendorEngine().run(() => Promise.reject(new PlanError("no plan"))));
  expect(() => copy.refund()).toThrow(RangeError);
  expect(runs).toBe(1);
});
