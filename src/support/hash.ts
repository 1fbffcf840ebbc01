/** Mixes 32 bits, so that each one of the input changes about half of the result's. */
export function stir(number: number): number {
  let bits = number | 0;
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 16), factor);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** A 32-bit number for a text. Links hold it, so it must never change. */
export function hashOf(text: string): number {
  let hash = 1;
  for (let index = 0; index < text.length; index++) hash = stir(hash + text.charCodeAt(index) + 1);
  return hash;
}
