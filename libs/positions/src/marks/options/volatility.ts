import { addDays, daysBetween, earlierOf, fromModel, type IsoDate, laterOf, Refusal } from '@rollbook/conventions';
import { type Fact } from '@rollbook/declarations';
import { seriesName } from '@rollbook/indices';
import {
  findOptionQuote,
  latestOptionQuote,
  latestVolatilities,
  lookBack,
  MissingInput,
  type OptionQuote,
} from '@rollbook/market-data';
import {
  type Cds,
  impliedVolatility,
  type IndexOption,
  type OptionVolatility,
  spreadFromUpfront,
  upfrontFromSpread,
  volatilityAt,
} from '@rollbook/pricing';
import { term, type Workings } from '../../amounts/workings';
import { type OptionTerms } from '../../options/option-facts';
import { indexOn } from '../index-quote';
import { orRefusal } from '../mark';
import { type TenorAsOf } from '../pricing-day';

/** A volatility for one option, and where it came from. */
export interface ChosenVolatility extends OptionVolatility, Workings {
  readonly date: IsoDate;
}

/** The option as if it were dealt on the version in force. */
export const plainOption = ({ kind, expiry, strikePrice, strikeBp }: OptionTerms): IndexOption => ({
  kind,
  expiry,
  ...(strikePrice === undefined ? { strikeBp: Number(strikeBp) } : { strikePrice: Number(strikePrice) }),
});

const kindOfStrike = ({ strikePrice }: { readonly strikePrice?: unknown }): OptionVolatility['of'] =>
  strikePrice === undefined ? 'spread' : 'price';

function chosen(found: OptionVolatility, date: IsoDate, origin: string, sources: readonly number[]): ChosenVolatility {
  const terms = [term('volatility', fromModel(found.volatility), `of the ${found.of}, ${origin} ${date}`)];
  return { ...found, date, terms, sources };
}

/** The option's latest quote from one day through another. */
export function optionQuoteWithin(
  { facts, series, tenor }: TenorAsOf,
  terms: OptionTerms,
  from: IsoDate,
  through: IsoDate,
) {
  return lookBack(through, daysBetween(from, through), (day) => findOptionQuote(facts, series, tenor, terms, day));
}

/** The volatility that a quoted premium implies on its own day, for an option on the version in force then. */
export function impliedBy(market: TenorAsOf, terms: OptionTerms, { data, logPosition }: Fact<OptionQuote>) {
  const [{ cds, spreadBp, sources }, of] = [indexOn(market, data.date), kindOfStrike(terms)];
  const volatility = impliedVolatility(cds, spreadBp, plainOption(terms), Number(data.premiumBp) / 10_000, of);
  const origin = `implied by the premium of ${data.premiumBp} bp on`;
  return chosen({ of, volatility }, data.date, origin, [logPosition, ...sources]);
}

/** A strike price as a spread, or a strike spread as a price, on the day of expiry. */
function strikeAsOther(cds: Cds, { expiry, strikePrice, strikeBp }: OptionTerms): number {
  const atExpiry = { ...cds, tradeDate: laterOf(expiry, cds.tradeDate) };
  if (strikePrice === undefined) return 100 * (1 - upfrontFromSpread(atExpiry, Number(strikeBp)));
  // No spread gives a price above the one at a spread of 0, nor below the recovery.
  const spread = orRefusal(() => spreadFromUpfront(atExpiry, 1 - Number(strikePrice) / 100));
  return spread instanceof Refusal ? (Number(strikePrice) > 100 ? 0 : Infinity) : spread;
}

/** Where a day has both kinds of volatility, or of strike, the kind of the option's own strike is taken. */
function fromSurface({ facts, series, tenor }: TenorAsOf, terms: OptionTerms, cds: Cds): ChosenVolatility | undefined {
  const own = kindOfStrike(terms);
  const unexpired = latestVolatilities(facts, series, tenor, cds.tradeDate).filter(
    ({ data }) => data.expiry > cds.tradeDate,
  );
  const preferring = (list: typeof unexpired, kindOf: (data: (typeof list)[number]['data']) => string) =>
    list.some(({ data }) => kindOf(data) === own) ? list.filter(({ data }) => kindOf(data) === own) : list;
  const surface = preferring(
    preferring(unexpired, ({ of }) => of),
    kindOfStrike,
  );
  const first = surface[0]?.data;
  if (!first) return undefined;
  const points = surface.map(({ data }) => ({
    expiry: data.expiry,
    strike: Number(data.strikePrice ?? data.strikeBp),
    volatility: Number(data.volatilityPct) / 100,
  }));
  const strike = kindOfStrike(first) === own ? Number(terms.strikePrice ?? terms.strikeBp) : strikeAsOther(cds, terms);
  const volatility = volatilityAt(points, cds.tradeDate, terms.expiry, strike) ?? NaN;
  const sources = surface.map(({ logPosition }) => logPosition);
  return chosen({ of: first.of, volatility }, first.date, 'read from those recorded for', sources);
}

/**
 * The volatility for an option: the one that its own quoted premium implies, if that quote is of the mark's day or
 * later than the last recorded volatilities, and otherwise one read from those.
 */
export function volatilityFor(market: TenorAsOf, terms: OptionTerms, cds: Cds): ChosenVolatility {
  const { facts, series, tenor } = market;
  const date = cds.tradeDate;
  const recorded = fromSurface(market, terms, cds);
  const quote = recorded
    ? optionQuoteWithin(market, terms, earlierOf(addDays(recorded.date, 1), date), date)
    : latestOptionQuote(facts, series, tenor, terms, date);
  const implied = quote && orRefusal(() => impliedBy(market, terms, quote));
  const found = implied instanceof Refusal ? recorded : (implied ?? recorded);
  if (found) return found;
  const message =
    `${seriesName(series)} ${tenor} has no volatility for options on ${date}. ` +
    'Enter one with RecordVolatility, or their premiums with RecordOptionQuote.';
  const { expiry, strikePrice, strikeBp } = terms;
  const fields = { family: series.family, series: series.series, tenor, date, expiry, strikePrice, strikeBp };
  throw new MissingInput(message, { command: 'RecordVolatility', fields });
}
