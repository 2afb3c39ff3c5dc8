import { laterOf } from '@rollbook/conventions';
import { type Effect, type Preview } from '@rollbook/declarations';
import { flowsOfTrade } from '../cashflows/cashflows';
import { cashflowRow, cashflowsView } from '../cashflows/cashflows-view';
import { computedFlows } from '../cashflows/computed-flows';
import { ALL_DATES, type Flow, flowKey } from '../cashflows/flow';
import { keyPaid } from '../settlement/adjustments';
import { CashflowSettled } from '../settlement/settlement-facts';
import { BookTotals, type Moment } from './book-totals';
import { type ChangedBooking } from './changed-bookings';
import { forEachPair, RowList } from './row-list';

type Change = readonly [before: Flow | undefined, after: Flow | undefined];

const isLike = (a: Flow, b: Flow): boolean => a.flow === b.flow && a.id === b.id;

const isSame = (a: Flow, b: Flow): boolean =>
  a.amount === b.amount &&
  a.date === b.date &&
  a.settlementDate === b.settlementDate &&
  a.book === b.book &&
  a.currency === b.currency &&
  a.physical === b.physical &&
  a.confirmation === b.confirmation;

function changesBetween(before: readonly Flow[], after: readonly Flow[]): Change[] {
  const changes: Change[] = [];
  forEachPair(before, after, isLike, (was, is) => {
    if (!was || !is || !isSame(was, is)) changes.push([was, is]);
  });
  return changes;
}

/** The flows that would change, up to today or the day on which the change takes effect, and their sums by book. */
export class CashEffects {
  readonly #rows = new RowList('Cash flows', cashflowsView);
  readonly #totals = new BookTotals('Cash by book, in the flows that change', {
    protection: { description: 'Protection received less paid.', of: (protection) => protection },
    other: { description: 'Coupons, accruals, upfronts and adjustments.', of: (_, other) => other },
    net: { description: 'All received less paid.', of: (protection, other) => protection + other },
  });

  constructor(private readonly preview: Preview) {}

  add(booking: ChangedBooking): void {
    const { before, after } = this.preview;
    for (const [was, is] of this.#changesOf(booking)) {
      this.#rows.add(() => [was && cashflowRow(before, was), is && cashflowRow(after, is)]);
      if (was) this.#count('before', was);
      if (is) this.#count('after', is);
    }
  }

  get byBook(): Effect {
    return this.#totals.effect;
  }

  get flows(): Effect {
    return this.#rows.effect;
  }

  #count(moment: Moment, { book, currency, kind, amount }: Flow): void {
    this.#totals.add(moment, book, currency, kind === 'protection' ? 0 : 1, amount);
  }

  /** Settlements come into it only where a flow that changes has been paid. */
  #changesOf({ trade, isDirect, ...booking }: ChangedBooking): Change[] {
    const { before, after, today } = this.preview;
    const window = { from: booking.window.from, through: laterOf(booking.window.through, today) };
    if (!isDirect) {
      const changes = changesBetween(
        computedFlows(before, booking.before, window),
        computedFlows(after, booking.after, window),
      );
      const paid = changes.length > 0 ? after.within(CashflowSettled, { trade }).map(keyPaid) : [];
      const isPaid = (flow: Flow | undefined): boolean => flow !== undefined && paid.includes(flowKey(flow));
      if (paid.length === 0 || !changes.some((change) => change.some(isPaid))) return changes;
    }
    const whole = { ...ALL_DATES, through: window.through };
    return changesBetween(flowsOfTrade(before, trade, whole), flowsOfTrade(after, trade, whole));
  }
}
