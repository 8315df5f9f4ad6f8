import { execFileSync } from "node:child_process";
import { INSTALLED, QUIET_ENV } from "./hosts/host.ts";
import { olderNode } from "./hosts/runtimes.ts";

/** Installs the runtimes ahead of the tests and their time limits. It is quick once they are there. */
export async function setup(): Promise<void> {
  const flags = ["--no-package-lock", "--no-audit", "--no-fund", "--no-update-notifier", "--prefer-offline"];
  execFileSync("npm", ["install", ...flags], { cwd: INSTALLED, env: QUIET_ENV, stdio: "inherit" });
  await olderNode(20);
  await olderNode(22);
}
