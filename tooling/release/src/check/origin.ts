import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../workspace.ts";
import { run, USER_ENV } from "./command.ts";

/** Lets git commit and tag without the user's name, hooks or signing key. */
export const GIT_IDENTITY: Readonly<Record<string, string>> = {
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Release check",
  GIT_AUTHOR_EMAIL: "check@example.com",
  GIT_COMMITTER_NAME: "Release check",
  GIT_COMMITTER_EMAIL: "check@example.com",
};

/** Commits the working tree, with its uncommitted changes, to a new repository. Returns that one's URL. */
export async function createOrigin(folder: string): Promise<string> {
  const listed = await run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: ROOT,
  });
  for (const path of listed.split("\0")) {
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(folder, path));
  }
  const options = { cwd: folder, env: { PATH: USER_ENV.PATH, ...GIT_IDENTITY } };
  await run(["git", "init", "--initial-branch=main"], options);
  await run(["git", "add", "--all"], options);
  await run(["git", "commit", "--message=Copy the working tree"], options);
  return pathToFileURL(folder).href;
}
