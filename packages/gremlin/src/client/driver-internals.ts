// The driver has no public way to end a socket, to ping it, to survive a frame that it cannot read or to say what
// it connects to. This file is the only one that reaches into its private fields, which are the same from 3.4.13
// to 3.8. The test beside it fails when they change.
import { read, readString } from "@faultline/core/adapter";
import type { DriverClient } from "./types.ts";

/** A WebSocket of the `ws` package. */
export interface Socket {
  readonly readyState: number;
  /** Those that the server has agreed to, such as `permessage-deflate`. */
  readonly extensions?: string;
  emit(event: string, first?: unknown, second?: unknown): boolean;
  send(frame: ArrayBuffer | Uint8Array): void;
  ping(): void;
  terminate(): void;
}

export interface SocketWatcher {
  /** The driver has made a socket. */
  created(socket: Socket): void;
  /** Bytes came from the server, which need not complete a frame. */
  heard(): void;
  sending(frame: ArrayBuffer | Uint8Array): void;
  /** The server answered the upgrade with these HTTP headers, and no WebSocket. */
  refused(headers: unknown): void;
  /**
   * The driver threw while it read `frame`. Without a watcher, that ends the process. Returns false if the driver
   * must not see any further frames.
   */
  unreadable(error: unknown, frame: unknown): boolean;
}

/** What a driver's Client was created with. */
export interface ClientSettings {
  readonly url: string | undefined;
  readonly options: object | undefined;
  readonly mimeType: string | undefined;
  readonly traversalSource: string | undefined;
  /** The SASL user name, which on Cosmos DB names the database and the graph. */
  readonly userName: string | undefined;
  readonly hasSession: boolean;
}

interface Internals {
  _options?: { readonly session?: unknown };
  _connection?: {
    _ws?: Socket | undefined;
    options?: { readonly headers?: object };
  };
}

interface TcpSocket {
  on?(event: "data", listener: () => void): void;
}

export function watchSockets(client: DriverClient, watcher: SocketWatcher): void {
  const connection = (client as Internals)._connection;
  if (!connection) return;
  // Any headers make 3.7 use `ws`, not the built-in WebSocket, on which 3.7.4 fails. The copy also keeps the
  // driver from writing its user agent into the caller's object.
  connection.options = { ...connection.options, headers: { ...connection.options?.headers } };

  let current: Socket | undefined;
  function adopt(socket: Socket | undefined): void {
    current = socket;
    if (typeof socket?.emit !== "function") return;
    intercept(socket, watcher);
    watcher.created(socket);
  }
  // Driver 3.4 makes its socket in the constructor; later ones do so some time after `open()`.
  adopt(connection._ws);
  Object.defineProperty(connection, "_ws", { get: () => current, set: adopt });
}

function intercept(socket: Socket, watcher: SocketWatcher): void {
  const { emit, send } = socket;
  let passesFrames = true;

  // `ws` reports only whole frames, so a long one that is still arriving shows only on its TCP socket.
  // Bun has a `ws` of its own, without one.
  const watchBytes = (): void =>
    (read(socket, "_socket") as TcpSocket | undefined)?.on?.("data", watcher.heard);
  watchBytes();

  socket.send = (frame) => {
    watcher.sending(frame);
    send.call(socket, frame);
  };
  socket.emit = (event, first, second) => {
    if (event === "message" && !passesFrames) return true;
    if (event === "open") watchBytes();
    if (event === "message" || event === "pong") watcher.heard();
    if (event === "unexpected-response") watcher.refused(read(second, "headers"));
    try {
      return emit.call(socket, event, first, second);
    } catch (error) {
      if (event === "message") passesFrames = watcher.unreadable(error, first);
      // An `error` event throws once the driver has taken its listener off.
      else if (error !== first) throw error;
      return true;
    }
  };
}

export function settingsOf(client: DriverClient): ClientSettings {
  const options = (client as Internals)._options;
  const url = read(client, "_connection", "url");
  return {
    url: url === undefined ? undefined : String(url),
    options,
    mimeType: readString(client, "_connection", "mimeType"),
    traversalSource: readString(client, "_connection", "traversalSource"),
    userName: readString(options, "authenticator", "_options", "mechanism", "_options", "username"),
    hasSession: Boolean(options?.session),
  };
}

/** The SASL password, and the base64 message that the driver sends it in. Empty if the client has none. */
export function credentialsOf(client: DriverClient | undefined): string[] {
  const login = read(client, "_options", "authenticator", "_options", "mechanism", "_options");
  const [authzid = "", username, password] = ["authzid", "username", "password"].map((name) =>
    readString(login, name),
  );
  return password ? [password, Buffer.from(`${authzid}\0${username}\0${password}`).toString("base64")] : [];
}

/** Returns false if the client is not of a kind that can be bound to a session. */
export function bindSession(client: DriverClient, session: string): boolean {
  const { _options: options } = client as Internals;
  if (options) Object.assign(client, { _options: { ...options, session, processor: "session" } });
  return Boolean(options);
}

/** Whether `submit` and `stream` are the driver's own, with no code of a subclass or a wrapper around them. */
export function sendsAsDriver(client: DriverClient): boolean {
  let definers = 0;
  for (let owner: object | null = client; owner; owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, "submit") || Object.hasOwn(owner, "stream")) definers++;
  }
  return definers === 1 && "_connection" in client;
}

/** A DriverRemoteConnection has the same methods as a Client, but drops bindings and attributes. */
export function wrapsClient(client: DriverClient): boolean {
  return "_client" in client;
}
