import { addDays, type Currency, getOrCreate, type IsoDate, toMinorUnits, TupleMap } from '@rollbook/conventions';
import { type Facts, type Note } from '@rollbook/declarations';
import { type Flow } from '../cashflows/flow';
import { idOf, isOption, type Markable, markablesOf } from '../marks/markable';
import { accruedInExercise } from '../options/option-flows';
import { type Booking } from '../positions/booking';
import { unlessUnreadable } from '../positions/look-up';
import { Close, type ClosingValue, NO_VALUE } from './closing-value';
import { type OwnedPeriod, ownedPeriods, type Period, type RowOfOwner } from './periods';
import { windowFlows } from './window-flows';

/** One position or option over one period with one owner: its value at both ends, and the flows between. */
export interface Stretch {
  readonly id: string;
  readonly currency: Currency;
  readonly period: OwnedPeriod;
  /** Undefined where only its settled cash is left, as it was voided or corrected away. */
  readonly item: Markable | undefined;
  readonly start: ClosingValue;
  readonly end: ClosingValue;
  readonly flows: readonly Flow[];
  /** The part of an `exercise` flow that is carry, in minor units. */
  readonly accruedInExercise: bigint;
}

const isIn = ({ from, through }: Period, { date }: Flow): boolean => from < date && date <= through;

/** Cuts trades into stretches. It values each contract once at each close, for all the trades that it is given. */
export class Stretches {
  readonly #closes = new Map<IsoDate, Close>();
  readonly #windows = new TupleMap((from: IsoDate, through: IsoDate) =>
    windowFlows(this.facts, { from: addDays(from, 1), through }),
  );

  constructor(
    private readonly facts: Facts,
    private readonly rowOf: RowOfOwner,
    private readonly note: Note,
  ) {}

  /**
   * The stretches of a trade and its parts over adjoining periods. A stretch with no value at either end and no flow is
   * left out.
   */
  of(trade: string, booking: Booking | undefined, periods: readonly Period[]): Stretch[] {
    const flows = unlessUnreadable(trade, this.note, () => this.#flowsOf(trade, booking, periods));
    if (!flows) return [];
    const items = booking ? markablesOf(booking) : [];
    const owned = booking ? periods.flatMap((period) => ownedPeriods(booking.owners, period, this.rowOf)) : [];
    const stretches = items.flatMap((item) => this.#ofItem(item, owned, flows));
    for (const flow of flows) {
      if (this.rowOf(flow) === undefined || items.some((item) => isFlowOf(item, flow))) continue;
      const { id, currency, book, counterparty } = flow;
      const partOf = periods.find((each) => isIn(each, flow)) as Period;
      const period = { ...partOf, partOf, owner: { book, counterparty } };
      const values = { item: undefined, start: NO_VALUE, end: NO_VALUE, accruedInExercise: 0n };
      stretches.push({ id, currency, period, flows: [flow], ...values });
    }
    return stretches;
  }

  #flowsOf(trade: string, booking: Booking | undefined, periods: readonly Period[]): Flow[] {
    const [first, last] = [periods[0], periods.at(-1)];
    if (!first || !last) return [];
    return this.#windows.of(first.from, last.through)(trade, booking);
  }

  #ofItem(item: Markable, periods: readonly OwnedPeriod[], allFlows: readonly Flow[]): Stretch[] {
    const [id, { currency }] = [idOf(item), item.contract.series];
    const own = allFlows.filter((flow) => isFlowOf(item, flow));
    const stretches: Stretch[] = [];
    for (const period of periods) {
      const last = stretches.at(-1);
      const start = last?.period.through === period.from ? last.end : this.#value(item, period.from);
      const end = this.#value(item, period.through);
      const flows = own.filter((flow) => isIn(period, flow));
      if (start === NO_VALUE && end === NO_VALUE && flows.length === 0) continue;
      const isExercised = isOption(item) && flows.some(({ kind }) => kind === 'exercise');
      const accrued = isExercised ? toMinorUnits(accruedInExercise(this.facts, item), currency) : 0n;
      stretches.push({ id, currency, period, item, start, end, flows, accruedInExercise: accrued });
    }
    return stretches;
  }

  #value(item: Markable, date: IsoDate): ClosingValue {
    return getOrCreate(this.#closes, date, () => new Close(this.facts, date)).value(item);
  }
}

/** A trade that was corrected into another currency still has what it settled in the first. */
function isFlowOf(item: Markable, { id, currency }: Flow): boolean {
  return id === idOf(item) && currency === item.contract.series.currency;
}
