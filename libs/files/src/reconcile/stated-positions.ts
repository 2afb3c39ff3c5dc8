import { Decimal, type DecimalString, type IsoDate, listed } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { findSeries } from '@rollbook/indices';
import { currencyIn } from '../cells/money';
import { CONTRACT_HEADINGS, contractColumns } from '../imports/contract-columns';
import { Contracts } from '../imports/contracts';
import { Entities } from '../imports/entities';
import { Notionals } from '../imports/trades/notionals';
import { isSide, sideIn } from '../imports/trades/sides';
import { TRANCHE_HEADINGS, trancheColumns } from '../imports/tranche-columns';
import { type IndexName } from '../names/index-name';
import { amounts } from '../tables/amounts';
import { dateIfAny, dates } from '../tables/date-columns';
import { missingColumn, unreadable } from '../tables/named-columns';
import { type Printed, printedFactors } from './printed-figures';
import { type Comparison } from './reconciler';
import { type Statement, STATEMENT_HEADINGS } from './statement';

/** The figures of a valuation that are sums of money, and so add up over trades. */
export const MARKS = ['markToMarket', 'cleanValue', 'accrued'] as const;

const OWN_HEADINGS = {
  ...CONTRACT_HEADINGS,
  entity: ['entity', 'reference entity'],
  protection: ['protection', 'buy/sell protection', 'side', 'direction', 'buy/sell', 'b/s'],
  notional: [
    'notional',
    'original notional',
    'net notional',
    'notional amount',
    'face',
    'original face',
    'nominal',
    'quantity',
    'position',
  ],
  currentNotional: [
    'current notional',
    'factored notional',
    'current face',
    'outstanding notional',
    'adjusted notional',
  ],
  factor: ['factor', 'index factor'],
  couponBp: ['coupon', 'fixed rate'],
  tradeDate: ['trade date', 'deal date'],
  maturity: ['maturity', 'maturity date', 'scheduled termination date', 'termination date'],
  markToMarket: ['mark to market', 'mtm', 'market value', 'npv', 'mark'],
  cleanValue: ['clean value', 'clean mtm', 'clean npv'],
  accrued: ['accrued', 'accrued coupon', 'accrued interest'],
  price: ['price', 'clean price', 'settlement price'],
};
export const POSITION_HEADINGS = { ...STATEMENT_HEADINGS, ...OWN_HEADINGS, ...TRANCHE_HEADINGS };

/** Null for a blank in a column that the file otherwise fills. */
type Sum = DecimalString | null;

/** One row of a statement of positions. What the file is silent on is undefined. */
export interface StatedPosition extends IndexName, Partial<Record<(typeof MARKS)[number], Sum>> {
  readonly line: number;
  readonly ids: readonly string[];
  /** Set where the row names no index that is known. */
  readonly unknownName?: string;
  /** Null where the row is of the whole index. */
  readonly tranche?: string | null;
  readonly entity?: string;
  readonly protection?: string;
  /** Both are unsigned. */
  readonly notional?: Sum;
  readonly currentNotional?: Sum;
  readonly price?: DecimalString;
  readonly couponBp?: DecimalString;
  readonly factor?: Printed;
  readonly currency?: string;
  readonly tradeDate?: IsoDate;
  readonly maturity?: IsoDate;
  readonly book?: string;
  readonly counterparty?: string;
}

export interface StatedPositions {
  readonly positions: readonly StatedPosition[];
  /** The family, series and tenor that the options limit the comparison to. */
  readonly asked: IndexName;
}

const unsigned = (amount: DecimalString | undefined) => amount && new Decimal(amount).abs().toFixed();

export async function readPositions({ reading }: Comparison, statement: Statement): Promise<StatedPositions> {
  const { table, facts } = reading;
  const columns = contractColumns(table, OWN_HEADINGS);
  const [contracts, entities, trancheAt] = [
    new Contracts(reading, columns),
    new Entities(reading),
    trancheColumns(reading),
  ];
  const [faceAt, currentAt] = [
    new Notionals(reading, columns.notional).at,
    amounts(table, columns.currentNotional, undefined),
  ];
  const marksAt = MARKS.map((field) => [field, amounts(table, columns[field], undefined)] as const);
  const [priceAt, couponAt] = [amounts(table, columns.price, 'percent'), amounts(table, columns.couponBp, 'bp')];
  const factorAt = printedFactors(table, columns.factor);
  const dateAt = await dates(table, columns.tradeDate, columns.maturity);
  const figures = [columns.notional, columns.currentNotional, ...MARKS.map((field) => columns[field])];
  if (figures.every((column) => column === undefined))
    missingColumn(table, 'notional', ['notional', 'current notional', 'mark to market']);
  const blankIn = (column?: number) => (column !== undefined && table.sampleOf(column).length > 0 ? null : undefined);
  const saysTranche = table.assigned.has('tranche') || table.assigned.has('attachPct');

  const [positions, unknownNames]: [StatedPosition[], Set<string>] = [[], new Set()];
  await table.eachRow((row) => {
    const { unknownName, tranche: named, ...index } = contracts.at(row);
    const cause = statement.causeToSkip(row) ?? contracts.otherThanAsked(index);
    if (cause !== undefined) return cause;
    if (unknownName !== undefined) unknownNames.add(unknownName);
    const { family, series } = { ...contracts.given, ...index };
    const rolled = family === undefined || series === undefined ? undefined : findSeries(facts, { family, series });
    const [face, current, side] = [faceAt(row), currentAt(row), reading.wordAt(row, columns.protection)];
    const protection = sideIn(side) ?? (Number(face ?? current) < 0 ? 'sell' : undefined);
    if (side !== undefined && !isSide(protection)) {
      throw unreadable(
        table,
        columns.protection ?? 0,
        'bad-side',
        'buy or sell, of protection, or a word that --map makes one',
        side,
      );
    }
    const [entity, currency] = [reading.wordAt(row, columns.entity), reading.wordAt(row, statement.columns.currency)];
    positions.push({
      ...contracts.given,
      ...index,
      ...Object.fromEntries(marksAt.map(([field, at]) => [field, at(row) ?? blankIn(columns[field])])),
      line: row.line,
      unknownName,
      ids: statement.idsAt(row),
      tranche: trancheAt(row, rolled, named) ?? (saysTranche ? null : undefined),
      entity: entities.find(entity)?.name ?? entity,
      protection,
      notional: unsigned(face) ?? blankIn(columns.notional),
      currentNotional: unsigned(current) ?? blankIn(columns.currentNotional),
      factor: factorAt(row),
      price: priceAt(row),
      couponBp: couponAt(row),
      currency: currency && currencyIn(currency),
      tradeDate: dateIfAny(dateAt, row, columns.tradeDate),
      maturity: dateIfAny(dateAt, row, columns.maturity),
      book: reading.wordAt(row, statement.columns.book),
      counterparty: reading.wordAt(row, statement.columns.counterparty),
    });
    return undefined;
  });
  if (unknownNames.size > 0)
    reading.notes.add(`Not known as an index: ${listed([...unknownNames].map(echo))}. Name the family with --map.`);
  // In a file with no sides, a positive notional says nothing of one trade unless others are negative.
  const isSigned =
    columns.protection === undefined && (!statement.hasIds || positions.some(({ protection }) => protection));
  if (isSigned) reading.notes.add('The file has no sides, so a positive notional is taken to be protection bought.');
  return {
    positions: isSigned ? positions.map((each) => ({ ...each, protection: each.protection ?? 'buy' })) : positions,
    asked: contracts.given,
  };
}
