import {
  type Currency,
  type Decimal,
  getOrCreate,
  type IsoDate,
  laterOf,
  type Scaled,
  scaled,
  ZERO,
} from '@rollbook/conventions';
import { type Preview } from '@rollbook/declarations';
import { isWithin } from '../cashflows/flow';
import { stepIn } from '../contracts/accrual';
import { type Contract, type ContractTerms, contractTraded } from '../contracts/contract';
import { factorOn } from '../contracts/underlying';
import { isPhysical, type UnitFlow } from '../contracts/unit-flows';
import { daysChanged } from './contract-changes';
import { forEachPair } from './row-list';

/** The amount for one unit of face, before and after the change. */
interface Rates {
  readonly before: Scaled;
  readonly after: Scaled;
}

const rates = (before: Decimal = ZERO, after: Decimal = ZERO): Rates => ({
  before: scaled(before),
  after: scaled(after),
});

/** Flows that change alike on a unit of face bought, as most coupons do. A rate is zero where there is no such flow. */
export interface FlowChange extends Rates {
  readonly names: string[];
  readonly kind: UnitFlow['kind'];
  /**
   * True if their dates or their manner of settlement change, so that they count as changed even at the same amount.
   */
  readonly hasOtherTerms: boolean;
}

/** What a change to an index does to each unit of face traded on one day, on one set of terms. */
export interface UnitChange {
  readonly currency: Currency;
  readonly flows: readonly FlowChange[];
  /** The current notional, where the factor changes. */
  readonly notional: Rates | undefined;
}

const haveSameTerms = (a: UnitFlow, b: UnitFlow): boolean =>
  a.date === b.date && a.settlementDate === b.settlementDate && isPhysical(a) === isPhysical(b);

function flowChanges(before: Contract, after: Contract, date: IsoDate, counts: (date: IsoDate) => boolean) {
  const lot = { date, stepIn: stepIn(after, date) };
  const flowsOf = ({ unitFlows }: Contract): UnitFlow[] => unitFlows.filter((unit) => counts(unit.date));
  const changes = new Map<string, FlowChange>();
  forEachPair(
    flowsOf(before),
    flowsOf(after),
    (a, b) => a.flow === b.flow,
    (was, is) => {
      const either = is ?? was;
      if (!either) return;
      const { flow, kind } = either;
      const [oldRate, newRate] = [was?.rateFor(lot), is?.rateFor(lot)];
      const hasOtherTerms = was !== undefined && is !== undefined && !haveSameTerms(was, is);
      const likeness = [kind, oldRate, newRate, hasOtherTerms].join();
      getOrCreate(changes, likeness, () => ({ names: [], kind, hasOtherTerms, ...rates(oldRate, newRate) })).names.push(
        flow,
      );
    },
  );
  return [...changes.values()];
}

/** Undefined where trades must be compared in full: a name spins off, or the change reaches back to the trade date. */
export function unitChangeOf(preview: Preview, terms: ContractTerms, tradeDate: IsoDate): UnitChange | undefined {
  const before = contractTraded(preview.before, terms, tradeDate);
  const after = contractTraded(preview.after, terms, tradeDate);
  if (before.spinOffs.length > 0 || after.spinOffs.length > 0) return undefined;
  const { currency } = after.series;
  const days = daysChanged(before, after);
  if (!days) return { currency, flows: [], notional: undefined };
  if (days.from <= tradeDate) return undefined;

  const window = { from: days.from, through: laterOf(days.through, preview.today) };
  const [was, is] = [factorOn(before, days.through), factorOn(after, days.through)];
  const notional = days.through > after.maturity ? rates() : rates(was, is);
  return {
    currency,
    flows: flowChanges(before, after, tradeDate, (date) => isWithin(window, date)),
    notional: was.eq(is) ? undefined : notional,
  };
}
