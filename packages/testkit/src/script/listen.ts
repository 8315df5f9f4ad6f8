import { once } from "node:events";
import type { AddressInfo, Server, Socket } from "node:net";

export const LOOPBACK = "127.0.0.1";

export interface Listener {
  readonly port: number;
  /** Stops listening and drops every connection. A second call does nothing. */
  close(): Promise<void>;
}

/** Starts a TCP or HTTP server on loopback. Port 0 picks a free one. */
export async function listen(server: Server, port = 0): Promise<Listener> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) => {
    sockets.add(socket);
    socket.on("error", () => {}).on("close", () => sockets.delete(socket));
  });
  // A burst of connections overflows the default backlog, and each dropped SYN costs a second.
  await once(server.listen({ port, host: LOOPBACK, backlog: 4096 }), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}

/** The pause between a part of an answer and a reset, which would discard what the client has not read yet. */
export const READ_GRACE_MS = 25;

/** Sends a TCP reset, unless the socket is already gone. */
export function resetSocket(socket: Socket): void {
  if (!socket.destroyed) socket.resetAndDestroy();
}
