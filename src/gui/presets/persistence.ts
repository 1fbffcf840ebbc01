import { StoredText } from '../../platform/storage.js';
import type { Checks } from '../../support/checks.js';
import type { Presets } from './presets.js';

/** Values whose controls are absent are kept, but not without end. */
const MAX_ABSENT = 2000;

/** Keeps a GUI's values in the browser's storage. @internal */
export class Persistence {
  readonly #stored: StoredText;
  readonly #presets: Presets;
  readonly #checks: Checks;
  #values?: Map<string, unknown>;
  #written = '';

  constructor(key: string, presets: Presets, checks: Checks) {
    this.#stored = new StoredText(key);
    this.#presets = presets;
    this.#checks = checks;
    this.#attempt(() => {
      const text = this.#stored.read();
      // What cannot be read may be a newer version's or another program's, so it is never written over.
      this.#values = text === null ? new Map() : presets.load('persist', text, true);
      if (this.#values) this.#stored.watch(() => this.#store());
    });
  }

  get key(): string {
    return this.#stored.key;
  }

  /** Drops the values of controls that are absent, as they would otherwise outlive a reset. */
  forgetAbsent(): void {
    this.#values?.clear();
    this.#written = '';
  }

  stop(): void {
    this.#store();
    this.#stored.stop();
  }

  #store(): void {
    const values = this.#values;
    if (!values) return;
    const preset = this.#presets.save();
    const current = JSON.stringify(preset);
    if (current === this.#written) return;
    this.#written = current;
    const entries = Object.entries(preset.values);
    for (const [id, value] of entries) {
      values.delete(id);
      values.set(id, value);
    }
    for (const id of values.keys())
      if (values.size > entries.length + MAX_ABSENT || this.#presets.isSecret(id)) values.delete(id);
    this.#attempt(() =>
      this.#stored.write(JSON.stringify({ ...preset, values: Object.fromEntries(values) })),
    );
  }

  #attempt(use: () => void): void {
    try {
      use();
    } catch (error) {
      const reason = (error as Error).name === 'QuotaExceededError' ? 'is full' : 'is blocked';
      this.#checks.reject(
        'persist',
        [this.key],
        `cannot keep values: the browser's storage ${reason}. The controls still work.`,
      );
    }
  }
}
