import { expect, it } from "vitest";
import { createRetrier } from "../index.ts";
import { rejection } from "./engine.fixture.ts";

const INVALID = { kind: "configuration", code: "InvalidOption", provider: "app" };
const failureOf = (options) => rejection(Promise.resolve(options).then(createRetrier));

it.each([
  [{ clock: { now: Date.now } }, "object"],
  [{ budget: "yes" }, '"yes"'],
  [{ deadlineMs: "5" }, '"5"'],
  [{ baseDelayMs: -1 }, "-1"],
  [{ errors: "sixteen letters!" }, '"sixteen letters!"'],
  [{ errors: "a long text, which may be a secret" }, "string"],
  [{ provider: 7 }, "7"],
  [{ maxAttempts: true }, "true"],
])("refuses %j, and shows only as much of it as is safe", async (options, shown) => {
  const error = await failureOf(options);
  expect(error).toMatchObject(INVALID);
  expect([error.message.includes(`"${Object.keys(options)}"`), error.message.split("got ").at(-1)]).toEqual([
    true,
    shown,
  ]);
});

it("accepts the edges of each range", async () => {
  expect(await createRetrier({ errors: "typed", maxDelayMs: 0, baseDelayMs: 0 }).run(() => "done")).toBe(
    "done",
  );
});

it.each([
  ["lane", (retrier) => retrier.run(() => {}, { lane: 7 })],
  ["unheardOf", (retrier) => retrier.run(() => {}, { unheardOf: 7 })],
  ["exactlyOnce", (retrier) => retrier.run(() => {}, { exactlyOnce: true })],
  ["work", (retrier) => retrier.run(7)],
  ["reconcile", (retrier) => retrier.stream(() => {}, { reconcile() {} }).next()],
])("refuses a call with a bad %s", async (name, call) => {
  expect(await rejection(call(createRetrier()))).toMatchObject({
    ...INVALID,
    message: expect.stringContaining(`"${name}"`),
  });
});

it("settle refuses options that are no object, under native errors too", async () => {
  expect((await createRetrier({ errors: "native" }).settle(() => {}, 7)).error).toMatchObject(INVALID);
});
