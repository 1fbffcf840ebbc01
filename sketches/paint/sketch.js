const PAPER = '#fdfaf3';
const brush = { tool: 'Pen', colour: '#d9480f', size: 8, mirrors: 6 };
let gui;

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  gui = createGUI(isPhone ? createCanvas(360, 640) : createCanvas(860, 520), { layer: 'overlay' })
    .scheme('orange')
    .textSize(13)
    .corners(5);
  const tools = gui.panel('Tools', 12, 12, 220, isPhone ? 256 : 222).corners(9);
  const title = (text) => gui.label(`${text} title`, 0, 0).text(text).textAlign(LEFT).transparent();
  const buttons = gui
    .grid()
    .rows(1)
    .gaps(6)
    .add(
      gui
        .button('Clear')
        .text('Clear')
        .setAction(() => background(PAPER)),
      gui
        .button('Save')
        .text('Save')
        .setAction(() => saveCanvas('painting', 'png')),
    );

  // The grid gives each control its place, and bind() ties it to the brush.
  gui
    .grid()
    .size([2, 4], 6)
    .gaps(2, 7)
    .fill(tools, 10)
    .place(gui.label('heading').text('Brush').textStyle(BOLD), 0, 0, 2, 1)
    .add(title('Tool'), gui.dropdown('Tool').options(['Pen', 'Spray', 'Eraser']).bind(brush, 'tool'))
    .add(title('Colour'), gui.colorpicker('Colour').bind(brush, 'colour'))
    .add(title('Size'), gui.slider('Size').limits(1, 60).step(1).showValue(true).bind(brush, 'size'))
    .add(title('Mirrors'), gui.numberfield('Mirrors').limits(1, 24).step(1).bind(brush, 'mirrors'))
    .place(buttons, 0, 5, 2, 1);
  background(PAPER);
}

function draw() {
  // A press on a control never sets mouseIsPressed, so there is nothing to check.
  if (mouseIsPressed)
    paintStroke(
      createVector(pmouseX - width / 2, pmouseY - height / 2),
      createVector(mouseX - width / 2, mouseY - height / 2),
    );
  gui.draw();
}

function paintStroke(from, to) {
  push();
  translate(width / 2, height / 2);
  stroke(brush.tool === 'Eraser' ? PAPER : brush.colour);
  strokeWeight(brush.tool === 'Spray' ? 1.5 : brush.size);
  for (let mirror = 0; mirror < brush.mirrors; mirror++) {
    rotate(TWO_PI / brush.mirrors);
    if (brush.tool !== 'Spray') line(from.x, from.y, to.x, to.y);
    else
      for (let speck = 0; speck < 12; speck++)
        point(randomGaussian(to.x, brush.size / 2), randomGaussian(to.y, brush.size / 2));
  }
  pop();
}
