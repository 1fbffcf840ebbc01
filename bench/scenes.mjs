// The scenes. `measure` says what one figure is: a frame, a pointer move, a key, a turn of the wheel, a switch of
// screens, a second at rest, a cold start, or building it all.
const ALL = ['sketchgui', 'lil-gui', 'tweakpane', 'floor'];
const TOOLKITS = ALL.slice(0, 3);
const OURS = ['sketchgui'];
const PAIR = ALL.slice(0, 2);
const EDITORS = ['sketchgui', 'codemirror'];
const BY_HAND = ['sketchgui', 'by-hand'];

const LIST = { kind: 'list', measure: 'wheel', subjects: BY_HAND };
const SCREENS = { kind: 'screens', count: 20, subjects: BY_HAND };
const PANEL = { kind: 'panel', count: 20, moving: 0, subjects: PAIR };
/** With its folders, this is the most that a panel holds. */
const LONG_PANEL = { ...PANEL, count: 4990, subjects: OURS };

export const SCENES = {
  panel: { ...PANEL, title: 'Panel of 20, idle' },
  panelOne: { ...PANEL, title: 'Panel of 20, one moving', moving: 1 },
  closed: { ...LONG_PANEL, title: '4,990 rows in closed folders', inFolders: 10 },
  scrolled: { ...LONG_PANEL, title: '4,990 rows, scrolled out of view' },
  stopped: { ...PANEL, title: 'Panel of 20 on a stopped sketch', measure: 'rest' },
  start: { ...PANEL, title: 'Panel of 20', measure: 'start' },
  startSlow: { ...PANEL, title: 'Panel of 20, CPU slowed 4 times', measure: 'start', slowdown: 4 },
  menu: { title: 'Menu of 12 buttons, idle', kind: 'menu', count: 12, subjects: BY_HAND },
  drifting: { title: '100 buttons, all moving', kind: 'drifting', count: 100, subjects: BY_HAND },
  screens: { ...SCREENS, title: 'Two screens of 20, switched in every frame' },
  switches: { ...SCREENS, title: 'Two screens of 20, 1,000 switches', measure: 'switch' },
  list: { ...LIST, title: 'List of 100', count: 100 },
  list1m: { ...LIST, title: 'List of 1,000,000', count: 1e6 },
  idle: { title: '1,000 sliders, idle', kind: 'sliders', count: 1000, subjects: ALL },
  one: { title: '1,000 sliders, one moving', kind: 'sliders', count: 1000, moving: 1, subjects: ALL },
  all: { title: '1,000 sliders, all moving', kind: 'sliders', count: 1000, moving: 1000, subjects: ALL },
  webgl: { title: '30 sliders over WEBGL, idle', kind: 'sliders', count: 30, webgl: true, subjects: ALL },
  mixed: { title: 'Mixed panel of 30, one moving', kind: 'mixed', count: 30, subjects: TOOLKITS },
  immediate: {
    title: '200 immediate-mode controls, one moving',
    kind: 'mixed',
    count: 200,
    subjects: TOOLKITS,
  },
  labels: { title: '25 labels, all changing', kind: 'labels', count: 25, subjects: TOOLKITS },
  idle10k: { title: '10,000 sliders, idle', kind: 'sliders', count: 10000, subjects: OURS },
  pointer: {
    title: 'Pointer over 1,000 sliders',
    kind: 'sliders',
    count: 1000,
    measure: 'move',
    subjects: TOOLKITS,
  },
  pointer10k: {
    title: 'Pointer over 10,000 sliders',
    kind: 'sliders',
    count: 10000,
    measure: 'move',
    subjects: OURS,
  },
  typing: { title: 'Typing in a field', kind: 'field', measure: 'key', subjects: TOOLKITS },
  editor: {
    title: 'Typing in 100 lines of code',
    kind: 'editor',
    lines: 100,
    measure: 'key',
    subjects: EDITORS,
  },
  editor100k: {
    title: 'Typing in 100,000 lines of code',
    kind: 'editor',
    lines: 100000,
    measure: 'key',
    subjects: EDITORS,
  },
  build: { title: '1,000 sliders', kind: 'sliders', count: 1000, measure: 'build', subjects: ALL },
  build10k: { title: '10,000 sliders', kind: 'sliders', count: 10000, measure: 'build', subjects: OURS },
  field10k: {
    title: 'Field of 10,000 characters',
    kind: 'field',
    length: 1e4,
    measure: 'build',
    subjects: OURS,
  },
  field100k: { title: 'Field of 100,000', kind: 'field', length: 1e5, measure: 'build', subjects: OURS },
  poster100k: {
    title: 'Poster of 100,000 characters',
    kind: 'poster',
    length: 1e5,
    measure: 'build',
    subjects: OURS,
  },
  poster1m: { title: 'Poster of 1,000,000', kind: 'poster', length: 1e6, measure: 'build', subjects: OURS },
  layout100k: {
    title: 'Layout of 100,000 characters',
    kind: 'layout',
    length: 1e5,
    measure: 'build',
    subjects: OURS,
  },
  layout1m: { title: 'Layout of 1,000,000', kind: 'layout', length: 1e6, measure: 'build', subjects: OURS },
};

/** Names that stand for several scenes on the command line. */
export const GROUPS = { canvas: ['menu', 'drifting', 'screens', 'switches', 'list', 'list1m'] };

const overLilGui =
  (name) =>
  ({ time }) =>
    time(name) / time(name, 'lil-gui');
const overRowOnShow =
  (name) =>
  ({ time }) =>
    time(name) / SCENES[name].count / (time('panel') / PANEL.count);

/** What each target compares, from the medians `time(scene, subject)` and `heap(scene)`, and the most it may be. */
export const TARGETS = [
  ['Panel, idle ÷ lil-gui', overLilGui('panel'), 1],
  ['Panel, one moving ÷ lil-gui', overLilGui('panelOne'), 1 / 2],
  ['Cold start ÷ lil-gui', overLilGui('start'), 1],
  ['Cold start, slowed ÷ lil-gui', overLilGui('startSlow'), 1],
  ['Labels ÷ lil-gui', overLilGui('labels'), 1],
  ['Key in a field ÷ lil-gui', overLilGui('typing'), 1],
  ['A row in a closed folder ÷ one on show', overRowOnShow('closed'), 1 / 10],
  ['A row out of view ÷ one on show', overRowOnShow('scrolled'), 1 / 10],
  ['Menu, idle ÷ by hand', ({ time }) => time('menu') / time('menu', 'by-hand'), 1],
  ['Moving buttons ÷ by hand', ({ time }) => time('drifting') / time('drifting', 'by-hand'), 1.5],
  ['A switch of screens, in ms', ({ time }) => time('switches'), 8],
  // The browser keeps a few records of slow frames. A leak of about 100 bytes in each switch would exceed this.
  ['Heap growth in 1,000 switches, in MB', ({ heap }) => heap('switches'), 0.1],
  ['List, 1,000,000 ÷ 100', ({ time }) => time('list1m') / time('list'), 1.2],
  ['Idle ÷ lil-gui', overLilGui('idle'), 1 / 2],
  ['One moving ÷ lil-gui', overLilGui('one'), 1 / 6],
  ['All moving ÷ floor', ({ time }) => time('all') / time('all', 'floor'), 1],
  ['Over WEBGL − floor, in ms', ({ time }) => time('webgl') - time('webgl', 'floor'), 1],
  ['Build ÷ lil-gui', overLilGui('build'), 1],
  ['Build time, 10,000 ÷ 1,000', ({ time }) => time('build10k') / time('build'), 12],
  ['Heap, 10,000 ÷ 1,000', ({ heap }) => heap('build10k') / heap('build'), 12],
  ['Idle, 10,000 ÷ 1,000', ({ time }) => time('idle10k') / time('idle'), 1.5],
  ['Pointer move, 10,000 ÷ 1,000', ({ time }) => time('pointer10k') / time('pointer'), 1.5],
  ['Key, 100,000 lines ÷ 100', ({ time }) => time('editor100k') / time('editor'), 2],
  [
    'Key in 100,000 lines ÷ CodeMirror',
    ({ time }) => time('editor100k') / time('editor100k', 'codemirror'),
    1,
  ],
];
