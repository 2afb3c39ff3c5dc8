/** A field or command as it is typed: tradeDate gives trade-date. */
export const kebabCase = (name: string): string => name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase();
