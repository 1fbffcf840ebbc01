/** A control, or another grid. */
export interface Placeable {
  /** Its left edge. */
  readonly x: number;
  /** @internal */
  readonly layoutItem: LayoutItem;
}

/** A GUI, for its canvas, or a control such as a panel. */
export interface Fillable {
  /** Whether it is set to show. */
  readonly isVisible: boolean;
  /** @internal */
  readonly layoutHost: LayoutHost;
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
