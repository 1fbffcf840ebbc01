import { type ControlTools, type KeyInput, toolsOf } from '../index.js';
import { getOrAdd } from '../support/lists.js';

type Listener = (event: never) => unknown;

const EVENT_TYPES = ['change', 'focus', 'blur', 'over', 'out', 'update', 'keydown'];

/** The functions that a sketch has given to an editor's `addEventListener`. */
export class Listeners {
  readonly #editor: object;
  readonly #tools: ControlTools;
  readonly #byType = new Map<string, Set<Listener>>();

  constructor(editor: object) {
    this.#editor = editor;
    this.#tools = toolsOf(editor);
  }

  add(type: string, listener: Listener): void {
    const { checks } = this.#tools;
    const known = checks.choice('addEventListener', type, EVENT_TYPES);
    if (known && checks.callback('addEventListener', listener))
      getOrAdd(this.#byType, known, () => new Set()).add(listener);
  }

  remove(type: string, listener: Listener): void {
    const known = this.#tools.checks.choice('removeEventListener', type, EVENT_TYPES);
    if (known) this.#byType.get(known)?.delete(listener);
  }

  emit(type: string, fields: object, event?: Event): void {
    for (const listener of [...(this.#byType.get(type) ?? [])])
      this.#tools.notify(listener, { type, target: this.#editor, ...fields }, event);
  }

  /** Returns whether the sketch has cancelled the key. */
  emitKey({ key, shift: shiftKey, repeat, event }: KeyInput): boolean {
    const {
      code = '',
      ctrlKey = false,
      metaKey = false,
      altKey = false,
    } = (event ?? {}) as Partial<KeyboardEvent>;
    let isCancelled = false;
    const preventDefault = (): void => void (isCancelled = true);
    this.emit('keydown', { key, code, ctrlKey, metaKey, shiftKey, altKey, repeat, preventDefault }, event);
    return isCancelled || (this.#byType.has('keydown') && !!event?.defaultPrevented);
  }
}
