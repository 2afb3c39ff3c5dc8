import { type Decimal, getOrCreate, type IsoDate } from '@rollbook/conventions';
import { type Facts, type Term } from '@rollbook/declarations';
import { term } from '../amounts/workings';
import { couponBetween, describeAccrual } from '../contracts/accrual';
import { type Contract } from '../contracts/contract';
import { factorOn, sourcesThrough } from '../contracts/underlying';
import { forSide, type Lot, type Position } from '../positions/position';
import { upfrontAt } from '../trades/quotation';
import { amountTerm } from './amount-term';
import { dealtFlow, type Flow, type FlowKind } from './flow';

/** What the deals of one day in one contract have in common. */
interface DealingDay {
  readonly factor: Decimal;
  readonly accrualStart: IsoDate;
  readonly accrual: Decimal;
}

const dealingDays = new WeakMap<Contract, Map<IsoDate, DealingDay>>();

function dealingDay(contract: Contract, { date, stepIn }: Lot): DealingDay {
  let days = dealingDays.get(contract);
  if (!days) dealingDays.set(contract, (days = new Map<IsoDate, DealingDay>()));
  return getOrCreate(days, date, () => {
    const accrualStart = contract.schedule.accrualStart(stepIn);
    return { factor: factorOn(contract, date), accrualStart, accrual: couponBetween(contract, accrualStart, stepIn) };
  });
}

/** What a trade or an unwind itself costs: the upfront, and the rebate of the coupon accrued so far. */
export function dealFlows(
  facts: Facts,
  position: Position,
  lot: Lot,
  { quotation, unwind }: NonNullable<Lot['deal']>,
): Flow[] {
  const { contract, protection } = position;
  const { date, stepIn, face } = lot;
  const { factor, accrualStart, accrual } = dealingDay(contract, lot);
  const upfront = upfrontAt(facts, contract, date, quotation);
  const notional = forSide(protection, face.times(factor));

  const flow = (kind: FlowKind, rate: Decimal, formula: string, rateTerm: () => Term, sources: readonly number[]) => {
    const amount = notional.times(rate);
    return dealtFlow(position, kind, unwind, date, amount, () => ({
      terms: [
        term('face', face, unwind === undefined ? undefined : 'an unwind is the opposite of a new trade'),
        term('factor', factor, `in force on ${date}`),
        rateTerm(),
        amountTerm(position, amount, formula),
      ],
      sources: [
        position.lots[0]?.source ?? [],
        lot.source,
        position.sources,
        sourcesThrough(contract, date),
        sources,
      ].flat(),
    }));
  };
  const upfrontTerm = (): Term => term('upfront', upfront.rate, upfront.detail);
  const accrualTerm = (): Term => term('accrual', accrual, describeAccrual(contract, accrualStart, stepIn));
  const [paid, rebated] =
    unwind === undefined ? (['upfront', 'accrued'] as const) : (['unwind', 'unwind-accrued'] as const);
  return [
    flow(paid, upfront.rate.neg(), '−face × factor × upfront', upfrontTerm, upfront.sources),
    flow(rebated, accrual, 'face × factor × accrual', accrualTerm, []),
  ];
}
