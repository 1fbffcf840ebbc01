/** How often to look for changes to store. */
const STORE_INTERVAL = 250;

/** Why storage has thrown an error. */
export const storageProblem = (error: unknown): string =>
  `the browser's storage is ${(error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked'}`;

/** One entry of the browser's local storage. Reading and writing throw if that is blocked or full. */
export class StoredText {
  readonly #stop = new AbortController();

  constructor(readonly key: string) {}

  read(): string | null {
    return localStorage.getItem(this.key);
  }

  write(data: object): void {
    localStorage.setItem(this.key, JSON.stringify(data));
  }

  /** Calls back when another tab has written, until `stop`. */
  listen(callback: () => void): void {
    window.addEventListener('storage', ({ key }) => key === this.key && callback(), this.#stop);
  }

  /** Calls back now and then, just before the page goes, and when another tab has written, until `stop`. */
  watch(callback: (isTheirs: boolean) => void): void {
    const timer = setInterval(() => callback(false), STORE_INTERVAL);
    window.addEventListener('pagehide', () => callback(false), this.#stop);
    this.listen(() => callback(true));
    this.#stop.signal.onabort = () => clearInterval(timer);
  }

  stop(): void {
    this.#stop.abort();
  }
}
