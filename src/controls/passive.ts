const REASON = 'it only shows things, and takes no input';

/** What controls that take no input refuse. */
export const PASSIVE_REFUSALS = { setAction: REASON, enable: REASON, disable: REASON };
