import { expect, it } from "vitest";
import { classifyCosmosError } from "../classify.ts";
import { maskParameters } from "./mask-values.ts";

const refusal = (message, fields = {}) => Object.assign(new Error(message), { code: 400, ...fields });
const mask = (native, parameters) => maskParameters(classifyCosmosError(native), parameters);

it.each([
  ["bad ADA, 42 and true\nAda", [{ a: ["Ada"] }, 42, true, null, "-"], "bad [redacted], [redacted] and true"],
  [String.raw`bad a\\nda`, ["da"], String.raw`bad a\\n[redacted]`],
  ["bad straße", ["Straße"], "bad [redacted]"],
])(
  "%j with the parameters %j is shown as %j, by the error and by its cause",
  (message, parameters, shown) => {
    const error = mask(refusal(message), parameters);
    expect([error.message, error.cause.message]).toEqual([`cosmos BadRequest (400): ${shown}`, shown]);
  },
);

it("masks the message of the failure that fetchAll has wrapped", () => {
  const native = refusal("wrapped", { code: 503, originalError: refusal("bad ada", { code: 410 }) });
  expect(mask(native, ["ada"]).message).toMatch(/bad \[redacted\]$/);
});

it.each([refusal("bad query"), refusal(""), refusal("ada", { code: "TimeoutError" })])(
  "leaves alone an error that shows no parameter (%#)",
  (native) => {
    const error = classifyCosmosError(native);
    expect(maskParameters(error, ["ada"])).toBe(error);
  },
);

it("leaves out a message that still shows a trace of a value", () => {
  const error = mask(refusal("Duplicate: 411111111"), ["411-111-111"]);
  expect(`${error.message} ${error.cause.message}`).not.toContain("4111");
  expect(error.message).toContain("left out");
});
