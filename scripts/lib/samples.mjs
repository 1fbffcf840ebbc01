// The sample sketches, and the code samples in the docs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './run.mjs';

const read = (...path) => readFileSync(join(projectRoot, ...path), 'utf8').replaceAll('\r\n', '\n');

/** The sketches, in the order in which sketches/index.html lists them. */
export function sampleSketches() {
  const names = Array.from(read('sketches/index.html').matchAll(/href="([\w-]+)\/"/g), (match) => match[1]);
  return names.map((name) => {
    const page = read('sketches', name, 'index.html');
    const inside = (tag) => new RegExp(`<${tag}>([^]*?)</${tag}>`).exec(page)[1].replace(/\s+/g, ' ').trim();
    // The gallery runs one source, so a sample's own scripts are joined, in the order of its page.
    const scripts = Array.from(page.matchAll(/<script src="([\w-]+\.js)"/g), (match) => match[1]);
    const source = scripts.map((script) => read('sketches', name, script)).join('\n');
    return { name, title: inside('h1'), about: inside('p'), source };
  });
}

/**
 * A sample is a whole sketch, or else lines for the end of setup(), where those after "// in draw():" go in draw().
 * Lines that use a `ui` which they do not make get a panel and a small canvas. Any others get a `gui`.
 */
export function sketchFromSample(code, canvasSize = '500, 320') {
  if (/function setup\b/.test(code)) return `${code.trim()}\n`;
  const [inSetup, inDraw = ''] = code.split(/^\/\/ in draw\(\):\n/m);
  const indented = (lines) => (lines.trim() ? `${lines.trim().replace(/^(?=.)/gm, '  ')}\n` : '');
  // What draw() uses must be declared outside setup().
  const shared = [];
  const hoisted = inSetup.replace(/^(?:const|let) (\w+) =/gm, (declaration, name) =>
    new RegExp(`\\b${name}\\b`).test(inDraw) && shared.push(name) ? `${name} =` : declaration,
  );
  const hasPanel = /\bui\./.test(code) && !/\bui =|\(ui\)/.test(code);
  const start = hasPanel
    ? "createCanvas(90, 90);\n  ui = createPanel('Settings');"
    : `gui = createGUI(createCanvas(${canvasSize}));`;
  return `let ${[hasPanel ? 'ui' : 'gui', ...shared].join(', ')};

function setup() {
  ${start}
${indented(hoisted)}}

function draw() {
  background(250);
${indented(inDraw)}${hasPanel ? '' : '  gui.draw();\n'}}
`;
}

/** The code blocks of one language in the README, the guides and the source's `@example` comments. */
export function codeSamples(language) {
  const filesIn = (folder, ending) =>
    readdirSync(join(projectRoot, folder), { recursive: true })
      .filter((file) => file.endsWith(ending))
      .map((file) => `${folder}/${file}`);
  return ['README.md', ...filesIn('docs', '.md'), ...filesIn('src', '.ts')].flatMap((file) => {
    const text = file.endsWith('.ts') ? read(file).replace(/^ *\* ?/gm, '') : read(file);
    return Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm')), (match) => ({
      file,
      code: match[1],
    }));
  });
}
