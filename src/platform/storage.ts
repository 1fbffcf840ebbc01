/** How often to look for changes to store. */
const STORE_INTERVAL = 250;

/** One entry of the browser's local storage. Both methods throw if that is blocked or full. */
export class StoredText {
  readonly #stop = new AbortController();

  constructor(readonly key: string) {}

  read(): string | null {
    return localStorage.getItem(this.key);
  }

  write(text: string): void {
    localStorage.setItem(this.key, text);
  }

  /** Calls back now and then, and just before the page goes, until `stop`. */
  watch(callback: () => void): void {
    const timer = setInterval(callback, STORE_INTERVAL);
    window.addEventListener('pagehide', callback, this.#stop);
    this.#stop.signal.onabort = () => clearInterval(timer);
  }

  stop(): void {
    this.#stop.abort();
  }
}
