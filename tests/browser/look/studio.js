// Runs in the page. Sets up one state at a time, gathers its pictures on a sheet, and compares sheets.
// No loop runs: every frame is drawn from here, so that their number never depends on the machine.
import { compare, markUp } from './compare.js';
import { SCENES } from './scenes.js';

/** Each scheme, and the sketch's background under it. */
const SCHEMES = { blue: '#f4f1ea', dark: '#23211f' };
const [CAPTION, GAP] = [14, 4];

const ARIMO = '@expo-google-fonts/arimo';
const MONO = 'dejavu-fonts-ttf/ttf/DejaVuSansMono';
const FACES = [
  ['sans-serif', `${ARIMO}/400Regular/Arimo_400Regular.ttf`],
  ['sans-serif', `${ARIMO}/700Bold/Arimo_700Bold.ttf`, { weight: '700' }],
  ['sans-serif', `${ARIMO}/400Regular_Italic/Arimo_400Regular_Italic.ttf`, { style: 'italic' }],
  ['serif', '@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf'],
  ['monospace', `${MONO}.ttf`],
  ['monospace', `${MONO}-Bold.ttf`, { weight: '700' }],
  ['monospace', `${MONO}-Oblique.ttf`, { style: 'italic' }],
];

const density = devicePixelRatio;
const main = document.querySelector('main');
let current;
let sheet;

/** Puts web fonts in place of the generic families. `textFont` cannot: the editor's hints always use one. */
export async function useWebFonts() {
  const load = ([family, file, traits]) =>
    new FontFace(`look-${family}`, `url(/fonts/${file})`, traits).load();
  for (const face of await Promise.all(FACES.map(load))) document.fonts.add(face);
  const { prototype } = CanvasRenderingContext2D;
  const { set } = Object.getOwnPropertyDescriptor(prototype, 'font');
  Object.defineProperty(prototype, 'font', {
    set(font) {
      // Otherwise some systems round each letter's width, which moves all that follows it.
      this.textRendering = 'geometricPrecision';
      set.call(this, font.replace(/(?<=[ ,])(sans-serif|serif|monospace)$/, 'look-$1'));
    },
  });
}

function createContext(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true });
}

function toPng(image) {
  const context = createContext(image.width, image.height);
  context.putImageData(image, 0, 0);
  return context.canvas.toDataURL();
}

/** Where each picture of a scene lies on its sheet, in pixels: states across, and the schemes under each other. */
function layOut(name) {
  const { size, states } = SCENES[name];
  // In one row, what the states have in common is near enough for PNG to store it once.
  const [names, schemes] = [Object.keys(states), Object.keys(SCHEMES)];
  const [pitchX, height] = [size[0] + GAP, CAPTION + schemes.length * size[1]];
  const cells = names.flatMap((state, index) =>
    schemes.map((scheme, row) => {
      const corner = [index * pitchX, CAPTION + row * size[1]];
      return { state, scheme, box: [...corner, ...size].map((length) => length * density) };
    }),
  );
  return { cells, width: names.length * pitchX * density, height: height * density };
}

export function startSheet(name) {
  const { cells, width, height } = layOut(name);
  const context = createContext(width, height);
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  sheet = { name, cells, context };
}

/** Makes a scene afresh, so that no state rests on the one before. Returns its control. */
export async function setUp(name, state) {
  current?.gui.remove();
  const { size, make, rows, panel, set } = { ...SCENES[name], ...SCENES[name].states[state] };
  const context = createContext(size[0] * density, size[1] * density);
  context.canvas.style = `width: ${size[0]}px; height: ${size[1]}px`;
  main.replaceChildren(context.canvas);
  // The first Tab goes from here to the scene.
  document.querySelector('button').focus();

  const ui = panel?.(context.canvas);
  const gui = ui?.gui ?? createGUI(context.canvas, { layer: 'canvas' });
  // The fixture's clock looks for it there.
  window.gui = gui;
  const control = make?.(gui);
  const addRows = rows?.();
  const draw = async (scheme = 'blue') => {
    context.fillStyle = SCHEMES[scheme];
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    addRows?.(ui ?? gui.ui('Tune'));
    if (!ui) gui.draw();
    // The frame of a panel with no sketch ends in a microtask.
    await Promise.resolve();
  };
  current = { gui, draw, state };
  gui.scheme('blue');
  for (let frame = 0; frame < (rows ? 12 : 1); frame++) await draw();
  set?.(control, gui);
  if (set) await draw();
  return control;
}

/** The names of the exported classes that the scenes' controls have. */
export async function listPictured() {
  const found = new Set();
  for (const [name, { states }] of Object.entries(SCENES))
    found.add((await setUp(name, Object.keys(states)[0]))?.constructor);
  return Object.keys(window.SketchGUI).filter((name) => found.has(window.SketchGUI[name]));
}

export const draw = () => current.draw();

/** The middle of the control that screen readers know by this name. */
export function locate(name) {
  const twin = [...main.querySelectorAll('[data-sketchgui] *')].findLast(
    (element) => (element.ariaLabel ?? element.textContent) === name,
  );
  if (!twin) throw new Error(`There is no control named "${name}".`);
  const { x, y, width, height } = twin.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** Adds the present state to the sheet. Changing the scheme under it spares doing the input twice. */
export async function shoot() {
  const { gui, draw, state } = current;
  const { context, cells } = sheet;
  for (const { scheme, box } of cells.filter((cell) => cell.state === state)) {
    if (gui.scheme().name !== scheme) gui.scheme(scheme);
    // A panel's rows hand over a value in one frame, and show the outcome in the next.
    if (SCENES[sheet.name].rows) await draw(scheme);
    await draw(scheme);
    context.save();
    context.beginPath();
    context.rect(...box);
    context.clip();
    for (const canvas of main.querySelectorAll('canvas')) {
      const { x, y, width } = canvas.getBoundingClientRect();
      if (width) context.drawImage(canvas, box[0] + x * density, box[1] + y * density);
    }
    context.restore();
  }
}

/** The sheet as a data URL. Its captions are for people, and are never compared. */
export function finishSheet() {
  const { context, cells } = sheet;
  Object.assign(context, { fillStyle: 'black', font: `${10 * density}px sans-serif` });
  for (const { state, scheme, box } of cells)
    if (scheme === 'blue') context.fillText(state, box[0] + 2 * density, box[1] - 4 * density);
  // With three greys, they take far fewer bytes.
  const captions = context.getImageData(0, 0, context.canvas.width, CAPTION * density);
  captions.data.set(captions.data.map((level) => Math.round(level / 128) * 128));
  context.putImageData(captions, 0, 0);
  return context.canvas.toDataURL();
}

/** Lists the states that do not show, or that show although the scene says that they look like another. */
export function findLookAlikes() {
  const { name, context, cells } = sheet;
  const seen = [];
  return cells.flatMap(({ state, scheme, box }) => {
    if (scheme !== 'blue') return [];
    const colors = new Uint32Array(context.getImageData(...box).data.buffer);
    const found = seen.find((other) => other.colors.every((color, index) => color === colors[index]))?.state;
    const { sameAs, mayEqual = sameAs } = SCENES[name].states[state];
    seen.push({ state, colors });
    if (found === sameAs || found === mayEqual) return [];
    return `${name}, ${state}: ${found ? `looks just like "${found}"` : `no longer looks like "${sameAs}"`}`;
  });
}

/** Compares the sheet with a PNG in base 64, and gives the cells that differ. Null if it has other cells. */
export async function compareSheet(png, { exact, onlyState }) {
  const { context, cells } = sheet;
  const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]), { colorSpaceConversion: 'none' });
  if (image.width !== context.canvas.width || image.height !== context.canvas.height) return null;
  const reference = createContext(image.width, image.height);
  reference.drawImage(image, 0, 0);

  return cells.flatMap(({ state, scheme, box }) => {
    if (onlyState && state !== onlyState) return [];
    const [expected, actual] = [reference, context].map((source) => source.getImageData(...box));
    const result = compare(expected, actual, { density, exact });
    if (result.matches) return [];
    const pictures = {
      expected: toPng(expected),
      actual: toPng(actual),
      diff: toPng(markUp(expected, result)),
    };
    return { state, scheme, pixels: result.faults.length, pictures };
  });
}
