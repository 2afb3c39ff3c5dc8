import { fromBp, fromModel, type IsoDate, sumOf } from '@rollbook/conventions';
import { type Fact } from '@rollbook/declarations';
import { pendingOn, versionOn } from '@rollbook/indices';
import { latestOptionQuote, type OptionQuote } from '@rollbook/market-data';
import { type IndexOption, optionRisk, type OptionVolatility, valueOption } from '@rollbook/pricing';
import { combined, term, type Workings } from '../../amounts/workings';
import { removalsSinceTrade } from '../../options/removals-since-trade';
import { type Option } from '../../options/option';
import { optionFactor } from '../../options/strike-value';
import { findIndexQuote, type IndexDay, indexDayOf, indexOn, missingIndexQuote } from '../index-quote';
import { type Mark, type Risk } from '../mark';
import { quotedNames } from '../name-quotes';
import { pendingFlag } from '../pending-flag';
import { staleFrom, type TenorAsOf } from '../pricing-day';
import { impliedBy, optionQuoteWithin, plainOption, volatilityFor } from './volatility';

/** At expiry, and once no name is left, every volatility gives the same value. */
const NO_VOLATILITY: OptionVolatility = { of: 'price', volatility: 0 };

function riskOf({ cds, spreadBp }: IndexDay, terms: IndexOption, volatility: OptionVolatility | undefined): Risk {
  const { spreadDv01, delta, vega } = optionRisk(cds, spreadBp, terms, volatility ?? NO_VOLATILITY);
  return { spreadBp, dv01: spreadDv01, delta, vega, volatility };
}

/** Whether a quoted premium can mark the option. It can if the index has lost no name since the option was dealt. */
function quotesItsVersion({ facts, series, asOf }: TenorAsOf, option: Option, quoteDate: IsoDate): boolean {
  const factor = optionFactor(option);
  return [quoteDate, asOf].every((date) => versionOn(facts, series, date).factor.eq(factor));
}

function quotedMark(market: TenorAsOf, { terms }: Option, quote: Fact<OptionQuote>): Mark {
  const { date, premiumBp } = quote.data;
  const rate = fromBp(premiumBp);
  const implied = () => (terms.expiry > date ? impliedBy(market, terms, quote) : undefined);
  return {
    rate,
    source: 'quote',
    quoteDate: date,
    risk: () => riskOf(indexOn(market, date), plainOption(terms), implied()),
    workings: () => ({
      terms: [term('premium', rate, `${premiumBp} bp, quoted on ${date}`)],
      sources: [quote.logPosition],
    }),
  };
}

/** The option as the model takes it, with the names lost since its trade. A stale mark takes their latest quotes. */
function optionOn(market: TenorAsOf, option: Option, { cds }: IndexDay, isCarried: boolean) {
  const date = cds.tradeDate;
  const gone = removalsSinceTrade(market.facts, option, date);
  const ownFactor = optionFactor(option);
  const factor = ownFactor.minus(sumOf(gone.map(({ weight }) => weight)));
  const loss = sumOf(gone.map((name) => name.loss));
  const names = gone.flatMap(({ contract, weight }) =>
    quotedNames(market, contract, date, isCarried ? 'by' : 'on').map((name) => ({
      ...name,
      weight: weight.times(name.weight),
    })),
  );
  const terms: IndexOption = {
    ...plainOption(option.terms),
    factorAtTrade: ownFactor.toNumber(),
    factor: factor.toNumber(),
    loss: loss.toNumber(),
    spunOff: names.map(({ weight, quote }) => ({ weight: weight.toNumber(), spreadBp: Number(quote.data.spreadBp) })),
  };
  const workings: Workings = {
    terms: [
      term('F1', factor, `the factor on ${date}`),
      term('losses', loss, 'Σ weight × (1 − recovery) over the names auctioned since the trade'),
      ...names.map(({ name, weight, quote }) =>
        term(name, weight, `the weight of a name that has left, at ${quote.data.spreadBp} bp on ${quote.data.date}`),
      ),
    ],
    sources: [...gone.flatMap(({ sources }) => sources), ...names.map(({ quote }) => quote.logPosition)],
  };
  return { terms, workings };
}

/**
 * Marks an option from its own quote if that is fresh, is for its version and is no older than the index's quote.
 * Otherwise it takes the model.
 */
export function optionMark(market: TenorAsOf, option: Option): Mark {
  const { facts, series, tenor, asOf } = market;
  const index = findIndexQuote(market);
  const own = index
    ? optionQuoteWithin(market, option.terms, index.quote.data.date, asOf)
    : latestOptionQuote(facts, series, tenor, option.terms, asOf);
  if (own && asOf < staleFrom(series, own.data.date) && quotesItsVersion(market, option, own.data.date)) {
    return quotedMark(market, option, own);
  }
  if (!index) throw missingIndexQuote(market);

  const { staleness } = index;
  const day = indexDayOf(market, index);
  const date = day.cds.tradeDate;
  const { terms, workings } = optionOn(market, option, day, staleness !== undefined);
  const chosen = terms.expiry > date && terms.factor !== 0 ? volatilityFor(market, option.terms, day.cds) : undefined;
  const { premium, forwardPrice, adjustedStrike } = valueOption(day.cds, day.spreadBp, terms, chosen ?? NO_VOLATILITY);
  const rate = fromModel(premium);
  const model = chosen ? (chosen.of === 'price' ? "Black's formula" : "Pedersen's model") : 'its intrinsic value';
  const results = [
    term('forward price', fromModel(forwardPrice), 'with the protection until expiry'),
    ...(adjustedStrike === undefined ? [] : [term('adjusted strike', fromModel(adjustedStrike))]),
    term('premium', rate, `${model} on ${date}`),
  ];
  return {
    rate,
    source: 'model',
    quoteDate: index.quote.data.date,
    staleness,
    flags: [
      ...(chosen && chosen.date < date ? [`Its volatility is that of ${chosen.date}.`] : []),
      ...pendingFlag(facts, pendingOn(facts, series, date), date),
    ],
    risk: () => riskOf(day, terms, chosen),
    workings: () => combined(day, workings, chosen ?? {}, { terms: results }),
  };
}
