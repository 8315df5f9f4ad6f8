import { randomUUID } from "node:crypto";
import { afterEach, expect, it, vi } from "vitest";
import { isDebugOn } from "./debug.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

it("has no channels on a runtime without diagnostics_channel", async () => {
  const getBuiltinModule = process.getBuiltinModule;
  vi.spyOn(process, "getBuiltinModule").mockImplementation((name) =>
    name === "node:diagnostics_channel" ? undefined : getBuiltinModule(name),
  );
  const { channels } = await import(/* @vite-ignore */ `./channels.ts?${randomUUID()}`);
  expect(new Set(Object.values(channels))).toEqual(new Set([undefined]));
});

it.each([
  ["process", undefined],
  ["process", {}],
  ["Deno", {}],
])("prints nothing where the global %s is %j, so that DEBUG cannot be read", (name, value) => {
  vi.stubEnv("DEBUG", "faultline");
  vi.stubGlobal(name, value);
  const isOn = isDebugOn();
  vi.unstubAllGlobals();
  expect(isOn).toBe(false);
});
