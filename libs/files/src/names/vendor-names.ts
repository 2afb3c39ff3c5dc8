import { type IndexName } from './index-name';

const SPELLINGS: Readonly<Record<string, string>> = {
  'CDX.NA.IG': 'djcdxnaig cdxnorthamericaninvestmentgrade cdxinvestmentgrade naig ig',
  'CDX.NA.HY': 'djcdxnahy cdxnorthamericanhighyield cdxhighyield nahy hy',
  'CDX.EM': 'djcdxem cdxemergingmarkets',
  'iTraxx.Europe': 'itrxeur itraxxeur itraxxeuropemain main',
  'iTraxx.Crossover': 'itrxxover itraxxeuropexover xover crossover',
  'iTraxx.SenFin': 'itraxxfinsen itraxxeuropeseniorfinancials itraxxsnrfin itrxsnrfin snrfin senfin seniorfinancials',
  'iTraxx.SubFin':
    'itraxxfinsub itraxxeuropesubfinancials itraxxeuropesubordinatedfinancials itrxsubfin subfin subfinancials',
  'iTraxx.Europe.ESG': 'itraxxmsciesgscreenedeurope',
  'iTraxx.Japan': 'itrxjapan',
  'iTraxx.AsiaExJapan': 'itraxxasiaxj itraxxasiaxjig itraxxasiaexjapanig itrxexjpig',
  'iTraxx.AsiaExJapan.HY': 'itraxxasiaxjhy',
  'iTraxx.Australia': 'itrxaus',
  'iTraxx.NonFin': 'itraxxeuropenonfinancial itraxxeuropenonfinancials',
  'iTraxx.SovX': 'itraxxsovxwe itraxxsovxwesteur itraxxsovxwesterneurope',
  'LevX.Senior': 'levxsen',
  'LevX.Sub': 'itraxxlevxsubordinate',
  LCDX: 'lcdxna',
  MCDX: 'mcdxna',
};

/** How Bloomberg, ICE, Markit and traders spell a family, in lower case with nothing between the words. */
export const VENDOR_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries(SPELLINGS).flatMap(([family, names]) => names.split(' ').map((name) => [name, family] as const)),
);

const fiveYear = (family: string, quotedIn: IndexName['quotedIn']): IndexName => ({ family, tenor: '5Y', quotedIn });

/** Bloomberg's tickers for whichever series is on the run. */
export const BLOOMBERG_GENERICS: ReadonlyMap<string, IndexName> = new Map([
  ['IBOXUMAE', fiveYear('CDX.NA.IG', 'spread')],
  ['IBOXHYAE', fiveYear('CDX.NA.HY', 'price')],
  ['IBOXHYSE', fiveYear('CDX.NA.HY', 'spread')],
  ['ITRXEBE', fiveYear('iTraxx.Europe', 'spread')],
  ['ITRXEXE', fiveYear('iTraxx.Crossover', 'spread')],
  ['ITRXESE', fiveYear('iTraxx.SenFin', 'spread')],
  ['ITRXEUE', fiveYear('iTraxx.SubFin', 'spread')],
]);
