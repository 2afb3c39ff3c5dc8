import { groupBy } from '@rollbook/conventions';
import { type Facts, type Term } from '@rollbook/declarations';
import { toCash } from '../amounts/cash';
import { Fraction } from '../amounts/fraction';
import { term, type Workings } from '../amounts/workings';
import { couponBetween, describeAccrual } from '../contracts/accrual';
import { factorOn, sourcesThrough } from '../contracts/underlying';
import { type UnitFlow } from '../contracts/unit-flows';
import { forSide, type Lot, type Position } from '../positions/position';
import { upfrontAt } from '../trades/level';
import { dealtFlow, type Flow, type FlowKind, isWithin, type Window } from './flow';

/** What a trade or an unwind itself costs: the upfront, and the rebate of the coupon accrued so far. */
function dealFlows(facts: Facts, position: Position, lot: Lot, { level, unwind }: NonNullable<Lot['deal']>): Flow[] {
  const { contract, protection } = position;
  const { date, stepIn, face } = lot;
  const factor = factorOn(contract, date);
  const upfront = upfrontAt(facts, contract, date, level);
  const accrualStart = contract.schedule.accrualStart(stepIn);
  const accrual = couponBetween(contract, accrualStart, stepIn);

  const flow = (kind: FlowKind, rate: Fraction, formula: string, rateTerm: () => Term, sources: readonly number[]) => {
    const amount = forSide(protection, face.times(factor).times(rate));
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
    flow(paid, upfront.rate.negated, '−face × factor × upfront', upfrontTerm, upfront.sources),
    flow(rebated, accrual, 'face × factor × accrual', accrualTerm, []),
  ];
}

function amountTerm({ protection }: Position, amount: Fraction, formula: string): Term {
  return term('amount', amount, protection === 'buy' ? formula : `${formula}, with the sign turned for a seller`);
}

const FORMULAS = {
  coupon: '−face × factor × accrual',
  protection: 'face × loss',
  'default-accrual': '−face × fall in factor × accrual',
};

function unitWorkings(position: Position, unit: UnitFlow, amount: Fraction): Workings {
  const lots = position.lots.filter((lot) => unit.rateFor(lot));
  // Lots share their terms, unless one stepped in on the very coupon date of a default accrual.
  const alike = [...groupBy(lots, (lot) => unit.rateFor(lot)).values()];
  const terms = alike.flatMap((group) => {
    const face = term('face', Fraction.sum(group.map((lot) => lot.face)), 'the face open for this flow');
    return group[0] ? [face, ...unit.termsFor(group[0])] : [];
  });
  return {
    terms: [...terms, amountTerm(position, amount, FORMULAS[unit.kind])],
    sources: [
      ...lots.map(({ source }) => source),
      ...position.sources,
      ...sourcesThrough(position.contract, unit.date),
    ],
  };
}

/** One row on the face still open: the only work left for each trade is to multiply and round. */
function sharedFlow(position: Position, unit: UnitFlow): Flow | undefined {
  let total = Fraction.ZERO;
  for (const lot of position.lots) {
    const rate = unit.rateFor(lot);
    if (rate) total = total.plus(lot.face.times(rate));
  }
  if (total.isZero) return undefined;
  const { id, book, contract } = position;
  const { currency, centres } = contract.series;
  const { flow, kind, date, settlementDate, reduction } = unit;
  const exact = forSide(position.protection, total);
  return {
    id,
    flow,
    kind,
    book,
    date,
    settlementDate,
    currency,
    centres,
    amount: toCash(exact, currency),
    entity: reduction?.entity,
    physical: kind === 'protection' && reduction?.cause === 'no-auction',
    workings: () => unitWorkings(position, unit, exact),
  };
}

/** Those of its own deals, then those of its contract. Flows of zero are left out. */
export function positionFlows(facts: Facts, position: Position, window: Window): Flow[] {
  const flows: Flow[] = [];
  for (const lot of position.lots) {
    if (lot.deal && isWithin(window, lot.date)) flows.push(...dealFlows(facts, position, lot, lot.deal));
  }
  for (const unit of position.contract.unitFlows) {
    if (unit.date > window.through) break;
    const flow = unit.date >= window.from && unit.date >= position.opensOn && sharedFlow(position, unit);
    if (flow) flows.push(flow);
  }
  return flows.filter(({ amount }) => amount !== 0n);
}
