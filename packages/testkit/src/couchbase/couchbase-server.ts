import { LOOPBACK, listen } from "../script/listen.ts";
import { ScriptRunner } from "../script/script-runner.ts";
import { createHttpServices } from "./http-services.ts";
import { createKeyValueService } from "./key-value.ts";
import { PASSWORD, USERNAME } from "./scram.ts";
import { Store } from "./store.ts";
import type { CouchbaseReply, CouchbaseRequest, CouchbaseServer, CouchbaseServerOptions } from "./types.ts";

/**
 * Starts a one-node Couchbase stand-in on loopback, which the real SDK connects to. One script covers
 * key-value, query, analytics, search, view and management requests, in their order of arrival.
 */
export async function startCouchbaseServer(options: CouchbaseServerOptions = {}): Promise<CouchbaseServer> {
  const { bucket = "demo" } = options;
  const runner = new ScriptRunner<CouchbaseReply, CouchbaseRequest>();
  const web = await listen(createHttpServices(runner, options));
  const analytics = await listen(createHttpServices(runner, options, "analytics"));
  const ports = { kv: 0, web: web.port, analytics: analytics.port };
  const kv = await listen(createKeyValueService(runner, { bucket, ports }, new Store()));
  ports.kv = kv.port;
  return {
    ...runner.controls(),
    connectionString: `couchbase://${LOOPBACK}:${kv.port}?enable_dns_srv=false&enable_app_telemetry=false`,
    username: USERNAME,
    password: PASSWORD,
    bucket,
    close: async () => void (await Promise.all([kv.close(), web.close(), analytics.close()])),
  };
}
