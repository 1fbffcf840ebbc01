const review = { stars: 3, night: true, glow: 0.6 };
let gui;

class Rating extends CvsControl {
  static kind = { type: 'Rating', size: [150, 30] };
  #stars = 0;

  getValue() {
    return this.#stars;
  }
  setValue(stars) {
    if (!Number.isFinite(stars)) return false;
    this.#stars = Math.max(0, Math.min(5, Math.round(stars)));
    this.invalidateBuffer();
    return true;
  }
  reportValue(event) {
    this.fire({ value: this.#stars }, event);
  }
  onPress({ x, event }) {
    this.setValue(Math.ceil((5 * x) / this.w));
    this.reportValue(event);
  }
  onKeyDown({ key, event }) {
    const step = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, Home: -5, End: 5 }[key];
    if (!step) return false;
    this.setValue(this.#stars + step);
    this.reportValue(event);
    return true;
  }
  describe() {
    return { role: 'slider', focus: 'tab', attributes: { 'aria-valuemax': 5, 'aria-valuenow': this.#stars } };
  }
  paint(painter) {
    const font = painter.font.derive({ size: this.h });
    const colour = this.over ? painter.colors.accentStrong : painter.colors.accent;
    for (let star = 0; star < 5; star++) {
      const mark = star < this.#stars ? '★' : '☆';
      painter.text(mark, font, ((star + 0.5) * this.w) / 5 - font.width(mark) / 2, this.h / 2, colour);
    }
  }
}

function drawSwitch(context, { w, h, value, hovered }, colors) {
  context.roundRect(0, 0, w, h, h / 2);
  context.fillStyle = value ? (hovered ? colors.accentStrong : colors.accent) : colors.edge;
  context.fill();
  context.beginPath();
  context.arc(value ? w - h / 2 : h / 2, h / 2, h / 2 - 3, 0, TWO_PI);
  context.fillStyle = colors.onAccent;
  context.fill();
}

function drawOnGradient(context, { w, h }, colors, paintDefault) {
  const gradient = context.createLinearGradient(0, 0, w, 0);
  gradient.addColorStop(0, colors.panel);
  gradient.addColorStop(1, '#ffd666');
  context.roundRect(0, 0, w, h, h / 2);
  context.fillStyle = gradient;
  context.fill();
  paintDefault();
}

function setup() {
  const isPhone = min(windowWidth, displayWidth, displayHeight) < 600;
  gui = createGUI(isPhone ? createCanvas(360, 480) : createCanvas(860, 360))
    .scheme('purple')
    .textSize(15)
    .corners(6);
  const card = gui
    .panel('Review', 0, 0, 300, 220)
    .anchor(isPhone ? 'bottom' : 'left', isPhone ? 0 : 40, isPhone ? 20 : 0)
    .corners(12);
  const title = (text, y) => gui.label(`${text} title`, 12, y, 90, 32, text).textAlign(LEFT).transparent();
  [
    title('Stars', 22),
    new Rating(gui, 'Stars', 116, 22, 164, 32).bind(review, 'stars'),
    title('Night', 70),
    gui.checkbox('Night', 120, 72, 52, 28).corners(14).renderer(drawSwitch).bind(review, 'night'),
    title('Glow', 118),
    gui.slider('Glow', 120, 120, 160, 28).renderer(drawOnGradient).bind(review, 'glow'),
    gui.button('Reset', 20, 170, 260, 32, 'Reset').setAction(() => gui.reset()),
  ].forEach((control) => control.parent(card));
}

function draw() {
  background(review.night ? '#16122b' : '#cfe6fb');
  noStroke();
  for (let star = 0; star < review.stars; star++) {
    const x = width < 600 ? 52 + 64 * star : 430 + 88 * star;
    const y = (width < 600 ? 120 : 180) + 46 * sin(star * 1.7 + millis() / 1200);
    fill(255, 214, 102, 16);
    for (let halo = 1; halo < 9; halo++) circle(x, y, 22 + 14 * halo * review.glow);
    fill(255, 226, 140);
    circle(x, y, 22);
  }
  gui.draw();
}
