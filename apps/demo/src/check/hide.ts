const PIECE_LENGTH = 8;

/**
 * Replaces each secret in `text`, and any piece of one that is eight characters or longer: a server may echo only
 * part of a secret, and a long message may be cut in the middle of one.
 */
export function hideSecrets(text: string, secrets: readonly string[]): string {
  const hidden = new Array<boolean>(text.length).fill(false);
  for (const secret of secrets) {
    const size = Math.min(secret.length, PIECE_LENGTH);
    for (let at = 0; at + size <= text.length; at++) {
      if (secret.includes(text.slice(at, at + size))) hidden.fill(true, at, at + size);
    }
  }
  let shown = "";
  for (let at = 0; at < text.length; at++) {
    if (!hidden[at]) shown += text[at];
    else if (!hidden[at - 1]) shown += "[hidden]";
  }
  return shown;
}
