import { expect, it, vi } from "vitest";
import { AttemptSignal } from "./attempt-signal.ts";

it("tells of its abort those that still listen", () => {
  const signal = new AttemptSignal();
  const [kept, removed] = [vi.fn(), vi.fn()];
  signal.addEventListener("abort", kept);
  signal.addEventListener("abort", removed);
  signal.removeEventListener("abort", removed);
  expect(signal.aborted).toBe(false);
  signal.abort();
  expect([signal.aborted, kept.mock.calls.length, removed.mock.calls.length]).toEqual([true, 1, 0]);
});

it("rejects at its abort for a promise that has not settled", async () => {
  const signal = new AttemptSignal();
  const late = Promise.withResolvers();
  const raced = signal.race(late.promise);
  signal.abort();
  late.resolve("too late");
  expect(await raced.catch(() => "rejected")).toBe("rejected");
});
