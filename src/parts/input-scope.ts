import type { ControlTools } from '../core/control/tools.js';
import type { Scope, ScopeHooks, ScopeKind, Scopes } from '../core/input/scopes.js';

/**
 * Lets a control, with all that it holds, take keys and the first gamepad before anything else does. A GUI keeps its
 * open scopes on a stack. Dialogs, menus and pop-ups are made this way. A scope closes when its control is removed.
 */
export class InputScope {
  readonly #scopes: Scopes;
  readonly #scope: Scope;

  /**
   * Makes one, which starts closed.
   *
   * @param tools The tools of the control.
   * @param kind How much of the input it takes.
   * @param hooks The functions that hear of its keys.
   */
  constructor(tools: ControlTools, kind: ScopeKind, hooks: ScopeHooks) {
    this.#scopes = tools.scene.scopes;
    this.#scope = {
      kind,
      node: tools.node,
      onKey: hooks.onKey?.bind(hooks),
      onBack: hooks.onBack?.bind(hooks),
    };
  }

  /** Whether it is on the stack. */
  get isOpen(): boolean {
    return this.#scopes.has(this.#scope);
  }

  /** Puts it on top of the stack. Keys and buttons that are already held do nothing in a new menu or dialog. */
  open(): void {
    this.#scopes.open(this.#scope);
  }

  /** Takes it off the stack. */
  close(): void {
    this.#scopes.close(this.#scope);
  }
}
