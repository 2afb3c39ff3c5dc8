import { Refusal } from '@rollbook/conventions';
import { OptionBooked, TradeBooked } from '@rollbook/positions';
import { type DealWord } from '../../names/deal-words';
import { type SheetRow } from '../../reading/sheet';
import { textAt } from '../../tables/named-columns';
import { type Reading } from '../reading';
import { type RowWord, rowWords } from '../row-words';

const WORDS: readonly DealWord[] = ['cancelled', 'unwind', 'ended', 'tranche', 'option', 'other-product'];

/** What a blotter's columns of status, action and product say of each row. */
export class DealStates {
  readonly #wordsAt;
  /** By trade, the last line that cancels it. */
  readonly #cancelled = new Map<string | undefined, number>();

  constructor(
    private readonly reading: Reading,
    private readonly tradeColumn: number | undefined,
  ) {
    this.#wordsAt = rowWords(reading, WORDS);
  }

  /** A cancellation may stand on a row of its own, before or after the trade. */
  async findCancellations(): Promise<void> {
    const { table } = this.reading;
    await table.pace.each(table.rows, (row) => {
      if (this.find(row, 'cancelled') && !this.find(row, 'unwind'))
        this.#cancelled.set(textAt(row, this.tradeColumn), row.line);
    });
  }

  find(row: SheetRow, word: DealWord): RowWord | undefined {
    return this.#wordsAt(row).find((each) => each.word === word);
  }

  /** The cause to skip a row that is cancelled, or is no index product. Refuses one that leaves open what to record. */
  causeToSkip(row: SheetRow): string | undefined {
    const { facts } = this.reading;
    const trade = textAt(row, this.tradeColumn) ?? '';
    const [cancelled, line] = [this.find(row, 'cancelled'), this.#cancelled.get(trade)];
    const booked =
      line === undefined ? undefined : (facts.find(TradeBooked, { trade }) ?? facts.find(OptionBooked, { trade }));
    if (cancelled && booked) {
      throw new Refusal(
        'conflicting-rows',
        `${cancelled.evidence}, but ${trade} is booked. Withdraw it first, with Void of position ${booked.logPosition}.`,
      );
    }
    if (cancelled) return cancelled.evidence;
    if (line !== undefined && line > row.line) return 'Cancelled by a later row';
    if (line !== undefined) {
      throw new Refusal(
        'conflicting-rows',
        `${trade} is cancelled on line ${line}, so this row may be the cancelled trade or a new one. Keep one.`,
      );
    }
    return this.find(row, 'other-product')?.evidence;
  }

  /** A trade that is over may be listed with the terms of its start or of its end. */
  requireNotEnded(row: SheetRow): void {
    const ended = this.find(row, 'ended');
    if (!ended) return;
    const message = `${ended.evidence}, which does not say whether the row is the trade or its end. Name the word unwind, live or cancelled with --map, or give ${ended.ignoreFlag}.`;
    throw new Refusal('unsettled-column', message, { field: 'map' });
  }
}
