/**
 * A rollup plugin that writes HTML's table of entities in less room. Most of their characters follow each other, so it
 * lists the names in that order, with a number only where there is a gap.
 */
export const packedEntities = {
  name: 'packed-entities',
  async load(id) {
    if (!/character-entities-html4.index/.test(id)) return null;
    const { characterEntitiesHtml4 } = await import('character-entities-html4');
    const entries = Object.entries(characterEntitiesHtml4)
      .map(([name, character]) => [name, character.charCodeAt(0)])
      .sort((first, second) => first[1] - second[1]);
    const words = entries.map(
      ([name, code], index) => `${code - (entries[index - 1]?.[1] ?? 0) - 1 || ''}${name}`,
    );
    return `export const characterEntitiesHtml4 = /*@__PURE__*/ ((code) => Object.fromEntries('${words.join(' ')}'.split(' ').map(
      (word) => [word.replace(/^\\d+/, ''), String.fromCharCode((code += 1 + (parseInt(word) || 0)))])))(0);`;
  },
};
