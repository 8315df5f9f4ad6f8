import { expect, test } from "vitest";
import { withoutCredentials } from "./credentials.ts";

test("a statement is cut at its password, whatever follows", () => {
  expect(withoutCredentials("alter user a password  'x\\'\ny' with 1")).toBe(
    "alter user a password  [redacted]",
  );
  expect(withoutCredentials("SELECT password FROM b")).toBe("SELECT password FROM b");
  expect(withoutCredentials("CURL('https://a:b@host')")).toBe("CURL('https://[redacted]@host')");
});
