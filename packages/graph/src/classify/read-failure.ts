import { readHeader } from "@faultline/core/adapter";
import type { FailedResponse } from "@faultline/http/adapter";
import { type Envelope, readEnvelope, readExistingEventId } from "./read-envelope.ts";

/** What a failed response, or a failed item of a batch, says. */
export interface Failure {
  readonly status: number;
  /** Undefined if the body is not one of Graph's, as with a proxy's page. */
  readonly envelope: Envelope | undefined;
  readonly requestId: string | undefined;
  readonly clientRequestId: string | undefined;
  readonly diagnostic: string | undefined;
  readonly existingEventId: string | undefined;
  /** Where a delta query starts again. */
  readonly resyncUrl: string | undefined;
}

export function readFailure(response: FailedResponse): Failure {
  const { status, headers, body, unmaskedBody = body, mask = (text) => text } = response;
  const maskedHeader = (name: string): string | undefined => {
    const value = readHeader(headers, name);
    return value && mask(value);
  };
  const envelope = status >= 400 ? readEnvelope(body) : undefined;
  return {
    status,
    envelope,
    requestId: readHeader(headers, "request-id") ?? envelope?.requestId,
    clientRequestId: maskedHeader("client-request-id") ?? envelope?.clientRequestId,
    diagnostic: maskedHeader("x-ms-ags-diagnostic"),
    // An event's id begins like its calendar's. That is in the request's path, where the mask may take it for a
    // credential, so the event's id is read from the body before masking.
    existingEventId: readExistingEventId(unmaskedBody),
    resyncUrl: status === 410 ? readHeader(headers, "location") : undefined,
  };
}
