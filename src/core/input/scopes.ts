import type { SceneServices } from '../services.js';
import type { ControlNode } from '../tree/node.js';
import { ACTION_NAMES, actionOf, type InputAction } from './actions.js';
import type { KeyInput } from './input.js';
import { PadKeys } from './pad-keys.js';

/**
 * How much of the input a scope takes.
 *
 * - `'menu'` takes the keys that it wants, and the first gamepad. Earlier menus are inert, but other controls are not.
 * - `'dialog'` takes everything, from all other controls and from the sketch. It lies above every menu.
 * - `'popup'` keeps the actions for its own control, from the menu or dialog that this is in.
 */
export type ScopeKind = 'menu' | 'dialog' | 'popup';

/** What an input scope is told. */
export interface ScopeHooks {
  /**
   * Gets each key before the focused control does. Return true if it was used.
   *
   * @param key The key. A gamepad's buttons come as keys too.
   * @param action What it stands for, if anything.
   */
  onKey?(key: KeyInput, action?: InputAction): boolean;
  /** Hears of an Escape, or a gamepad's button 1, that nothing else has used. */
  onBack?(): void;
}

/** A part of a GUI that takes input before the rest. @internal */
export interface Scope extends ScopeHooks {
  readonly kind: ScopeKind;
  /** What it holds. Without this, it is the whole GUI, and lies under all other scopes. */
  readonly node?: ControlNode;
  /** Whether it has nothing to work just now, and so leaves the gamepad alone. */
  readonly isIdle?: boolean;
  /** It has come to the top, or the control in it that had the keyboard has gone. */
  onNeedFocus?(): void;
  /** A control in it has got the keyboard. */
  onFocus?(node: ControlNode, part: number): void;
  /** A pointer has gone down on a control in it. */
  onPress?(node: ControlNode): void;
}

/** The GUIs on the page that have a menu or a dialog. */
const contenders = new Set<Scopes>();
/** What a menu has taken from the gamepad stays taken until it is let go, even if that closes the menu. */
const stillHeld = new Set<InputAction>();

/** The GUI that gets the gamepad, and the keys that are aimed at no element. @internal */
export function leadingScopes(): Scopes | undefined {
  const all = [...contenders].filter(({ scene, top }) => scene.takesInput && !top?.isIdle);
  return (
    all.find(({ dialog }) => dialog) ??
    all.findLast(({ scene }) => scene.view.whereIsUser?.() !== 'other sketch')
  );
}

/** The actions of the first gamepad that menus have taken, and that a game's controls must not see. @internal */
export function takenActions(): InputAction[] {
  const top = leadingScopes()?.top;
  return ACTION_NAMES.filter((action) => stillHeld.has(action) || (top && (action !== 'back' || top.onBack)));
}

/** A GUI's stack of input scopes. The one on top gets keys first, and decides which controls are inert. @internal */
export class Scopes {
  /** The dialog, or else the latest menu. */
  top?: Scope;
  readonly #stack = new Set<Scope>();
  #covered: ControlNode[] = [];
  readonly #pad: PadKeys;
  readonly #onChange: () => void;

  constructor(
    readonly scene: SceneServices,
    onPadKey: (input: KeyInput, isDown: boolean) => void,
    onChange: () => void,
  ) {
    this.#onChange = onChange;
    this.#pad = new PadKeys(scene.environment, (input, isDown) => {
      const action = actionOf(input) as InputAction;
      if (isDown && leadingScopes() !== this) return;
      if (!isDown) stillHeld.delete(action);
      else if (takenActions().includes(action)) stillHeld.add(action);
      onPadKey(input, isDown);
    });
  }

  get dialog(): Scope | undefined {
    return this.top?.kind === 'dialog' ? this.top : undefined;
  }

  /** Whether another GUI's dialog has the page's keys and gamepads. */
  get isBlocked(): boolean {
    return !this.dialog && !!leadingScopes()?.dialog;
  }

  has(scope: Scope): boolean {
    return this.#stack.has(scope);
  }

  /** Puts a scope on the stack, or moves it to the top. */
  open(scope: Scope): void {
    this.#stack.delete(scope);
    this.#stack.add(scope);
    this.#update();
  }

  close(scope: Scope): void {
    if (this.#stack.delete(scope)) this.#update();
  }

  closeAll(): void {
    this.#stack.clear();
    this.#update();
  }

  /** Is called for each frame, so that a gamepad is never a frame late. */
  poll(): void {
    if (!this.#stack.size) return;
    this.#update();
    if (this.top) this.#pad.read();
  }

  /** Whether a scope above keeps all input from a node, and hides it from screen readers. */
  isInert(node: ControlNode): boolean {
    const { top } = this;
    if (!top?.node || (!this.dialog && !this.#covered.length)) return false;
    const { owner } = node;
    return !owner.isWithin(top.node) && (!!this.dialog || this.#covered.some((menu) => owner.isWithin(menu)));
  }

  /** The top scope, if it holds a node. */
  around(node?: ControlNode): Scope | undefined {
    const { top } = this;
    return node && (!top?.node || node.owner.isWithin(top.node)) ? top : undefined;
  }

  /** Gives a key to the top scope, and then to the focused control. Returns whether it was used. */
  keyDown(input: KeyInput, focused: ControlNode | undefined, offerToControl: () => boolean): boolean {
    const isOpenPopup = ({ kind, node }: Scope): boolean =>
      kind === 'popup' && node?.owner === focused?.owner;
    const scope = this.top && ([...this.#stack].findLast(isOpenPopup) ?? this.top);
    const action = actionOf(input);
    if (this.scene.dispatch(() => scope?.onKey?.(input, action)) || offerToControl()) return true;
    if (action !== 'back' || !scope?.onBack)
      return !!action && scope?.kind === 'popup' && !focused?.hooks.onNativeInput;
    if (!input.repeat) this.scene.dispatch(() => scope.onBack?.());
    return true;
  }

  #update(): void {
    for (const scope of this.#stack) if (scope.node?.removed) this.#stack.delete(scope);
    const rank = ({ kind, node }: Scope): number => (kind === 'dialog' ? 2 : +!!node);
    const scopes = [...this.#stack]
      .filter(({ kind, node }) => kind !== 'popup' && (node?.shown ?? true))
      .sort((first, second) => rank(first) - rank(second));
    const top = scopes.pop();
    const covered = scopes.flatMap(({ node }) => node ?? []);
    const before = this.top;
    if (top === before && covered.length === this.#covered.length) return;
    this.top = top;
    this.#covered = covered;
    if (top) contenders.add(this);
    else contenders.delete(this);
    this.#pad.restart(!!top);
    this.#onChange();
    if (top !== before) top?.onNeedFocus?.();
  }
}
