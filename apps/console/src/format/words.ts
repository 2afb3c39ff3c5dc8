import { type Cell } from '@rollbook/client';

const SPELLINGS: Readonly<Record<string, string>> = {
  bp: 'bp',
  dv01: 'DV01',
  edd: 'EDD',
  fx: 'FX',
  id: 'ID',
  isin: 'ISIN',
  mtm: 'MTM',
  pct: '%',
  pnl: 'P&L',
  red: 'RED',
  sha256: 'SHA-256',
  rpv01: 'RPV01',
  york: 'York',
};
const UNIT = /(?<=[a-z\d])(Pct|Bp)$/;

export const textOf = (cell: Cell | undefined): string => String(cell ?? '');

/** `RollSeries`, `rollSeries` and `roll-series` all give "Roll series". */
export function inWords(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .split(/[- ]/)
    .map((word) => SPELLINGS[word] ?? word)
    .join(' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A label as it stands inside a sentence: "trade date", but "RED code". */
export const midSentence = (label: string): string => label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

/** A field's name carries its unit: `recoveryPct` is "Recovery", in "%". */
export function labelOf(name: string): { label: string; unit: string | undefined } {
  // On a page, a position is always a holding. The API also uses the word for an event's place in the log.
  if (/^(position|[a-z]\w*Position)$/.test(name)) {
    return { label: inWords(name.replace(/position$/i, 'Event')), unit: undefined };
  }
  const suffix = UNIT.exec(name)?.[0];
  return { label: inWords(name.replace(UNIT, '')), unit: suffix && SPELLINGS[suffix.toLowerCase()] };
}

export function labelWithUnit(name: string): string {
  const { label, unit } = labelOf(name);
  return unit === undefined ? label : `${label} ${unit}`;
}

/** A series' name is its family, a space and its number. */
export function seriesNamed(name: string): { family: string; series: string } {
  const space = name.lastIndexOf(' ');
  return { family: name.slice(0, space), series: name.slice(space + 1) };
}

/** Tells whether a text holds every word of a search, in any case and order. */
export function searchFor(search: string): (text: string) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => {
    const lower = text.toLowerCase();
    return words.every((word) => lower.includes(word));
  };
}

/** A choice that is the name of a command, an event or a financial centre is put into words. Any other stays as it is. */
export const choiceInWords = (choice: string): string =>
  /^([A-Z][a-z]+){2,}$/.test(choice) ? inWords(choice) : choice;
