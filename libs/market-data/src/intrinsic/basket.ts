import { type Decimal, fromBp, fromModel, groupBy, type IsoDate, Refusal, type Tenor } from '@rollbook/conventions';
import { day, type Facts, Optional } from '@rollbook/declarations';
import { constituentsOn, entityName, requireSeries, requireTenor, type Series, TenorFields } from '@rollbook/indices';
import { HazardCurve, singleNameMaturity, valueAtSpread } from '@rollbook/pricing';
import { lookBack } from '../look-back';
import { type SingleNameQuote, SingleNameQuoteRecorded } from '../quotes/single-name-quotes';
import { type Contract, contractOn } from '../valuation';
import { type NameValue } from './intrinsic-price';

export class BasketKeys extends TenorFields {
  @Optional(day(), 'The day valued. By default, the latest within a month on which any of its names is quoted.')
  date?: IsoDate;
}

export const INTRINSIC_METHODS = ['simple', 'hazard-curve'] as const;
export type IntrinsicMethod = (typeof INTRINSIC_METHODS)[number];

export interface BasketName {
  readonly entity: string;
  readonly weight: Decimal;
  /** Undefined for a method whose quotes the name lacks. */
  readonly values: Readonly<Record<IntrinsicMethod, NameValue | undefined>>;
}

export interface Basket {
  readonly series: Series;
  readonly contract: Contract;
  readonly coupon: Decimal;
  readonly names: readonly BasketName[];
}

const DAYS_SEARCHED = 31;

function quotedNames(facts: Facts, series: Series, date: IsoDate) {
  const ofTier = facts.within(SingleNameQuoteRecorded, { date }).filter(({ data }) => data.tier === series.tier);
  if (ofTier.length === 0) return undefined;
  const quotes = groupBy(
    ofTier.map(({ data }) => data),
    ({ entity }) => entity,
  );
  const names = constituentsOn(facts, series, date).map((name) => ({ ...name, quotes: quotes.get(name.entity) ?? [] }));
  return names.some((name) => name.quotes.length > 0) ? { date, names } : undefined;
}

/** Takes the name's spread for the same tenor as if it were flat. */
function simpleValue(
  contract: Contract,
  tenor: Tenor,
  weight: Decimal,
  quotes: readonly SingleNameQuote[],
): NameValue | undefined {
  const spreadBp = quotes.find((quote) => quote.tenor === tenor)?.spreadBp;
  if (spreadBp === undefined) return undefined;
  return { weight, spread: fromBp(spreadBp), rpv01: fromModel(valueAtSpread(contract, Number(spreadBp)).rpv01) };
}

/** Bootstraps every tenor quoted, each to its own standard maturity. */
function curveValue(contract: Contract, weight: Decimal, quotes: readonly SingleNameQuote[]): NameValue | undefined {
  const spreads = quotes
    .map(({ tenor, date, spreadBp }) => ({ maturity: singleNameMaturity(date, tenor), spreadBp: Number(spreadBp) }))
    .filter(({ maturity }) => maturity > contract.tradeDate);
  if (spreads.length === 0) return undefined;
  const { parSpreadBp, rpv01 } = new HazardCurve(contract, spreads).value(contract.maturity, contract.couponBp);
  return { weight, spread: fromBp(fromModel(parSpreadBp)), rpv01: fromModel(rpv01) };
}

/** The names of the version in force, each priced on the series' coupon, maturity and recovery. */
export function basketOf(
  facts: Facts,
  keys: BasketKeys,
  asOf: IsoDate,
  note: (message: string) => void,
): Basket | undefined {
  const series = requireSeries(facts, keys);
  const { tenor, couponBp } = requireTenor(series, keys.tenor);
  const lastDay = keys.date ?? asOf;
  const quoted = lookBack(lastDay, keys.date ? 0 : DAYS_SEARCHED, (date) => quotedNames(facts, series, date));
  if (!quoted) {
    const when = keys.date ? 'on' : 'in the month up to';
    note(`None of its names has a ${series.tier} quote ${when} ${lastDay}. RecordSingleNameQuote enters them.`);
    return undefined;
  }
  const orNoted = <Value>(subject: string, value: () => Value): Value | undefined => {
    try {
      return value();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      note(`${subject} cannot be valued. ${error.message}`);
      return undefined;
    }
  };
  const contract = orNoted('The basket', () => contractOn(facts, series, tenor, quoted.date));
  if (!contract) return undefined;
  if (contract.maturity <= quoted.date) {
    note(`Its ${tenor} tenor matured on ${contract.maturity}.`);
    return undefined;
  }
  const names = quoted.names.map(({ entity: id, weight, quotes }) => {
    const entity = entityName(facts, id, quoted.date);
    const simple = orNoted(entity, () => simpleValue(contract, tenor, weight, quotes));
    return {
      entity,
      weight,
      values: { simple, 'hazard-curve': orNoted(entity, () => curveValue(contract, weight, quotes)) },
    };
  });
  return { series, contract, coupon: fromBp(couponBp), names };
}
