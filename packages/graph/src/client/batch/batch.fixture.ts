/** A request whose id is also its key at the server. */
export const request =
  (method) =>
  (id, ...dependsOn) => ({ id, method, url: `/items/${id}`, dependsOn });
export const get = request("GET");
export const put = request("PUT");
export const post = request("POST");

/** Each POST that the server got, as `a b<a c<a+b`. */
export function sent(server) {
  return server.batches.map(({ body }) =>
    body.requests.map(({ id, dependsOn }) => (dependsOn ? `${id}<${dependsOn.join("+")}` : id)).join(" "),
  );
}

export function summary(results) {
  return results.map(({ id, ok, status, error }) =>
    ok ? `${id} ${status}` : `${id} ${status ?? error.kind} ${error.stopReason} ${error.outcome}`,
  );
}

export const written = (server) => server.writes.map(({ key }) => key);

export const range = (count, make) => Array.from({ length: count }, (_, at) => make(at));
