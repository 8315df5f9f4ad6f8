import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installNode } from "../../../older-node/install.ts";
import { bundle, type Host, INSTALLED, PROJECT, QUIET_ENV } from "./host.ts";
import { startPollingHost } from "./job-server.ts";
import { startWorkerd } from "./workerd.ts";

export interface Runtime {
  readonly name: string;
  /** A `server` runtime has sockets, and so can load the database SDKs. */
  readonly family: "server" | "worker" | "browser";
  start(): Promise<Host>;
}

const installed = (path: string): string => join(INSTALLED, "node_modules", path);

/** The path of that Node's program, which is installed if it is not there yet. */
export function olderNode(major: number): Promise<string> {
  return installNode(major, INSTALLED, QUIET_ENV);
}

function serverRuntime(
  name: string,
  findProgram: () => string | Promise<string>,
  ...args: string[]
): Runtime {
  return {
    name,
    family: "server",
    async start() {
      // Inside this package, so that its imports resolve.
      const script = join(PROJECT, "dist/process.mjs");
      mkdirSync(join(PROJECT, "dist"), { recursive: true });
      writeFileSync(script, await bundle("process", "node"));
      const program = await findProgram();
      return startPollingHost((origin) => [program, ...args, script, origin]);
    },
  };
}

const CHROMIUM_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

async function startChromium(): Promise<Host> {
  const browser =
    process.env.CHROMIUM_PATH || CHROMIUM_NAMES.find((name) => !spawnSync(name, ["--version"]).error);
  if (!browser)
    throw new Error(`None of ${CHROMIUM_NAMES.join(", ")} is on PATH. Install one, or set CHROMIUM_PATH.`);
  const profile = mkdtempSync(join(tmpdir(), "faultline-chromium-"));
  const flags = [
    "--headless",
    // Chromium refuses to start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    "--disable-gpu",
    "--no-first-run",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-breakpad",
    "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
    `--user-data-dir=${profile}`,
  ];
  const host = await startPollingHost(
    (origin) => [browser, ...flags, origin],
    await bundle("page", "browser"),
  );
  return {
    run: host.run,
    async close() {
      await host.close();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

const DENO_PERMISSIONS = [
  "--allow-net=127.0.0.1",
  "--allow-read",
  "--allow-env",
  "--allow-sys",
  "--allow-ffi",
];

export const RUNTIMES: readonly Runtime[] = [
  serverRuntime("Node 20", () => olderNode(20)),
  serverRuntime("Node 22", () => olderNode(22)),
  serverRuntime("Node 24", () => process.execPath),
  serverRuntime("Bun", () => installed(".bin/bun"), "--no-install"),
  serverRuntime(
    "Deno",
    () => installed(".bin/deno"),
    "run",
    "--no-lock",
    "--no-remote",
    "--no-config",
    "--node-modules-dir=manual",
    ...DENO_PERMISSIONS,
  ),
  {
    name: "workerd",
    family: "worker",
    start: async () => startWorkerd(await bundle("worker", "browser"), []),
  },
  {
    name: "workerd with nodejs_compat",
    family: "worker",
    start: async () => startWorkerd(await bundle("worker", "browser"), ["nodejs_compat"]),
  },
  { name: "Chromium", family: "browser", start: startChromium },
];

/** Where the adapters can load, since they need Node's modules. */
export const ADAPTER_RUNTIMES: readonly Runtime[] = [
  ...RUNTIMES.filter(({ family }) => family === "server"),
  {
    name: "workerd with nodejs_compat",
    family: "worker",
    start: async () => startWorkerd(await bundle("adapters-worker", "nodejs_compat"), ["nodejs_compat"]),
  },
];
