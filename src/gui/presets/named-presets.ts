import { StoredText, storageProblem } from '../../platform/storage.js';
import { PRESET_VERSION } from './preset-format.js';

/** Named presets in the browser's storage. Each use reads it afresh, as another tab may have written. @internal */
export class NamedPresets {
  readonly text: StoredText;

  constructor(key: string) {
    this.text = new StoredText(key);
  }

  /** The presets by name, or else the reason why there are none. */
  read(): Map<string, unknown> | string {
    let text: string | null;
    try {
      text = this.text.read();
    } catch (error) {
      return storageProblem(error);
    }
    try {
      const { version, presets } = JSON.parse(text ?? '{"version":1,"presets":[]}') as Record<string, never>;
      if (version === PRESET_VERSION && Array.isArray(presets))
        return new Map((presets as [unknown, unknown][]).map(([name, preset]) => [String(name), preset]));
    } catch {
      // It is left as it is, like that of a newer version.
    }
    return 'the stored presets are damaged, or from a newer version of SketchGUI';
  }

  /** Stores a preset, or with `undefined` takes one out. Returns what went wrong, if anything. */
  put(name: string, preset: unknown): string | undefined {
    const presets = this.read();
    if (typeof presets === 'string') return presets;
    if (preset === undefined) presets.delete(name);
    else presets.set(name, preset);
    try {
      this.text.write({ version: PRESET_VERSION, presets: [...presets] });
      return undefined;
    } catch (error) {
      return storageProblem(error);
    }
  }
}
