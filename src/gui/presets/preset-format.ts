import type { PlainValue } from '../../core/tree/hooks.js';
import type { Arrangement } from '../../support/arrangement.js';
import { isNumber, parseNumber } from '../../support/numbers.js';
import { quote } from '../../support/phrases.js';
import { bytesOf, parseLoosely, textOf, UNKNOWN_ENCODING } from './preset-text.js';

/** The values of a GUI's controls, as plain JSON. */
export interface Preset {
  /** The version of this format. */
  version: number;
  /** Each control's value, by its id. */
  values: Record<string, PlainValue>;
}

/** A preset, its JSON text, that text's lines, or the bytes of its file. */
export type PresetSource = Preset | object | string;

/** A preset that has been read. @internal */
export interface ReadPreset {
  readonly values: Map<string, unknown>;
  /** The ids that had no control when it was saved. */
  readonly hidden: ReadonlySet<unknown>;
  readonly arrangements: Map<string, Arrangement>;
}

/** @internal */
export const PRESET_VERSION = 1;
const MAX_BYTES = 5 * 1024 * 1024;
const MAX_DEPTH = 200;
/** What the browser puts for bytes that are not UTF-8. */
const LOST_LETTER = '\ufffd';

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

/** Whether something nests so deeply that it would be hard on whatever reads it. @internal */
export function isTooDeep(value: unknown, depth = 0): boolean {
  return (
    Object(value) === value &&
    (depth > MAX_DEPTH || Object.values(value as object).some((part) => isTooDeep(part, depth + 1)))
  );
}

/** @param hidden The ids that have no control just now. @internal */
export function toPreset(values: Map<string, PlainValue>, hidden: string[]): Preset {
  const preset = { version: PRESET_VERSION, values: Object.fromEntries(values) };
  return {
    ...preset,
    ...(hidden.length > 0 && { hidden }),
    ...(JSON.stringify(preset).includes(LOST_LETTER) && { unknownLetters: true }),
  };
}

function arrangementOf(stored: unknown): Arrangement {
  const { closed, page, place } = Object(stored) as Record<string, unknown>;
  const { x, y } = Object(place) as Record<string, unknown>;
  return {
    closed: typeof closed === 'boolean' ? closed : undefined,
    page: typeof page === 'string' ? page : undefined,
    place: isNumber(x) && isNumber(y) ? { x, y } : undefined,
  };
}

/**
 * What a preset holds, or else the reason why it cannot be used.
 *
 * @param isDecoded Whether a text is known to be just as it was written. @internal
 */
export function readPreset(source: unknown, isDecoded = false): ReadPreset | string {
  if (source instanceof Promise) return 'it is still loading; write await before loadJSON()';
  if (isRecord(source) && source.file instanceof Blob) return 'it is a file; give its contents, file.data';
  let preset: unknown;
  let isGarbled: boolean;
  try {
    const bytes = bytesOf(source);
    const text = textOf(bytes ?? source);
    if (text === undefined) return UNKNOWN_ENCODING;
    if (
      text.length > MAX_BYTES ||
      (text.length > MAX_BYTES / 3 && new TextEncoder().encode(text).length > MAX_BYTES)
    )
      return 'it is larger than 5 MB';
    if (!text.trim()) return 'it is empty';
    isGarbled = !bytes && !isDecoded && text.includes(LOST_LETTER);
    // Trimming also takes off a byte-order mark.
    preset = parseLoosely(text.trim());
  } catch (error) {
    const detail = (error as Error).message.replace(/\s+/g, ' ').slice(0, 120);
    return `it is not valid JSON (${detail})`;
  }
  if (!isRecord(preset) || preset.version === undefined)
    return 'it has no "version", so it is not from gui.save(), which gives { version: 1, values: { id: value } }';
  if (isTooDeep(preset)) return `it nests more than ${MAX_DEPTH} deep`;
  const version = typeof preset.version === 'string' ? parseNumber(preset.version) : preset.version;
  if (typeof version !== 'number' || version < 1)
    return `its version, ${quote(preset.version)}, is not one that exists`;
  if (version > PRESET_VERSION)
    return `it has format version ${version}, and this SketchGUI reads up to ${PRESET_VERSION}; use a newer one`;
  if (!isRecord(preset.values)) return 'it has no "values" object';
  if (isGarbled && !preset.unknownLetters)
    return `some of its letters have been lost, as ${UNKNOWN_ENCODING}. If it is UTF-8 already, load its bytes`;
  return {
    values: new Map(Object.entries(preset.values)),
    hidden: new Set(Array.isArray(preset.hidden) ? preset.hidden : []),
    arrangements: new Map(
      Object.entries(isRecord(preset.panels) ? preset.panels : {}).map(([id, one]) => [
        id,
        arrangementOf(one),
      ]),
    ),
  };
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
