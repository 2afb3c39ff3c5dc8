import {
  capitalised,
  type Currency,
  fromModel,
  getOrCreate,
  minorUnitsAt,
  Refusal,
  type Scaled,
  scaled,
} from '@rollbook/conventions';
import { type Note } from '@rollbook/declarations';
import { priceString } from '../amounts/digits';
import { priceOf } from '../trades/quotation';
import { findIndexQuote } from './index-quote';
import { versionHeld } from './index-mark';
import { orRefusal } from './mark';
import { isOption, type Markable, type OpenMarkable } from './markable';
import { type Marks, type UnitValue } from './marks';

const DELTA_PLACES = 4;

/** "index", "tranche", "single-name" or "option" */
function instrumentOf(item: Markable): string {
  if (isOption(item)) return 'option';
  if (item.contract.tranche) return 'tranche';
  return item.contract.name ? 'single-name' : 'index';
}

/** An index that waits for a rate still shows the day of its quote. */
function dayQuoted({ facts, asOf }: Marks, item: Markable) {
  if (instrumentOf(item) !== 'index') return undefined;
  const { series, tenor } = item.contract;
  return findIndexQuote({ facts, series, tenor, asOf }, versionHeld(facts, item.contract, asOf))?.quote.data.date;
}

/** The figures that all positions in one contract, or all options on the same terms, have in common. */
function sharedFigures(marks: Marks, item: Markable, unit: UnitValue, note: Note) {
  const { factor, mark, awaited } = unit;
  const result = orRefusal(() => mark?.risk?.());
  const [risk, riskAwaited] = result instanceof Refusal ? [undefined, result] : [result, undefined];
  const lacking = awaited ?? riskAwaited;
  if (lacking) note(lacking.message);
  const remarks = [
    ...(mark?.staleness ? [`${capitalised(mark.staleness.reason)}.`] : []),
    ...(mark?.flags ?? []),
    ...(awaited ? [awaited.message] : []),
    ...(riskAwaited ? [`It has no DV01. ${riskAwaited.message}`] : []),
  ];
  const onFace = (rate: number | undefined) => (rate === undefined ? undefined : scaled(factor.times(fromModel(rate))));
  const delta = risk?.delta === undefined ? undefined : fromModel(risk.delta).toDecimalPlaces(DELTA_PLACES);
  const volatility = risk?.volatility;
  return {
    unit,
    notional: scaled(factor),
    dv01: onFace(risk?.dv01),
    vega: onFace(risk?.vega),
    delta: delta?.toFixed() ?? null,
    deltaIfSold: (isOption(item) ? delta?.neg() : delta)?.toFixed() ?? null,
    instrument: instrumentOf(item),
    quoteDate: (mark ? mark.quoteDate : dayQuoted(marks, item)) ?? null,
    price: mark && !isOption(item) ? priceString(priceOf(mark.rate)) : null,
    premiumBp: mark && isOption(item) ? priceString(mark.rate.times(10_000)) : null,
    spreadBp: risk ? priceString(fromModel(risk.spreadBp)) : null,
    volatilityPct: volatility ? priceString(fromModel(volatility.volatility).times(100)) : null,
    volatilityOf: volatility?.of ?? null,
    note: remarks.length > 0 ? remarks.join(' ') : null,
  };
}

/** One position's or option's figures. Amounts are in minor units, and undefined where an input is missing. */
export interface Valued extends OpenMarkable {
  readonly shared: ReturnType<typeof sharedFigures>;
  readonly currency: Currency;
  readonly notional: bigint;
  readonly clean: bigint | undefined;
  readonly accrued: bigint;
  readonly dv01: bigint | undefined;
  readonly vega: bigint | undefined;
}

/** Gives the value and the risk of whatever is open at one close. `note` hears of each missing input. */
export function valuerOf(marks: Marks, note: Note): (open: OpenMarkable) => Valued {
  const kept = new Map<UnitValue, Valued['shared']>();
  return ({ item, face }) => {
    const unit = marks.of(item);
    const shared = getOrCreate(kept, unit, () => sharedFigures(marks, item, unit, note));
    const [{ currency }, signed] = [item.contract.series, scaled(face)];
    const at = (rate: Scaled): bigint => minorUnitsAt(signed, rate, currency);
    const notional = at(shared.notional);
    return {
      item,
      face,
      shared,
      currency,
      notional: notional < 0n ? -notional : notional,
      clean: unit.clean && at(unit.clean),
      accrued: at(unit.accrued),
      dv01: shared.dv01 && at(shared.dv01),
      vega: shared.vega && at(shared.vega),
    };
  };
}
