import { invalidOption, read } from "@faultline/core/adapter";
import type { Authenticator, Cluster } from "couchbase";
import { noteNewLogin } from "../classify/login.ts";
import { PROVIDER } from "../provider.ts";
import { type CouchbaseOptions, createClient } from "./client.ts";
import { CLUSTER } from "./methods.ts";
import { wrapTransactions } from "./transactions.ts";
import { clientOf, defineMethod, wrap } from "./wrap.ts";

/**
 * Returns a cluster with the SDK's own methods and types, whose calls are retried where that is safe and fail with
 * an `SDKError`. So do the buckets, scopes, collections and managers that it gives out. The cluster that is passed
 * in is not changed, and shares its connections. Throws ConfigurationError for a bad option.
 */
export function wrapCluster(cluster: Cluster, options: CouchbaseOptions = {}): Cluster {
  if (typeof read(cluster, "bucket") !== "function")
    throw invalidOption(PROVIDER, "cluster", "the awaited result of couchbase.connect", cluster);
  const original = clientOf(cluster)?.cluster ?? cluster;
  const client = createClient(original, options);
  const wrapper = wrap(original, CLUSTER, client, {});
  // These two keep state on the cluster, so they must run on the original.
  defineMethod(wrapper, "close", original.close.bind(original));
  defineMethod(wrapper, "transactions", () => wrapTransactions(original.transactions(), client));
  // Older SDKs lack this method.
  if (typeof original.updateCredentials === "function") {
    defineMethod(wrapper, "updateCredentials", (authenticator: Authenticator) => {
      original.updateCredentials(authenticator);
      noteNewLogin(original, authenticator);
    });
  }
  return wrapper;
}
