import type { CvsControl } from '../core/control.js';

/** The hooks whose names read like ways to listen. JavaScript lets a sketch call them, although they are protected. */
const HOOKS = [
  'Press',
  'Drag',
  'Release',
  'Click',
  'Wheel',
  'KeyDown',
  'KeyUp',
  'Focus',
  'Blur',
  'Edit',
  'Remove',
].map((name) => `on${name}`);

type Hook = (this: CvsControl, ...values: unknown[]) => unknown;

const explained = new WeakSet<object>();

/** Makes the hooks of built-in classes, and of their ancestors, answer a call such as `button.onClick(fn)` with advice. */
export function explainHooks(...classes: { prototype: object }[]): void {
  for (const { prototype } of classes) {
    if (!prototype || explained.has(prototype)) continue;
    explained.add(prototype);
    const hooks = prototype as Record<string, Hook>;
    for (const name of HOOKS.filter((candidate) => Object.hasOwn(hooks, candidate))) {
      const hook = hooks[name];
      hooks[name] = function (...values) {
        if (typeof values[0] !== 'function') return hook.apply(this, values);
        this.checks.refuse(name, 'give the function to setAction() instead');
        return this;
      };
    }
    explainHooks(Object.getPrototypeOf(prototype.constructor));
  }
}
