import type { KeyInput } from '../../core/input/input.js';
import type { AccessibleElement } from '../accessibility/accessible-element.js';
import { type GateClient, type Listeners, targetOf, withhold } from './gate-client.js';

function toInput(event: KeyboardEvent): KeyInput {
  const { shiftKey: shift, repeat } = event;
  // WebKitGTK gives Shift+Tab no name, so a field would not validate on it, nor an editor outdent.
  const key = event.key === 'Unidentified' && event.code === 'Tab' ? 'Tab' : event.key;
  return { key, shift, shortcut: event.ctrlKey || event.metaKey || event.altKey, repeat, event };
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
    if (used) event.preventDefault();
    // The browser acts on the key next, and must find the input and the Tab order up to date.
    accessibility.sync();
    // WebKit forgets where a blurred field was, and would Tab on from the top of the page.
    if (press.key === 'Tab' && !used && document.activeElement === document.body)
      accessibility.steer(() => element.focus({ preventScroll: true }));
    // A sketch that cancels every key would otherwise trap the focus.
    return used || !!input || press.key === 'Tab';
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
      if (client && accessible && (closedOwnTip || deliver(event, client, accessible))) owner = client;
      else if (targetOf(event) === document.body)
        owner = [...clients].find(({ scene }) => scene.observer?.onLooseKey(toInput(event))) ?? owner;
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
      if (owner && !heardBySketch.has(code)) withhold(event, owner);
      heardBySketch.delete(code);
      heardByControl.delete(code);
    },

    selectionchange() {
      for (const { accessibility } of clients) accessibility.readInput();
    },
  };
}
