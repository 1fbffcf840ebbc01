// A seeded sketch of each kind that a panel could harm. It runs in the page, and defines `artSketches` and `startArt`.
// `art.size` is the value that a panel tunes. `repaints` says that every frame paints over the whole canvas.

const scatter = (p, art, count = 6) => {
  for (let dot = 0; dot < count; dot++) {
    p.fill(p.random(255), p.random(255), p.random(255));
    p.circle(p.random(p.width), p.random(p.height), art.size);
  }
};
const dab = (p, art) => {
  p.fill(200, 30, 90);
  p.circle(p.mouseX, p.mouseY, art.size);
};

window.artSketches = {
  'setup only': { setup: (p, art) => scatter(p, art, 80), mouseDragged: dab },

  'noLoop random art': {
    stops: true,
    draw(p, art) {
      p.randomSeed(3);
      p.background(250, 240, 200);
      scatter(p, art, 80);
    },
    mouseDragged: dab,
    keyPressed: (p) => p.key === 'x' && p.filter(p.INVERT),
  },

  painter: { draw: (p, art) => p.mouseIsPressed && dab(p, art), mouseDragged: dab },

  trails: {
    draw(p, art) {
      p.background(0, 10);
      scatter(p, art);
    },
  },

  'trails that are switched on': {
    draw(p, art) {
      if (p.frameCount < 4 || p.frameCount === 7) p.background(20, 60, 40);
      scatter(p, art);
    },
    mouseDragged: dab,
  },

  'get() feedback': {
    draw(p, art) {
      const last = p.get();
      p.background(0);
      p.image(last, -9, 4);
      scatter(p, art);
    },
  },

  'pixel feedback': {
    draw(p, art) {
      p.loadPixels();
      p.pixels.copyWithin(0, 4 * 11);
      p.updatePixels();
      scatter(p, art);
    },
  },

  filter: {
    draw(p, art) {
      p.filter(p.BLUR, 2);
      scatter(p, art);
    },
  },

  'blend modes': {
    setup: (p) => p.blendMode(p.DIFFERENCE),
    draw(p, art) {
      p.background(40, 10, 20);
      scatter(p, art);
    },
  },

  'transforms left on': {
    repaints: true,
    draw(p, art) {
      p.background(230, 240, 255);
      p.translate(90, -40);
      p.rotate(0.3);
      p.scale(1.4);
      scatter(p, art, 30);
    },
  },

  'a clip left on': {
    draw(p, art) {
      p.background(p.frameCount * 9, 90, 90);
      scatter(p, art, 30);
      if (p.frameCount !== 2) return;
      const hole = new Path2D();
      hole.rect(20, 100, 330, 150);
      p.drawingContext.clip(hole);
    },
  },

  'full window': {
    size: () => [innerWidth, innerHeight],
    draw(p, art) {
      p.background(255, 20);
      scatter(p, art, 20);
    },
  },

  'WEBGL shader': {
    renderer: 'webgl',
    setup(p, art) {
      art.program = p.createShader(
        'attribute vec3 aPosition; void main() { gl_Position = vec4(aPosition.xy * 2.0 - 1.0, 0.0, 1.0); }',
        `precision mediump float; uniform float size;
         void main() { gl_FragColor = vec4(fract(gl_FragCoord.xy / size), 0.5, 1.0); }`,
      );
    },
    draw(p, art) {
      p.shader(art.program);
      art.program.setUniform('size', art.size);
      p.rect(0, 0, 1, 1);
    },
  },

  'keyboard game': {
    repaints: true,
    draw(p, art) {
      p.background(20, 20, 50);
      p.fill(255, 220, 0);
      p.square(30 + (art.moves ?? 0) * 25, 250, art.size);
    },
    keyPressed: (p, art) => (art.moves = (art.moves ?? 0) + 1),
  },
};

const SHAPES = ['one', 'two', 'three', 'four', 'five'];

function fill(ui, art) {
  art.size = ui.slider('Size', art.size, 10, 40);
  art.shape = ui.select('Shape', art.shape, SHAPES);
}

/** Each way to give a sketch a panel. It is called in setup(), and may return what to do round draw(). */
const PANELS = {
  none() {},
  beside(p, art, canvas, kind) {
    const ui = createPanel('Tune', kind.draw ? undefined : (ui) => fill(ui, art), { sketch: p });
    return { before: () => fill(ui, art) };
  },
  over(p, art) {
    createPanel('Tune', (ui) => fill(ui, art), { sketch: p, dock: 'over' });
  },
  default(p, art, canvas, kind, options) {
    const gui = createGUI(canvas, options);
    if (kind.draw) return { before: () => fill(gui.ui('Tune'), art), after: () => gui.draw() };
    const panel = gui.panel('Tune', p.width - 230, 8, 222, 100).label('Tune');
    gui.slider('Size', 10, 36, 160, 24).limits(10, 40).bind(art, 'size').parent(panel);
    gui.dropdown('Shape', 10, 66, 160, 24).options(SHAPES).bind(art, 'shape').parent(panel);
    gui.draw();
  },
  overlay: (...given) => PANELS.default(...given, { layer: 'overlay' }),
};

/** Starts a sketch in place of the last one. It draws only when `p.redraw()` is called, or when a panel asks. */
window.startArt = async (name, panel) => {
  await window.p?.remove();
  const kind = window.artSketches[name];
  const art = (window.art = { size: 20, shape: 'one' });
  await new Promise((resolve) => {
    window.p = new p5((p) => {
      let round;
      p.setup = () => {
        const canvas = p.createCanvas(...(kind.size?.() ?? [400, 300]), kind.renderer ?? p.P2D);
        p.randomSeed(7);
        p.noStroke();
        p.background(90, 140, 110);
        kind.setup?.(p, art);
        round = PANELS[panel](p, art, canvas, kind);
        if (kind.stops) p.noLoop();
        else p.frameRate(0);
        resolve();
      };
      if (kind.draw)
        p.draw = () => {
          round?.before?.();
          kind.draw(p, art);
          round?.after?.();
        };
      for (const handler of ['mouseDragged', 'keyPressed']) p[handler] = () => void kind[handler]?.(p, art);
    }, document.querySelector('main'));
  });
  await harness.nextFrame();
  return { repaints: !!kind.repaints, stops: !!kind.stops, draws: !!kind.draw };
};
