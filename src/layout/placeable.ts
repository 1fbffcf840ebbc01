/** A control, or another grid. */
export interface Placeable {
  /** Its left edge. */
  readonly x: number;
}

/** A GUI, for its canvas, or a control such as a panel. */
export interface Fillable {
  /** Whether it is set to show. */
  readonly isVisible: boolean;
}

/** What a grid can do with something. @internal */
export interface LayoutRole {
  readonly layoutItem?: LayoutItem;
  readonly layoutHost?: LayoutHost;
}

/** The roles of controls, which keep theirs out of the way of a subclass's names. @internal */
export const layoutRoles = new WeakMap<object, LayoutRole>();

/** @internal */
export function layoutRoleOf(thing: unknown): LayoutRole {
  return layoutRoles.get(thing as object) ?? (Object(thing) as LayoutRole);
}

/** What a grid needs from something that it places. @internal */
export interface LayoutItem {
  /** The grid that has it, which is told when it leaves. */
  holder?: { release(item: LayoutItem): void; refit(): void; readonly layoutItem: LayoutItem };
  moveInto(x: number, y: number, w: number, h: number): void;
  preferredSize(): [number, number];
  /** Its grid now fills a host, whose child it must become. */
  enter(host: LayoutHost): void;
}

/** What a grid needs from something that it fills. @internal */
export interface LayoutHost {
  /** Called when its size changes. */
  readonly watchers: Set<() => void>;
  /** The control that placed controls become children of. A GUI has none. */
  readonly container?: object;
  room(preferredHeight: () => number): [number, number];
}
