// The harness's half inside the page. Defines `harness` and `record`; starting a sketch sets `p` and `gui`.

window.harness = {
  /** Actions that reached `record`. */
  actions: [],
  /** Names of the p5 input callbacks that ran. */
  heard: [],

  nextFrame: () => new Promise((resolve) => requestAnimationFrame(resolve)),

  /** Runs `define(p)`, which sets p.setup and so on, and starts p5. In global mode `p` is `window`. */
  start(define, mode) {
    const defineSketch = (p) => {
      window.p = p;
      define(p);
      const setup = p.setup;
      const finish = () => (harness.isReady = true);
      p.setup = () => {
        const result = setup();
        if (result instanceof Promise) return result.then(finish);
        finish();
      };
    };
    // In global mode p5 starts itself when the page has loaded, as it does for a real sketch.
    if (mode === 'global') defineSketch(window);
    else new p5(defineSketch, document.querySelector('main'));
  },

  /** Starts the standard sketch: one canvas, one GUI, and input callbacks that report to `heard`. */
  build(addControls, draw, { mode, width, height, renderer, guiOptions, data }) {
    harness.start((p) => {
      const callbacks = ['mousePressed', 'mouseDragged', 'mouseReleased', 'mouseClicked', 'doubleClicked'];
      for (const name of [...callbacks, 'mouseWheel', 'keyPressed', 'keyTyped', 'keyReleased']) {
        p[name] = () => void harness.heard.push(name);
      }
      p.setup = () => {
        window.gui = createGUI('test', p.createCanvas(width, height, renderer ?? p.P2D), guiOptions);
        addControls(gui, p, data);
      };
      p.draw = () => draw(gui, p, data);
    }, mode);
  },

  async ready() {
    while (!harness.isReady) await harness.nextFrame();
  },

  async frames(count) {
    // A stopped or absent sketch has no frames of its own, so count the browser's instead.
    const target = window.p?.frameCount + count;
    while (window.p?.isLooping?.() && p.frameCount < target) await harness.nextFrame();
    for (let left = window.p?.isLooping?.() ? 0 : count; left >= 0; left--) await harness.nextFrame();
  },

  canvas: () => document.querySelector('main > canvas'),

  /** Where sketch coordinates lie in the viewport. Worked out without the library, so as to check it. */
  mapping() {
    const canvas = harness.canvas();
    const box = canvas.getBoundingClientRect();
    const style = getComputedStyle(canvas);
    const inset = (side) => parseFloat(style[`border${side}Width`]) + parseFloat(style[`padding${side}`]);
    const [zoomX, zoomY] = [box.width / canvas.offsetWidth, box.height / canvas.offsetHeight];
    const contentWidth = canvas.offsetWidth - inset('Left') - inset('Right');
    const contentHeight = canvas.offsetHeight - inset('Top') - inset('Bottom');
    const { width, height } = window.p ?? { width: contentWidth, height: contentHeight };
    const frame = window.frameElement?.getBoundingClientRect() ?? { x: 0, y: 0 };
    return {
      left: frame.x + box.x + inset('Left') * zoomX,
      top: frame.y + box.y + inset('Top') * zoomY,
      scaleX: (contentWidth * zoomX) / width,
      scaleY: (contentHeight * zoomY) / height,
      width,
      height,
    };
  },
};

/** A handler for setAction that keeps the control's id and the action's plain fields. */
window.record = (info) => {
  const fields = Object.entries(info).filter(([, value]) => typeof value !== 'object' && value !== undefined);
  harness.actions.push({ id: info.source.id, ...Object.fromEntries(fields) });
};
