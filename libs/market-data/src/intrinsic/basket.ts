import { type Decimal, fromBp, groupBy, type IsoDate } from '@rollbook/conventions';
import { day, type Facts, type Note, Optional, unlessRefused } from '@rollbook/declarations';
import {
  constituentsOn,
  entityName,
  identityOf,
  isBeforeOpening,
  requireSeries,
  requireTenor,
  type Series,
  TenorFields,
  type Tier,
} from '@rollbook/indices';
import { lookBack } from '../look-back';
import { isCounted, SingleNameQuoteRecorded } from '../quotes/single-name-quotes';
import { type SourcedCds, cdsOn } from '../valuation';
import { curveValue, type NameValue, simpleValue } from './name-value';

export class BasketKeys extends TenorFields {
  @Optional(day(), 'The day valued. By default, the latest within a month on which any of its names is quoted.')
  date?: IsoDate;
}

export const INTRINSIC_METHODS = ['simple', 'hazard-curve'] as const;
type IntrinsicMethod = (typeof INTRINSIC_METHODS)[number];

interface BasketName {
  readonly entity: string;
  readonly weight: Decimal;
  readonly tier: Tier;
  /** Undefined for a method whose quotes the name lacks. */
  readonly values: Readonly<Record<IntrinsicMethod, NameValue | undefined>>;
}

interface Basket {
  readonly series: Series;
  readonly cds: SourcedCds;
  readonly coupon: Decimal;
  readonly names: readonly BasketName[];
}

const DAYS_SEARCHED = 31;

function quotedNames(facts: Facts, series: Series, date: IsoDate) {
  const ofDay = facts.within(SingleNameQuoteRecorded, { date }).filter((quote) => isCounted(facts, quote));
  if (ofDay.length === 0 || isBeforeOpening(series, date)) return undefined;
  const byEntity = groupBy(
    ofDay.map(({ data }) => data),
    ({ entity }) => identityOf(facts, entity),
  );
  const names = constituentsOn(facts, series, date).map((name) => ({
    ...name,
    quotes: byEntity.get(identityOf(facts, name.entity))?.filter(({ tier }) => tier === name.tier) ?? [],
  }));
  return names.some((name) => name.quotes.length > 0) ? { date, names } : undefined;
}

/** The names of the version in force, each priced on the series' coupon, maturity and recovery. */
export function basketOf(facts: Facts, keys: BasketKeys, asOf: IsoDate, note: Note): Basket | undefined {
  const series = requireSeries(facts, keys);
  const { tenor, couponBp } = requireTenor(series, keys.tenor);
  const lastDay = keys.date ?? asOf;
  if (isBeforeOpening(series, lastDay, note)) return undefined;
  const quoted = lookBack(lastDay, keys.date ? 0 : DAYS_SEARCHED, (date) => quotedNames(facts, series, date));
  if (!quoted) {
    const when = keys.date ? 'on' : 'in the month up to';
    note(`None of its names has a ${series.tier} quote ${when} ${lastDay}. RecordSingleNameQuote enters them.`);
    return undefined;
  }
  const valued = <Value>(subject: string, value: () => Value): Value | undefined =>
    unlessRefused((why) => note(`${subject} cannot be valued. ${why}`), value);
  const cds = valued('The basket', () => cdsOn(facts, series, tenor, quoted.date));
  if (!cds) return undefined;
  if (cds.maturity <= quoted.date) {
    note(`Its ${tenor} tenor matured on ${cds.maturity}.`);
    return undefined;
  }
  const names = quoted.names.map(({ entity: id, weight, tier, quotes }) => {
    const entity = entityName(facts, id, quoted.date);
    const simple = valued(entity, () => simpleValue(cds, tenor, weight, quotes));
    const onCurve = valued(entity, () => curveValue(cds, weight, quotes));
    return { entity, weight, tier, values: { simple, 'hazard-curve': onCurve } };
  });
  return { series, cds, coupon: fromBp(couponBp), names };
}
