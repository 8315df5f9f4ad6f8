import { REGIONS } from "../../cosmos.fixture.ts";

export const ONCE = { retry: { exactlyOnce: true } };
export const addOne = (order) => ({ ...order, count: order.count + 1 });
export const traffic = (server) => server.requests.map(({ operation }) => operation).join(" ");
export const stored = (server, id = "a") => server.items("shop", "orders").find((item) => item.id === id);
export const ifMatch = (condition) => ({ ...ONCE, accessCondition: { type: "IfMatch", condition } });

/** Gives each write a step, and serves all else. A function is run first, and returns the step. */
export function faultWrites(server, ...steps) {
  server.script((request) => {
    const step = (request.operation !== "read" && steps.shift()) || "ok";
    return typeof step === "function" ? step() : step;
  });
}

/** Writes go to West, and reads to East. */
export const READS_IN_ANOTHER_REGION = {
  account: { regions: REGIONS },
  sdk: { connectionPolicy: { preferredLocations: ["East"] } },
};
