import type { KeyInput } from '../../core/input/input.js';
import type { AccessibleElement } from '../accessibility/accessible-element.js';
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

  /** A dialog gets every key that is not meant for another GUI or for the page's own elements. */
  const offerToModal = (
    event: KeyboardEvent,
    aimedAt?: GateClient,
    accessible?: AccessibleElement,
  ): GateClient | undefined => {
    const target = targetOf(event);
    const client = [...clients].find(
      ({ scene, canvas }) =>
        scene.modal &&
        scene.takesInput &&
        (aimedAt ? aimedAt.scene === scene : target === document.body || target === canvas),
    );
    if (client?.scene.dispatch(() => client.scene.modal?.onKey(toInput(event)))) event.preventDefault();
    else if (client && accessible) deliver(event, client, accessible);
    return client;
  };

  /** Every control that listens for the key gets it, so that one key may work two. */
  const offerToGames = (event: KeyboardEvent): GateClient | undefined => {
    if (isThePages(event, targetOf(event))) return undefined;
    const [taker] = [...clients].filter(
      ({ scene }) => [...scene.keyListeners].filter((listener) => listener.keyDown(toInput(event))).length,
    );
    if (taker) event.preventDefault();
    return taker;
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
      const isLoose =
        targetOf(event) === document.body ||
        [...clients].some(({ accessibility }) => accessibility.extras.isParked);
      owner =
        offerToModal(event, client, accessible) ??
        (client && accessible && (closedOwnTip || deliver(event, client, accessible)) ? client : undefined) ??
        [...clients].find(({ scene }) => isLoose && scene.observer?.onLooseKey(toInput(event))) ??
        offerToGames(event) ??
        owner;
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
