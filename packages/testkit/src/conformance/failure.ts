import assert from "node:assert/strict";

/** The fields of an `SDKError` that the suite looks at. The testkit does not depend on core. */
export interface Failure extends Error {
  readonly kind: string;
  readonly provider: string;
  readonly code: string;
  readonly outcome: string;
  readonly stopReason: string;
  readonly attempts: readonly unknown[];
}

export function asFailure(thrown: unknown): Failure {
  assert.ok(thrown instanceof Error && "stopReason" in thrown, `expected an SDKError, got ${String(thrown)}`);
  return thrown as Failure;
}

/** Awaits a call that must fail with an `SDKError` that has the expected fields. */
export async function expectFailure(
  call: Promise<unknown>,
  expected: Partial<Failure> = {},
): Promise<Failure> {
  const error = asFailure(
    await call.then(
      () => "a success",
      (thrown: unknown) => thrown,
    ),
  );
  const actual = Object.keys(expected).map((name) => [name, error[name as keyof Failure]]);
  assert.deepEqual(Object.fromEntries(actual), expected);
  return error;
}
