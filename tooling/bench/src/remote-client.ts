import { fork } from "node:child_process";
import { once } from "node:events";

/** One of `SUBJECTS` in a fresh process. */
export interface RemoteClient {
  /** Makes the reads, and returns all the CPU time that the process has taken since it started, in ms. */
  read(reads: number): Promise<number>;
  stop(): void;
}

export async function startRemoteClient(name: string, side: string, address: object): Promise<RemoteClient> {
  const child = fork(new URL("workers/client.ts", import.meta.url), [name, side, JSON.stringify(address)]);
  const exited = new AbortController();
  child.on("exit", (code) => exited.abort(new Error(`${name} (${side}) exited with ${code}`)));
  const answer = async (): Promise<number> => (await once(child, "message", { signal: exited.signal }))[0];
  await answer();
  return {
    read(reads) {
      child.send(reads);
      return answer();
    },
    stop: () => void child.kill(),
  };
}
