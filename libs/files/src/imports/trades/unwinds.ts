import { compareText, Decimal, type DecimalString, getOrCreate, type IsoDate, Refusal } from '@rollbook/conventions';
import { TradeBooked, TradeUnwound } from '@rollbook/positions';
import { type Reading } from '../reading';
import { type DealtAt } from './dealt-at';

export const UNWIND_HEADINGS = {
  originalTrade: [
    'original trade',
    'original trade id',
    'orig trade id',
    'original id',
    'parent trade id',
    'parent id',
    'unwinds',
  ],
  unwindDate: ['unwind date', 'close-out date'],
};

/** What an unwind needs to know of its trade. */
export interface Original {
  readonly family: string;
  readonly series: number;
  readonly tenor: string;
  readonly tranche?: string;
  readonly couponBp?: DecimalString;
  readonly protection?: string;
  readonly tradeDate: IsoDate;
}

interface UnwindRow extends DealtAt {
  readonly line: number;
  readonly trade: string;
  readonly date: IsoDate;
  readonly notional: DecimalString | undefined;
}

const isSame = (a: DecimalString | undefined, b: DecimalString | undefined): boolean =>
  a === undefined || b === undefined ? a === b : new Decimal(a).eq(b);

/** The unwinds in a blotter. They are recorded after its trades, as they may close those. */
export class BlotterUnwinds {
  readonly #booked = new Map<string | undefined, Original>();
  readonly #rows: UnwindRow[] = [];

  constructor(private readonly reading: Reading) {}

  noteBooked(trade: string | undefined, original: Original): void {
    this.#booked.set(trade, original);
  }

  /** The trade of a position such as T-1 or T-1/Acme Corp. One that came out of an option has none. */
  originalOf(id: string, evidence: string): Original | undefined {
    const original = this.#booked.get(id) ?? this.reading.facts.find(TradeBooked, { trade: id })?.data;
    if (original || id.includes('/')) return original;
    const message = `${evidence}, but no trade ${id} is booked, in the ledger or in this file. Book it first, or name the column of the trade that is unwound with --columns '{"originalTrade": "HEADING"}'.`;
    throw new Refusal('unknown-trade', message);
  }

  push(unwind: UnwindRow): void {
    this.#rows.push(unwind);
  }

  /** Each unwind is a fact of its own, so one that the ledger has is left out: a longer blotter repeats the earlier ones. */
  async addCommands(): Promise<void> {
    const { reading } = this;
    const unmatched = new Map<string, (DealtAt & Pick<UnwindRow, 'date' | 'notional'>)[]>();
    await reading.table.pace.each(
      this.#rows.sort((a, b) => compareText(a.date, b.date)),
      ({ line, ...unwind }) => {
        const { trade, date, notional } = unwind;
        const [booked = trade, ...parts] = trade.split('/');
        const recorded = getOrCreate(unmatched, trade, () =>
          reading.facts
            .within(TradeUnwound, { trade: booked })
            .flatMap(({ data }) => ((data.part ?? '') === parts.join('/') ? data : [])),
        );
        const at = recorded.findIndex(
          (each) =>
            each.date === date &&
            isSame(each.notional, notional ?? each.notional) &&
            (['price', 'spreadBp', 'upfrontPct'] as const).every((field) => isSame(each[field], unwind[field])),
        );
        if (at >= 0) {
          recorded.splice(at, 1);
          reading.hasRecordedRows = true;
          reading.skip(line, 'An unwind that is already recorded');
          return;
        }
        if (recorded.some((each) => each.date === date)) {
          reading.notes.add(
            `${trade} already has another unwind on ${date}. Line ${line} adds to it; to correct it, use UnwindTrade with supersedes.`,
          );
        }
        reading.add(line, 'Unwinds', date, { type: 'UnwindTrade', ...unwind }, `line ${line}`);
      },
    );
  }
}
