import { expect, it, vi } from "vitest";
import { onAbandon } from "../adapter.ts";
import { never, rejection, virtualRetrier } from "./engine.fixture.ts";

it("onAbandon hears the signal's reason once, whether it listens before or after", async () => {
  const { clock, retrier } = virtualRetrier();
  const controller = new AbortController();
  const [before, after] = [vi.fn(), vi.fn()];
  let abandoned;
  const work = (attempt) => {
    abandoned = attempt;
    onAbandon(attempt, before);
    return never();
  };
  const call = rejection(retrier.run(work, { signal: controller.signal }));
  controller.abort("stop");
  await clock.run(call);
  onAbandon(abandoned, after);
  expect([before.mock.calls, after.mock.calls]).toEqual([[["stop"]], [["stop"]]]);
});

it("onAbandon hears nothing of an attempt that succeeds", async () => {
  const { clock, retrier } = virtualRetrier();
  const listener = vi.fn();
  await clock.run(retrier.run((attempt) => onAbandon(attempt, listener)));
  expect(listener).not.toHaveBeenCalled();
});

it("a listener of onAbandon that throws does not change how the call ends", async () => {
  const { clock, retrier } = virtualRetrier({ deadlineMs: 1000 });
  const work = (attempt) => {
    onAbandon(attempt, () => {
      throw new TypeError("broken");
    });
    return never();
  };
  expect(await clock.run(rejection(retrier.run(work)))).toMatchObject({ code: "DeadlineExceeded" });
});
