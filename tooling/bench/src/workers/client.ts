// Usage: client.ts <subject> <plain|wrapped> <address as JSON>. Each message from the parent is a number of reads to
// make, and is answered with the CPU time of the process so far, in ms.
import { SUBJECTS } from "../clients.ts";
import { cpuMs } from "../worker.ts";

const CALLERS = 16;

const [name, side, address = ""] = process.argv.slice(2);
const read = await SUBJECTS[name as keyof typeof SUBJECTS].open(JSON.parse(address), side === "wrapped");

process.on("message", async (reads: number) => {
  let left = reads;
  async function caller(): Promise<void> {
    while (left-- > 0) await read();
  }
  await Promise.all(Array.from({ length: CALLERS }, caller));
  process.send?.(cpuMs());
});
// The clients' open sockets would keep the process alive.
process.on("disconnect", () => process.exit());
process.send?.(cpuMs());
