import { findDisplay, namesCanvas } from '../platform/surface/display.js';
import type { LayerKind, Presenter } from '../platform/surface/presenter.js';
import { SketchPresenter } from '../platform/surface/sketch-presenter.js';
import { Checks } from '../support/checks.js';
import { isPlainObject } from '../support/lists.js';
import { warn } from '../support/warnings.js';
import { type CoreGUI, guis } from './core-gui.js';
import { replaceEarlier } from './restarts.js';

/** What p5's `createCanvas` returned, a canvas element, or a canvas element's id. */
export type DisplaySource = object | string;

/** Settings for `createGUI`. */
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
const counts = new Map<string, number>();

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

/** An id that no GUI has had. @internal */
export function freshId(stem: string): string {
  counts.set(stem, (counts.get(stem) ?? 0) + 1);
  const id = `${stem}-${counts.get(stem)}`;
  return guis.has(id) ? freshId(stem) : id;
}

/**
 * Makes sense of the arguments of `createGUI`, and makes a GUI of a class.
 *
 * @param trace An error made in `createGUI`, which says where that was called from. @internal
 */
export function makeGUI<Made extends CoreGUI>(
  type: new (id: string, view: Presenter, source: unknown) => Made,
  given: unknown[],
  trace: Error,
): Made {
  const unnamed =
    (given[1] === undefined && (given.length < 2 || namesCanvas(given[0]))) ||
    isPlainObject(given[1]) ||
    (typeof given[0] === 'object' && !!given[0]);
  const [givenId, source, last] = unnamed ? ['', ...given] : given;
  const { layer, passThrough, density } = checkOptions(isPlainObject(last) ? last : {});
  const display = findDisplay(source, last, density);

  let id = String(givenId ?? '');
  const existing = guis.get(id);
  if (existing) {
    checks.reject('createGUI', [id], 'returned the GUI that already has this id. Call it once, in setup().');
    return existing as Made;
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
  const view = new SketchPresenter({ id, display, layer, passThrough: !!passThrough });
  const gui = new type(id, view, source);
  view.onSketchRemoved = () => gui.remove();
  if (!isNamed) replaceEarlier(gui, view, trace);
  return gui;
}
