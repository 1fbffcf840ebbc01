import { StoredText, storageProblem } from '../../platform/storage.js';
import type { Checks } from '../../support/checks.js';
import { PRESET_VERSION, type ReadPreset } from './preset-format.js';
import type { PresetListener, Presets } from './presets.js';
import { isSameValue } from './slots.js';

/** Values whose controls are absent are kept, but not without end. */
const MAX_ABSENT = 2000;

type Stored = Pick<ReadPreset, 'values' | 'arrangements'>;

/** Keeps a GUI's changed values in the browser's storage, which other tabs may be using too. @internal */
export class Persistence implements PresetListener {
  readonly #text: StoredText;
  readonly #presets: Presets;
  readonly #checks: Checks;
  /** The values that were last in storage, and those that the controls last had. */
  #stored = new Map<string, unknown>();
  #seen = new Map<string, unknown>();
  #seenArrangements = new Map<string, unknown>();
  /** The changes that storage has yet to take. `undefined` takes a value out. */
  readonly #changes = new Map<string, unknown>();
  /** What other tabs have changed, which waits while a value is moving here, as an animated one always is. */
  readonly #fromOtherTabs = new Map<string, unknown>();
  #moving = new Set<string>();
  #isOn = false;

  constructor(key: string, presets: Presets, checks: Checks) {
    this.#text = new StoredText(key);
    this.#presets = presets;
    this.#checks = checks;
    this.#attempt(() => {
      const stored = this.#read();
      // What cannot be read may be a newer version's or another program's, so it is never written over.
      if (!stored) return;
      this.#isOn = true;
      this.#stored = stored.values;
      for (const entry of stored.arrangements) presets.arrangements.set(...entry);
      this.#seenArrangements = new Map(stored.arrangements);
      if (presets.editedSinceLink) presets.listeners.add(this);
      else presets.give(stored.values);
      this.#text.watch((isFromOtherTab) => this.#sync(isFromOtherTab));
    });
  }

  get key(): string {
    return this.#text.key;
  }

  /** Drops the values of controls that are absent, as they would otherwise outlive a reset. */
  forget(): void {
    if (!this.#presets.editedSinceLink)
      for (const id of this.#stored.keys()) this.#changes.set(id, undefined);
    // A value that comes back, as by undo, must be stored again.
    this.#seen.clear();
    this.#sync(false, true);
  }

  /** The stored values had made way for the link's. */
  onLinkRefused(): void {
    this.#presets.give(this.#stored);
  }

  stop(): void {
    this.#presets.listeners.delete(this);
    this.#sync(false);
    this.#text.stop();
  }

  #read(): Stored | undefined {
    const text = this.#text.read();
    return text === null
      ? { values: new Map(), arrangements: new Map() }
      : this.#presets.read('persist', text, true);
  }

  /** Notes what has changed here. Returns whether there is anything new to write. */
  #noteChanges(): boolean {
    const presets = this.#presets;
    const values = presets.values();
    this.#moving = new Set();
    for (const [id, value] of values) {
      const slot = presets.slotOf(id);
      // What a link has brought is somebody else's, and must not replace the user's own work.
      if (!slot || presets.editedSinceLink?.has(id) === false) values.delete(id);
      if (
        !values.has(id) ||
        isSameValue(value, this.#seen.get(id) ?? (presets.editedSinceLink ? null : slot?.initial))
      )
        continue;
      const wanted = isSameValue(value, slot?.initial) ? undefined : value;
      if (isSameValue(wanted, this.#stored.get(id)) && !this.#changes.has(id)) continue;
      this.#changes.set(id, wanted);
      this.#moving.add(id);
    }
    this.#seen = values;
    return this.#moving.size > 0 || this.#newArrangements.length > 0;
  }

  get #newArrangements(): [string, object][] {
    return [...this.#presets.arrangements].filter(([id, now]) => now !== this.#seenArrangements.get(id));
  }

  /** @param isFromOtherTab Whether another tab has just written. */
  #sync(isFromOtherTab: boolean, mustWrite = false): void {
    const wasMoving = this.#moving;
    const writes = this.#isOn && (this.#noteChanges() || mustWrite);
    if (writes || isFromOtherTab)
      this.#attempt(() => {
        const stored = this.#read();
        if (stored) this.#noteOtherTabs(stored.values);
        if (stored && writes) this.#write(stored);
      });
    for (const id of this.#moving) this.#fromOtherTabs.delete(id);
    const settled = [...this.#fromOtherTabs].filter(([id]) => !wasMoving.has(id));
    for (const [id] of settled) this.#fromOtherTabs.delete(id);
    if (settled.length && !this.#presets.editedSinceLink) this.#presets.give(settled);
  }

  #noteOtherTabs(values: Map<string, unknown>): void {
    const known = this.#stored;
    this.#stored = values;
    // Storage that has been cleared is no reason to undo what is on show.
    if (this.#text.read() === null) return;
    for (const id of new Set([...known.keys(), ...values.keys()]))
      if (!isSameValue(known.get(id), values.get(id)) && !this.#changes.has(id))
        this.#fromOtherTabs.set(id, values.get(id));
  }

  #write(stored: Stored): void {
    const values = new Map(stored.values);
    for (const [id, value] of this.#changes) {
      values.delete(id);
      if (value !== undefined) values.set(id, value);
    }
    for (const id of values.keys())
      if (this.#presets.isSecret(id) || (values.size > this.#seen.size + MAX_ABSENT && !this.#seen.has(id)))
        values.delete(id);
    const arrangements = [...stored.arrangements, ...this.#newArrangements].slice(-MAX_ABSENT);
    this.#seenArrangements = new Map(this.#presets.arrangements);
    this.#text.write({
      version: PRESET_VERSION,
      values: Object.fromEntries(values),
      panels: Object.fromEntries(arrangements),
    });
    this.#stored = values;
    this.#changes.clear();
  }

  #attempt(use: () => void): void {
    try {
      use();
    } catch (error) {
      const problem = storageProblem(error);
      this.#checks.reject('persist', [this.key], `cannot keep values: ${problem}. The controls still work.`);
      this.#presets.report(`Changes are not being kept: ${problem}.`);
    }
  }
}
