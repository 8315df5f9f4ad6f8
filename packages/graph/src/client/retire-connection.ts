import type { Socket } from "node:net";
import { read } from "@faultline/core/adapter";
import type { AxiosResponse } from "axios";

/**
 * Graph asks for a new connection after a 503. A socket that the pool has already given to another request is
 * left alone, since closing it would leave that request's outcome unknown.
 */
export function retireConnection({ request }: AxiosResponse): void {
  const socket = read(request, "socket") as Socket;
  const pools = Object.values(read(request, "agent", "freeSockets") ?? {}) as Socket[][];
  if (pools.some((idle) => idle.includes(socket))) socket.destroy();
}
