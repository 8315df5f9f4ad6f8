import { unescape as decodeLeniently } from "node:querystring";
import { createMask, read } from "@faultline/core/adapter";
import { LEFT_OUT } from "../classify/describe.ts";

/**
 * Masks a request's `Authorization` value in the `message` of an error body or of a failed bulk entry, in place. Every
 * error is made from that message afterwards, so none can show the value. Returns whether the message has changed.
 */
export function maskAuthorization(answer: object, authorization: string | undefined): boolean {
  const message = read(answer, "message");
  if (!message || !authorization) return false;
  // The SDK makes text of a message of any type.
  const text = typeof message === "string" ? message : JSON.stringify(message);
  const masked = createMask([authorization, decodeLeniently(authorization)], { exact: true })(text);
  return masked !== text && Reflect.set(answer, "message", masked ?? LEFT_OUT);
}
