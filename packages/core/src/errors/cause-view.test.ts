import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { loggedText } from "@faultline/testkit";
import { describe, expect, it } from "vitest";
import { amendError, createError, nativeErrorOf, originalCause } from "../adapter.ts";
import { rejection } from "../engine/engine.fixture.ts";
import { ConnectionError, NotFoundError } from "../index.ts";
import { leakyError, SECRET, vendorEngine, vendorError } from "./vendor.fixture.ts";

const fromAdapter = (cause, more = {}) =>
  createError({ kind: "connection" }, "it broke", { provider: "p", code: "c", cause, ...more });
const fromUser = (cause) => new ConnectionError("it broke", { cause });
const failWith = (native) => rejection(vendorEngine().run(() => Promise.reject(native)));
const hostile = () =>
  new Proxy({ token: SECRET }, { has: expect.unreachable, getPrototypeOf: expect.unreachable });

describe("the view of a cause", () => {
  it("masks a cause that is text, and passes on one that cannot hold any", () => {
    expect(fromAdapter(`row ${SECRET}`).cause).toBe("it broke");
    expect(fromUser(`password=${SECRET}`).cause).toBe("password=[redacted]");
    expect([fromAdapter(42).cause, fromAdapter(null).cause]).toEqual([42, null]);
    expect("cause" in fromAdapter(undefined) || "cause" in fromUser(undefined)).toBe(false);
  });

  it("leaves one of our own errors, and a view, as they are", () => {
    const inner = fromAdapter(leakyError());
    expect(fromAdapter(inner).cause).toBe(inner);
    expect(fromAdapter(inner.cause).cause).toBe(inner.cause);
    expect(originalCause(fromAdapter(inner.cause))).toBe(originalCause(inner));
  });

  it("shows nothing of a value that throws when it is looked at", () => {
    expect([fromAdapter(hostile()).cause, fromUser(hostile()).cause]).toEqual([undefined, undefined]);
  });

  it("withholds a message or a stack that is not text", () => {
    const { cause } = fromAdapter({ message: { token: SECRET }, stack: [SECRET], id: 7 });
    expect([cause.message, cause.stack, cause.id]).toEqual([undefined, undefined, 7]);
    expect(["cause" in cause, "errors" in cause]).toEqual([false, false]);
  });

  it.each([
    [
      { name: "Refusal", code: "E1" },
      { name: "Refusal", code: "E1" },
    ],
    [{ name: { token: SECRET }, code: { token: SECRET } }, {}],
  ])("puts a name and a code into JSON only if they are plain", (source, expected) => {
    expect(JSON.parse(JSON.stringify(fromAdapter(source).cause))).toEqual(expected);
  });

  it("prints as its stack, or else as its class", () => {
    const { cause } = fromAdapter(leakyError());
    expect(inspect(cause)).toBe(cause.stack);
    expect(inspect(fromAdapter(new Map([["token", SECRET]])).cause)).toBe("[Map]");
    expect(inspect(fromAdapter(Object.create(null)).cause)).toBe("[Object]");
  });

  it("keeps the frames of the stack, and no other line of it", () => {
    const source = Object.assign(new Error(), { stack: `Error: look at ${SECRET}\n    at run (app.js:1:1)` });
    expect(fromAdapter(source).cause.stack.split("\n").slice(1)).toEqual(["    at run (app.js:1:1)"]);
    expect(Object.keys(fromAdapter({ stack: source.stack }).cause)).toEqual([]);
  });

  it("ends a list of members that loops", () => {
    const aggregate = new AggregateError([]);
    aggregate.errors.push(aggregate);
    let view = fromAdapter(aggregate).cause;
    for (let depth = 0; depth < 16; depth++) [view] = view.errors;
    expect(view).toBeUndefined();
  });

  it("is an error for an error from another realm", () => {
    const foreign = runInNewContext('new Error("it broke")');
    expect(String(fromAdapter(foreign).cause)).toBe("Error: it broke");
    expect(nativeErrorOf(fromAdapter(foreign))).toBe(foreign);
  });

  it("can be written to, again and again, as loggers do, without a change to the source", () => {
    const source = leakyError();
    const error = fromAdapter(source);
    for (const value of ["first", "second"]) Object.assign(error.cause, { status: value, message: value });
    expect([error.cause.status, error.cause.message, source.status]).toEqual(["second", "second", 404]);
    expect(delete error.cause.status && delete error.cause.message).toBe(true);
    error.cause = "replaced";
    expect(error.cause).toBe("replaced");
    expect(delete error.cause).toBe(true);
  });
});

describe("a cause that the user gave", () => {
  it.each(["param", "params", "parameters"])(
    "keeps its message, and is hidden only if %s holds values",
    (name) => {
      const cause = Object.assign(new Error("query failed"), { [name]: [SECRET] });
      expect(fromUser(cause).cause.message).toBe("query failed");
      expect(loggedText(fromUser(cause)).includes(SECRET)).toBe(name === "param");
    },
  );

  it.each([{ requestId: "1" }, { inner: new NotFoundError("x", { context: { token: 1 } }) }])(
    "stays the same object with the harmless field %j",
    (cause) => expect(fromUser(cause).cause).toBe(cause),
  );

  it("is hidden if one of its getters throws", () => {
    const cause = Object.defineProperty({ note: SECRET }, "size", { get: expect.unreachable });
    expect(Object.keys(fromUser(cause).cause)).toEqual([]);
  });

  it("passes its leniency on to no cause that an adapter puts in its place", () => {
    const amended = amendError(fromUser("first"), { cause: new Error(`row ${SECRET}`) });
    expect(loggedText(amended)).not.toContain(SECRET);
  });
});

it("keeps an adapter's mask when the same cause is given again", () => {
  const cause = new Error("row 7");
  const error = fromAdapter(cause, { maskCause: () => "masked" });
  expect(amendError(error, { cause }).cause.message).toBe("masked");
});

it("takes a cause for the SDK's error only if it is an error, and not ours", () => {
  const native = new Error("x");
  const causes = [native, { status: 500 }, new NotFoundError("x")];
  expect(causes.map((cause) => nativeErrorOf(fromAdapter(cause)))).toEqual([native, undefined, undefined]);
});

describe("an error with the SDK's identity", () => {
  it.each(["subStatus", "retryAfterMs", "requestId", "hint"])(
    "does not show the SDK's %s as its own",
    async (name) => {
      const error = await failWith(Object.assign(vendorError(404), { [name]: SECRET }));
      expect(error[name]).toBeUndefined();
    },
  );

  it("has the SDK's list of errors behind views, and none if the SDK's has none", async () => {
    const [member] = (await failWith(leakyError())).errors;
    expect([member instanceof RangeError, member.message]).toEqual([true, "gone"]);
    expect("errors" in (await failWith(vendorError(404)))).toBe(false);
  });

  it("lends fields under a symbol, and under a name that only sounds like printing", async () => {
    const [tag, bare] = [Symbol("tag"), Symbol()];
    const error = await failWith(Object.assign(vendorError(404), { [tag]: 1, [bare]: 2, inspector: 3 }));
    expect([error[tag], error[bare], error.inspector]).toEqual([1, 2, 3]);
  });

  it("lists none of the SDK's fields to for…in", async () => {
    const names = [];
    for (const name in await failWith(leakyError())) names.push(name);
    expect(names).toContain("kind");
    expect(names.filter((name) => ["token", "config"].includes(name))).toEqual([]);
  });

  // Node passes the test above in any case. Bun's for…in decides by this descriptor.
  it("shadows an enumerable getter of the SDK's class with a property that is hidden and empty", async () => {
    const error = await failWith(leakyError());
    for (const prototype of [error, error.cause].map(Object.getPrototypeOf)) {
      const descriptor = Object.getOwnPropertyDescriptor(prototype, "token");
      expect(descriptor).toEqual({
        configurable: true,
        enumerable: false,
        writable: false,
        value: undefined,
      });
      expect(Object.hasOwn(prototype, "unheardOf")).toBe(false);
    }
  });
});

it("does not take an object that answers to every name for one of our errors", () => {
  const remote = new Proxy({ token: SECRET }, { get: (target, name) => target[name] ?? (() => {}) });
  expect(loggedText(fromAdapter(remote))).not.toContain(SECRET);
});

it("finds the real cause behind an error and a view from another copy of the package", () => {
  const native = leakyError();
  const view = { [Symbol.for("@faultline/core:viewed")]: () => native };
  const error = Object.assign(new Error("x"), {
    [Symbol.for("@faultline/core:origin")]: () => ({ cause: view }),
  });
  expect(originalCause(error)).toBe(native);
});
