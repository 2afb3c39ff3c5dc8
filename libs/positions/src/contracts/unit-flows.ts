import {
  compareText,
  type CouponPeriod,
  type Decimal,
  FIRST_DATE,
  getOrCreate,
  type IsoDate,
  laterOf,
} from '@rollbook/conventions';
import { type Term } from '@rollbook/declarations';
import { term } from '../amounts/workings';
import { couponBetween, describeAccrual, type PremiumTerms, stepIn } from './accrual';
import { isCarriedIn } from './carried-in';
import { factorOn, type Reduction, type Underlying } from './underlying';

/** The dates of a lot, which decide the flows that it takes part in. */
export interface LotDates {
  readonly date: IsoDate;
  /** It has the coupon of each period that ends after this day. */
  readonly stepIn: IsoDate;
}

/** A flow that every trade in a contract shares, for the buyer of a unit of face. */
export interface UnitFlow {
  /** Unique in the contract, and unchanged by a corrected date or price. */
  readonly flow: string;
  readonly kind: 'coupon' | 'protection' | 'default-accrual';
  readonly date: IsoDate;
  readonly settlementDate: IsoDate;
  readonly reduction?: Reduction;
  /** The amount for a unit of the lot's face. Undefined if the lot was dealt too late to take part in this flow. */
  rateFor(lot: LotDates): Decimal | undefined;
  termsFor(lot: LotDates): Term[];
}

/** Whether the buyer delivers debt of the same face for it. */
export const isPhysical = ({ kind, reduction }: UnitFlow): boolean =>
  kind === 'protection' && reduction?.cause === 'no-auction';

type Terms = Underlying & PremiumTerms;

/** Periods of one length at one factor share their rate, so a position can use one amount for them all. */
type CouponRates = Map<string, Decimal>;

/** A maturity soon after a coupon date puts a second coupon in that month. */
function couponName({ schedule }: Terms, payment: IsoDate, end: IsoDate): string {
  const month = payment.slice(0, 7);
  const isSecond = schedule.periods.some((period) => period.end < end && period.payment.startsWith(month));
  return `coupon:${month}${isSecond ? ':2' : ''}`;
}

function coupon(contract: Terms, { start, end, payment }: CouponPeriod, rates: CouponRates): UnitFlow {
  const factor = factorOn(contract, payment);
  const accrual = couponBetween(contract, start, end);
  const own = factor.times(accrual).neg();
  const rate = getOrCreate(rates, own.toFixed(), () => own);
  return {
    flow: couponName(contract, payment, end),
    kind: 'coupon',
    date: payment,
    settlementDate: payment,
    rateFor: (lot) => (end > lot.stepIn ? rate : undefined),
    termsFor: () => [
      term('factor', factor, `in force on ${payment}`),
      term('accrual', accrual, describeAccrual(contract, start, end)),
    ],
  };
}

function onReduction(kind: UnitFlow['kind'], reduction: Reduction): Omit<UnitFlow, 'rateFor' | 'termsFor'> {
  const { label, date, settlementDate } = reduction;
  return { flow: `${kind}:${label}`, kind, date, settlementDate, reduction };
}

function protection(contract: Terms, reduction: Reduction): UnitFlow {
  const { entity, date, weight, recovery, loss } = reduction;
  const rule = recovery ? 'weight × (1 − recovery)' : 'the weight: par, against delivery of the debt';
  return {
    ...onReduction('protection', reduction),
    rateFor: (lot) => (lot.date < date ? loss : undefined),
    termsFor: () => [
      term('weight', weight, `of ${entity}`),
      ...(recovery ? [term('recovery', recovery)] : []),
      term('loss', loss, contract.tranche ? "the part of the pool's loss within the tranche, over its width" : rule),
    ],
  };
}

/** Settles a defaulted name's coupon. The buyer owes it through the determination date, and has paid up to `paidTo`. */
function defaultAccrual(contract: Terms, reduction: Reduction): UnitFlow {
  const { schedule } = contract;
  const { entity, date, fall } = reduction;
  const owedTo = stepIn(contract, reduction.determinationDate);
  const paidTo = schedule.periods.findLast(({ payment }) => payment < date)?.end ?? schedule.accrualStart(FIRST_DATE);
  const startFor = (lot: LotDates): IsoDate =>
    lot.stepIn > paidTo ? laterOf(paidTo, schedule.accrualStart(lot.stepIn)) : paidTo;
  const rateFrom = (start: IsoDate): Decimal => fall.times(couponBetween(contract, start, owedTo)).neg();
  const usualRate = rateFrom(paidTo);
  return {
    ...onReduction('default-accrual', reduction),
    rateFor(lot) {
      if (lot.date >= date) return undefined;
      const start = startFor(lot);
      return start === paidTo ? usualRate : rateFrom(start);
    },
    termsFor: (lot) => [
      term('fall in factor', fall, `as ${entity} leaves`),
      term('accrual', couponBetween(contract, startFor(lot), owedTo), describeAccrual(contract, startFor(lot), owedTo)),
    ],
  };
}

/** In date order. A restructured name has none here: it takes its accrued coupon with it when it spins off. */
export function unitFlowsOf(contract: Terms): UnitFlow[] {
  const rates: CouponRates = new Map();
  const settled = contract.reductions.filter(({ cause, fall }) => cause !== 'restructuring' && !fall.isZero());
  return [
    ...settled.flatMap((reduction) => [protection(contract, reduction), defaultAccrual(contract, reduction)]),
    ...contract.schedule.periods.map((period) => coupon(contract, period, rates)),
  ]
    .filter(({ date }) => !isCarriedIn(contract.series, date))
    .sort((a, b) => compareText(a.date, b.date));
}
