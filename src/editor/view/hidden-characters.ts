// Characters that come in with pasted code, cannot be seen, and break it.

const LOOK_ALIKE_SPACE = '\\u00a0\\u1680\\u2000-\\u200a\\u202f\\u205f\\u2800\\u3000\\u3164\\uffa0';
const INVISIBLE =
  '\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u00ad\\u061c\\u180e\\u200b\\u200e\\u200f\\u2028-\\u202e\\u2060-\\u2069\\ufeff\\ufff9-\\ufffc';
/** Joiners belong in emoji and in Persian, but not beside plain letters. */
const STRAY_JOINER = '(?<![^\\0-~])[\\u200c\\u200d]';

/** Its one group is the character, so that `split` keeps it. */
export const HIDDEN = new RegExp(`([${LOOK_ALIKE_SPACE}${INVISIBLE}]|${STRAY_JOINER})`);
const IS_SPACE = new RegExp(`[${LOOK_ALIKE_SPACE}]`);

/** What is drawn in the place of one. */
export function markFor(character: string): string {
  return IS_SPACE.test(character) ? '\u00b7' : '\u2022';
}

const NAMES: Record<string, string | undefined> = {
  '\u00a0': 'No-break space',
  '\u00ad': 'Soft hyphen',
  '\u200b': 'Zero-width space',
  '\u3000': 'Full-width space',
  '\ufeff': 'Byte-order mark',
};

/** Words that tell the user what one is. */
export function nameOf(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `${NAMES[character] ?? (IS_SPACE.test(character) ? 'Not a plain space' : 'Invisible character')}: U+${code}`;
}
