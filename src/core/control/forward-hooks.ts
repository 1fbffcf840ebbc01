import type { ControlHooks } from '../tree/hooks.js';

/** The hooks that a part takes: a list if its methods have the hooks' names, or else the method for each hook. */
export type ForwardedHooks<Method> =
  readonly (keyof ControlHooks & Method)[] | { readonly [Hook in keyof ControlHooks]?: Method };

/**
 * Gives a class some hooks that only call a method of one of its parts. They are ordinary methods, so a subclass can
 * override one and call `super`. Call it once for each part, in a static field. It returns `hooks`.
 *
 * @param controlClass The class that gets the hooks.
 * @param partOf Finds the part of one control.
 * @param hooks The hooks to pass on.
 * @example
 * ```js
 * class Sheet extends CvsControl {
 *   static scrollHooks = forwardHooks(this, (sheet) => sheet.scroller, { onWheel: 'wheel', paint: 'paint' });
 *   scroller = new ScrollArea(toolsOf(this));
 *   onLayout() {
 *     this.scroller.fit({ x: 0, y: 0, w: this.w, h: this.h }, 0, 500);
 *   }
 * }
 * new Sheet(gui, 'sheet', 10, 10, 100, 80);
 * ```
 */
export function forwardHooks<Control, Method extends string>(
  controlClass: { readonly prototype: Control },
  partOf: (control: Control) => Record<NoInfer<Method>, (...values: never[]) => unknown>,
  hooks: ForwardedHooks<Method>,
): unknown {
  const pairs: [string, Method][] = Array.isArray(hooks)
    ? hooks.map((hook) => [hook, hook])
    : Object.entries(hooks);
  for (const [hook, method] of pairs) {
    function forward(this: Control, ...values: never[]): unknown {
      return partOf(this)[method](...values);
    }
    // Like any method of a class, it can be replaced, and a for...in loop does not list it.
    Object.defineProperty(controlClass.prototype, hook, {
      value: forward,
      writable: true,
      configurable: true,
    });
  }
  return hooks;
}
