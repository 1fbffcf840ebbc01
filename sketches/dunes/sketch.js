let seed = 2718;
let ridges = 26;
let swell = 110;
let ripple = 1.6;
let sky = '#f6e7cb';
let inks = ['#f2b279', '#d9654b', '#6b2d5c', '#1f1a38'];
let sun = true;

function setup() {
  createCanvas(600, 560);
  noLoop();
  createPanel('Dunes', (ui) => {
    seed = ui.seed('Seed', seed);
    ridges = ui.slider('Ridges', ridges, 6, 60, 1);
    swell = ui.slider('Swell', swell, 30, 220, 1);
    ripple = ui.slider('Ripple', ripple, 0.5, 4, 0.1);
    sky = ui.color('Sky', sky, { random: false });
    inks = ui.palette('Sand', inks);
    sun = ui.checkbox('Sun', sun);
    ui.button('Save the picture', () => saveCanvas(`dunes-${seed}`, 'png'));
    ui.folder('Presets', () => ui.presets());
  });
}

/** A colour between the inks, for a share from 0 to 1. */
function sandAt(share) {
  const place = share * (inks.length - 1);
  return lerpColor(color(inks[floor(place)]), color(inks[ceil(place)]), place % 1);
}

function draw() {
  // With both seeded, the values alone decide the picture.
  randomSeed(seed);
  noiseSeed(seed);
  background(sky);
  const [sunX, sunSize] = [random(120, 480), random(90, 170)];
  noStroke();
  fill(inks[0]);
  if (sun) circle(sunX, 130, sunSize);

  stroke(sky);
  strokeWeight(0.75);
  for (let ridge = 0; ridge < ridges; ridge++) {
    const share = ridge / (ridges - 1);
    fill(sandAt(share));
    beginShape();
    vertex(-4, height + 4);
    for (let x = -4; x <= width + 4; x += 4) {
      const wave = noise(9 + (x * ripple) / width, 3 * share) - 0.5;
      vertex(x, 200 + 330 * share + 2 * swell * wave);
    }
    vertex(width + 4, height + 4);
    endShape(CLOSE);
  }
}
