import { type GateClient, withhold } from './gate-client.js';

/** Keeps the touch events of owned pointers from the sketch and the page. They follow the pointer events, under other ids. */
export class TouchGate {
  /** Presses whose touch events have yet to come, which can be matched only by position. */
  #expected: { x: number; y: number; client: GateClient }[] = [];
  readonly #owners = new Map<number, GateClient>();

  /** A GUI has taken this press. */
  expect({ clientX: x, clientY: y }: PointerEvent, client: GateClient): void {
    this.#expected.push({ x, y, client });
  }

  /** No GUI holds a pointer any more. */
  reset(): void {
    this.#expected = [];
  }

  readonly listener = (event: TouchEvent): void => {
    const owners = this.#owners;
    const changed = [...event.changedTouches];
    if (event.type === 'touchstart') {
      for (const { identifier, clientX, clientY } of changed) {
        const press = this.#expected.find(({ x, y }) => Math.hypot(x - clientX, y - clientY) < 2);
        if (press) owners.set(identifier, press.client);
        else owners.delete(identifier);
      }
    }
    if (!owners.size) return;
    const changedOwners = changed.map(({ identifier }) => owners.get(identifier));
    const [owner] = changedOwners;
    if (event.cancelable && changedOwners.some(Boolean)) event.preventDefault();
    if (owner && changedOwners.every(Boolean)) withhold(event, owner);
    else this.#hideOwnedFingers(event);
    if (event.type === 'touchend' || event.type === 'touchcancel') {
      for (const { identifier } of changed) owners.delete(identifier);
    }
  };

  /** The event is partly the sketch's, and p5 1 reads every finger from it. */
  #hideOwnedFingers(event: TouchEvent): void {
    for (const list of ['touches', 'targetTouches', 'changedTouches'] as const) {
      const value = [...event[list]].filter(
        ({ identifier }) => this.#owners.get(identifier)?.passThrough ?? true,
      );
      Object.defineProperty(event, list, {
        value: Object.assign(value, { item: (index: number) => value[index] ?? null }),
      });
    }
  }
}
