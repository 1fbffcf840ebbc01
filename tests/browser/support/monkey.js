// Runs in the page. Defines `Monkey`, which works a GUI at random: the same seed gives the same steps.

const WORDS = [
  '',
  'Go',
  'two\nlines',
  '-1,5',
  '42',
  'f(a[1]) { "s" }',
  'שלום abc',
  '👩‍👩‍👧 é',
  '<b>Bold</b> &amp;',
];
const TEXTS = [...WORDS, 'many words '.repeat(12), '# Title\n'.repeat(30)];
const JUNK = [undefined, null, NaN, Infinity, -Infinity, -1, 0, 1e-320, 1e308, -1e308, 2.5, '', '7', 'x'];
const ODD_JUNK = [true, [], [NaN, null], [[]], {}, Object.create(null), () => {}, Symbol('junk'), 5n];
const KEYS = [
  ...'ArrowLeft ArrowRight ArrowUp ArrowDown Home End PageUp PageDown Enter Escape Tab Backspace'.split(' '),
  ...' az+-',
];
const KINDS =
  `label button joystick textfield checkbox option slider ranger knob panel viewer poster numberfield
  pad plot scrollpanel colorpicker dropdown editor pin image pane vector seed curve palette textarea radio tabs progress separator`.split(
    /\s+/,
  );

const parseCalls = (calls) => calls.split(/,\s*/).map((call) => call.split(/\s+/));

/** Methods, each with the names of the makers of its arguments. A name that ends in "=" is a property. */
const CONTROL_CALLS =
  parseCalls(`show flag, show, hide flag, enable flag, enable, disable flag, opaque alpha, transparent,
  scheme scheme flag, corners small, corners small small small small, orient direction, tooltip text,
  tipTextSize textSize, label text, bind store key, unbind, renderer renderer, config config, focus, focus, blur,
  shrink, moveTo place place, moveBy number number, x= place, y= place, w= size, h= size, z= number,
  parent control place place, addChild control small small, removeChild control, leaveParent,
  sortChildren compare, remove, text text, text text across down, noText, textAlign across down,
  textSize textSize, textFont font, textStyle style, icon image, icons images, noIcon, iconSize textSize,
  iconAlign across down, wrap flag, value number, value share share, value color, limits number number,
  range number number, step small, ticks small small flag, logarithmic flag, showValue flag, weight small,
  gap alpha, track small, turnAngle alpha, sensitivity share, mode mode, deadZone share, sticky flag,
  thumbSize small, select, deselect, group key, placeholder text, readOnly flag, password flag, maxLength small,
  overflow overflow, index small small, noIndex, validation validator, setTextValid, onInput handler,
  draggable flag flag, constrain flag flag, open, close, tabHeight textSize, background color,
  scrollTo place place, scrollBy number number, layers images, appendLayers images, addLayers small images,
  deleteLayers small small, hideLayer small, showLayer small, view place place, scale share,
  scaler share share small, frame small, margins small small, colors color, fonts font, options options,
  push number, samples size, clear, language language, theme theme, lineNumbers flag, wordWrap flag,
  multiLine flag, scrollBars flag, padding small, tabWidth small, selection small size, selectedText text,
  anchor anchor small small, trigger trigger, keys gameKeys, floating area, live flag,
  markError small text, clearErrors, scrollToLine small`);
const GUI_CALLS =
  parseCalls(`scheme scheme, textSize textSize, textFont font, corners small, tipTextSize textSize, hide,
  disable, hidePanes, showPanes, reset, undo, redo, announce text, randomize small, link, load preset, getPicked place place, draw, tabHeight textSize`);
const ROW_CALLS =
  parseCalls(`slider key number number size, range key pair number size, number key number, text key text,
  checkbox key flag, color key color, select key text options, pad key pair, button key, joystick key,
  label text number, plot key number, inspect store, knob key number number size, vector key pair, radio key text options,
  textarea key text, curve key pair, palette key options, progress key share, separator, seed key number`);

window.Monkey = class {
  /** What has been done, to show with a fault. */
  steps = [];
  /** Promises to the sketch that were broken. */
  faults = [];
  /** The kinds of gesture that controls have had, such as "touch" and "touch, cancelled". */
  gestureKinds = new Set();
  #state;
  #gui;
  #makers;
  #pointers = new Map();
  #keys = new Set();
  #gestures = new Set();
  #unfinished = new Set();
  #rows = [];
  #depth = 0;
  #resting = false;

  /** With `everyKind` it starts with one control of each kind, side by side on 480 by 400 pixels. */
  constructor(gui, seed, { everyKind = false } = {}) {
    this.#gui = gui;
    this.#state = Math.imul(seed, 2654435761);
    const oneOf = (choices) => () => this.#pick(choices);
    const between = (low, high) => () => low + Math.floor(this.#random() * (high - low + 1));
    const image = oneOf([this.#disc(16), this.#disc(45), this.#disc(200)]);
    const store = { a: 3, b: 'teal', c: true, d: { x: 0, y: 1 } };
    const presets = [{}];
    const disc = (context, { w, h, hovered }, colors, paintDefault) => {
      paintDefault();
      context.arc(w / 2, h / 2, hovered ? 9 : 7, 0, 7);
      context.fillStyle = colors.accent;
      context.fill();
    };
    this.#makers = {
      flag: oneOf([true, false]),
      small: between(0, 12),
      alpha: between(0, 255),
      textSize: between(8, 26),
      place: between(-20, 250),
      size: between(10, 150),
      number: () => between(-100, 100)() / this.#pick([1, 1, 7]),
      share: () => this.#random(),
      pair: () => [this.#random(), 1],
      text: oneOf(TEXTS),
      key: oneOf(Object.keys(store)),
      scheme: oneOf(['red', 'green', 'dark', 'blue']),
      direction: oneOf(['north', 'south', 'east', 'west']),
      across: oneOf(['left', 'center', 'right']),
      down: oneOf(['top', 'center', 'bottom']),
      font: oneOf(['serif', 'monospace']),
      style: oneOf(['bold', 'italic', 'normal']),
      mode: oneOf(['X0', 'X4', 'X8', 'x', 'y', 'a']),
      color: oneOf(['teal', '#f008', 'hsl(40 90% 50%)']),
      overflow: oneOf(['trim', 'scroll']),
      language: oneOf(['javascript', 'markdown', 'glsl']),
      theme: oneOf(['light', 'dark']),
      options: oneOf([[], [1, 2], WORDS, Array.from({ length: 40 }, (_, index) => index)]),
      config: oneOf([{ text: 'Set' }, { limits: [5, 1], value: 3 }]),
      renderer: oneOf([null, disc]),
      image,
      images: () => [image(), image()],
      store: () => store,
      preset: () => this.#pick((presets.push(gui.save()), presets)),
      control: () => this.#control(),
      compare: () => (first, second) => first.x - second.x,
      validator: () => (text) => [text.length % 3 > 0, undefined, 'No'],
      anchor: () => this.#pick(['top-left', 'center', 'bottom-right', null]),
      trigger: () => this.#pick(['press', 'release']),
      gameKeys: () => this.#pick(['Space', 'ArrowUp', 'arrows', null]),
      area: () => ({ x: 0, y: 0, w: 200, h: 200 }),
      handler: () => () => this.#meddle(),
    };
    if (everyKind) this.#makeEveryKind();
    else for (const kind of KINDS) if (this.#random() < 0.5) this.#make(kind);
  }

  /** Makes one call or sends one event. */
  step() {
    const share = this.#random();
    if (share < 0.45) this.useApi();
    else if (share < 0.8) this.#usePointer();
    else this.#useKeyboard();
  }

  /** Makes the immediate-mode calls of one frame. */
  fillPanel() {
    for (const [method, ...values] of this.#rows) this.#gui.ui('Rows', { width: 150 })[method](...values);
  }

  /** A point on something that is on show. */
  aim() {
    const { x, y, w, h } = this.#pickArea();
    return [x + this.#random() * w, y + this.#random() * h];
  }

  /** Stops the calls that handlers make. */
  rest() {
    this.#resting = true;
  }

  /** Lifts every pointer and key, after which nothing may be held or unfinished. */
  letGo() {
    this.rest();
    for (const id of this.#pointers.keys()) this.#sendPointer('pointerup', id);
    for (const key of this.#keys) this.#sendKey('keyup', key);
    for (const { input, owner } of this.#gui.scene.tree.nodes)
      if (input.pointers || input.keyHeld) this.faults.push(`${owner.control?.type} is still held`);
    if (this.#gestures.size) this.faults.push('a press had no release');
    for (const control of this.#unfinished)
      if (!toolsOf(control).isRemoved) this.faults.push(`${control.type} sent no final event`);
  }

  #disc(size) {
    const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
    const context = canvas.getContext('2d');
    context.arc(size / 2, size / 2, size / 2, 0, 7);
    context.fillStyle = '#c60';
    context.fill();
    return canvas;
  }

  #random() {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 15), 0x2c1b3c6d);
    return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
  }

  #pick(choices) {
    return choices[Math.floor(this.#random() * choices.length)];
  }

  /** Controls that are in use are favoured, as that is where calls and events collide. */
  #control() {
    const all = [...this.#gui.scene.controls.values()];
    const busy = all.filter((control) => control.isActive || control.isFocused);
    return this.#pick(busy.length && this.#random() < 0.4 ? busy : all) ?? this.#make('button');
  }

  #pickArea() {
    const { tree } = this.#gui.scene;
    return this.#pick(tree.ordered.filter(({ placed }) => placed.area.w))?.placed.area ?? tree.bounds;
  }

  #arguments(names) {
    return names.map((name) => {
      const share = this.#random();
      return share < 0.88 ? this.#makers[name]() : this.#pick(share < 0.96 ? JUNK : ODD_JUNK);
    });
  }

  #note(what, values = []) {
    const show = (value) =>
      Object(value) === value ? (value.id ?? typeof value) : String(value).slice(0, 20);
    this.steps.push(`${'>'.repeat(this.#depth)}${what}(${values.map(show)})`);
  }

  #call(target, name, [method, ...names]) {
    const values = this.#arguments(names);
    this.#note(`${name}.${method}`, values);
    try {
      if (method.endsWith('=')) target[method.slice(0, -1)] = values[0];
      else target[method](...values);
    } catch (error) {
      this.faults.push(`${method} threw ${error.stack}`);
    }
  }

  #makeEveryKind() {
    KINDS.forEach((kind, index) => {
      const [x, y] = [10 + (index % 6) * 77, 20 + Math.floor(index / 6) * 92];
      const special = { pane: [this.#makers.direction(), 90], image: [x, y, this.#disc(60)] };
      const control = this.#make(kind, special[kind] ?? [x, y, 70, 80]);
      if (kind === 'viewer') control.layers(this.#disc(200)).scale(2);
      if (kind !== 'scrollpanel') return;
      this.#make('slider', [0, 10, 55, 24], 'inner').parent(control);
      this.#make('button', [0, 45, 55, 200], 'inner').parent(control);
    });
  }

  #make(kind, values, suffix) {
    const names = { pane: ['direction', 'size'], image: ['place', 'place', 'images'] }[kind];
    values ??= this.#arguments(names ?? ['place', 'place', 'size', 'size']);
    const id = kind + (suffix ?? this.#pick([1, 2]));
    this.#note(`new ${id}`, values);
    const control = this.#gui[kind](id, ...values);
    control.text?.(this.#pick(TEXTS));
    control.options?.(WORDS);
    control.layers?.(this.#makers.images());
    control.setAction((info) => {
      if (Object.values(info).some((value) => typeof value === 'number' && !Number.isFinite(value)))
        this.faults.push(`${control.type} fired a number that is not finite`);
      if (info.final === false) this.#unfinished.add(control);
      else if (info.final) this.#unfinished.delete(control);
      this.#meddle();
    });
    const { onPress, onRelease } = control;
    if (onPress && onRelease) {
      control.onPress = (gesture) => (this.#gestures.add(gesture), onPress.call(control, gesture));
      control.onRelease = (gesture) => {
        if (!this.#gestures.delete(gesture)) this.faults.push(`${control.type} had a release with no press`);
        this.gestureKinds.add(gesture.kind + (gesture.cancelled ? ', cancelled' : ''));
        onRelease.call(control, gesture);
      };
    }
    return control;
  }

  /** Calls the API from inside a handler. */
  #meddle() {
    if (this.#resting || this.#depth > 1 || this.#random() < 0.5) return;
    this.#depth++;
    this.useApi();
    this.#depth--;
  }

  /** Makes one call. */
  useApi() {
    const gui = this.#gui;
    const share = this.#random();
    if (share < 0.05) this.#make(this.#pick(KINDS));
    else if (share < 0.1) this.#call(gui, 'gui', this.#pick(GUI_CALLS));
    else if (share < 0.13) {
      const [method, ...names] = this.#pick(ROW_CALLS);
      const values = this.#arguments(names);
      this.#note(`ui.${method}`, values);
      this.#rows = [...this.#rows.slice(-this.#pick([1, 5, 5])), [method, ...values]];
    } else if (share < 0.15) {
      const grid = gui.grid(...this.#arguments(['small', 'small', 'size', 'size']));
      const calls = 'size small small, fill control small, place control small small, add control control';
      for (const call of parseCalls(calls)) if (this.#random() < 0.7) this.#call(grid, 'grid', call);
    } else {
      if (share < 0.35) gui.show().enable();
      const control = this.#control();
      const calls = CONTROL_CALLS.filter(([name]) => name.endsWith('=') || control[name]?.call);
      // Half of the calls go to what is special to this kind of control.
      const special = calls.filter(([name]) => !(name.replace('=', '') in CvsControl.prototype));
      this.#call(control, control.id, this.#pick(special.length && this.#random() < 0.5 ? special : calls));
    }
  }

  #usePointer() {
    const id = this.#pick([1, 1, 1, 2, 2, 3]);
    const share = this.#random();
    const { x, y, w, h } = this.#pickArea();
    const held = this.#pointers.get(id);
    const point =
      held && this.#random() < 0.7
        ? held.map((value) => value + this.#makers.number() / 4)
        : [x + this.#random() * w, y + this.#random() * h];
    if (share < 0.02) {
      this.#note('window blur');
      window.dispatchEvent(new Event('blur'));
    } else if (share < 0.1) this.#sendPointer('wheel', 1, point);
    else if (share < (held ? 0.55 : 0.25)) this.#sendPointer('pointermove', id, point);
    else if (held) this.#sendPointer(share < 0.93 ? 'pointerup' : 'pointercancel', id);
    else {
      this.#sendPointer('pointerdown', id, point);
      if (share > 0.75) this.#sendPointer('pointerup', id);
    }
  }

  #sendPointer(type, id, point = this.#pointers.get(id)) {
    const { canvas } = this.#gui.view;
    const box = canvas.getBoundingClientRect();
    if (type === 'pointerup' || type === 'pointercancel') this.#pointers.delete(id);
    else if (type === 'pointerdown' || this.#pointers.has(id)) this.#pointers.set(id, point);
    this.#note(type, [id, ...point.map(Math.round)]);
    const details = {
      bubbles: true,
      cancelable: true,
      pointerId: id,
      pointerType: id === 1 ? 'mouse' : 'touch',
      buttons: +this.#pointers.has(id),
      clientX: box.x + point[0],
      clientY: box.y + point[1],
      deltaY: this.#makers.number(),
    };
    canvas.dispatchEvent(new (type === 'wheel' ? WheelEvent : PointerEvent)(type, details));
  }

  #useKeyboard() {
    const share = this.#random();
    const key = this.#pick(KEYS);
    if (share < 0.2) {
      // A made-up Tab moves no focus, so this does what the browser would.
      const stop = this.#pick([...this.#gui.view.accessibility.element.querySelectorAll('[tabindex="0"]')]);
      this.#note('tab to', [stop?.ariaLabel]);
      stop?.focus({ preventScroll: true });
    } else if (share < 0.45) {
      const edit = this.#pick([['insertText', false, this.#pick(WORDS)], ['delete']]);
      this.#note('edit', edit);
      if (document.activeElement.matches('input, textarea')) document.execCommand(...edit);
    } else if (share < 0.55 && this.#keys.size) this.#sendKey('keyup', this.#pick([...this.#keys]));
    else {
      this.#sendKey('keydown', key);
      if (share < 0.9) this.#sendKey('keyup', key);
    }
  }

  #sendKey(type, key) {
    const repeat = type === 'keydown' && this.#keys.has(key);
    const [shiftKey, ctrlKey] = [this.#random() < 0.2, this.#random() < 0.1];
    this.#keys[type === 'keydown' ? 'add' : 'delete'](key);
    this.#note(type, [key, shiftKey, ctrlKey]);
    const details = { bubbles: true, cancelable: true, key, code: key, repeat, shiftKey, ctrlKey };
    const allowed = document.activeElement.dispatchEvent(new KeyboardEvent(type, details));
    // The library counts on the browser to move the focus on, which it does only for a real Tab.
    if (allowed && type === 'keydown' && key === 'Tab') document.activeElement.blur();
  }
};
