/** The ledger's days are those of UTC, wherever the browser is. */
export const todayInUtc = (): string => new Date().toISOString().slice(0, 10);

export const isPlainDate = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text);

export const instantText = (instant: string): string => instant.slice(0, 19).replace('T', ' ');

export const secondsOf = (date: string): number => Date.parse(date) / 1000;

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

export const lastMonthEnd = (date: string): string => addDays(`${date.slice(0, 7)}-01`, -1);

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / 86_400_000;
