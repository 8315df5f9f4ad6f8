import { expect, test } from "vitest";
import { classifyHttpError } from "../index.ts";

test("the caller's own error is no refusal just because it has a status", () => {
  expect(classifyHttpError(Object.assign(new Error("busy"), { status: 429 }))).toBeUndefined();
});
