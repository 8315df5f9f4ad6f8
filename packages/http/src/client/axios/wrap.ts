import { type CallOptions, getStats } from "@faultline/core";
import {
  attachStats,
  checkObject,
  createEngine,
  invalidOption,
  read,
  readHeader,
} from "@faultline/core/adapter";
import type { AxiosAdapter, AxiosInstance, AxiosRequestConfig, InternalAxiosRequestConfig } from "axios";
import { explainResponse } from "../../classify/explain.ts";
import { HTTP_PROFILE } from "../../policy.ts";
import { listenToDiagnostics } from "../../runtime/diagnostics.ts";
import { IN_ATTEMPT } from "../nesting.ts";
import { checkOptions, type HttpClientOptions, type ServiceClientOptions } from "../options.ts";
import { planRequest } from "../plan-request.ts";
import { withRefusedStatuses } from "../refused-statuses.ts";
import { AxiosCall, type AxiosClient } from "./call.ts";
import { deferCancel } from "./cancel.ts";
import type { AxiosService } from "./service.ts";
import { resolveAdapter } from "./transport.ts";
import { handleUnwrappedError } from "./unwrapped-errors.ts";

declare module "axios" {
  interface AxiosRequestConfig {
    /** Retry options for this call, on an instance that `wrapAxios` has wrapped. */
    retry?: CallOptions | undefined;
  }
}

/** On our adapter: `{ inner }`, the adapter that it wraps. That is undefined where axios is to choose. */
const INNER = Symbol.for("@faultline/http:inner");
/** On a wrapped instance: its `Wrapping`. */
const WRAPPING = Symbol.for("@faultline/http:wrapping");

interface Wrapping {
  /** Set if `wrapAxiosFor` made the instance, as for Graph's client. A later `wrapAxios` keeps that service. */
  readonly service: AxiosService | undefined;
  undo(): void;
}

/**
 * Makes an axios instance retry safely and reject with `SDKError`s, and returns it. Interceptors and transforms
 * run once for each call. Wrapping an instance again replaces its options.
 * Defaults: 3 attempts, waits from 1 s up to 60 s, a deadline of 10 minutes.
 */
export function wrapAxios<Instance extends AxiosInstance>(
  instance: Instance,
  options: HttpClientOptions = {},
): Instance {
  checkOptions(options, ["idempotencyKey"]);
  const { idempotencyKey = false, ...retrierOptions } = options;
  const service = wrappingOf(instance)?.service;
  return install(instance, service ?? httpService(idempotencyKey), retrierOptions, service);
}

/** As `wrapAxios`, for another REST service. `getStats(instance)` works afterwards. */
export function wrapAxiosFor<Instance extends AxiosInstance>(
  service: AxiosService,
  instance: Instance,
  options?: ServiceClientOptions,
): Instance {
  return install(instance, service, options, service);
}

/** Any HTTP API. */
function httpService(generatesKeys: boolean): AxiosService {
  return {
    ...HTTP_PROFILE,
    explain: explainResponse,
    plan: ({ method = "get", headers }, { exactlyOnce }) =>
      planRequest(
        { method, headers, exactlyOnce, header: (name) => readHeader(headers, name) },
        generatesKeys,
      ),
  };
}

function wrappingOf(instance: unknown): Wrapping | undefined {
  return read(instance, WRAPPING) as Wrapping | undefined;
}

function install<Instance extends AxiosInstance>(
  instance: Instance,
  service: AxiosService,
  options: ServiceClientOptions = {},
  keptService: AxiosService | undefined,
): Instance {
  if (!read(instance, "interceptors", "request") || !read(instance, "defaults"))
    throw invalidOption(service.provider, "instance", "an axios instance", instance);
  const { refusedStatuses, ...retrierOptions } = checkObject(service.provider, "options", options);
  const engine = createEngine(service, retrierOptions);
  const provider = options.provider ?? service.provider;
  const explain = withRefusedStatuses(service.explain, provider, refusedStatuses);
  const client: AxiosClient = { engine, service, provider, explain };
  listenToDiagnostics();

  // The loop sits in the adapter: that is below the interceptors and transforms, so they run once.
  function retrying(inner: AxiosRequestConfig["adapter"]): AxiosAdapter {
    const adapter: AxiosAdapter = (config) =>
      IN_ATTEMPT in config
        ? resolveAdapter(inner, config)(config)
        : new AxiosCall(client, inner, config).run();
    return Object.assign(adapter, { [INNER]: { inner } });
  }

  /** A call may name its own adapter, and the default may be replaced later. */
  function wrapAdapter(config: InternalAxiosRequestConfig): InternalAxiosRequestConfig {
    if (!read(config.adapter, INNER)) config.adapter = retrying(config.adapter);
    deferCancel(config);
    return config;
  }

  wrappingOf(instance)?.undo();
  const { defaults, interceptors } = instance;
  const earlier = read(defaults.adapter, INNER) as { inner: AxiosRequestConfig["adapter"] } | undefined;
  defaults.adapter = retrying(earlier ? earlier.inner : defaults.adapter);
  const before = interceptors.request.use(wrapAdapter, null, { synchronous: true });
  const after = interceptors.response.use(null, (error: unknown) => {
    if (!read(error, "config", "adapter", INNER)) throw error;
    return handleUnwrappedError(error, client);
  });
  const wrapping: Wrapping = {
    service: keptService,
    undo() {
      interceptors.request.eject(before);
      interceptors.response.eject(after);
    },
  };
  Object.defineProperty(instance, WRAPPING, { value: wrapping, configurable: true });
  return attachStats(instance, () => getStats(engine));
}
