/** The first byte of a GraphBinary message. */
export const GRAPH_BINARY_VERSION = 0x81;

/** Every serializer writes the request id first, so only this much of a frame is searched. */
const HEAD_BYTES = 256;
const UUID_BYTES = 16;
const UUID_IN_JSON = /"requestId".{0,60}?"([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})"/is;

/** `ws` gives a frame as a Buffer, an ArrayBuffer or a string, depending on the driver. */
export const toBuffer = (frame: unknown): Buffer =>
  Buffer.isBuffer(frame) ? frame : Buffer.from(frame as string);

/** The request id in a frame to the server, which begins with the length and the name of its serializer. */
export function idOfRequest(frame: Buffer): string | undefined {
  return idIn(frame.subarray(1 + (frame[0] ?? 0)), 1);
}

/** The request id in a frame from the server, even if the rest of the frame cannot be read. */
export function idOfResponse(frame: Buffer): string | undefined {
  return idIn(frame, 2);
}

/** In GraphBinary the id follows the version byte, and in a response also a byte that says whether it is null. */
function idIn(message: Buffer, binaryOffset: number): string | undefined {
  if (message[0] !== GRAPH_BINARY_VERSION) {
    return UUID_IN_JSON.exec(message.toString("latin1", 0, HEAD_BYTES))?.[1]?.toLowerCase();
  }
  const hex = message.toString("hex", binaryOffset, binaryOffset + UUID_BYTES);
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
