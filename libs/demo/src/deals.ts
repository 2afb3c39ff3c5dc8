import { addMonths, type IsoDate, monthOf, nthWeekday, WEDNESDAY, yearOf } from '@rollbook/conventions';
import { type SketchName } from './invented-market';
import { ALL_OPEN } from './story';

/** An index trade is dealt at its day's quote. A tranche's upfront is near the model's on its day. */
export interface InventedDeal {
  readonly date: IsoDate;
  readonly index: SketchName;
  /** The index's short name and a serial number: "HY-1" becomes the trade HY43-1 in series 43. */
  readonly label: string;
  readonly book: string;
  readonly counterparty: string;
  /** Of protection, or of the option. */
  readonly side: 'buy' | 'sell';
  readonly millions: number;
  readonly tranche?: { readonly tranche: string; readonly upfrontPct: number };
  /** A payer option, struck near the money. */
  readonly option?: { readonly expiry: IsoDate; readonly isExercised?: boolean };
  readonly unwind?: { readonly date: IsoDate; readonly millions: number };
}

const CLEARED = 'Example Clearing';
const [DEALER_A, DEALER_B] = ['Dealer A', 'Dealer B'];

type Dealt = (
  date: IsoDate,
  index: SketchName,
  label: string,
  side: InventedDeal['side'],
  millions: number,
) => InventedDeal;

const inBook =
  (book: string, counterparty = CLEARED): Dealt =>
  (date, index, label, side, millions) => ({ date, index, label, book, counterparty, side, millions });

const [carry, hedge] = [inBook('carry'), inBook('hedges')];

const tranche = (dealer: string, name: string, upfrontPct: number, ...terms: Parameters<Dealt>): InventedDeal => ({
  ...inBook('tranches', dealer)(...terms),
  tranche: { tranche: name, upfrontPct },
});

const payer = (dealer: string, option: InventedDeal['option'], ...terms: Parameters<Dealt>): InventedDeal => ({
  ...inBook('options', dealer)(...terms),
  option,
});

/** The last three are recent, whenever the demo is made. */
export function dealsThrough(lastDay: IsoDate): InventedDeal[] {
  const daysAgo = (count: number): IsoDate => ALL_OPEN.before(lastDay, count);
  const later = addMonths(lastDay, 2);
  const expiry = ALL_OPEN.following(nthWeekday(yearOf(later), monthOf(later), WEDNESDAY, 3));
  return [
    carry('2022-10-12', 'highYield', 'HY-1', 'sell', 25),
    tranche(DEALER_A, '0-15', 53.5, '2022-10-18', 'highYield', 'HY-2', 'sell', 10),
    { ...hedge('2023-04-12', 'grade', 'IG-1', 'buy', 150), unwind: { date: '2024-02-06', millions: 50 } },
    carry('2023-10-03', 'crossover', 'XO-1', 'sell', 40),
    hedge('2024-04-09', 'europe', 'EU-1', 'buy', 100),
    hedge('2024-10-08', 'highYield', 'HY-1', 'buy', 50),
    tranche(DEALER_A, '0-15', 44.625, '2024-10-15', 'highYield', 'HY-2', 'sell', 15),
    tranche(DEALER_A, '15-25', -1.5, '2024-10-15', 'highYield', 'HY-3', 'buy', 30),
    tranche(DEALER_B, '35-100', -19.5, '2024-10-15', 'highYield', 'HY-4', 'sell', 65),
    payer(DEALER_B, { expiry: '2024-12-18', isExercised: true }, '2024-10-22', 'highYield', 'HY-5', 'buy', 40),
    carry('2025-04-08', 'grade', 'IG-1', 'sell', 200),
    tranche(DEALER_B, '3-6', 7, '2025-10-07', 'europe', 'EU-1', 'sell', 20),
    carry(daysAgo(20), 'highYield', 'HY-9', 'sell', 35),
    payer(DEALER_A, { expiry }, daysAgo(3), 'grade', 'IG-8', 'buy', 250),
    hedge(daysAgo(1), 'europe', 'EU-9', 'buy', 75),
  ];
}
