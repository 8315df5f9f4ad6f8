import { expect, test } from "vitest";
import { readChallenge } from "./challenge.ts";

const CLAIMS = '{"access_token":{}}';
const encoded = btoa(CLAIMS);

test.each([
  [403, `Bearer error="insufficient_claims", claims="${encoded}"`, { claims: CLAIMS }],
  [403, `Bearer realm="",error = insufficient_claims,claims = ${encoded}`, { claims: CLAIMS }],
  [403, `error="insufficient_claims" claims="${encoded}"`, { claims: CLAIMS }],
  [403, `claims="${encoded}", error="insufficient_claims"`, { claims: CLAIMS }],
  [401, `Bearer error="invalid_token", claims="${encoded}"`, { claims: undefined }],
  [401, 'Bearer error="insufficient_claims"', { claims: undefined }],
  [403, `Bearer sub_error="insufficient_claims", claims="${encoded}"`, undefined],
  [403, `Bearer error="insufficient_claims", old_claims="${encoded}"`, undefined],
  [500, `Bearer error="insufficient_claims", claims="${encoded}"`, undefined],
])("a %i with %s asks for %j", (status, header, challenge) => {
  expect(readChallenge({ status, code: "Other" }, { "www-authenticate": header })).toEqual(challenge);
});
