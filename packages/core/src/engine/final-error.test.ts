import { expect, it } from "vitest";
import { finalHint } from "../adapter.ts";
import { ConflictError, NotFoundError, PreconditionFailedError, RateLimitError } from "../index.ts";
import { failing, rejection, virtualRetrier } from "./engine.fixture.ts";

it.each([ConflictError, NotFoundError, PreconditionFailedError])(
  "blames refusal %# on the call's own write only if an earlier attempt may have been applied",
  (Refusal) => {
    expect(finalHint(new Refusal("x"), "unknown", false)).toContain("own write");
    expect(finalHint(new Refusal("x"), "not-applied", false)).toBeUndefined();
    expect(finalHint(new Refusal("x", { outcome: "unknown" }), "unknown", false)).toBeUndefined();
  },
);

it("numbers and times an inner call's attempts after the outer call's own", async () => {
  const { clock, retrier } = virtualRetrier();
  const throttle = new RateLimitError("x");
  const inner = () => retrier.run(failing(clock, throttle, new NotFoundError("x")));
  const work = ({ attempt }) => (attempt === 1 ? Promise.reject(throttle) : inner());
  expect((await clock.run(rejection(retrier.run(work)))).attempts).toMatchObject([
    { attempt: 1, startMs: 0 },
    { attempt: 2, startMs: 100 },
    { attempt: 3, startMs: 200, kind: "not-found" },
  ]);
});
