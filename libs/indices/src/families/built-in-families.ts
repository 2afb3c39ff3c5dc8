import { type CreditEventKind, type Family, UNIVERSAL_KINDS } from './family';

const years = (...terms: number[]): string[] => terms.map((term) => `${term}Y`);
const points = (...percents: number[]): string[] => percents.map(String);

const WITH_RESTRUCTURING: CreditEventKind[] = [...UNIVERSAL_KINDS, 'restructuring'];
const EUROPEAN: CreditEventKind[] = [...WITH_RESTRUCTURING, 'governmental-intervention'];
const SOVEREIGN: CreditEventKind[] = ['obligation-acceleration', 'obligation-default', 'repudiation-moratorium'];

type Terms = Omit<Family, 'family'>;

const CDX: Terms = {
  currency: 'USD',
  quotedIn: 'spread',
  tenors: years(5),
  tranchePoints: [],
  springRoll: '03-20',
  centres: ['London', 'NewYork'],
  kinds: UNIVERSAL_KINDS,
  tier: 'senior',
};
const HIGH_YIELD: Terms = { ...CDX, quotedIn: 'price', springRoll: '03-27' };
const EMERGING: Terms = { ...CDX, quotedIn: 'price', kinds: [...WITH_RESTRUCTURING, ...SOVEREIGN] };
const ITRAXX: Terms = { ...CDX, currency: 'EUR', centres: ['London', 'TARGET'], kinds: EUROPEAN };
const OF_EUROPE: Terms = { ...ITRAXX, parent: 'iTraxx.Europe', tenors: years(5, 10) };
const JAPAN: Terms = { ...ITRAXX, currency: 'JPY', centres: ['London', 'TARGET', 'Tokyo'] };
const ITRAXX_IN_USD: Terms = { ...ITRAXX, currency: 'USD', centres: ['London', 'NewYork', 'TARGET'] };
const LEVX: Terms = { ...ITRAXX, quotedIn: 'price', kinds: WITH_RESTRUCTURING };

const standard = (couponBp: number, recoveryPct: number): Partial<Terms> => ({
  couponBp: String(couponBp),
  recoveryPct: String(recoveryPct),
});

// prettier-ignore
export const BUILT_IN_FAMILIES: readonly Family[] = [
  { family: 'CDX.NA.IG', ...CDX, size: 125, ...standard(100, 40), tenors: years(1, 2, 3, 5, 7, 10), tranchePoints: points(0, 3, 7, 15, 100) },
  { family: 'CDX.NA.HY', ...HIGH_YIELD, size: 100, ...standard(500, 30), tenors: years(3, 5, 7, 10), tranchePoints: points(0, 15, 25, 35, 100) },
  { family: 'CDX.EM', ...EMERGING, size: 18, ownWeights: true, ...standard(100, 25), tenors: years(5, 10) },
  { family: 'iTraxx.Europe', ...ITRAXX, size: 125, ...standard(100, 40), tenors: years(1, 3, 5, 7, 10), tranchePoints: points(0, 3, 6, 12, 100) },
  { family: 'iTraxx.Crossover', ...ITRAXX, size: 75, ...standard(500, 40), tenors: years(3, 5, 7, 10), tranchePoints: points(0, 10, 20, 35, 100) },
  { family: 'iTraxx.SenFin', ...OF_EUROPE, size: 30, ...standard(100, 40) },
  { family: 'iTraxx.SubFin', ...OF_EUROPE, size: 30, ...standard(100, 20), tier: 'subordinated' },
  { family: 'iTraxx.Europe.ESG', ...OF_EUROPE, ...standard(100, 40), tenors: years(5) },
  { family: 'iTraxx.Japan', ...JAPAN, size: 40, ...standard(100, 35) },
  { family: 'iTraxx.AsiaExJapan', ...ITRAXX_IN_USD, size: 40, ...standard(100, 35) },
  { family: 'iTraxx.Australia', ...ITRAXX_IN_USD, size: 25, ...standard(100, 40) },
  { family: 'LCDX', ...CDX, size: 100, quotedIn: 'price', tenors: years(3, 5), tranchePoints: points(0, 5, 8, 12, 15, 100), springRoll: '04-03', tier: 'loan' },

  { family: 'CDX.NA.IG.HVOL', ...CDX, size: 30, parent: 'CDX.NA.IG', tenors: years(1, 2, 3, 5, 7, 10) },
  { family: 'CDX.NA.HY.B', ...HIGH_YIELD, parent: 'CDX.NA.HY' },
  { family: 'CDX.NA.HY.BB', ...HIGH_YIELD, parent: 'CDX.NA.HY' },
  { family: 'CDX.NA.HY.HB', ...HIGH_YIELD, parent: 'CDX.NA.HY' },
  { family: 'CDX.NA.XO', ...CDX, size: 35, tenors: years(3, 5, 7, 10) },
  { family: 'CDX.EM.Div', ...EMERGING, size: 40 },
  { family: 'MCDX', ...CDX, size: 50, tenors: years(3, 5, 10), springRoll: '04-03', kinds: WITH_RESTRUCTURING },
  { family: 'iTraxx.NonFin', ...OF_EUROPE, size: 100 },
  { family: 'iTraxx.HiVol', ...OF_EUROPE, size: 30, tenors: years(3, 5, 7, 10) },
  { family: 'iTraxx.Japan.HiVol', ...JAPAN, size: 25, parent: 'iTraxx.Japan' },
  { family: 'iTraxx.AsiaExJapan.HY', ...ITRAXX_IN_USD, size: 20 },
  { family: 'iTraxx.SovX', ...ITRAXX_IN_USD, tenors: years(5, 10), kinds: [...EUROPEAN, ...SOVEREIGN] },
  { family: 'LevX.Senior', ...LEVX, size: 75, tier: 'loan' },
  { family: 'LevX.Sub', ...LEVX, size: 45, tier: 'second-lien' },
];

/** Other names by which the market knows them. */
export const FAMILY_ALIASES: Readonly<Record<string, readonly string[]>> = {
  'CDX.NA.IG': ['CDX.IG'],
  'CDX.NA.HY': ['CDX.HY'],
  'CDX.NA.IG.HVOL': ['CDX.NA.HVOL', 'CDX.HVOL'],
  'CDX.NA.XO': ['CDX.XO'],
  'CDX.EM.Div': ['CDX.EM.Diversified'],
  'iTraxx.Europe': ['iTraxx.Main'],
  'iTraxx.Crossover': ['iTraxx.Europe.Crossover', 'iTraxx.Xover'],
  'iTraxx.SenFin': ['iTraxx.SeniorFinancials'],
  'iTraxx.SubFin': ['iTraxx.SubFinancials'],
  'iTraxx.NonFin': ['iTraxx.NonFinancials'],
  'iTraxx.HiVol': ['iTraxx.Europe.HiVol'],
  'iTraxx.AsiaExJapan.HY': ['iTraxx.Asia.HY'],
  'iTraxx.SovX': ['SovX'],
  'LevX.Senior': ['iTraxx.LevX.Senior'],
  'LevX.Sub': ['iTraxx.LevX.Sub'],
};
