import { spawn } from "node:child_process";
import { delimiter, dirname } from "node:path";

const TIME_LIMIT_MS = 300_000;

export interface CommandOptions {
  readonly cwd: string;
  /** Default `USER_ENV`. */
  readonly env?: NodeJS.ProcessEnv;
}

/** What a package manager sets for its scripts. NODE_PATH could stand in for a dependency that is missing. */
const SCRIPT_VARIABLES =
  /^(NODE_PATH|NODE_OPTIONS|INIT_CWD|npm_(package|lifecycle)_.*|npm_config_allow_scripts|pnpm_config_verify_deps_before_run)$/;

/** The user's environment as a new shell has it, with this Node and without the checkout's tools. */
export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SCRIPT_VARIABLES.test(name))),
  PATH: [
    dirname(process.execPath),
    ...(process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.endsWith("node_modules/.bin")),
  ].join(delimiter),
  NO_COLOR: "1",
};

const running = new Set<number>();

/** Runs a command to its end. `output` is stdout and stderr together. */
export function attempt(
  [file, ...args]: readonly [string, ...string[]],
  { cwd, env = USER_ENV }: CommandOptions,
): Promise<{ ok: boolean; stdout: string; output: string }> {
  return new Promise((resolve, reject) => {
    // In a process group of its own, so that its children can be stopped with it.
    const child = spawn(file, args, { cwd, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    child.once("error", reject);
    const { pid } = child;
    if (pid === undefined) return;
    running.add(pid);
    let stdout = "";
    let output = "";
    child.stdout.setEncoding("utf8").on("data", (text) => {
      stdout += text;
      output += text;
    });
    child.stderr.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
    const timer = setTimeout(() => {
      output += `\nStopped after ${TIME_LIMIT_MS / 1000} s`;
      stop(pid);
    }, TIME_LIMIT_MS);
    child.once("close", (code) => {
      clearTimeout(timer);
      running.delete(pid);
      resolve({ ok: code === 0, stdout, output });
    });
  });
}

/** Runs a command that has to succeed, and returns its stdout. */
export async function run(command: readonly [string, ...string[]], options: CommandOptions): Promise<string> {
  const { ok, stdout, output } = await attempt(command, options);
  if (!ok) throw new Error(`\`${command.join(" ")}\` failed:\n${output.slice(-4000)}`);
  return stdout.trim();
}

export function stopCommands(): void {
  running.forEach(stop);
}

function stop(group: number): void {
  try {
    process.kill(-group, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}
