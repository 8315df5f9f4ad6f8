import type { SDKError } from "@faultline/core";
import { parseJson, read } from "@faultline/core/adapter";
import type { AxiosInstance, AxiosResponse } from "axios";
import { timeoutChanges } from "../../classify.ts";
import { malformedResponse } from "../../malformed.ts";
import { ENDS_WITH_ERROR, endsWithError } from "../../request/json-answer.ts";
import { type ManagedConfig, managedConfig } from "../managed-request.ts";

export interface Page {
  readonly items: readonly unknown[];
  readonly nextLink: string | undefined;
  readonly deltaLink: string | undefined;
  /** It took more than one attempt, so Graph may not honour its link. */
  readonly retried: boolean;
}

/** Reads one page, as a call of the client. The body is checked inside each attempt, so that a broken one is retried. */
export async function fetchPage(instance: AxiosInstance, url: string, config: ManagedConfig): Promise<Page> {
  let page: Page | undefined;
  let body: unknown;
  let failure: SDKError | undefined;
  let attempts = 0;
  const request = managedConfig(config, (call) => ({
    beforeSend(copy, attempt) {
      attempts++;
      return call.beforeSend(copy, attempt);
    },
    afterResponse(response) {
      call.noteResponse(response);
      body = parseJson(response.data) ?? response.data;
      if (response.status < 300) page = { ...readPage(body, response), retried: attempts > 1 };
    },
    finish(error) {
      failure = error;
      return timeoutChanges(error);
    },
  }));
  // The body has been parsed above, so the transform only hands it on to the response interceptors.
  await instance.request({ ...request, method: "get", url, transformResponse: () => body });
  // An interceptor that swallows the error must not make the collection look complete.
  if (!page) throw failure ?? new TypeError("An interceptor kept the request for a page from being sent");
  return page;
}

function readPage(body: unknown, response: AxiosResponse): Omit<Page, "retried"> {
  const link = (name: string): string | undefined => {
    const found = read(body, `@odata.${name}`) ?? read(body, `odata.${name}`) ?? undefined;
    if (found === undefined || typeof found === "string") return found || undefined;
    throw malformedResponse(response, `the page's ${name} is not a string`);
  };
  const items = read(body, "value");
  if (!Array.isArray(items))
    throw malformedResponse(response, "the response is not a page: it has no `value` array");
  if (endsWithError(body)) throw malformedResponse(response, ENDS_WITH_ERROR);
  return { items: [...items], nextLink: link("nextLink"), deltaLink: link("deltaLink") };
}
