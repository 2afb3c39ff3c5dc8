import { laterOf, minorUnitsAt } from '@rollbook/conventions';
import { type Effect, type Facts, type Preview } from '@rollbook/declarations';
import { readableFlows } from '../cashflows/cashflows';
import { cashflowRow, cashflowsView } from '../cashflows/cashflows-view';
import { computedFlows } from '../cashflows/computed-flows';
import { ALL_DATES, type Flow, flowKey, type FlowKind, type Window } from '../cashflows/flow';
import { findBooking } from '../positions/booking';
import { unlessUnreadable } from '../positions/look-up';
import { applySettlements, type FlowsAt, keyPaid } from '../settlement/adjustments';
import { CashflowSettled } from '../settlement/settlement-facts';
import { BookTotals, type Moment } from './book-totals';
import { type ChangedBooking } from './changed-bookings';
import { type PlainTrade } from './plain-trades';
import { forEachPair, RowList } from './row-list';

type Change = readonly [before: Flow | undefined, after: Flow | undefined];

type Part = 'protection' | 'other';

const partOf = (kind: FlowKind): Part => (kind === 'protection' ? kind : 'other');

const isLike = (a: Flow, b: Flow): boolean => a.flow === b.flow && a.id === b.id;

const isSame = (a: Flow, b: Flow): boolean =>
  a.amount.eq(b.amount) &&
  a.date === b.date &&
  a.settlementDate === b.settlementDate &&
  a.book === b.book &&
  a.counterparty === b.counterparty &&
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
  readonly #rows: RowList;
  readonly #totals = new BookTotals<Part>('Cash by book, in the flows that change', {
    protection: { description: 'Protection received less paid.', of: (total) => total('protection') },
    other: { description: 'Coupons, accruals, upfronts and adjustments.', of: (total) => total('other') },
    net: { description: 'All received less paid.', of: (total) => total('protection').plus(total('other')) },
  });

  constructor(
    private readonly preview: Preview,
    mostShown: number,
  ) {
    this.#rows = new RowList('Cash flows', cashflowsView, mostShown);
  }

  add(booking: ChangedBooking): void {
    const { before, after } = this.preview;
    for (const [was, is] of unlessUnreadable(booking.trade, undefined, () => this.#changesOf(booking)) ?? []) {
      this.#rows.add(() => [was && cashflowRow(before, was), is && cashflowRow(after, is)]);
      if (was) this.#total('before', was);
      if (is) this.#total('after', is);
    }
  }

  /**
   * Counts the trade's changed flows without building their rows. It returns false if a row would be shown, and `add`
   * must then be used.
   */
  count({ trade, face, change: { currency, flows } }: PlainTrade): boolean {
    if (flows.length > 0 && !this.#rows.isFull) return false;
    const held = trade.protection === 'buy' ? face : { digits: -face.digits, places: face.places };
    for (const { names, kind, before, after, hasOtherTerms } of flows) {
      const [was, is] = [minorUnitsAt(held, before, currency), minorUnitsAt(held, after, currency)];
      if (was === is && (was === 0n || !hasOtherTerms)) continue;
      this.#rows.count(names.length);
      const sums = this.#totals.of(trade.book, currency, partOf(kind));
      sums.before += was * BigInt(names.length);
      sums.after += is * BigInt(names.length);
    }
    return true;
  }

  get byBook(): Effect {
    return this.#totals.effect;
  }

  get flows(): Effect {
    return this.#rows.effect;
  }

  #total(moment: Moment, { book, currency, kind, amount }: Flow): void {
    this.#totals.add(moment, book, currency, partOf(kind), amount);
  }

  #changesOf(booking: ChangedBooking): Change[] {
    const { trade, isDirect } = booking;
    const { before, after, today } = this.preview;
    const window = { from: booking.window.from, through: laterOf(booking.window.through, today) };
    if (isDirect) {
      const whole = { ...ALL_DATES, through: window.through };
      return changesBetween(readableFlows(before, trade, whole), readableFlows(after, trade, whole));
    }
    const [was, is] = [computedFlows(before, booking.before, window), computedFlows(after, booking.after, window)];
    return this.#withAdjustments(trade, window, changesBetween(was, is));
  }

  /**
   * Where a changed flow has already been paid, shows the change as an adjustment. Only those flows are held against
   * their settlements.
   */
  #withAdjustments(trade: string, window: Window, changes: Change[]): Change[] {
    const { before, after } = this.preview;
    const settlements = changes.length > 0 ? after.within(CashflowSettled, { trade }) : [];
    if (settlements.length === 0) return changes;
    const keys = new Set(changes.flatMap((change) => change.flatMap((flow) => (flow ? flowKey(flow) : []))));
    // A flow that has changed currency since it was first paid has the new one on the end of its name.
    const paid = settlements.filter((each) => {
      const key = keyPaid(each);
      return keys.has(key) || (key.endsWith(`:${each.data.currency}`) && keys.has(key.slice(0, key.lastIndexOf(':'))));
    });
    if (paid.length === 0) return changes;

    const flowsAt: FlowsAt = (then, dates) => {
      const side = dates === window ? [before.logPosition, after.logPosition].indexOf(then.logPosition) : -1;
      if (side >= 0) return changes.flatMap((change) => change[side] ?? []);
      return computedFlows(then, findBooking(then, trade), dates).filter((flow) => keys.has(flowKey(flow)));
    };
    const adjusted = (facts: Facts): Flow[] =>
      applySettlements(facts, paid, flowsAt, window).filter(({ date }) => date <= window.through);
    return changesBetween(adjusted(before), adjusted(after));
  }
}
