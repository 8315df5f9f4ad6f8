// Errors in the shapes of @azure/identity and MSAL. real-credential.test.ts gets real ones.
import { expect, test } from "vitest";
import { credentialFailure } from "./credential-failure.ts";

const CHAIN = "AggregateAuthenticationError";

test.each([
  [{ status: 429 }, "rate-limit"],
  [{ statusCode: 429 }, "rate-limit"],
  [{ message: "AADSTS90055: too many requests" }, "rate-limit"],
  [{ status: 408 }, "unavailable"],
  [{ status: 500 }, "unavailable"],
  [{ name: "ServerError" }, "unavailable"],
  [{ message: "temporarily_unavailable: later" }, "unavailable"],
  [{ message: "network_error: failed" }, "connection"],
  [{ code: "ECONNRESET" }, "connection"],
  [{ name: CHAIN, message: "endpoints_resolution_error: failed" }, "connection"],
  [{ status: 500, cause: { status: 429 } }, "rate-limit"],
  [{ name: CHAIN, message: "network_error: no managed identity here" }, "authentication"],
  [{ name: "ServerError", status: 400 }, "authentication"],
  [{ message: "invalid_client" }, "authentication"],
])("a credential that throws %j fails as %s, with nothing applied", (thrown, kind) => {
  expect(credentialFailure(thrown)).toMatchObject({
    kind,
    code: "CredentialFailed",
    retryable: kind !== "authentication",
    outcome: "not-applied",
  });
});
