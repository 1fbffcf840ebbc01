import { findDisplay, namesCanvas } from '../platform/display.js';
import type { LayerKind } from '../platform/page-view.js';
import { SketchView } from '../platform/sketch-view.js';
import { Checks } from '../support/checks.js';
import { warn } from '../support/warnings.js';
import { GUI } from './gui.js';
import { freshId, guis } from './registry.js';
import { replaceEarlier } from './restarts.js';

/** What p5's `createCanvas` returned, a canvas element, or a canvas element's id. */
export type DisplaySource = object | string;

/** Settings for {@link createGUI}. */
export interface GUIOptions {
  /**
   * `'canvas'` always paints the controls into the sketch's canvas. `'overlay'` always keeps them on a canvas of
   * their own, and out of saved pictures. If it is left out, they go into the canvas only in frames where the sketch
   * has repainted under them, so they never leave marks. 3D always uses the overlay.
   */
  layer?: LayerKind;
  /** Lets the sketch's own handlers hear the input that controls use. */
  passThrough?: boolean;
  /** For a canvas without p5: its bitmap's pixels to one sketch pixel, if the guess is wrong. */
  density?: number;
}

const SUSPICIOUSLY_MANY = 30;
const OPTION_NAMES = ['layer', 'passThrough', 'density'];
const checks = new Checks('the GUI');

function isOptions(value: unknown): value is GUIOptions {
  return (
    typeof value === 'object' && !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value))
  );
}

function checkOptions({ layer, passThrough, density, ...others }: GUIOptions): GUIOptions {
  checks.names('createGUI option', others, OPTION_NAMES);
  return {
    layer:
      layer === undefined
        ? undefined
        : checks.choice<LayerKind>('createGUI layer', layer, ['canvas', 'overlay']),
    passThrough:
      passThrough !== undefined && checks.flag('createGUI passThrough', passThrough) && passThrough,
    density:
      density !== undefined && checks.number('createGUI density', density, 0.1, 16) ? density : undefined,
  };
}

/**
 * Makes a GUI on a canvas.
 *
 * @throws If the display is not a canvas.
 */
export function createGUI(display: DisplaySource, options?: GUIOptions): GUI;
/**
 * Makes a GUI that {@link getGUI} can find by its id. If the id is taken, it warns and returns that GUI.
 * A p5 instance may stand in place of the options.
 *
 * @throws If the display is not a canvas.
 */
export function createGUI(id: string, display: DisplaySource, options?: GUIOptions | object): GUI;
export function createGUI(...given: unknown[]): GUI {
  const unnamed =
    (given[1] === undefined && (given.length < 2 || namesCanvas(given[0]))) ||
    isOptions(given[1]) ||
    (typeof given[0] === 'object' && !!given[0]);
  const [givenId, source, last] = unnamed ? ['', ...given] : given;
  const { layer, passThrough, density } = checkOptions(isOptions(last) ? last : {});
  const display = findDisplay(source, last, density);

  let id = String(givenId ?? '');
  const existing = guis.get(id);
  if (existing) {
    checks.reject('createGUI', [id], 'returned the GUI that already has this id. Call it once, in setup().');
    return existing;
  }
  if ([...guis.values()].filter(({ view }) => view.canvas === display.canvas).length === SUSPICIOUSLY_MANY) {
    warn(
      `This canvas already has ${SUSPICIOUSLY_MANY} GUIs. Call createGUI() once, in setup(), not in draw().`,
    );
  }
  const isNamed = !!id;
  id ||= freshId('gui');
  if (layer === 'canvas' && display.is3D) {
    checks.reject('createGUI layer', [layer], 'needs a 2D canvas; this one is 3D, so it gets an overlay.');
  }
  const view = new SketchView({ id, display, layer, passThrough: !!passThrough });
  const gui = new GUI(id, view, source);
  view.onSketchRemoved = () => gui.remove();
  if (!isNamed) replaceEarlier(gui, view, new Error());
  return gui;
}
