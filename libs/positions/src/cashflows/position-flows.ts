import { type Decimal, getOrCreate, roundMoney, sumOf, ZERO } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { trusted } from '../amounts/digits';
import { term, type Workings } from '../amounts/workings';
import { sourcesThrough } from '../contracts/underlying';
import { isPhysical, type UnitFlow } from '../contracts/unit-flows';
import { ownerOn } from '../owners/owner';
import { faceOf, forSide, type Lot, type Position } from '../positions/position';
import { amountTerm } from './amount-term';
import { dealFlows } from './deal-flows';
import { type Flow, isWithin, type Window } from './flow';

const FORMULAS = {
  coupon: '−face × factor × accrual',
  protection: 'face × loss',
  'default-accrual': '−face × fall in factor × accrual',
};

/** The lots that take part in a flow. They share a rate, unless one stepped in on the coupon date of a default accrual. */
function lotsByRate({ lots }: Position, unit: UnitFlow): [rate: Decimal, lots: Lot[]][] {
  const groups: [Decimal, Lot[]][] = [];
  for (const lot of lots) {
    const rate = unit.rateFor(lot);
    const group = groups.find(([other]) => other === rate);
    if (group) group[1].push(lot);
    else if (rate) groups.push([rate, [lot]]);
  }
  return groups;
}

/** Faces are netted before they are multiplied, so that an unwind cancels exactly. */
function unroundedAmount(position: Position, groups: ReturnType<typeof lotsByRate>): Decimal {
  const parts = groups.map(([rate, lots]) => faceOf(lots).times(rate));
  return forSide(position.protection, parts.length > 1 ? trusted(sumOf(parts)) : (parts[0] ?? ZERO));
}

function unitWorkings(position: Position, unit: UnitFlow): Workings {
  const groups = lotsByRate(position, unit);
  const amount = unroundedAmount(position, groups);
  const lots = position.lots.filter((lot) => unit.rateFor(lot));
  const terms = groups.flatMap(([, group]) =>
    group[0] ? [term('face', faceOf(group), 'the face open for this flow'), ...unit.termsFor(group[0])] : [],
  );
  return {
    terms: [...terms, amountTerm(position, amount, FORMULAS[unit.kind])],
    sources: [
      ...lots.map(({ source }) => source),
      ...position.sources,
      ...sourcesThrough(position.contract, unit.date),
    ],
  };
}

/** Gives a position's rounded amounts. The usual flow is on its whole face, and coupons that share a rate are multiplied out once. */
function amountsOf(position: Position): (unit: UnitFlow) => Decimal {
  const { lots, protection, contract } = position;
  const { currency } = contract.series;
  const face = forSide(protection, faceOf(lots));
  const byRate = new Map<Decimal, Decimal>();
  return (unit) => {
    const rate = lots[0] && unit.rateFor(lots[0]);
    return rate && lots.every((lot) => unit.rateFor(lot) === rate)
      ? getOrCreate(byRate, rate, () => roundMoney(face.times(rate), currency))
      : roundMoney(unroundedAmount(position, lotsByRate(position, unit)), currency);
  };
}

/** A flow of the contract, as one row for all of the position's face that is still open. */
function sharedFlow(position: Position, unit: UnitFlow, amount: Decimal): Flow {
  const { id, contract } = position;
  const { currency, centres } = contract.series;
  const { flow, kind, date, settlementDate, reduction } = unit;
  const { book, counterparty } = ownerOn(position, date);
  return {
    id,
    flow,
    kind,
    book,
    counterparty,
    date,
    settlementDate,
    currency,
    centres,
    amount,
    entity: reduction?.entity,
    physical: isPhysical(unit),
    workings: () => unitWorkings(position, unit),
  };
}

/** A position's flows: those of its own trades and unwinds, then those of its contract. Flows of zero are left out. */
export function positionFlows(facts: Facts, position: Position, window: Window): Flow[] {
  const flows: Flow[] = [];
  for (const lot of position.lots) {
    if (lot.deal && isWithin(window, lot.date)) flows.push(...dealFlows(facts, position, lot, lot.deal));
  }
  let amountOf: ((unit: UnitFlow) => Decimal) | undefined;
  for (const unit of position.contract.unitFlows) {
    if (unit.date > window.through) break;
    if (unit.date < window.from || unit.date < position.opensOn) continue;
    amountOf ??= amountsOf(position);
    flows.push(sharedFlow(position, unit, amountOf(unit)));
  }
  return flows.filter(({ amount }) => !amount.isZero());
}
