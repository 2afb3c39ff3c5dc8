/** Each fixing that the ledger's rules use, with the names, tickers and series keys that vendors give it. */
const RATES: readonly (readonly [name: string, spelling: RegExp])[] = [
  ['EONIA', /^EONIA(?: INDEX| RATE)?$|\bEONIA_TO\.RATE\b/],
  ['ESTR', /^(?:[E€]STE?R|ESTRON|EURO SHORT.TERM RATE)(?: INDEX| RATE)?$|\bEU000A2X2A25\.WT\b/],
  ['FEDFUNDS', /^(?:FED ?FUNDS|FEDL01|EFFR|DFF)(?: INDEX| RATE)?$/],
  // A plain "SOFR Index" is the compounded level, not the rate.
  ['SOFR', /^SOFR(?: ?RATE(?: INDEX)?)?$/],
  ['EURUSD', /^EUR\/?USD(?: (?:\w+ )?CURNCY)?$|\bEXR\.D\.USD\.EUR\.SP00\.A\b/],
  ['EUR.SWAP.5Y', /^EUSA5(?: (?:\w+ )?CURNCY)?$/],
  ['USD.SWAP.5Y', /^USSW(?:AP)?5(?: (?:\w+ )?CURNCY)?$/],
  ['JPY.SWAP.5Y', /^JYSW(?:AP)?5(?: (?:\w+ )?CURNCY)?$/],
];
const SWAP_RATE = /^[A-Z]{3}\.SWAP\.\d\d?Y$/;
const LONGEST_LABEL = 300;

/** The fixing that a heading, title or cell names, if it is a known one. A unit after it makes no difference. */
export function rateNamed(label: string): string | undefined {
  const text = label
    .slice(0, LONGEST_LABEL)
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/ ?\((?:IN )?(?:%|BPS?|PERCENT)\)$| ?%$/, '');
  return SWAP_RATE.test(text) ? text : RATES.find(([, spelling]) => spelling.test(text))?.[0];
}

export function isInterestRate(name: string): boolean {
  return ![undefined, 'EURUSD'].includes(rateNamed(name));
}
