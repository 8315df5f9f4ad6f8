/** As much of an AbortController as the http adapter uses. A real one costs several per cent of a request. */
export class LightAbortController {
  /** The controller is its own signal, and holds the one listener that the adapter adds. */
  readonly signal: this = this;
  aborted = false;
  #listener: (() => void) | undefined;

  addEventListener(_type: string, listener: () => void): void {
    this.#listener = listener;
  }

  removeEventListener(): void {
    this.#listener = undefined;
  }

  abort(): void {
    this.aborted = true;
    this.#listener?.();
  }
}
