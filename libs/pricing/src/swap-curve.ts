import {
  addMonths,
  daysBetween,
  type IsoDate,
  monthOf,
  parseTenor,
  Refusal,
  type Tenor,
  tenorMonths,
  WEEKDAYS,
} from '@rollbook/conventions';
import { type DayCount, yearFraction } from './day-counts';
import { DiscountCurve, type DiscountFactor } from './discount-curve';
import { badInput, readDay, readRate } from './inputs';
import { solve } from './solve';
import { type SwapConventions } from './swap-conventions';

/** Rates by tenor, as fractions: { '6M': 0.012 }. */
export type RatesByTenor = Readonly<Record<Tenor, number>>;

export interface CurveRates {
  readonly deposits?: RatesByTenor;
  readonly swaps?: RatesByTenor;
}

interface Instrument {
  readonly field: keyof CurveRates;
  readonly tenor: Tenor;
  readonly months: number;
  readonly rate: number;
}

const SPOT_DAYS = 2;

function modifiedFollowing(date: IsoDate): IsoDate {
  const following = WEEKDAYS.following(date);
  return monthOf(following) === monthOf(date) ? following : WEEKDAYS.before(date);
}

function instrumentsOf(rates: CurveRates, field: keyof CurveRates): Instrument[] {
  return Object.entries(rates[field] ?? {}).map(([name, rate]) => {
    const tenor = parseTenor(name);
    if (tenor === undefined) throw badInput(field, 'keyed by terms such as 6M or 5Y', name);
    return { field, tenor, months: tenorMonths(tenor), rate: readRate(`${field}.${tenor}`, rate) };
  });
}

/** The fixed leg's payments for a rate of 1, counted back from the end. A deposit has only one. */
function payments(spot: IsoDate, months: number, everyMonths: number, dayCount: DayCount): [IsoDate, number][] {
  const dateAt = (month: number): IsoDate => modifiedFollowing(addMonths(spot, Math.max(month, 0)));
  return Array.from({ length: Math.ceil(months / everyMonths) }, (_, back) => {
    const month = months - back * everyMonths;
    return [dateAt(month), yearFraction(dayCount, dateAt(month - everyMonths), dateAt(month))];
  });
}

/**
 * Bootstraps the standard model's curve. Each deposit and swap starts two weekdays after the date,
 * and adds the one node that makes it worth par.
 */
export function curveFromRates(date: IsoDate, rates: CurveRates, conventions: SwapConventions): DiscountCurve {
  readDay('date', date);
  const { depositDayCount, fixedDayCount, fixedMonths } = conventions;
  if (!Number.isInteger(fixedMonths) || fixedMonths < 1) throw badInput('fixedMonths', 'at least 1', fixedMonths);
  const spot = WEEKDAYS.after(date, SPOT_DAYS);
  const instruments = [...instrumentsOf(rates, 'deposits'), ...instrumentsOf(rates, 'swaps')];
  const nodes: DiscountFactor[] = [];
  for (const { field, tenor, months, rate } of instruments.sort((a, b) => a.months - b.months)) {
    const end = modifiedFollowing(addMonths(spot, months));
    if (end === nodes.at(-1)?.date) {
      throw new Refusal('invalid-curve', `Two rates are given for ${tenor}. Keep one.`, { field });
    }
    const fixedLeg =
      field === 'swaps'
        ? payments(spot, months, fixedMonths, fixedDayCount)
        : payments(spot, months, months, depositDayCount);
    const years = daysBetween(date, end) / 365;
    const nodeAt = (zeroRate: number): DiscountFactor => ({ date: end, factor: Math.exp(-zeroRate * years) });
    const gapAt = (zeroRate: number): number => {
      const curve = new DiscountCurve(date, [...nodes, nodeAt(zeroRate)]);
      const annuity = fixedLeg.reduce((sum, [payment, fraction]) => sum + fraction * curve.factorOn(payment), 0);
      return curve.factorOn(spot) - curve.factorOn(end) - rate * annuity;
    };
    const zeroRate = solve({ gapAt, slopeAt: () => years }, rate, -1, 1);
    if (zeroRate === undefined) {
      const message = `No discount factor fits ${field}.${tenor} after the shorter terms. Check the rates and their unit.`;
      throw new Refusal('no-solution', message, { field });
    }
    nodes.push(nodeAt(zeroRate));
  }
  return new DiscountCurve(date, nodes);
}
