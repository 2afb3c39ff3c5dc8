/** As a key or a field, it selects what has no counterparty. */
export const NO_COUNTERPARTY = '(none)';
