import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { createDefaultHttpClient } from "@azure/core-rest-pipeline";
import { ClientSecretCredential } from "@azure/identity";

/** Credentials insist on https. This lowers it to http, which spares the tests a certificate, on loopback only. */
export const loopbackClient = {
  sendRequest(request) {
    if (new URL(request.url).hostname !== "127.0.0.1") throw new Error("A request tried to leave loopback");
    const url = request.url.replace("https:", "http:");
    return createDefaultHttpClient().sendRequest({
      ...request,
      url,
      agent: undefined,
      allowInsecureConnection: true,
    });
  },
};
let applications = 0;

/**
 * Client options with a real credential, whose token server on loopback hands out the fault server's tokens.
 * `onTokenRequest` gets each request's form, and may return the lifetime of that token in milliseconds.
 */
export const withEntraId = (onTokenRequest) => async (cosmos, onClose) => {
  const server = createServer(async (request, response) => {
    const form = new URLSearchParams(await text(request));
    const body = request.url.includes("openid-configuration") ? describeTenant() : grant(form);
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onClose(() => new Promise((closed) => server.close(closed).closeAllConnections()));
  const authorityHost = `https://127.0.0.1:${server.address().port}`;

  const describeTenant = () => ({
    issuer: `${authorityHost}/tenant/v2.0`,
    authorization_endpoint: `${authorityHost}/tenant/authorize`,
    token_endpoint: `${authorityHost}/tenant/token`,
    jwks_uri: `${authorityHost}/keys`,
  });
  function grant(form) {
    const lifetimeMs = onTokenRequest(form) ?? 3_600_000;
    return {
      token_type: "Bearer",
      access_token: cosmos.issueToken(lifetimeMs),
      expires_in: lifetimeMs / 1000,
    };
  }

  // MSAL shares state between the credentials of one application, so each is another.
  const options = { authorityHost, disableInstanceDiscovery: true, httpClient: loopbackClient };
  return {
    key: undefined,
    endpoint: cosmos.endpoint.replace("http:", "https:"),
    aadCredentials: new ClientSecretCredential("tenant", `application-${++applications}`, "secret", options),
    httpClient: loopbackClient,
    connectionPolicy: { enableEndpointDiscovery: false },
  };
};
