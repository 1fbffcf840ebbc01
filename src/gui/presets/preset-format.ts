import type { PlainValue } from '../../core/tree/hooks.js';
import { decodeText } from '../../support/encodings.js';
import { parseNumber } from '../../support/numbers.js';
import { quote } from '../../support/phrases.js';

/** The values of a GUI's controls, as plain JSON. */
export interface Preset {
  /** The version of this format. */
  version: number;
  /** Each control's value, by its id. */
  values: Record<string, PlainValue>;
}

/** A preset, its JSON text, that text's lines, or the bytes of its file. */
export type PresetSource = Preset | object | string;

/** @internal */
export const PRESET_VERSION = 1;
const MAX_BYTES = 5 * 1024 * 1024;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

function decode(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (text === undefined) throw new Error('its encoding is unknown; save it as UTF-8');
  return text;
}

function textOf(source: unknown): string {
  if (typeof source === 'string') return source;
  if (source instanceof ArrayBuffer) return decode(new Uint8Array(source));
  if (ArrayBuffer.isView(source))
    return decode(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  // The lines are what p5's loadStrings() gives.
  return Array.isArray(source) && source.every((line) => typeof line === 'string')
    ? source.join('\n')
    : (JSON.stringify(source) ?? 'null');
}

/** The values of a preset by id, or else the reason why it cannot be used. @internal */
export function readPreset(source: unknown): Map<string, unknown> | string {
  if (source instanceof Promise) return 'it is still loading; write await before loadJSON()';
  if (isRecord(source) && source.file instanceof Blob) return 'it is a file; give its contents, file.data';
  let preset: unknown;
  try {
    const text = textOf(source);
    if (
      text.length > MAX_BYTES ||
      (text.length > MAX_BYTES / 3 && new TextEncoder().encode(text).length > MAX_BYTES)
    )
      return 'it is larger than 5 MB';
    if (!text.trim()) return 'it is empty';
    // Trimming also takes off a byte-order mark.
    preset = JSON.parse(text.trim());
  } catch (error) {
    const detail = (error as Error).message.replace(/\s+/g, ' ').slice(0, 120);
    return `it is not valid JSON (${detail})`;
  }
  if (!isRecord(preset) || preset.version === undefined)
    return 'it has no "version", so it is not from gui.save(), which gives { version: 1, values: { id: value } }';
  const version = typeof preset.version === 'string' ? parseNumber(preset.version) : preset.version;
  if (typeof version !== 'number' || version < 1)
    return `its version, ${quote(preset.version)}, is not one that exists`;
  if (version > PRESET_VERSION)
    return `it has format version ${version}, and this SketchGUI reads up to ${PRESET_VERSION}; use a newer one`;
  return isRecord(preset.values) ? new Map(Object.entries(preset.values)) : 'it has no "values" object';
}

/** A value in the type that a control's own has, if it has only been written another way, as "0,5" for 0.5. @internal */
export function coerce(value: unknown, like: unknown): unknown {
  // "1,234" could be a thousand or one and a bit, and nobody is watching to notice a wrong guess.
  if (typeof like === 'number' && typeof value === 'string')
    return /^\D*[1-9]\d{0,2},\d{3}\s*$/.test(value) ? value : (parseNumber(value) ?? value);
  if (typeof like === 'boolean' && typeof value !== 'object') {
    const word = String(value).trim().toLowerCase();
    return word === 'true' || word === '1' || (word === 'false' || word === '0' ? false : value);
  }
  if (isRecord(like) && isRecord(value))
    return Object.fromEntries(Object.keys(like).map((name) => [name, coerce(value[name], like[name])]));
  return Array.isArray(value) && typeof like === 'object'
    ? value.map((part) => coerce(part, typeof part === 'string' ? 0 : ''))
    : value;
}
