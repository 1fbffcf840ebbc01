import type { ControlNode } from '../../core/tree/node.js';

/** A row that is never called must not hold the others up for more of their calls than this. */
const PATIENCE = 3;

/** A row, as the queue sees it. */
export interface Teller {
  readonly node: ControlNode;
  /** How much of its news is waiting. */
  waiting: number;
  /** What it would hand over now. */
  snapshot(): unknown;
}

/** Something that the user has done to a row, and that the row's next call must hand over. */
export interface News {
  readonly teller: Teller;
  /** Whether it came with no event, as a loaded value does. */
  readonly byCode: boolean;
  /** Whether it is a click or a file, of which every one counts. Edits of a value run together. */
  isEvent?: boolean;
  changed?: boolean;
  /** Whether it ends an edit. */
  final?: boolean;
  /** Whether the sketch has the value already, and needs only to hear of it. */
  isWritten?: boolean;
  /** The value, once something later has happened. Until then, the control holds it. */
  sealed?: { value: unknown };
  /** The news that it is waiting for, and for how many calls it has. */
  held?: { by: News; calls: number };
}

/** Whether the sketch still lacks a value, or a click. */
export const isOwed = (news: News): boolean => !!(news.isEvent || (news.changed && !news.isWritten));

/** Keeps what the user has done in order, as rows may be called in any other. @internal */
export class NewsQueue {
  list: News[] = [];
  /** Goes up whenever the sketch gets something that may make it change its variables. */
  epoch = 0;
  /** When a panel's first row was last called. Asking the clock for every row is slow. */
  time = 0;

  /** The news that a row's next edit joins, if there is one. */
  openFor(teller: Teller): News | undefined {
    return teller.waiting ? this.list.findLast((news) => news.teller === teller && !news.sealed) : undefined;
  }

  /** Two fingers at once, or the values of one preset, have no order among themselves. */
  add(teller: Teller, event?: Event): News {
    for (const earlier of this.list) {
      const isOver = !earlier.teller.node.isHeld && (!!event || !earlier.byCode);
      if (isOver && isOwed(earlier)) earlier.sealed ??= { value: earlier.teller.snapshot() };
    }
    const news = { teller, byCode: !event };
    this.list.push(news);
    teller.waiting++;
    return news;
  }

  /** A row's oldest news, unless something that came before it has yet to be handed over. */
  take(teller: Teller): News | undefined {
    const place = teller.waiting ? this.list.findIndex((news) => news.teller === teller) : -1;
    const news = this.list[place];
    if (!news) return undefined;
    const by = this.list.find(
      (other, index) => index < place && isOwed(other) && (other.sealed ?? news.isEvent),
    );
    if (by) news.held = { by, calls: news.held?.by === by ? news.held.calls + 1 : 1 };
    if (by && !news.isWritten && (news.held?.calls ?? 0) <= PATIENCE) return undefined;
    this.list.splice(place, 1);
    teller.waiting--;
    this.epoch++;
    return news;
  }

  /** Takes out all of a row's news. */
  drop(teller: Teller): void {
    if (teller.waiting) this.list = this.list.filter((news) => news.teller !== teller);
    teller.waiting = 0;
  }
}
