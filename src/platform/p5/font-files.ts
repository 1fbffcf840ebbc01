// Finds the file that a p5 1 font came from, as p5 keeps neither the file nor its address.
import type { OutlineFont } from './values.js';

type FontFile = Promise<ArrayBuffer | undefined>;
type LoadFont = (this: unknown, address: unknown, ...callbacks: unknown[]) => object;

const WOFF = 0x774f4646;
const HEAD = 0x68656164;
const MAXP = 0x6d617870;

const requests = new WeakMap<object, XMLHttpRequest | undefined>();

function download(address: string): FontFile {
  return fetch(address, { cache: 'force-cache' })
    .then((response) => response.arrayBuffer())
    .catch(() => undefined);
}

/** Has p5 1's `loadFont` keep each request, now or once p5 arrives. Data and blob URLs leave no other trace. */
export function noteFontAddresses(): void {
  const methods = (window as { p5?: { prototype?: { loadFont?: LoadFont; registerMethod?: unknown } } }).p5
    ?.prototype;
  if (!methods) return document.addEventListener('load', noteFontAddresses, { capture: true, once: true });
  const { loadFont } = methods;
  if (!loadFont || !methods.registerMethod) return;
  methods.loadFont = function (...values) {
    const { prototype } = XMLHttpRequest;
    const { send } = prototype;
    const sent: XMLHttpRequest[] = [];
    prototype.send = function (body) {
      sent.push(this);
      send.call(this, body);
    };
    try {
      const font = loadFont.apply(this, values);
      requests.set(Object(font) as object, sent[0]);
      return font;
    } finally {
      prototype.send = send;
    }
  };
}

/** The file of a font from p5 1's `loadFont`, if that was called after this library had loaded. */
export function keptFileOfFont(font: object): ArrayBuffer | undefined {
  return requests.get(font)?.response ?? undefined;
}

/** The addresses that p5 1 may have loaded fonts from. It writes a style sheet for most, but not for all. */
function likelyAddresses(): string[] {
  const sheets = [...document.querySelectorAll('style')].map(
    ({ textContent }) => /^\n@font-face \{\nfont-family: .*\nsrc: url\((.*)\);/.exec(textContent)?.[1],
  );
  // Nothing but fonts is asked for again, as another request may do something on its server.
  const fetched = performance
    .getEntriesByType('resource')
    .map(({ name }) => name)
    .filter((name) => /\.(ttf|otf|woff)([?#]|$)/i.test(name));
  return [
    ...new Set(
      [...sheets, ...fetched].flatMap((address) => (address ? new URL(address, document.baseURI).href : [])),
    ),
  ];
}

/** One table of a TrueType, OpenType or WOFF file. It throws if there is none. */
async function readTable(file: ArrayBuffer, tag: number): Promise<DataView> {
  const view = new DataView(file);
  const isWoff = view.getUint32(0) === WOFF;
  let entry = isWoff ? 44 : 12;
  while (view.getUint32(entry) !== tag) entry += isWoff ? 20 : 16;
  const [first, second, length] = [4, 8, 12].map((field) => view.getUint32(entry + field));
  if (!isWoff || second === length) return new DataView(file, isWoff ? first : second);
  const packed = new Blob([file.slice(first, first + second)]).stream();
  return new DataView(
    await new Response(packed.pipeThrough(new DecompressionStream('deflate'))).arrayBuffer(),
  );
}

/** Gives the file back if it is the font's, and throws if not. */
async function confirm(candidate: FontFile, { checksum, glyphCount }: OutlineFont): Promise<ArrayBuffer> {
  const file = await candidate;
  if (
    file &&
    (await readTable(file, HEAD)).getUint32(8) === checksum &&
    (await readTable(file, MAXP)).getUint16(4) === glyphCount
  )
    return file;
  throw new Error();
}

/** Looks for the file of a font that was loaded before this library was. */
export async function findFileOfFont(outlines: OutlineFont): FontFile {
  // p5 calls the sketch back before it writes its style sheet.
  await Promise.resolve();
  return Promise.any(likelyAddresses().map((address) => confirm(download(address), outlines))).catch(
    () => undefined,
  );
}
