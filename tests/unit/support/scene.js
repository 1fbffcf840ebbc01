// A scene with no page: a clock that stands still, letters half as wide as their size, and a mock canvas.
import { Scene } from '../../../src/core/scene';
import { forgetWarnings } from '../../../src/support/warnings';
import { Measurer } from '../../../src/text/measurer';
import { familyNamed } from '../../../src/text/text-style';

export function makeMeasurer() {
  const context = {
    font: '',
    calls: 0,
    measureText(text) {
      const size = Number(/([\d.]+)px/.exec(context.font)[1]);
      const width = ([...text].length * size) / 2;
      context.calls++;
      return {
        width,
        fontBoundingBoxAscent: size * 0.75,
        fontBoundingBoxDescent: size * 0.25,
        actualBoundingBoxLeft: 0,
        actualBoundingBoxRight: width,
        actualBoundingBoxAscent: size * 0.7,
        actualBoundingBoxDescent: 0,
      };
    },
  };
  return { measurer: new Measurer(context), context };
}

/** Collects warnings for the rest of the test. */
export function watchWarnings() {
  const warnings = [];
  forgetWarnings();
  jest.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
  return warnings;
}

export function makeScene(width = 400, height = 300) {
  const { measurer, context: measuring } = makeMeasurer();
  const environment = {
    measurer,
    wishes: { reducedMotion: false, coarsePointer: false },
    now: () => 0,
    after: () => () => {},
    createContext: () => document.createElement('canvas').getContext('2d'),
    reportError(error) {
      throw error;
    },
    picture: () => undefined,
    color: (color) => (typeof color === 'string' ? color : undefined),
    family: (name) => (typeof name === 'string' ? familyNamed(name) : undefined),
  };
  const scene = new Scene(environment, { requestFrame() {}, focus: () => true, blur() {} });
  scene.buffer.resize(width, height, 1);
  scene.tree.resize(width, height);

  return { scene, gui: { scene, id: () => 'test' }, measuring };
}
