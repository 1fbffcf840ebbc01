import type { Point } from './geometry.js';

/** How a panel, a folder or a set of tabs stands. @internal */
export interface Arrangement {
  closed?: boolean;
  /** The open tab. */
  page?: string;
  /** Where a panel has been moved to. */
  place?: Point;
}
