import { CURRENCIES } from '@rollbook/conventions';
import { wordsIn } from './cell';

/** How many times its face a sum of money is written: 10 in millions is 10,000,000. */
export const SCALES = { ones: 1, thousands: 1e3, millions: 1e6, billions: 1e9 } as const;
export type Scale = keyof typeof SCALES;

const SCALE_WORDS: readonly (readonly [Scale, RegExp])[] = [
  ['thousands', /^(?:k|000s?|thousands?|thou|tsd)$/],
  ['millions', /^(?:m|mm|mn|mio|mil|mill|mln|mlns|millions?)$/],
  ['billions', /^(?:bn|bln|mrd|billions?)$/],
];
const OTHER_CURRENCIES = ['CNY', 'CNH', 'NZD', 'SEK', 'NOK', 'DKK', 'KRW', 'BRL', 'MXN', 'ZAR', 'PLN', 'INR'];
const CODES: readonly string[] = [...CURRENCIES, ...OTHER_CURRENCIES];
const SIGNS: Readonly<Record<string, string>> = { '€': 'EUR', '£': 'GBP', '¥': 'JPY', US$: 'USD', $: '$' };
/** Currencies in words, and the reference rates after which their curves are named. */
const CURRENCY_WORDS: readonly (readonly [string, RegExp])[] = [
  ['USD', /^u ?s dollars?$|\b(?:sofr|fed ?funds?)\b/],
  ['EUR', /^euros?$|\b(?:estr|ester|eonia|euribor)\b/],
  ['GBP', /^(?:(?:pounds? )?sterling|british pounds?)$|\bsonia\b/],
  ['JPY', /^(?:japanese )?yen$|\btonar?\b/],
  ['CHF', /^swiss francs?$|\bsaron\b/],
];
const DOLLARS = ['USD', 'AUD', 'CAD', 'SGD', 'HKD'];

/** For a regular expression that ignores case. */
export const CURRENCY_PATTERN = `US\\$|[$€£¥]|${CODES.join('|')}`;

export const scaleNamed = (word: string): Scale | undefined =>
  SCALE_WORDS.find(([, spelling]) => spelling.test(word.toLowerCase()))?.[0];

/** The code for a code or a sign. A dollar sign stays one, as it does not say whose dollars. */
export function currencyNamed(text: string): string | undefined {
  const name = text.toUpperCase();
  return CODES.includes(name) ? name : Object.hasOwn(SIGNS, name) ? SIGNS[name] : undefined;
}

/** EURUSD for EUR/USD or eurusd. */
export function currencyPairNamed(text: string): string | undefined {
  const [, base = '', quoted = ''] = /^([A-Z]{3})[ /-]?([A-Z]{3})$/.exec(text.toUpperCase()) ?? [];
  return CODES.includes(base) && CODES.includes(quoted) ? base + quoted : undefined;
}

export const isCurrency = (stated: string, currency: string): boolean =>
  stated === currency || (stated === '$' && DOLLARS.includes(currency));

/** The scale that a heading or a unit states: "Notional (USD mm)". */
export function scaleStatedBy(label: string): Scale | undefined {
  const words = wordsIn(label).split(' ');
  return words.map((word) => scaleNamed(currencyNamed(word.slice(0, 3)) ? word.slice(3) : word)).find(Boolean);
}

export function currencyStatedBy(label: string): string | undefined {
  return [...wordsIn(label).split(' '), ...(label.match(/[$€£¥]/) ?? [])].map(currencyNamed).find(Boolean);
}

/** The currency that a cell means, by its code, its sign, its name in words or the name of its reference rate. */
export function currencyMeantBy(text: string): string | undefined {
  const words = wordsIn(text);
  return currencyNamed(text) ?? currencyStatedBy(text) ?? CURRENCY_WORDS.find(([, name]) => name.test(words))?.[0];
}

/** Reads a cell of a column of currencies. Unknown text is kept in capitals, so that it never passes for another currency. */
export const currencyIn = (text: string): string =>
  currencyPairNamed(text) ?? currencyMeantBy(text) ?? text.slice(0, 40).toUpperCase();
