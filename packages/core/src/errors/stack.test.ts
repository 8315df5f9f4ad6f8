import { expect, it } from "vitest";
import { amendError, createError } from "../adapter.ts";
import { rejection } from "../engine/engine.fixture.ts";
import { createRetrier, NotFoundError } from "../index.ts";

const framesOf = ({ stack }) => stack.split("\n").slice(1);

const throwSite = () => new NotFoundError("gone");
const classifierSite = () => createError({ kind: "not-found" }, "gone", { provider: "p", code: "c" });
const amendSite = (error, changes = {}) => amendError(error, { reason: "missing", ...changes });

it("a copy of the user's error keeps the place where it was thrown, under the new message", () => {
  const error = throwSite();
  const copy = amendSite(error);
  expect(copy.stack.split("\n")).toEqual([`NotFoundError: ${copy.message}`, ...framesOf(error)]);
});

it.each([{}, { cause: new Error("other") }])(
  "a copy of a classifier's error starts where it is made",
  (changes) => {
    expect(framesOf(amendSite(classifierSite(), changes))[0]).toContain("amendSite");
    expect(amendError(amendSite(classifierSite(), changes), {}).stack).not.toContain("amendSite");
  },
);

it("an error that a retrier gave up on leads to the caller that awaited it, and so does its copy", async () => {
  async function awaitingCaller() {
    return await createRetrier().run(async () => {
      await new Promise(setImmediate);
      throw classifierSite();
    });
  }
  const error = await rejection(awaitingCaller());
  expect(error.stack).toContain("awaitingCaller");
  expect(framesOf(amendSite(error))).toEqual(framesOf(error));
});

it("an error thrown from a timer shows both that place and the caller, once each", async () => {
  const error = throwSite();
  async function awaitingCaller() {
    return await createRetrier().run(() => new Promise((_, reject) => setImmediate(reject, error)));
  }
  const frames = framesOf(await rejection(awaitingCaller()));
  expect(frames[0]).toContain("throwSite");
  expect(frames.filter((frame) => frame.includes("awaitingCaller"))).toHaveLength(1);
});

it("an error without a stack can be copied", () => {
  const copy = amendSite(Object.assign(throwSite(), { stack: undefined }));
  expect(copy.stack).toContain(copy.message);
});

it("a copy with a masked reason has none of the old one in its stack, also if that had no frames", () => {
  const error = Object.assign(throwSite(), { stack: "NotFoundError: gone" });
  expect(amendSite(error).stack).not.toContain("gone");
});
