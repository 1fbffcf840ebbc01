const PASSIVE_REASON = 'it only shows things, and takes no input';

/** What controls that take no input refuse. */
export const PASSIVE_REFUSALS = {
  setAction: PASSIVE_REASON,
  enable: PASSIVE_REASON,
  disable: PASSIVE_REASON,
};
