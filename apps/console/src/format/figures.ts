const formats = new Map<number, Intl.NumberFormat>();

export const isPlainNumber = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

export function placesOf(digits: string): number {
  const point = digits.indexOf('.');
  return point < 0 ? 0 : digits.length - point - 1;
}

/** With thousands separators and a true minus sign. Given a string, Intl works on its digits, and never on a float. */
export function figure(digits: string | number, places = placesOf(String(digits))): string {
  const format =
    formats.get(places) ??
    new Intl.NumberFormat('en-US', {
      minimumFractionDigits: places,
      maximumFractionDigits: places,
      signDisplay: 'negative',
    });
  formats.set(places, format);
  return format.format(digits as `${number}`).replace('-', '−');
}

export function signedFigure(digits: string, places?: number): string {
  const text = figure(digits, places);
  return /^[\d,.]*[1-9]/.test(text) ? `+${text}` : text;
}

function scaled(digits: string, places: number): bigint {
  return BigInt(digits.replace('.', '') + '0'.repeat(places - placesOf(digits)));
}

function unscaled(units: bigint, places: number): string {
  const digits = String(units < 0n ? -units : units).padStart(places + 1, '0');
  const point = digits.length - places;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${places > 0 ? '.' : ''}${digits.slice(point)}`;
}

/** From one level to another, in percent, cut after eight places. */
export function percentChange(after: string, before: string): string | undefined {
  const places = Math.max(placesOf(after), placesOf(before));
  const base = scaled(before, places);
  return base === 0n ? undefined : unscaled(((scaled(after, places) - base) * 10n ** 10n) / base, 8);
}

/** Exact, with as many places as the finest of them. */
export function sumFigures(all: readonly string[]): string {
  const places = all.reduce((most, each) => Math.max(most, placesOf(each)), 0);
  return unscaled(
    all.reduce((sum, each) => sum + scaled(each, places), 0n),
    places,
  );
}

export const negated = (digits: string): string => (digits.startsWith('-') ? digits.slice(1) : `-${digits}`);

export function compareFigures(a: string, b: string): number {
  const places = Math.max(placesOf(a), placesOf(b));
  return Math.sign(Number(scaled(a, places) - scaled(b, places)));
}

export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
