import { CouponSchedule, type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { derive, type Facts } from '@rollbook/declarations';
import { removalsOf, requireSeries, requireTenor, type SeriesKey } from '@rollbook/indices';
import { type Accrual, type PremiumTerms } from './accrual';
import { indexUnderlying } from './index-underlying';
import { cachedPerFacts } from './cached-per-facts';
import { type SingleNameTerms, singleNameUnderlying } from './single-name-underlying';
import { trancheUnderlying } from './tranche-underlying';
import { type Reduction, type Underlying } from './underlying';
import { type UnitFlow, unitFlowsOf } from './unit-flows';

/** What all trades on the same terms have in common. It is worked out once, however many trades there are. */
export interface Contract extends Underlying, PremiumTerms {
  readonly unitFlows: readonly UnitFlow[];
  /** The reductions that become single-name positions. */
  readonly spinOffs: readonly Reduction[];
}

export interface ContractTerms extends SeriesKey {
  readonly tenor: Tenor;
  readonly tranche?: string;
  /** Left out for the coupon of the tranche, or else of the series. */
  readonly couponBp?: DecimalString;
  /** Left out where it is inclusive. */
  readonly accrual?: Accrual;
}

function withPremium(underlying: Underlying, ownCouponBp: DecimalString | undefined, accrual: Accrual): Contract {
  const { series, tenor, tranche, maturity } = underlying;
  const couponBp = ownCouponBp ?? tranche?.couponBp ?? requireTenor(series, tenor).couponBp;
  const schedule = new CouponSchedule(series.date, maturity, series.calendar, series.couponMonths);
  const terms = { ...underlying, couponBp, accrual, schedule };
  const spinOffs = underlying.reductions.filter(({ cause }) => cause === 'restructuring');
  return { ...terms, unitFlows: unitFlowsOf(terms), spinOffs };
}

const pollDates = cachedPerFacts((facts, family: string, series: number) =>
  removalsOf(facts, { family, series }).flatMap(({ cause, effectiveDate }) => (cause === 'poll' ? effectiveDate : [])),
);

type Key = [family: string, series: number, tenor: Tenor, couponBp: DecimalString | undefined, accrual: Accrual];

const tradedContract = cachedPerFacts(
  derive((facts, tranche: string | undefined, lastPoll: IsoDate | undefined, ...key: Key) => {
    const [family, number, tenor, couponBp, accrual] = key;
    const series = requireSeries(facts, { family, series: number });
    const underlying =
      tranche === undefined
        ? indexUnderlying(facts, series, tenor, lastPoll ?? series.date)
        : trancheUnderlying(facts, series, tenor, tranche);
    return withPremium(underlying, couponBp, accrual);
  }),
);

const spunOffContract = cachedPerFacts(
  derive((facts, name: string, ...key: Key) => {
    const [family, number, tenor, couponBp, accrual] = key;
    const series = requireSeries(facts, { family, series: number });
    const underlying = singleNameUnderlying(facts, series, tenor, JSON.parse(name) as SingleNameTerms);
    return withPremium(underlying, couponBp, accrual);
  }),
);

/** The contract of a trade made on a date. The date matters only after a poll, as later trades lack the polled name. */
export function contractTraded(facts: Facts, terms: ContractTerms, date: IsoDate): Contract {
  const { family, series, tenor, tranche, couponBp, accrual = 'inclusive' } = terms;
  const lastPoll = tranche === undefined ? pollDates(facts, family, series).findLast((day) => day <= date) : undefined;
  return tradedContract(facts, tranche, lastPoll, family, series, tenor, couponBp, accrual);
}

/** The contract of a name that has left an index contract, whose coupon and accrual it keeps. */
export function contractSpunOff(facts: Facts, parent: Contract, name: SingleNameTerms): Contract {
  const { series, tenor, couponBp, accrual } = parent;
  return spunOffContract(facts, JSON.stringify(name), series.family, series.series, tenor, couponBp, accrual);
}
