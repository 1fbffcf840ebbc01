const MAP = { w: 1440, h: 900 };
const TOWNS = [
  { name: 'Highmoor', x: 640, y: 400 },
  { name: 'Saltwick', x: 400, y: 520 },
  { name: 'Fernby', x: 900, y: 330 },
  { name: 'Larkhaven', x: 960, y: 580 },
];
let gui, viewer;

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  gui = createGUI(createCanvas(isPhone ? 360 : 860, 520))
    .textSize(14)
    .corners(6)
    .tabHeight(28);
  const layers = { Land: drawLand(), Grid: drawGrid(), Roads: drawRoads(), Towns: drawTowns() };
  viewer = gui
    .viewer('map', 0, 0, width, height)
    .label('Island map')
    .layers(Object.values(layers))
    .scaler(0.6, 0.5, 3);
  const readout = gui.label('readout', 12, 12, 190, 28, 'Drag to explore');
  viewer.setAction(({ cX, cY, scale }) =>
    readout.text(`${round(cX)}, ${round(cY)} at ${round(scale * 100)}%`),
  );

  const layerPane = gui.pane('layers', 'east', 160, 'Layers').background('light');
  Object.keys(layers).forEach((name, index) => {
    gui
      .checkbox(name, 12, 12 + index * 36, 136, 30, name)
      .parent(layerPane)
      .textAlign(LEFT)
      .select()
      .setAction(({ selected }) => (selected ? viewer.showLayer(index) : viewer.hideLayer(index)));
  });

  const townPane = gui.pane('towns', 'south', 58, 'Go to');
  const row = gui
    .grid(...(isPhone ? [2, 10, width - 4] : [160, 10, width - 320]), 38)
    .cols(TOWNS.length)
    .insets(4, 2);
  TOWNS.forEach(({ name, x, y }, column) => {
    gui
      .button(name, ...row.cell(column, 0), name)
      .parent(townPane)
      .setAction(() => viewer.view(x, y, 1.6));
  });
}

function draw() {
  background(236, 240, 244);
  gui.draw();
}

function newLayer() {
  const layer = createGraphics(MAP.w, MAP.h);
  layer.pixelDensity(2);
  return layer;
}

function drawLand() {
  const layer = newLayer();
  noiseSeed(7);
  layer.background('#a9d3e5');
  layer.noStroke();
  ['#bde0ec', '#d3ecf2', '#f3e9c9', '#cfe3b4', '#b4d39c', '#9cc08a', '#d9d6bd'].forEach((colour, level) => {
    layer.fill(colour);
    layer.beginShape();
    for (let angle = 0; angle < TWO_PI; angle += 0.01) {
      const reach =
        [1.12, 1.05, 1, 0.96, 0.66, 0.4, 0.18][level] *
        (0.6 + 0.9 * noise(2 + 1.5 * cos(angle), 2 + 1.5 * sin(angle), max(level, 3) / 5));
      layer.vertex(MAP.w / 2 + 470 * reach * cos(angle), MAP.h / 2 + 290 * reach * sin(angle));
    }
    layer.endShape(CLOSE);
  });
  return layer;
}

function drawGrid() {
  const layer = newLayer();
  layer.stroke(30, 60, 90, 36);
  for (let x = 0; x < MAP.w; x += 90) layer.line(x, 0, x, MAP.h);
  for (let y = 0; y < MAP.h; y += 90) layer.line(0, y, MAP.w, y);
  return layer;
}

function drawRoads() {
  const layer = newLayer();
  const [hub, ...others] = TOWNS;
  layer.noFill();
  for (const [colour, weight] of [
    ['#b98a4a', 8],
    ['#fff6dd', 5],
  ]) {
    layer.stroke(colour);
    layer.strokeWeight(weight);
    for (const { x, y } of others)
      layer.bezier(hub.x, hub.y, (hub.x + x) / 2, hub.y, (hub.x + x) / 2, y, x, y);
  }
  return layer;
}

function drawTowns() {
  const layer = newLayer();
  layer.textSize(24);
  layer.strokeJoin(ROUND);
  layer.textAlign(CENTER, BOTTOM);
  layer.stroke(255);
  layer.strokeWeight(4);
  layer.fill('#26364a');
  for (const { name, x, y } of TOWNS) {
    layer.circle(x, y, 18);
    layer.text(name, x, y - 16);
  }
  return layer;
}
