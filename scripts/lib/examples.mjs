// An example is a code block in the docs that comes straight after its picture. The site runs it in that picture's place.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './run.mjs';
import { sketchFromSample } from './samples.mjs';

export const EXAMPLE_WIDTH = 340;
/** Its groups are the example's name and the words that describe the picture. */
export const EXAMPLE_PICTURE =
  /<img src="(?:docs\/)?images\/examples\/([\w-]+)\.png" alt="([^"]*)" width="\d+">/;

export const pictureFile = (name) => join(projectRoot, `docs/images/examples/${name}.png`);

export function examples() {
  const guides = readdirSync(join(projectRoot, 'docs')).filter((file) => file.endsWith('.md'));
  const pattern = new RegExp(`${EXAMPLE_PICTURE.source}\\s+\`\`\`js\\n([^]*?)^\`\`\`$`, 'gm');
  return ['README.md', ...guides.map((file) => `docs/${file}`)].flatMap((file) => {
    const text = readFileSync(join(projectRoot, file), 'utf8').replaceAll('\r\n', '\n');
    return Array.from(text.matchAll(pattern), ([, name, , code]) => ({ file, name, code }));
  });
}

/** A page that runs an example. `libraries` are the addresses of p5 and the main script, and `editor` that of the editor's. */
export function examplePage({ name, code }, libraries, editor) {
  const scripts = code.includes('.editor(') ? [...libraries, editor] : libraries;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name}</title>
<link rel="icon" href="data:,">
<style>
  body { margin: 0; overflow: hidden; background: #fafafa }
  /* A finger that is not on a control scrolls the guide. */
  main > canvas { display: block; margin-left: ${/createCanvas\(320/.test(code) ? 10 : 0}px; touch-action: pan-y !important }
</style>
${scripts.map((script) => `<script src="${script}"></script>`).join('\n')}
<script>
${sketchFromSample(code, 'windowWidth, windowHeight')}</script>
<main></main>
</html>
`;
}
