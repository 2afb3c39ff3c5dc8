import { type IsoDate, laterOf, minorUnitsAt } from '@rollbook/conventions';
import { type Effect, type Facts, type Preview, type Row, sameRow } from '@rollbook/declarations';
import { factorOn } from '../contracts/underlying';
import { optionRow, optionsView } from '../options/options-view';
import { ownerOn } from '../owners/owner';
import { type Booking } from '../positions/booking';
import { currentNotionalOn, faceOn, type Position } from '../positions/position';
import { positionRow, positionsView } from '../positions/positions-view';
import { type Side } from '../trades/trade-facts';
import { BookTotals, type Moment } from './book-totals';
import { type ChangedBooking } from './changed-bookings';
import { type PlainTrade } from './plain-trades';
import { forEachPair, RowList } from './row-list';

const isLike = (a: Position, b: Position): boolean => a.id === b.id;

/** The positions and options that would change, each on the day by which its change is in force. */
export class PositionEffects {
  readonly #positions: RowList;
  readonly #options: RowList;
  readonly #totals = new BookTotals<Side>('Current notional by book, in the positions that change', {
    bought: { description: 'Protection bought.', of: (total) => total('buy') },
    sold: { description: 'Protection sold.', of: (total) => total('sell') },
    net: { description: 'Bought less sold.', of: (total) => total('buy').minus(total('sell')) },
  });

  constructor(
    private readonly preview: Preview,
    mostShown: number,
  ) {
    this.#positions = new RowList('Positions', positionsView, mostShown);
    this.#options = new RowList('Options', optionsView, mostShown);
  }

  add({ before, after, window, isDirect }: ChangedBooking): void {
    const date = laterOf(window.through, after?.positions[0]?.opensOn ?? after?.option?.opensOn ?? window.through);
    const opened = (booking: Booking | undefined): Position[] =>
      booking?.positions.filter(({ opensOn }) => opensOn <= date) ?? [];
    forEachPair(opened(before), opened(after), isLike, (was, is) => {
      const rows = (): [Row | undefined, Row | undefined] => [
        was && positionRow(this.preview.before, was, date),
        is && positionRow(this.preview.after, is, date),
      ];
      const hasOtherTerms = isDirect || was?.contract.series.logPosition !== is?.contract.series.logPosition;
      if (was && is && (hasOtherTerms ? areSame(...rows()) : haveSameSize(was, is, date))) return;
      this.#positions.add(rows);
      if (was) this.#total('before', was, date);
      if (is) this.#total('after', is, date);
    });

    if (!before?.option && !after?.option) return;
    const optionAt = (facts: Facts, booking: Booking | undefined): Row | undefined =>
      booking?.option && optionRow(facts, booking.option, { asOf: date, note: () => undefined });
    const rows = [optionAt(this.preview.before, before), optionAt(this.preview.after, after)] as const;
    if (!areSame(...rows)) this.#options.add(() => rows);
  }

  /**
   * Counts the trade's change without building its row. It returns false if the row would be shown, and `add` must then
   * be used.
   */
  count({ trade, face, change: { currency, notional } }: PlainTrade): boolean {
    if (!notional) return true;
    if (!this.#positions.isFull) return false;
    this.#positions.count(1);
    const sums = this.#totals.of(trade.book, currency, trade.protection);
    sums.before += minorUnitsAt(face, notional.before, currency);
    sums.after += minorUnitsAt(face, notional.after, currency);
    return true;
  }

  get effects(): Effect[] {
    return [this.#totals.effect, this.#positions.effect, this.#options.effect];
  }

  #total(moment: Moment, position: Position, date: IsoDate): void {
    const { currency } = position.contract.series;
    this.#totals.add(
      moment,
      ownerOn(position, date).book,
      currency,
      position.protection,
      currentNotionalOn(position, date),
    );
  }
}

function areSame(before: Row | undefined, after: Row | undefined): boolean {
  return before !== undefined && after !== undefined && sameRow(before, after);
}

function haveSameSize(before: Position, after: Position, date: IsoDate): boolean {
  return (
    factorOn(before.contract, date).eq(factorOn(after.contract, date)) &&
    faceOn(before, date).eq(faceOn(after, date)) &&
    before.opensOn === after.opensOn
  );
}
