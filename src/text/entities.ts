import { characterEntitiesHtml4 } from 'character-entities-html4';

/** The characters of HTML 4's entities, by the whole entity, such as `'&pound;'`. */
export const CHAR_ENTITIES = new Map(
  Object.entries({ ...characterEntitiesHtml4, apos: "'" }).map(([name, character]) => [
    `&${name};`,
    character,
  ]),
);

/** Decodes named and numeric entities. Any that are unknown or malformed stay as they are. */
export function replaceEntities(text: string): string {
  return String(text).replace(/&(?:#(\d{1,7}|[xX][\da-fA-F]{1,6})|\w{1,32});/g, (entity, digits?: string) => {
    const code = Number(`0${digits}`);
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : (CHAR_ENTITIES.get(entity) ?? entity);
  });
}
