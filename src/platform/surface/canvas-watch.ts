// Tells a listener what is about to be done to a 2D canvas. Every call still goes through unchanged.

type Method = (this: unknown, ...values: unknown[]) => unknown;
type Members = Record<string, Method>;

export interface CanvasListener {
  /** A method of the context is about to be called. */
  onCall(name: string, values: unknown[]): void;
  /** A property of the context is about to be set. */
  onSet(name: string, value: unknown): void;
  /** The canvas is about to be copied to another one, or into a texture. */
  onCopy(): void;
}

/** The calls that are always reported. The rest are too frequent to slow down for nothing. */
const ALWAYS_REPORTED = /^(fill|fillRect|clearRect|drawImage|(get|put)ImageData|save|restore|clip|reset)$/;
const NEVER_REPORTED = /^(constructor|create|measure|is|get(?!ImageData))/;
/** A canvas is not told that it is being copied, so that can be seen only at the receiving end. */
const COPIERS = {
  'CanvasRenderingContext2D OffscreenCanvasRenderingContext2D': 'drawImage createPattern',
  'WebGLRenderingContext WebGL2RenderingContext': 'texImage2D texSubImage2D',
};

/** By context, and by canvas. */
const listeners = new Map<unknown, CanvasListener>();
let prototypes: [brief: object, full: object] | undefined;
let undoWraps: (() => void)[] = [];
let muted = false;

/** Does work that no listener hears of. */
export function unwatched<Result>(work: () => Result): Result {
  const before = muted;
  muted = true;
  try {
    return work();
  } finally {
    muted = before;
  }
}

/** A prototype to slip in between a context and the browser's own, so that other contexts are not touched. */
function reportingPrototype(full: boolean): object {
  const base = CanvasRenderingContext2D.prototype;
  const members: PropertyDescriptorMap = {};
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(base))) {
    const { set } = member;
    if (NEVER_REPORTED.test(name) || !(full || ALWAYS_REPORTED.test(name))) continue;
    if (typeof member.value === 'function') {
      const value: Method = function (...values) {
        if (!muted) listeners.get(this)?.onCall(name, values);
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
function wrapCopier(prototype: Members, name: string, sourceIndex: number): () => void {
  const original = prototype[name];
  const wrapper: Method = function (...values) {
    if (!muted) listeners.get(values.at(sourceIndex))?.onCopy();
    return original.apply(this, values);
  };
  prototype[name] = wrapper;
  return () => prototype[name] === wrapper && (prototype[name] = original);
}

function wrapCopiers(): (() => void)[] {
  const classes = window as unknown as Record<string, { prototype: Members } | undefined>;
  return Object.entries(COPIERS).flatMap(([kinds, names], isTexture) =>
    kinds.split(' ').flatMap((kind) => {
      const prototype = classes[kind]?.prototype;
      return prototype ? names.split(' ').map((name) => wrapCopier(prototype, name, -isTexture)) : [];
    }),
  );
}

export function startWatching(context: CanvasRenderingContext2D, listener: CanvasListener): void {
  if (!listeners.size) undoWraps = wrapCopiers();
  listeners.set(context, listener).set(context.canvas, listener);
  watchClosely(context, false);
}

/** Chooses between reporting every call and setting, and only the few that always are. */
export function watchClosely(context: CanvasRenderingContext2D, closely: boolean): void {
  prototypes ??= [reportingPrototype(false), reportingPrototype(true)];
  Object.setPrototypeOf(context, prototypes[+closely]);
}

export function stopWatching(context: CanvasRenderingContext2D): void {
  Object.setPrototypeOf(context, CanvasRenderingContext2D.prototype);
  listeners.delete(context);
  listeners.delete(context.canvas);
  if (!listeners.size) for (const undo of undoWraps.splice(0)) undo();
}
