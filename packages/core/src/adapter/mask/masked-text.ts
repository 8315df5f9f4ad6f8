/** A text, and which of its characters are to be hidden. */
export class MaskedText {
  readonly text: string;
  readonly #hidden: Uint8Array;

  constructor(text: string) {
    this.text = text;
    this.#hidden = new Uint8Array(text.length);
  }

  hide(start: number, end: number): void {
    this.#hidden.fill(1, start, end);
  }

  isHidden(position: number): boolean {
    return this.#hidden[position] === 1;
  }

  isPartlyHidden(start: number, end: number): boolean {
    return this.#hidden.subarray(start, end).includes(1);
  }

  /** Replaces the hidden parts of `original`, which differs from this text at most in case. */
  applyTo(original: string, replace: (part: string) => string): string {
    let result = "";
    let end = 0;
    for (let start = this.#hidden.indexOf(1); start >= 0; start = this.#hidden.indexOf(1, end)) {
      result += original.slice(end, start);
      end = start;
      while (this.isHidden(end)) end++;
      // The spaces at either end stay, so that the words beside the part remain readable.
      result += original.slice(start, end).replace(/\S(?:.*\S)?/s, (part) => replace(part));
    }
    return result + original.slice(end);
  }
}
