// The part of an address that holds a GUI's values. docs/formats.md describes it.
import { decodeText, fromBase64 } from '../../support/encodings.js';
import { hashOf } from '../../support/hash.js';
import { isTooDeep } from './preset-format.js';

const LINK_VERSION = 1;
/** @internal */
export const MAX_LINK_LENGTH = 100_000;
const KEY = 'sketchgui=';
const MAX_ID_LENGTH = 10_000;
const DAMAGED = 'it has been cut short or changed on its way. Ask for it again';

/** @internal */
export interface Link {
  readonly values: Map<string, unknown>;
  /** Two letters for each of the first controls of the sketch that made it. */
  readonly marks: string[];
}

const lettersFor = (text: string, count: number): string =>
  (hashOf(text) % 36 ** count).toString(36).padStart(count, '0');

/** @internal */
export const marksFor = (ids: Iterable<string>): string[] => Array.from(ids, (id) => lettersFor(id, 2));

/** Whether a sketch has at least half of the controls that a link's own began with. @internal */
export function isFor({ marks }: Link, ids: Iterable<string>): boolean {
  const own = new Set(marksFor(ids));
  return 2 * marks.filter((mark) => own.has(mark)).length >= marks.length;
}

/** An address with a link in its fragment, in place of any that was there. @internal */
export function withLink(address: string, link: Link): string {
  const [page, ...fragment] = address.split('#');
  const parts = fragment
    .join('#')
    .split('&')
    .filter((part) => part && !part.startsWith(KEY));
  return `${page}#${[...parts, KEY + write(link)].join('&')}`;
}

function write({ values, marks }: Link): string {
  let last = '';
  // Each id gives how much it shares with the one before, and then the rest.
  const list = [...values].flatMap(([id, value]) => {
    let shared = 0;
    while (shared < Math.min(last.length, MAX_ID_LENGTH) && id[shared] === last[shared]) shared++;
    last = id;
    return [shared, id.slice(shared), value];
  });
  const bytes = new TextEncoder().encode(JSON.stringify(list).slice(1, -1));
  const letters = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  const body = `${LINK_VERSION}.${marks.join('')}.${letters}`;
  return `${body}.${lettersFor(body, 6)}`;
}

/** The link in an address, or the reason why it cannot be used, or nothing if there is none. @internal */
export function readLink(address: string): Link | string | undefined {
  if (address.length > 4 * MAX_LINK_LENGTH)
    return address.includes('sketchgui') ? 'it is too long' : undefined;
  // Mail and chat programs escape signs, some of them twice, and break lines.
  const plain = address
    .replace(/%(?:25)*([0-7][\da-f])/gi, (whole, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/[\s\\]/g, '');
  const text = /(?:^|[#&;])sketchgui=([\w.-]*)/.exec(plain)?.[1];
  if (text === undefined) return undefined;
  if (text.length > MAX_LINK_LENGTH) return 'it is too long';
  const [version, marks = '', letters = '', check = ''] = text.split('.');
  if (/^\d+$/.test(version) && +version > LINK_VERSION) return 'it needs a newer version of SketchGUI';
  const isWhole =
    +version === LINK_VERSION && check.startsWith(lettersFor(`${version}.${marks}.${letters}`, 6));
  const values = isWhole && valuesIn(letters);
  return values ? { values, marks: marks.match(/../g) ?? [] } : DAMAGED;
}

function valuesIn(letters: string): Map<string, unknown> | undefined {
  try {
    const bytes = fromBase64(letters.replaceAll('-', '+').replaceAll('_', '/'));
    const list = JSON.parse(`[${decodeText(bytes)}]`) as unknown[];
    const values = new Map<string, unknown>();
    let id = '';
    for (let index = 0; index < list.length; index += 3) {
      const [shared, rest, value] = list.slice(index, index + 3);
      if (typeof shared !== 'number' || typeof rest !== 'string' || value === undefined) return undefined;
      values.set((id = id.slice(0, Math.min(shared, MAX_ID_LENGTH)) + rest), value);
    }
    return isTooDeep(list) ? undefined : values;
  } catch {
    return undefined;
  }
}
