/** Runs in the page, or in a unit test. Adds one of each control that has a value, under the ids of the version 1 preset. */
export const addEveryValue = (gui, p, data, action = record) => {
  [
    gui.slider('slider', 10, 10, 120, 24).limits(0, 100).value(0),
    gui.knob('knob', 10, 40, 70, 70).value(0),
    gui.ranger('ranger', 10, 120, 120, 24).range(0, 1),
    gui.numberfield('number', 10, 150, 120, 24),
    gui.checkbox('checkbox', 10, 180, 120, 24, 'Tick'),
    gui.option('small', 10, 210, 120, 24, 'Small').group('size').select(),
    gui.option('large', 10, 240, 120, 24, 'Large').group('size'),
    gui.textfield('text', 10, 270, 120, 24),
    gui.dropdown('dropdown', 140, 10, 120, 24, ['dot', 'ring']),
    gui.dropdown('sides', 140, 40, 120, 24, [3, 6]),
    gui.colorpicker('colour', 140, 70, 120, 24).value('#000'),
    gui.pad('pad', 140, 100, 60, 60),
    gui.joystick('joystick', 200, 100, 60, 60).sticky(true),
    gui.viewer('viewer', 140, 170, 120, 120).layers([p.createGraphics(400, 400)]),
  ].forEach((control) => control.setAction(action));
};
