// Turns the calls that jest-canvas-mock records into the marks that a canvas would show.
// A mark is known by its bounding box, so curves, smoothing and real fonts are left to the browser tests.

const EVERYWHERE = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

const boxAt = (x, y, width, height) => ({ left: x, top: y, right: x + width, bottom: y + height });
const cornersOf = ({ left, top, right, bottom }) => [
  [left, top],
  [right, bottom],
];
const hasArea = ({ left, top, right, bottom }) => right > left && bottom > top;
const place = ([a, b, c, d, e, f], [x, y]) => [a * x + c * y + e, b * x + d * y + f];

function around(points, margin = 0) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, top] = [xs, ys].map((values) => Math.min(...values) - margin);
  const [right, bottom] = [xs, ys].map((values) => Math.max(...values) + margin);
  return { left, top, right, bottom };
}

const shared = (a, b) => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

/** What is left of a box with a hole cut in it. */
function without(box, hole) {
  const cut = shared(box, hole);
  if (!hasArea(cut)) return [box];
  return [
    { ...box, bottom: cut.top },
    { ...box, top: cut.bottom },
    { ...cut, left: box.left, right: cut.left },
    { ...cut, left: cut.right, right: box.right },
  ].filter(hasArea);
}

/** The whole pixels round some boxes, or null. */
function bounds(boxes) {
  if (!boxes.length) return null;
  const exact = around(boxes.flatMap(cornersOf), -0.001);
  const [left, top] = [exact.left, exact.top].map(Math.floor);
  const [right, bottom] = [exact.right, exact.bottom].map(Math.ceil);
  return { left, top, right, bottom, width: right - left, height: bottom - top };
}

/** The points of one step of a path, in its own frame. An arc counts as its whole circle. */
function pointsOf({ type, props: { x, y, width, height, radius } }) {
  if (type === 'arc') return cornersOf(around([[x, y]], radius));
  if (x === undefined) return [];
  return width === undefined ? [[x, y]] : cornersOf(boxAt(x, y, width, height));
}

/** Red, green and blue of a colour as the mock writes it. */
function channelsOf(color) {
  if (typeof color !== 'string') return [];
  if (color[0] !== '#')
    return color
      .match(/[\d.]+/g)
      .slice(0, 3)
      .map(Number);
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  return digits.match(/\w\w/g).map((pair) => parseInt(pair, 16));
}

/** A mark taken through a change of coordinates, and cut to a box. */
function carried(mark, move, limit) {
  const moveBox = (box) => around(cornersOf(box).map(move));
  const parts = mark.parts.map((part) => shared(moveBox(part), limit)).filter(hasArea);
  return parts.length ? { ...mark, box: moveBox(mark.box), points: mark.points.map(move), parts } : [];
}

/** What a canvas shows. Colours are [red, green, blue], and the questions are those of the browser tests' Picture. */
export class Drawing {
  /** @param marks From the bottom up: `{ type, shape, color, alpha, text, points, box }`, and the `parts` that show. */
  constructor(marks) {
    this.marks = marks;
  }

  static of(canvas) {
    return new Drawing(stateOf(canvas.getContext('2d')).marks);
  }

  get texts() {
    return this.marks.flatMap(({ text }) => text ?? []);
  }

  /** The part inside [x, y, width, height], measured from its corner. */
  crop([x, y, width, height]) {
    const move = (point) => [point[0] - x, point[1] - y];
    return new Drawing(this.marks.flatMap((mark) => carried(mark, move, boxAt(0, 0, width, height))));
  }

  /** The box round all the marks, or null. */
  ink() {
    return bounds(this.marks.flatMap(({ parts }) => parts));
  }

  /** The box round the marks of one colour, or null. */
  find(color) {
    return new Drawing(this.marks.filter((mark) => String(mark.color) === String(color))).ink();
  }

  /** The colour of the top filled shape at a pixel. */
  at(x, y) {
    return this.crop([x, y, 1, 1]).marks.findLast(({ type }) => type === 'fill')?.color;
  }

  /** The box round the marks that only one of two drawings has, or null. */
  difference(other) {
    const keyOf = (mark) => JSON.stringify({ ...mark, parts: undefined });
    const only = (first, second) => {
      const keys = new Set(second.marks.map(keyOf));
      return first.marks.filter((mark) => !keys.has(keyOf(mark)));
    };
    return new Drawing([...only(this, other), ...only(other, this)]).ink();
  }
}

/** The areas of a canvas that were cleared while something was done. */
export function clearedBy(canvas, act) {
  const context = canvas.getContext('2d');
  context.__clearDrawCalls();
  act();
  const clears = context.__getDrawCalls().filter(({ type }) => type === 'clearRect');
  return clears.map(({ props: { x, y, width, height } }) => [x, y, width, height]);
}

const states = new WeakMap();
function stateOf(context) {
  if (!states.has(context)) states.set(context, { marks: [], clip: EVERYWHERE, savedClips: [] });
  return states.get(context);
}

const { prototype } = CanvasRenderingContext2D;

/** Lets the mock take a call, and then hands on its record of it. */
function follow(method, then) {
  const original = prototype[method];
  prototype[method] = function (...values) {
    this.__clearEvents();
    original.apply(this, values);
    for (const event of this.__getEvents()) then(this, event, stateOf(this), values);
  };
}

function addMark(context, type, points, details) {
  const state = stateOf(context);
  const box = around(points, type === 'stroke' ? context.lineWidth / 2 : 0);
  const color = channelsOf(type === 'stroke' ? context.strokeStyle : context.fillStyle);
  const parts = [shared(box, state.clip)].filter(hasArea);
  const mark = { type, color, alpha: context.globalAlpha, points, box, parts, ...details };
  if (parts.length) state.marks = [...state.marks, mark];
}

/** A Path2D is placed when it is used, and the context's own path as it is built. */
const pathOf = ({ props, transform }, [given]) =>
  props.path.flatMap((step) =>
    pointsOf(step).map((point) => place(given instanceof Path2D ? transform : step.transform, point)),
  );
const rectangleOf = (event) => pointsOf(event).map((point) => place(event.transform, point));

follow('save', (context, event, state) => state.savedClips.push(state.clip));
follow('restore', (context, event, state) => (state.clip = state.savedClips.pop()));
follow('clip', (context, event, state, values) => {
  state.clip = shared(state.clip, around(pathOf(event, values)));
});
for (const type of ['fill', 'stroke']) {
  follow(type, (context, event, state, values) =>
    addMark(context, type, pathOf(event, values), { shape: event.props.path.at(-1)?.type }),
  );
}
follow('fillRect', (context, event) => addMark(context, 'fill', rectangleOf(event), { shape: 'rect' }));
follow('fillText', (context, { transform, props: { text, x, y } }) => {
  const { width, fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText(text);
  const props = { x, y: y - ascent, width, height: ascent + descent };
  addMark(context, 'text', rectangleOf({ transform, props }), { text });
});
follow('clearRect', (context, event, state) => {
  const hole = shared(around(rectangleOf(event)), state.clip);
  state.marks = state.marks
    .map((mark) => ({ ...mark, parts: mark.parts.flatMap((part) => without(part, hole)) }))
    .filter(({ parts }) => parts.length);
});
// A copied canvas brings its marks along, so it makes no difference whether a control paints from sprites.
follow('drawImage', (context, { transform, props }, state, [image, ...numbers]) => {
  const { sx, sy, sWidth, sHeight, dx, dy } = props;
  // The mock records the image's own size in place of the one that it is stretched to.
  const [width, height] = numbers.length > 2 ? numbers.slice(-2) : [sWidth, sHeight];
  const move = ([x, y]) =>
    place(transform, [dx + ((x - sx) * width) / sWidth, dy + ((y - sy) * height) / sHeight]);
  const limit = shared(state.clip, around(cornersOf(boxAt(sx, sy, sWidth, sHeight)).map(move)));
  const copies = Drawing.of(image).marks.flatMap((mark) =>
    carried({ ...mark, alpha: mark.alpha * context.globalAlpha }, move, limit),
  );
  state.marks = [...state.marks, ...copies];
});

// Letters are half as wide as their size, and spaces a quarter.
prototype.measureText = function (text) {
  const size = Number(/([\d.]+)px/.exec(this.font)[1]);
  const width = [...text].reduce((sum, letter) => sum + size / (letter === ' ' ? 4 : 2), 0);
  return {
    width,
    fontBoundingBoxAscent: size * 0.75,
    fontBoundingBoxDescent: size * 0.25,
    actualBoundingBoxLeft: 0,
    actualBoundingBoxRight: width,
    actualBoundingBoxAscent: size * 0.7,
    actualBoundingBoxDescent: 0,
  };
};

// The library parses a colour by painting one pixel and reading it back.
prototype.getImageData = function (x, y, width, height) {
  const image = new ImageData(width, height);
  const color = Drawing.of(this.canvas).at(x, y);
  if (color) image.data.set([...color, 255]);
  return image;
};
