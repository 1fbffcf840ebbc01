// Compiled against the installed package. Each expected error proves that a type is real, and not "any".
import type p5 from 'p5';
import { createGUI, CvsControl, type CvsSlider, type Description, type Painter } from 'sketchgui';
import { createEditor, Grammar } from 'sketchgui/editor';

export function build(p: p5): CvsControl[] {
  const gui = createGUI('typed', p.createCanvas(400, 300), { layer: 'overlay' });
  const slider: CvsSlider = gui.slider('s', 0, 0, 100, 20).scheme('red').value(3).limits(0, 9);
  const size: number = slider.value();
  const tint: p5.Color = gui.ui('Panel').color('Tint', p.color(0));
  let shape = 'dot';
  shape = gui.ui('Panel').select('Shape', shape, ['dot', 'star']);
  gui.grid().fill(gui).add(slider, gui.grid());
  gui.load(gui.save());
  createEditor({ language: new Grammar('mine', [['numbers', /\d+/]]) }).pointerAt('down', 0.5, 0.5);

  // @ts-expect-error A slider's action has no text.
  slider.setAction((info) => info.selected);
  // @ts-expect-error Positions are numbers.
  slider.moveTo('left', 0);
  // @ts-expect-error Only properties that exist can be bound.
  slider.bind({ size }, 'sise');
  // @ts-expect-error Internals are hidden.
  void slider.node;

  return [
    slider.setAction(({ value, final, source }) => final && source.value(value + 1)).bind({ size }, 'size'),
    gui
      .button('b', 0, 0)
      .icon(p.createImage(1, 1))
      .setAction(({ source }) => source.text(shape).isPressed),
    gui.checkbox('c', 0, 0).setAction(({ selected }) => selected satisfies boolean),
    gui
      .ranger('r', 0, 0)
      .range(0, 1)
      .setAction(({ low, high }) => (low + high).toFixed()),
    gui
      .joystick('j', 0, 0)
      .mode('X8')
      .setAction(({ mag, dead }) => dead || mag.toFixed()),
    gui
      .textfield('t', 0, 0)
      .validation((text) => [text.length > 1, text.trim()])
      .setAction(({ value }) => value.trim()),
    gui.dropdown('d', 0, 0, 99, 24, [1, 2]).setAction(({ value }) => value.toFixed()),
    gui
      .colorpicker('k', 0, 0)
      .value(tint)
      .setAction(({ value }) => value.setAlpha(9)),
    gui
      .pane('p', 'east', 99)
      .open()
      .setAction(({ state }) => state satisfies 'open' | 'closed'),
    gui
      .viewer('v', 0, 0)
      .layers(p.createGraphics(9, 9))
      .setAction(({ cX }) => cX.toFixed()),
    gui
      .editor('e', 0, 0)
      .language('js')
      .textSize(14)
      .wordWrap(true)
      .setAction(({ value }) => value.trim()),
    new Lamp(gui, 'lamp', 0, 0).setAction(({ lit }) => lit satisfies boolean),
  ];
}

export function rows(gui: ReturnType<typeof createGUI>, p: p5): void {
  const ui = gui.ui('Rows', { id: 'rows' });
  ui.slider('Pitch', 440, 20, 2e4, {
    logarithmic: true,
    onChange: (value, { final }) => final && value.toFixed(),
  });
  ui.number('Count', 1, { step: 1, format: (value) => value.toFixed() }) satisfies number;
  ui.vector('Place', p.createVector()).normalize();
  ui.presets().seed('Seed', 1, { random: false }).toFixed();
  ui.color('Ink', [1, 0, 0], { format: 'unit' }) satisfies number[];
  ui.color('Ink', 0xff8800) satisfies number;
  ui.palette('Inks', ['red']) satisfies string[];
  ui.image('Photo', p.createImage(1, 1)).loadPixels();
  ui.file('Data', '.csv')?.text.trim();
  ui.radio('Shape', 'dot' as string, ['dot', 'ring'], { disabled: ui.changed }).trim();
  ui.inspect({}, { size: { min: 0, max: 9 }, place: { x: [0, 1] } });
  // @ts-expect-error There is no such option.
  ui.slider('Pitch', 440, { stpe: 1 });
}

class Lamp extends CvsControl<{ lit: boolean }> {
  protected override onClick(event?: Event): void {
    this.fire({ lit: true }, event);
  }
  protected override paint(painter: Painter): void {
    painter.box(painter.bounds, painter.corners, { fill: painter.colors.accent });
  }
  protected override describe(): Description {
    return { role: 'button', focus: 'tab' };
  }
}

/** canvasGUI's older spellings have types. */
export function olderSpellings(gui: ReturnType<typeof createGUI>): string {
  return gui.stopEventHandling().textfield('name').validate().name();
}
