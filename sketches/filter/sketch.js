let photo;
let inks = ['#1b1f3b', '#7b2d63', '#e4572e', '#f3a712', '#fff3d6'];
let tone = [0.35, 0.2, 0.65, 0.8];
let cell = 8;
let mark = 'dot';
let turn = 20;
let caption = '';

function setup() {
  createCanvas(600, 560);
  photo = paintSunset();
  noLoop();
  createPanel('Filter', (ui) => {
    photo = ui.image('Photo', photo, { tooltip: 'It stays on your computer' });
    ui.tabs({
      Colour() {
        inks = ui.palette('Inks', inks, { tooltip: 'From the shadows to the highlights' });
        tone = ui.curve('Tone', tone);
      },
      Print() {
        mark = ui.radio('Mark', mark, ['dot', 'square', 'line']);
        cell = ui.slider('Size', cell, 4, 30, 1, { unit: 'px' });
        turn = ui.knob('Angle', turn, 0, 90, 1, { unit: '°' });
        caption = ui.textarea('Caption', caption);
      },
    });
    ui.separator();
    ui.button('Save the picture', () => saveCanvas('print', 'png'));
  });
}

/** Something to look at until a photo comes. */
function paintSunset() {
  const picture = createGraphics(300, 220);
  for (let y = 0; y < 220; y++) {
    picture.stroke(y < 150 ? 50 + y : 330 - 1.4 * y);
    picture.line(0, y, 300, y);
  }
  picture.noStroke();
  picture.fill(255);
  picture.circle(190, 105, 70);
  picture.fill(70);
  picture.triangle(-40, 150, 60, 60, 170, 150);
  picture.fill(20);
  picture.triangle(170, 150, 290, 95, 380, 150);
  return picture;
}

function draw() {
  // A small copy that fills the canvas is far quicker to read than the photo.
  const small = createImage(width / 2, height / 2);
  const zoom = min(photo.width / width, photo.height / height);
  const [w, h] = [round(width * zoom), round(height * zoom)];
  const [left, top] = [round((photo.width - w) / 2), round((photo.height - h) / 2)];
  small.copy(photo, left, top, w, h, 0, 0, small.width, small.height);
  small.loadPixels();

  background(inks[0]);
  noStroke();
  const reach = mag(width, height) / 2;
  const [cosine, sine] = [cos(radians(turn)), sin(radians(turn))];
  push();
  translate(width / 2, height / 2);
  rotate(radians(turn));
  rectMode(CENTER);
  for (let down = -reach; down < reach; down += cell) {
    for (let across = -reach; across < reach; across += cell) {
      const x = floor((width / 2 + across * cosine - down * sine) / 2);
      const y = floor((height / 2 + across * sine + down * cosine) / 2);
      if (x < 0 || y < 0 || x >= small.width || y >= small.height) continue;
      const [r, g, b] = small.pixels.subarray(4 * (y * small.width + x));
      const light = constrain(ease(tone, (0.3 * r + 0.59 * g + 0.11 * b) / 255), 0, 1);
      const size = cell * (0.35 + 0.75 * light);
      fill(inks[min(inks.length - 1, floor(1 + light * (inks.length - 1)))]);
      if (mark === 'dot') circle(across, down, size);
      else rect(across, down, mark === 'line' ? cell + 1 : 0.85 * size, 0.85 * size);
    }
  }
  pop();

  fill(inks.at(-1));
  textSize(26);
  textAlign(LEFT, BOTTOM);
  text(caption, 20, height - 16);
}
