interface VendorNames {
  /** A vendor may follow any of these names with one of `endings`. All are written without spaces. */
  readonly names: readonly string[];
  readonly endings: readonly string[];
  /** The European Central Bank's key for the series. */
  readonly seriesKey?: string;
}

const OF_A_RATE = ['', 'INDEX', 'RATE'];
const OF_A_TICKER = ['', 'CURNCY', 'BGNCURNCY', 'CMPNCURNCY'];

/** Each fixing that the ledger's rules use, with the names, tickers and series keys that vendors give it. */
const VENDOR_NAMES: Readonly<Record<string, VendorNames>> = {
  EONIA: { names: ['EONIA'], endings: OF_A_RATE, seriesKey: 'EON.D.EONIA_TO.RATE' },
  ESTR: {
    names: ['ESTR', 'ESTER', 'ESTRON', 'EUROSHORT-TERMRATE', 'EUROSHORTTERMRATE'],
    endings: OF_A_RATE,
    seriesKey: 'EST.B.EU000A2X2A25.WT',
  },
  FEDFUNDS: { names: ['FEDFUNDS', 'EFFR', 'FEDL01', 'DFF', 'USD-FED-FUND'], endings: OF_A_RATE },
  // A plain "SOFR Index" is the compounded level, not the rate.
  SOFR: { names: ['SOFR'], endings: ['', 'RATE', 'RATEINDEX'] },
  EURUSD: { names: ['EURUSD', 'EUR/USD'], endings: OF_A_TICKER, seriesKey: 'EXR.D.USD.EUR.SP00.A' },
  'EUR.SWAP.5Y': { names: ['EUSA5'], endings: OF_A_TICKER },
  'USD.SWAP.5Y': { names: ['USSW5', 'USSWAP5'], endings: OF_A_TICKER },
  'JPY.SWAP.5Y': { names: ['JYSW5', 'JYSWAP5'], endings: OF_A_TICKER },
};

const SPELLINGS = new Map(
  Object.entries(VENDOR_NAMES).map(([name, { names, endings, seriesKey = name }]) => [
    name,
    [...new Set([name, ...names.flatMap((each) => endings.map((ending) => each + ending)), seriesKey])],
  ]),
);
const MEANINGS = new Map([...SPELLINGS].flatMap(([name, spellings]) => spellings.map((each) => [each, name] as const)));

/** A series key may stand within a longer heading, and Refinitiv writes the euro as EUR=. */
const WITHIN_HEADINGS: readonly (readonly [name: string, pattern: RegExp])[] = [
  ['EONIA', /\bEONIA_TO\.RATE\b/],
  ['ESTR', /\bEU000A2X2A25\.WT\b/],
  ['EURUSD', /\bEXR\.D\.USD\.EUR\.SP00\.A\b|^EUR=(?: ?\((?:BID|MID)\))?$/],
];
const SWAP_RATE = /^[A-Z]{3}\.SWAP\.\d\d?Y$/;
const LONGEST_LABEL = 300;

/** In capitals, with no spaces. */
export const asFixingName = (text: string): string => text.replace(/\s+/g, '').toUpperCase().replace('€', 'E');

/** FEDFUNDS for EFFR. Any other name stands for itself. */
export const standardNameOf = (name: string): string => MEANINGS.get(name) ?? name;

/** Every name under which a fixing may be stored, its standard one first. The first release stored a name as typed. */
export const spellingsOf = (name: string): readonly string[] => SPELLINGS.get(standardNameOf(name)) ?? [name];

/** The fixing that a heading, title or cell names, if it is a known one. A unit after it makes no difference. */
export function rateNamed(label: string): string | undefined {
  const text = label
    .slice(0, LONGEST_LABEL)
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/ ?\((?:IN )?(?:%|BPS?|PERCENT)\)$| ?%$/, '');
  if (SWAP_RATE.test(text)) return text;
  const withoutSource = text.replace(/ \w+ CURNCY$/, ' CURNCY');
  return MEANINGS.get(asFixingName(withoutSource)) ?? WITHIN_HEADINGS.find(([, pattern]) => pattern.test(text))?.[0];
}

export function isInterestRate(name: string): boolean {
  return ![undefined, 'EURUSD'].includes(rateNamed(name));
}
