import type { ErrorKind } from "@faultline/core";
import type { CallResult } from "../harness/call-result.ts";

const MEANINGS: Partial<Record<ErrorKind, string>> = {
  configuration:
    "The client could not use these settings. Check the address, its certificate and the user name.",
  connection: "The connection failed. Check the address, the network and any firewall.",
  timeout: "No answer came in time. Check the address, the network and any firewall.",
  authentication:
    "The service was reached, but it refused the credential. Check that it is right and has not expired.",
  permission:
    "The service was reached, but it does not allow this caller this read. Check roles and network rules.",
  "not-found": "The service was reached, but it has nothing at this address.",
  "rate-limit": "The service was reached, but it is throttling this caller. Try again later.",
  quota: "The service was reached, but a quota is used up. Waiting will not help.",
};

/** What the result of a check means for the user. */
export function explain(result: CallResult): string {
  if (result.type === "value") return "The service was reached and raised no error.";
  if (result.type === "cut-off") return "The call did not end, and the demo stopped waiting for it.";
  if (!result.kind) return "Faultline does not know this error, so it was passed on as it is.";
  return MEANINGS[result.kind] ?? "The service was reached, but the call failed.";
}
