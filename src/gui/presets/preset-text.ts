// Gets at the JSON in whatever people give to gui.load().
import { decodeText, fromBase64 } from '../../support/encodings.js';

/** @internal */
export const UNKNOWN_ENCODING = 'its encoding is unknown; save it as UTF-8';
/** A string is matched first, so that what it holds is left alone. */
const STRING = String.raw`("[^"\\]*(?:\\.[^"\\]*)*"?)`;
const COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?(?:\*/|$)`, 'g');
const LAST_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[}\]])`, 'g');

/** The bytes of a file, as p5's `loadBytes` or its file input gives them. @internal */
export function bytesOf(source: unknown): Uint8Array | undefined {
  const data = (Object(source) as { bytes?: unknown }).bytes ?? source;
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  const start = typeof data === 'string' && /^data:[^,]*;base64,/.exec(data);
  return start ? fromBase64(data.slice(start[0].length)) : undefined;
}

/** A preset's text, or nothing if its bytes are in an unknown encoding. @internal */
export function textOf(source: unknown): string | undefined {
  if (source instanceof Uint8Array) return decodeText(source);
  if (typeof source === 'string') return source;
  // The lines are what p5's loadStrings() gives.
  return Array.isArray(source) && source.every((line) => typeof line === 'string')
    ? source.join('\n')
    : (JSON.stringify(source) ?? 'null');
}

/** Reads JSON, also with what chat programs and people add: a Markdown fence, comments and last commas. @internal */
export function parseLoosely(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const [, fenced = text] = /^ *```\w*\s([^]*)```/m.exec(text.lastIndexOf('```') > 0 ? text : '') ?? [];
    return JSON.parse(fenced.replace(COMMENT, '$1').replace(LAST_COMMA, '$1'));
  }
}
