/** The text in some bytes, or nothing unless they are UTF-8, or UTF-16 with the mark that Windows editors give it. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The bytes that some base64 stands for. It throws if that is damaged. */
export function fromBase64(letters: string): Uint8Array {
  return Uint8Array.from(atob(letters), (one) => one.charCodeAt(0));
}
