// Tells a listener what is about to be done to a 2D canvas. Every call still goes through unchanged.
import { notePathStep, PATH_STEPS } from './plain-paths.js';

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

/** What is reported: only the few calls that always are, strokes and the shapes of paths too, or everything. */
export type Closeness = 'brief' | 'paths' | 'full';

/** The calls that are always reported. The rest are too frequent to slow down for nothing. */
const ALWAYS_REPORTED = /^(fill|fillRect|clearRect|drawImage|(get|put)ImageData|save|restore|clip|reset)$/;
const NEVER_REPORTED = /^(constructor|create|measure|is|get(?!ImageData))/;
/**
 * What a context is not told of, by class and method. That a canvas is being copied can be seen only at the
 * receiving end, and p5 2 builds its shapes in a `Path2D`.
 */
const ELSEWHERE: [kinds: string, names: string, report: Report][] = [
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

/** By context, and by canvas. */
const listeners = new Map<unknown, CanvasListener>();
const prototypes: Partial<Record<Closeness, object>> = {};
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
function reportingPrototype(closeness: Closeness): object {
  const base = CanvasRenderingContext2D.prototype;
  const members: PropertyDescriptorMap = {};
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(base))) {
    const { set } = member;
    const isStep = PATH_STEPS.test(name);
    const isReported =
      closeness === 'full' || ALWAYS_REPORTED.test(name) || (closeness === 'paths' && name === 'stroke');
    if (NEVER_REPORTED.test(name) || !(isReported || (isStep && closeness === 'paths'))) continue;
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

function wrapElsewhere(): (() => void)[] {
  const classes = window as unknown as Record<string, { prototype: Members } | undefined>;
  return ELSEWHERE.flatMap(([kinds, names, report]) =>
    kinds.split(' ').flatMap((kind) => {
      const prototype = classes[kind]?.prototype;
      return prototype ? names.split(' ').map((name) => wrap(prototype, name, report)) : [];
    }),
  );
}

export function startWatching(context: CanvasRenderingContext2D, listener: CanvasListener): void {
  if (!listeners.size) undoWraps = wrapElsewhere();
  listeners.set(context, listener).set(context.canvas, listener);
  watchClosely(context, 'paths');
}

export function watchClosely(context: CanvasRenderingContext2D, closeness: Closeness): void {
  Object.setPrototypeOf(context, (prototypes[closeness] ??= reportingPrototype(closeness)));
}

export function stopWatching(context: CanvasRenderingContext2D): void {
  Object.setPrototypeOf(context, CanvasRenderingContext2D.prototype);
  listeners.delete(context);
  listeners.delete(context.canvas);
  if (!listeners.size) for (const undo of undoWraps.splice(0)) undo();
}
