/* exported GradientEditor */

// A gradient is a list of 2 to 8 stops, such as { position: 40, hue: 200, saturation: 80, lightness: 50 }.
// The hue is in degrees, and the others are percentages.
class GradientEditor extends CvsControl {
  static kind = { type: 'GradientEditor', size: [220, 48], row: { height: 2 }, dragsSideways: true };

  /** The CSS colour at a position from 0 to 100. */
  static colorAt(stops, position) {
    return cssOfStop(stopBetween(stops, position));
  }

  #tools = toolsOf(this);
  #stops = [
    { position: 0, hue: 0, saturation: 0, lightness: 0 },
    { position: 100, hue: 0, saturation: 0, lightness: 100 },
  ];
  #selected = 0;
  #grip; // How far from its middle the stop is held, so that it does not jump.
  #popup = new Popup(
    this.#tools,
    {
      paint: (painter) => this.#paintPopup(painter),
      partAt: (x, y) => this.#popupPartAt(x, y),
      cursorFor: (part) => (part < POPUP_PARTS.length ? 'pointer' : 'default'),
      onPress: (gesture) => this.#slideTrack(gesture),
      onDrag: (gesture) => this.#slideTrack(gesture),
      onRelease: (gesture) => this.#releasePopup(gesture),
    },
    () => [220, 178],
  );

  // The value. These three make bind, presets and rows work.

  getValue() {
    return this.#stops.map((stop) => ({ ...stop }));
  }
  setValue(stops) {
    if (!isGradient(stops)) return false;
    // The pop-up's parts are numbered after the stops, so a new count would move the keyboard.
    if (stops.length !== this.#stops.length) this.#popup.close();
    this.#stops = stops.map(limitedStop).sort(byPosition);
    this.#selected = Math.min(this.#selected, stops.length - 1);
    this.invalidateBuffer();
    return true;
  }
  reportValue(event, final = true) {
    this.fire({ value: this.getValue(), final }, event);
  }
  // Editing

  get #stop() {
    return this.#stops[this.#selected];
  }
  /** Stops may pass each other, so this finds a stop's new number, and takes the keyboard there too. */
  #select(stop, cause) {
    this.#selected = this.#stops.sort(byPosition).indexOf(stop);
    if (this.isFocused && !this.#popup.isOpen) this.#tools.focus(cause, this.#selected);
    this.invalidateBuffer();
  }
  #change(name, value, cause) {
    const scale = STOP_SCALES[name];
    this.#stop[name] = scale.onStep(scale.limit(value));
    this.#select(this.#stop, cause);
  }
  #allows(command) {
    return command === 'Add' ? this.#stops.length < MOST_STOPS : this.#stops.length > 2;
  }
  #add(position, cause, event) {
    if (!this.#allows('Add')) return;
    const stop = stopBetween(this.#stops, position);
    for (const name in stop) stop[name] = Math.round(stop[name]);
    this.#popup.close();
    this.#stops.push(stop);
    this.#select(stop, cause);
    this.reportValue(event);
  }
  #run(command, cause, event) {
    if (!this.#allows(command)) return;
    const neighbour = this.#stops[this.#selected + 1] ?? this.#stops[this.#selected - 1];
    if (command === 'Add') return this.#add((this.#stop.position + neighbour.position) / 2, cause, event);
    this.#popup.close();
    this.#stops.splice(this.#selected, 1);
    this.#select(neighbour, cause);
    this.reportValue(event);
  }
  #open() {
    this.#popup.open(this.#stops.length);
    this.invalidateBuffer();
  }
  #close(cause) {
    this.#popup.close();
    this.#select(this.#stop, cause);
  }

  // The pointer. Each stop is a part, and the bar is the part after the last.

  get #bar() {
    return { x: 12, y: 3, w: this.w - 24, h: this.h - 28 };
  }
  #boxOf(stop) {
    const { x, w } = this.#bar;
    return { x: x + w * STOP_SCALES.position.shareOf(stop.position) - 12, y: this.h - 24, w: 24, h: 24 };
  }
  #positionAt(x) {
    return STOP_SCALES.position.valueAt((x - this.#bar.x) / this.#bar.w);
  }
  partAt(x, y, touch) {
    const distances = this.#stops.map((stop) => Math.abs(this.#boxOf(stop).x + 12 - x));
    const least = Math.min(...distances);
    if (least > (touch ? 18 : 10)) return this.#stops.length;
    return distances[this.#selected] === least ? this.#selected : distances.lastIndexOf(least);
  }
  cursorFor(part) {
    if (part < this.#stops.length) return 'ew-resize';
    return this.#allows('Add') ? 'copy' : 'default';
  }
  onPress({ x, part }) {
    const stop = this.#stops[part];
    this.#grip = stop && x - this.#boxOf(stop).x - 12;
    this.#popup.close();
    this.#select(stop ?? this.#stop, 'pointer');
  }
  onDrag({ x, dragged, event }) {
    if (this.#grip === undefined || !dragged) return;
    this.#change('position', this.#positionAt(x - this.#grip), 'pointer');
    this.reportValue(event, false);
  }
  onRelease({ x, dragged, cancelled, event }) {
    const onStop = this.#grip !== undefined;
    if (dragged && onStop) this.reportValue(event);
    // Only a click opens or adds, because a finger that moves may be scrolling the panel.
    if (dragged || cancelled) return;
    if (onStop) this.#open();
    else this.#add(this.#positionAt(x), 'pointer', event);
  }

  // The pop-up's margin is the part after its last, so that a press there does not fall through.
  #popupPartAt(x, y) {
    const isNear = ({ box }) => x > box.x - 4 && x < box.x + box.w + 4 && y >= box.y && y < box.y + box.h;
    const part = POPUP_PARTS.findIndex(isNear);
    return part < 0 ? POPUP_PARTS.length : part;
  }
  #slideTrack({ x, part, event }) {
    const { name, box } = POPUP_PARTS[part] ?? {};
    if (!name) return;
    this.#tools.focus('pointer', this.#stops.length + part);
    this.#change(name, STOP_SCALES[name].valueAt((x - box.x - 8) / (box.w - 16)), 'pointer');
    this.reportValue(event, false);
  }
  #releasePopup({ x, y, part, cancelled, event }) {
    const { name, command } = POPUP_PARTS[part] ?? {};
    if (name) this.reportValue(event);
    if (command && !cancelled && this.#popupPartAt(x, y) === part) this.#run(command, 'pointer', event);
  }

  // The keyboard and screen readers. Here the parts are the stops, and then what is on the pop-up.

  onKeyDown({ key, shortcut, event }, part) {
    if (shortcut) return false;
    const { name, command } = POPUP_PARTS[part - this.#stops.length] ?? { name: 'position' };
    if (name === 'position') this.#selected = part;
    const step = KEY_STEPS[key];
    if (step && name) {
      this.#change(name, this.#stop[name] + step, 'code');
      this.reportValue(event);
    } else if (key === 'Enter' || key === ' ') {
      if (command) this.#run(command, 'code', event);
      else if (this.#popup.isOpen) this.#close('code');
      else this.#open();
    } else if (key === 'Escape' && this.#popup.isOpen) this.#close('code');
    else if (key in KEY_COMMANDS) this.#run(KEY_COMMANDS[key], 'code', event);
    else return false;
    return true;
  }
  onPartClick(part, event) {
    const { command } = POPUP_PARTS[part - this.#stops.length] ?? {};
    if (command) this.#run(command, 'code', event);
    else if (part < this.#stops.length) {
      this.#selected = part;
      this.#open();
    }
  }
  onBlur() {
    // This is also called as the keyboard moves from one part to another.
    if (!this.isFocused) this.#close();
  }
  describe() {
    const { isOpen } = this.#popup;
    const stops = this.#stops.map((stop, index) => ({
      role: 'slider',
      partName: `stop ${index + 1} of ${this.#stops.length}`,
      box: this.#boxOf(stop),
      focus: isOpen ? 'code' : 'tab',
      attributes: { ...sliderAttributes(stop, 'position'), 'aria-description': STOP_HINT },
    }));
    if (!isOpen) return stops;
    const popupParts = POPUP_PARTS.map(({ name, command, box }) => ({
      role: name ? 'slider' : 'button',
      partName: name ? `stop ${this.#selected + 1} ${name}` : `${command.toLowerCase()} stop`,
      canvasBox: this.#popup.toCanvas(box),
      focus: 'tab',
      attributes: name ? sliderAttributes(this.#stop, name) : { 'aria-disabled': !this.#allows(command) },
    }));
    return [...stops, ...popupParts];
  }

  // Painting

  paint(painter) {
    const { edge, accentStrong, wellActive } = painter.colors;
    paintBlend(painter, this.#bar, 4, (share) => GradientEditor.colorAt(this.#stops, 100 * share));
    // The selected stop goes last, to lie on top.
    for (const stop of [...this.#stops.filter((other) => other !== this.#stop), this.#stop]) {
      const isLit =
        stop === this.#stops[this.#tools.hoveredPart] || (stop === this.#stop && this.#popup.isOpen);
      const outline = isLit ? accentStrong : edge;
      const [x, y] = [this.#boxOf(stop).x + 12, this.h - 12];
      painter.line([x, y - 14, x, y - 8], outline, 2);
      painter.circle(x, y, 9, { fill: wellActive, edge: outline, edgeWidth: isLit ? 2 : 1 });
      painter.circle(x, y, 6.5, { fill: cssOfStop(stop) });
    }
  }
  #paintPopup(painter) {
    const { font, colors } = painter;
    this.#popup.paintBox(painter);
    for (const { name, title, command, box } of POPUP_PARTS) {
      const middle = box.y + box.h - 13;
      if (command) {
        const allowed = this.#allows(command);
        const left = box.x + (box.w - font.width(command)) / 2;
        painter.box(box, 4, allowed ? { fill: colors.face, edge: colors.edge } : { edge: colors.rule });
        painter.text(command, font, left, middle, allowed ? colors.text : colors.textMuted);
        continue;
      }
      const scale = STOP_SCALES[name];
      const reading = readingOf(this.#stop, name);
      painter.text(title, font, box.x + 2, box.y + 9, colors.text);
      painter.text(reading, font, box.x + box.w - 2 - font.width(reading), box.y + 9, colors.textMuted);
      const track = { x: box.x + 2, y: middle - 6, w: box.w - 4, h: 12 };
      // The hues are always vivid, as those of a dark or grey stop could not be told apart.
      const base = name === 'hue' ? { saturation: 80, lightness: 58 } : this.#stop;
      paintBlend(painter, track, 6, (share) => cssOfStop({ ...base, [name]: scale.valueAt(share) }));
      const x = box.x + 8 + (box.w - 16) * scale.shareOf(this.#stop[name]);
      painter.circle(x, middle, 9, { fill: colors.wellActive, edge: colors.edge });
      painter.circle(x, middle, 6.5, { fill: cssOfStop(this.#stop) });
    }
  }
}

const MOST_STOPS = 8;
const STOP_HINT = 'Enter edits its colour, plus adds a stop, and Delete removes it';
const STOP_SCALES = {
  position: scaleUpTo(100),
  hue: scaleUpTo(360),
  saturation: scaleUpTo(100),
  lightness: scaleUpTo(100),
};
const POPUP_PARTS = [
  { name: 'hue', title: 'Hue', box: { x: 10, y: 8, w: 200, h: 40 } },
  { name: 'saturation', title: 'Saturation', box: { x: 10, y: 51, w: 200, h: 40 } },
  { name: 'lightness', title: 'Lightness', box: { x: 10, y: 94, w: 200, h: 40 } },
  { command: 'Add', box: { x: 12, y: 140, w: 94, h: 26 } },
  { command: 'Remove', box: { x: 114, y: 140, w: 94, h: 26 } },
];
const KEY_STEPS = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -360,
  End: 360,
};
const KEY_COMMANDS = { '+': 'Add', Insert: 'Add', Delete: 'Remove', Backspace: 'Remove' };

function scaleUpTo(end) {
  return Object.assign(new ValueScale(), { start: 0, end, step: 1 });
}

function isGradient(stops) {
  if (!Array.isArray(stops) || stops.length < 2 || stops.length > MOST_STOPS) return false;
  // Spreading turns a hole in the list into undefined, which every() would otherwise skip.
  return [...stops].every((stop) => Object.keys(STOP_SCALES).every((name) => Number.isFinite(stop?.[name])));
}

function limitedStop(stop) {
  return Object.fromEntries(
    Object.entries(STOP_SCALES).map(([name, scale]) => [name, scale.limit(stop[name])]),
  );
}

function byPosition(first, second) {
  return first.position - second.position;
}

/** A stop with the colour that the gradient has at a position. The hue goes the short way round. */
function stopBetween(stops, position) {
  const sorted = [...stops].sort(byPosition);
  const before = sorted.findLast((stop) => stop.position <= position) ?? sorted[0];
  const after = sorted.find((stop) => stop.position > position) ?? before;
  const share = before === after ? 0 : (position - before.position) / (after.position - before.position);
  const turn = ((after.hue - before.hue + 540) % 360) - 180;
  const mix = (name) => before[name] + share * (after[name] - before[name]);
  const hue = (before.hue + share * turn + 360) % 360;
  return { position, hue, saturation: mix('saturation'), lightness: mix('lightness') };
}

function cssOfStop({ hue, saturation, lightness }) {
  // p5 1 reads only a whole number as a hue.
  return `hsl(${Math.round(hue)}, ${saturation.toFixed(1)}%, ${lightness.toFixed(1)}%)`;
}

function readingOf(stop, name) {
  return STOP_SCALES[name].format(stop[name]) + (name === 'hue' ? '°' : '%');
}

function sliderAttributes(stop, name) {
  return {
    'aria-valuemin': 0,
    'aria-valuemax': STOP_SCALES[name].end,
    'aria-valuenow': stop[name],
    'aria-valuetext': readingOf(stop, name),
  };
}

/** Fills a box from left to right with the colours that a function gives for shares from 0 to 1. */
function paintBlend(painter, box, radius, colorAt) {
  const fill = painter.context.createLinearGradient(box.x, 0, box.x + box.w, 0);
  for (let step = 0; step <= 100; step++) fill.addColorStop(step / 100, colorAt(step / 100));
  painter.box(box, radius, { fill, edge: painter.colors.edge });
}
