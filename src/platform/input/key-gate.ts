import { actionOf } from '../../core/input/actions.js';
import type { KeyInput } from '../../core/input/input.js';
import { leadingScopes } from '../../core/input/scopes.js';
import { AccessibleElement } from '../accessibility/accessible-element.js';
import { type GateClient, type Listeners, targetOf, withhold } from './gate-client.js';

function toInput(event: KeyboardEvent): KeyInput {
  const { shiftKey: shift, repeat } = event;
  // WebKitGTK gives Shift+Tab no name, so a field would not validate on it, nor an editor outdent.
  const key = event.key === 'Unidentified' && event.code === 'Tab' ? 'Tab' : event.key;
  return { key, shift, shortcut: event.ctrlKey || event.metaKey || event.altKey, repeat, event };
}

/** Whether the page's own focused element needs a key: any key if it is typed in, and Enter and Space if it is pressed. */
function isThePages({ key }: KeyboardEvent, target: unknown): boolean {
  if (!(target instanceof HTMLElement)) return false;
  const isPressed = target.matches(
    'button,a,summary,[type=button],[type=submit],[type=checkbox],[role=button]',
  );
  return isPressed
    ? key === 'Enter' || key === ' '
    : target.isContentEditable || target.matches('input,textarea,select');
}

/** Gives keys to the focused control, and lets the sketch have those that it does not use. */
export function keyListeners(clients: ReadonlySet<GateClient>): Listeners {
  /** The keys that are down, by who has heard of it. A key held from before a field took the focus is in both. */
  const heardBySketch = new Set<string>();
  const heardByControl = new Map<string, GateClient>();
  /** How many accessible elements had been made when the latest key went down. */
  let madeBeforePress = Infinity;

  const aim = (event: Event): [GateClient, AccessibleElement] | [] => {
    for (const client of clients) {
      const accessible = client.accessibility.accessibleAt(targetOf(event));
      if (accessible) return [client, accessible];
    }
    return [];
  };

  const deliver = (
    event: KeyboardEvent,
    { scene, accessibility }: GateClient,
    { input, element }: AccessibleElement,
  ): boolean => {
    const press = toInput(event);
    accessibility.readInput();
    const used = !input?.isComposing(event) && scene.focus.keyDown(press);
    if (used && !input?.mustHear(event)) event.preventDefault();
    // The browser acts on the key next, and must find the input and the Tab order up to date.
    accessibility.sync();
    // WebKit forgets where a blurred field was, and would Tab on from the top of the page.
    if (press.key === 'Tab' && !used && document.activeElement === document.body)
      accessibility.withoutFocusEvents(() => element.focus({ preventScroll: true }));
    // A sketch that cancels every key would otherwise trap the focus.
    return used || !!input || press.key === 'Tab';
  };

  /** Returns whether a GUI's top scope or focused control has kept the key. */
  const offerToGUI = (event: KeyboardEvent, client: GateClient, accessible?: AccessibleElement): boolean => {
    const { focus, scopes, takesInput } = client.scene;
    const keepsAll = !!scopes.dialog && takesInput;
    const input = toInput(event);
    const action = actionOf(input);
    // A key that was already down when the keyboard came here does nothing here.
    const isFresh = focus.freshKeys.has(event.code) || input.key === 'Tab';
    if (isFresh && accessible) return deliver(event, client, accessible) || keepsAll;
    const isUsed = isFresh
      ? focus.keyDown(input)
      : !!(accessible?.input || action === 'accept' || (action && scopes.top));
    if (isUsed) event.preventDefault();
    return isUsed || keepsAll;
  };

  /** Every control that listens for the key gets it, so that one key may work two. */
  const offerToGames = (event: KeyboardEvent): GateClient | undefined => {
    if (isThePages(event, targetOf(event))) return undefined;
    // They are listed first, as a control that this press brings up must not get it too.
    const [taker] = [...clients]
      .flatMap((client) => [...client.scene.keyListeners].map((listener) => ({ client, listener })))
      .filter(({ listener }) => listener.isUsable())
      .filter(({ listener }) => listener.keyDown(toInput(event)));
    if (taker) event.preventDefault();
    return taker?.client;
  };

  /** Offers a key to the top scope and the focused control, and then to controls with keys of their own. Returns who took it. */
  const route = (event: KeyboardEvent): GateClient | undefined => {
    const [aimedAt, accessible] = aim(event);
    const target = targetOf(event);
    const isLoose =
      target === document.body || [...clients].some(({ accessibility }) => accessibility.extras.isParked);
    const leader = leadingScopes();
    const client =
      aimedAt ??
      [...clients].find(({ scene, canvas }) => scene.scopes === leader && (isLoose || target === canvas));
    if (client && offerToGUI(event, client, accessible)) return client;
    return (
      [...clients].find(({ scene }) => isLoose && scene.observer?.onLooseKey(toInput(event))) ??
      offerToGames(event)
    );
  };

  const letGo = (): void => {
    for (const { scene } of clients) for (const listener of scene.keyListeners) listener.letGo(true);
  };

  return {
    keydown(event) {
      const { code } = event;
      const [client, accessible] = aim(event);
      const dismissed =
        event.key === 'Escape' && [...clients].filter(({ scene }) => scene.tooltips.dismiss());
      const closedOwnTip = client && dismissed && dismissed.includes(client);
      // A held Enter goes on repeating after it has left a field.
      let owner = event.repeat && !heardBySketch.has(code) ? heardByControl.get(code) : undefined;
      if (!event.repeat) {
        madeBeforePress = AccessibleElement.count;
        for (const { scene } of clients) scene.focus.freshKeys.add(code);
      }
      owner = (closedOwnTip && !client.scene.scopes.dialog ? client : route(event)) ?? owner;
      if (!event.repeat) {
        heardBySketch.delete(code);
        for (const each of clients) each.scene.noteInput(each === owner ? accessible?.node : undefined);
      }
      if (owner) {
        heardByControl.set(code, owner);
        withhold(event, owner);
      } else {
        heardByControl.delete(code);
        heardBySketch.add(code);
      }
    },

    keypress(event) {
      const owner = heardByControl.get(event.code);
      // The key that has made a field appear is not typed into it.
      if ((aim(event)[1]?.serial ?? 0) > madeBeforePress) event.preventDefault();
      if (owner) withhold(event, owner);
    },

    keyup(event) {
      const { code } = event;
      const [client, accessible] = aim(event);
      const owner = heardByControl.get(code);
      client?.accessibility.readInput();
      client?.scene.noteInput(accessible?.node);
      client?.scene.focus.keyUp(toInput(event));
      for (const { scene } of clients)
        for (const listener of scene.keyListeners) listener.keyUp(toInput(event));
      if (owner && !heardBySketch.has(code)) withhold(event, owner);
      heardBySketch.delete(code);
      heardByControl.delete(code);
    },

    blur: (event) => event.target === window && letGo(),
    // The browser's own menu takes the keys, and with them the news that one has come up.
    contextmenu: (event) =>
      (event as PointerEvent).pointerType !== 'touch' && setTimeout(() => event.defaultPrevented || letGo()),

    selectionchange() {
      for (const { accessibility } of clients) accessibility.readInput();
    },
  };
}
