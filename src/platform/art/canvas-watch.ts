// Tells a listener what is about to be done to a 2D canvas. Every call still goes through unchanged.
import { notePathStep, PATH_STEPS } from './simple-paths.js';

type Method = (this: unknown, ...values: unknown[]) => unknown;
type Members = Record<string, Method>;
type Report = (target: unknown, name: string, values: unknown[]) => void;

export interface CanvasListener {
  /** A method of the context is about to be called. */
  onCall(name: string, values: unknown[]): void;
  /** A property of the context is about to be set. */
  onSet(name: string, value: unknown): void;
  /** The canvas is about to be copied to another one, or into a texture. */
  onCopy(): void;
  /** The canvas is about to be made into a file. */
  onSave(): void;
}

/** `'brief'` reports the calls in `ALWAYS_REPORTED`, `'paths'` adds strokes and path steps, and `'full'` reports all. */
export type WatchLevel = 'brief' | 'paths' | 'full';

/** The calls that are always reported. The rest are so frequent that we report them only when we must. */
const ALWAYS_REPORTED = /^(fill|fillRect|clearRect|drawImage|(get|put)ImageData|save|restore|clip|reset)$/;
const NEVER_REPORTED = /^(constructor|create|measure|is|get(?!ImageData))/;
/**
 * The browser's methods that are wrapped, because the sketch's context takes no part in them. A copy of a canvas is a
 * call on the context that receives it, and p5 2 builds its shapes in a `Path2D`.
 */
const WRAPPED_METHODS: [classNames: string, names: string, report: Report][] = [
  [
    'CanvasRenderingContext2D OffscreenCanvasRenderingContext2D',
    'drawImage createPattern',
    (_, __, values) => listeners.get(values[0])?.onCopy(),
  ],
  [
    'WebGLRenderingContext WebGL2RenderingContext',
    'texImage2D texSubImage2D',
    (_, __, values) => listeners.get(values.at(-1))?.onCopy(),
  ],
  ['HTMLCanvasElement', 'toBlob toDataURL', (canvas) => listeners.get(canvas)?.onSave()],
  ['Path2D', 'rect moveTo lineTo', notePathStep],
];

/** Each listener is here twice: under its context, and under its canvas. */
const listeners = new Map<unknown, CanvasListener>();
const prototypes: Partial<Record<WatchLevel, object>> = {};
let undoWraps: (() => void)[] = [];
let muted = false;

/** Does work that no listener hears of. */
export function unwatched(work: () => void): void {
  const before = muted;
  muted = true;
  try {
    work();
  } finally {
    muted = before;
  }
}

/** A prototype to slip in between a context and the browser's own, so that other contexts are not touched. */
function reportingPrototype(level: WatchLevel): object {
  const base = CanvasRenderingContext2D.prototype;
  const members: PropertyDescriptorMap = {};
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(base))) {
    const { set } = member;
    const isStep = PATH_STEPS.test(name);
    const isReported =
      level === 'full' || ALWAYS_REPORTED.test(name) || (level === 'paths' && name === 'stroke');
    if (NEVER_REPORTED.test(name) || !(isReported || (isStep && level === 'paths'))) continue;
    if (typeof member.value === 'function') {
      const value: Method = function (...values) {
        if (isStep && !muted) notePathStep(this, name, values);
        if (isReported && !muted) listeners.get(this)?.onCall(name, values);
        return (base as unknown as Members)[name].apply(this, values);
      };
      members[name] = { ...member, value };
    } else if (set) {
      members[name] = {
        ...member,
        set(value: never) {
          if (!muted) listeners.get(this)?.onSet(name, value);
          set.call(this, value);
        },
      };
    }
  }
  return Object.create(base, members) as object;
}

/** Returns a function that takes the wrapper off again, unless someone has wrapped that in turn. */
function wrap(prototype: Members, name: string, report: Report): () => void {
  const original = prototype[name];
  const wrapper: Method = function (...values) {
    if (!muted) report(this, name, values);
    return original.apply(this, values);
  };
  prototype[name] = wrapper;
  return () => prototype[name] === wrapper && (prototype[name] = original);
}

function wrapBrowserMethods(): (() => void)[] {
  const classes = window as unknown as Record<string, { prototype: Members } | undefined>;
  return WRAPPED_METHODS.flatMap(([classNames, names, report]) =>
    classNames.split(' ').flatMap((className) => {
      const prototype = classes[className]?.prototype;
      return prototype ? names.split(' ').map((name) => wrap(prototype, name, report)) : [];
    }),
  );
}

export function startWatching(context: CanvasRenderingContext2D, listener: CanvasListener): void {
  if (!listeners.size) undoWraps = wrapBrowserMethods();
  listeners.set(context, listener).set(context.canvas, listener);
  setWatchLevel(context, 'paths');
}

export function setWatchLevel(context: CanvasRenderingContext2D, level: WatchLevel): void {
  Object.setPrototypeOf(context, (prototypes[level] ??= reportingPrototype(level)));
}

export function stopWatching(context: CanvasRenderingContext2D): void {
  Object.setPrototypeOf(context, CanvasRenderingContext2D.prototype);
  listeners.delete(context);
  listeners.delete(context.canvas);
  if (!listeners.size) for (const undo of undoWraps.splice(0)) undo();
}
