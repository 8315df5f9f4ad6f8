// How each kind of argument is copied. capture.test.ts compares what is sent with the plain SDK's requests.
import { describe, expect, test } from "vitest";
import { captureArguments, readOptions } from "./capture.ts";

/** Its state is private, as a copy of its fields would miss it. */
class Counter {
  #count = 0;
  add() {
    this.#count++;
  }
  get count() {
    return this.#count;
  }
  toJSON() {
    return { count: this.#count };
  }
}

function captureOptions(options) {
  captureArguments({}, [options], options);
  return options;
}
function captureArgument(value, method = {}) {
  const args = ["key", value];
  captureArguments(method, args, {});
  return args[1];
}

describe("options", () => {
  test("are read with what they inherit and what their classes' getters give, but without methods", () => {
    class Derived extends Counter {}
    expect(readOptions(new Derived())).toStrictEqual({ count: 0 });
    expect(readOptions(Object.create({ cas: "1" }))).toStrictEqual({ cas: "1" });
    expect(readOptions(Object.assign(Object.create(null), { cas: "1" }))).toStrictEqual({ cas: "1" });
  });

  test("that the SDK does not send, or that are no objects, stay as they are", () => {
    const parentSpan = new Counter();
    const options = captureOptions({ parentSpan, raw: null, parameters: "text" });
    expect(options.parentSpan).toBe(parentSpan);
    expect(options).toMatchObject({ raw: null, parameters: "text" });
  });

  test("parameters are copied as JSON, member by member", () => {
    const counter = new Counter();
    const parameters = [counter, undefined, null, 1n, { toJSON() {} }];
    const options = captureOptions({ parameters, raw: { counter }, key: counter });
    counter.add();
    expect(options).toStrictEqual({
      parameters: [{ count: 0 }, undefined, null, 1n, undefined],
      raw: { counter: { count: 0 } },
      key: { count: 0 },
    });
  });

  test("a number keeps digits that a double would lose, and other values stay plain", () => {
    const id = JSON.rawJSON("9007199254740993");
    const { key } = captureOptions({ key: { id, small: 1, text: "a" } });
    expect(JSON.stringify(key)).toBe('{"id":9007199254740993,"small":1,"text":"a"}');
    expect(key).toMatchObject({ small: 1, text: "a" });
  });
});

describe("an argument", () => {
  test("that is a document is encoded by the transcoder", () => {
    const args = ["key", "text"];
    captureArguments({ documentAt: 1 }, args, {}, { encode: (text) => [Buffer.from(text), 7] });
    expect(args).toEqual(["key", { bytes: Buffer.from("text"), flags: 7 }]);
  });

  test("that is sent as JSON is copied as JSON, unless it is a macro", () => {
    expect(captureArgument(new Counter(), { jsonAt: 1 })).toStrictEqual({ count: 0 });
    class Macro {
      _value = "$".concat("{Mutation.CAS}");
    }
    expect(captureArgument(new Macro(), { jsonAt: 1 })).toBeInstanceOf(Macro);
  });

  test("that is a list of specs is a new list of the same specs, and any other list is copied deeply", () => {
    const specs = [{ path: "a" }];
    const copy = captureArgument(specs, { service: "sub-document" });
    expect([copy === specs, copy[0] === specs[0]]).toEqual([false, true]);
    const other = captureArgument(specs);
    expect(other).toStrictEqual(specs);
    expect(other[0]).not.toBe(specs[0]);
    expect(captureArgument(specs[0], { service: "sub-document" })).toEqual(specs[0]);
  });

  test("that is an empty list stays empty", () => {
    expect(captureArgument([])).toEqual([]);
  });

  test("of a class keeps the class, and what its getters and toJSON gave", () => {
    const counter = Object.assign(new Counter(), { tags: ["a"] });
    const copy = captureArgument(counter);
    counter.add();
    counter.tags.push("b");
    expect(copy).toBeInstanceOf(Counter);
    expect([copy.count, JSON.stringify(copy), { ...copy }]).toEqual([0, '{"count":0}', { tags: ["a"] }]);
  });

  test("keeps its bytes, its cycles and its plain fields, and the SDK can change them", () => {
    const settings = { key: Buffer.from("a"), none: null, toJSON: "a field" };
    settings.self = settings;
    const copy = captureArgument(settings);
    settings.key.fill(0);
    expect(copy.self).toBe(copy);
    copy.self = "changed";
    expect(copy).toEqual({ key: Buffer.from("a"), none: null, toJSON: "a field", self: "changed" });
  });
});
