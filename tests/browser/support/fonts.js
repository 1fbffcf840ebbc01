// Fonts from npm packages, for the tests that need a particular one on every system.

/** Each family's package, and the style sheet or font file in it. */
const FAMILIES = {
  Arimo: ['@expo-google-fonts/arimo', '400Regular/Arimo_400Regular.ttf'],
  Tinos: ['@expo-google-fonts/tinos', '400Regular/Tinos_400Regular.ttf'],
  'DejaVu Sans': ['dejavu-fonts-ttf', 'ttf/DejaVuSans.ttf'],
  'DejaVu Serif': ['dejavu-fonts-ttf', 'ttf/DejaVuSerif.ttf'],
  'Noto Color Emoji': ['@infolektuell/noto-color-emoji', 'index.css'],
  'Noto Naskh Arabic': ['@fontsource/noto-naskh-arabic', 'index.css'],
  'Noto Sans Arabic': ['@fontsource/noto-sans-arabic', 'index.css'],
  'Noto Sans Devanagari': ['@fontsource/noto-sans-devanagari', 'index.css'],
  'Noto Sans KR Variable': ['@fontsource-variable/noto-sans-kr', 'index.css'],
  'Noto Sans SC Variable': ['@fontsource-variable/noto-sans-sc', 'index.css'],
  'Noto Sans Thai': ['@fontsource/noto-sans-thai', 'index.css'],
};

/** What the server must offer for them. */
export const FONT_FOLDERS = Object.fromEntries(
  Object.values(FAMILIES).map(([name]) => [`/fonts/${name}/`, `node_modules/${name}`]),
);

/** Loads a comma-separated list of families, and throws unless the GUI can then draw all of `text`. */
export async function loadFonts(sketch, families, text) {
  for (const family of families.split(', ')) {
    const url = `/fonts/${FAMILIES[family].join('/')}`;
    const content = `@font-face { font-family: "${family}"; src: url(${url}) }`;
    await sketch.frame.addStyleTag(url.endsWith('.css') ? { url } : { content });
  }
  await sketch.read(
    async ([family, text]) => {
      const font = gui.font({ family });
      const faces = await document.fonts.load(font.css, text);
      // The GUI drops its measurements at the event that follows.
      await document.fonts.ready;
      if (!faces.length || !font.canDisplay(text)) throw new Error(`${family} cannot draw ${text}`);
    },
    [families, text],
  );
}
