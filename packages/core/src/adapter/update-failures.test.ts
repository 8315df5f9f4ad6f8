import { expect, it, vi } from "vitest";
import { runUpdate } from "../adapter.ts";
import { rejection } from "../engine/engine.fixture.ts";
import {
  ConflictError,
  ConnectionError,
  createRetrier,
  PreconditionFailedError,
  RateLimitError,
} from "../index.ts";

const QUICK = { baseDelayMs: 0 };
const STEPS = { read: async () => 1, change: (value) => value + 1, write: async (value) => value };
const profile = { provider: "store" };

/** A step that fails as a drop-in client does, which has given up already. */
const givingUp = (error) => vi.fn(() => createRetrier({ maxAttempts: 1 }).run(() => Promise.reject(error)));

it("says that nothing was applied when the read fails", async () => {
  const read = givingUp(new ConnectionError("reset"));
  const error = await rejection(runUpdate(profile, { ...STEPS, read }, QUICK));
  expect([error.kind, error.outcome]).toEqual(["connection", "not-applied"]);
});

it.each([
  new RateLimitError("slow down"),
  new ConflictError("exists"),
  new PreconditionFailedError("own write", { outcome: "unknown" }),
])("starts no new round after the client gave up on $name", async (failure) => {
  const write = givingUp(failure);
  const error = await rejection(runUpdate(profile, { ...STEPS, write }, QUICK));
  expect([error.kind, error.outcome, write.mock.calls.length]).toEqual([failure.kind, failure.outcome, 1]);
});

it("starts no new round after a refusal that is not a lost race", async () => {
  const write = vi.fn().mockRejectedValue(new ConflictError("exists"));
  await rejection(runUpdate(profile, { ...STEPS, write }, QUICK));
  expect(write).toHaveBeenCalledOnce();
});

it("recognises a lost race with the adapter's classifier, and passes on an error that nobody knows", async () => {
  const stale = new Error("stale");
  const classify = (error) => (error === stale ? new PreconditionFailedError("stale") : undefined);
  const write = vi.fn().mockRejectedValueOnce(stale).mockResolvedValue("written");
  expect(await runUpdate({ ...profile, classify }, { ...STEPS, write }, QUICK)).toBe("written");

  const bug = new TypeError("bug");
  expect(await rejection(runUpdate(profile, { ...STEPS, read: () => Promise.reject(bug) }))).toBe(bug);
});

it("keeps the client's reason for giving up on a refused write that may have been applied", async () => {
  const write = givingUp(new PreconditionFailedError("own write", { outcome: "unknown" }));
  const error = await rejection(runUpdate(profile, { ...STEPS, write }, QUICK));
  expect(error.stopReason).toBe("not-retryable");
});
