import { Refusal } from '@rollbook/conventions';
import { allSeries } from '@rollbook/indices';
import { headingKey } from '../../cells/cell';
import { type SheetRow } from '../../reading/sheet';
import { topicOf } from '../../tables/column-topics';
import { headedLayout } from '../../tables/headed-layout';
import { findColumns, missingColumn, textAt } from '../../tables/named-columns';
import { accountForOtherColumns, doubtColumns } from '../../tables/other-columns';
import { type Importer } from '../importer';
import { type Reading } from '../reading';
import { STATUS_HEADINGS } from '../row-words';
import { doubtUnnamedPoints, TRANCHE_HEADINGS, trancheColumns } from '../tranche-columns';
import { Blotter } from './blotter';
import { DealStates } from './deal-states';
import { ABOUT_DEAL, DEAL_FIELDS, Deals } from './deals';
import { remarks } from './remarks';
import { isSide, sideIn } from './sides';
import { LEVEL_HEADINGS, TradeLevels } from './trade-levels';
import { UNWIND_HEADINGS } from './unwinds';

const OWN_HEADINGS = {
  protection: ['protection', 'buy/sell protection', 'side', 'direction', 'buy/sell', 'b/s'],
  accrual: ['accrual'],
  ...LEVEL_HEADINGS,
  ...UNWIND_HEADINGS,
};
const OTHER_POINT_OF_VIEW = /risk|index|credit|exposure|counterparty|cpty|client|dealer|their/i;
export const TRADE_HEADINGS = { ...DEAL_FIELDS, ...OWN_HEADINGS, ...TRANCHE_HEADINGS, ...STATUS_HEADINGS };

/** Takes the columns of an option's terms. Their reader says which one shows that a row is an option. */
function optionRows({ table }: Reading): (row: SheetRow) => string | undefined {
  const columns = table.freeColumns.filter(
    (column) => topicOf(table, column) === 'option' || /^premium/i.test(table.headings[column] ?? ''),
  );
  const telling = columns.filter((column) => topicOf(table, column) === 'option');
  for (const column of telling.length > 0 ? columns : []) table.use(column, 'checked', 'option');
  return (row) => {
    const column = telling.find((each) => !/^(?:|0|n|no|none|false)$/i.test(textAt(row, each) ?? ''));
    return column === undefined ? undefined : `The ${table.nameOf(column)} has a value`;
  };
}

/** Some blotters say Buy or Sell under Action or Type. To buy risk, or the index, is to sell protection. */
function requireSides({ table, options, notes }: Reading): void {
  const holdsSides = (column: number): boolean =>
    table.sampleOf(column).length > 0 && table.sampleOf(column).every((cell) => isSide(sideIn(String(cell))));
  const unnamed = table.assigned.has('protection') ? [] : table.freeColumns.filter(holdsSides);
  const [only, another] = unnamed;
  if (only !== undefined && another === undefined && !OTHER_POINT_OF_VIEW.test(table.headings[only] ?? '')) {
    table.take(only, 'protection');
  } else if (only !== undefined) {
    const remedy = `Name the one that says whether the book buys protection with --columns '{"protection": "HEADING"}', turning its words round with --map if need be`;
    doubtColumns(table, unnamed, 'may give the side of the risk or of the counterparty', remedy);
  }
  const side = table.assigned.get('protection');
  if (side === undefined && only === undefined && options.positiveNotional === undefined) {
    missingColumn(table, 'protection', ['protection', 'side'], ', or --positive-notional if its notionals are signed');
  }
  if (side !== undefined && side >= 0 && !headingKey(table.headings[side] ?? '').includes('protection')) {
    notes.add(`In ${table.nameOf(side)}, buy is taken to mean buying protection, not buying the index.`);
  }
}

function requireColumnsToBook(reading: Reading, deals: Deals): void {
  const { table, facts } = reading;
  requireSides(reading);
  deals.requireColumnsToBook();
  const hasLevel = ['price', 'spreadBp', 'upfrontPct'].some((field) => table.assigned.has(field));
  // Only a trade that is carried into a loaded series needs no price.
  if (!hasLevel && !allSeries(facts).some(({ opening }) => opening)) {
    missingColumn(table, 'price', ['price', 'spreadBp', 'upfrontPct']);
  }
}

/** A file of options alone is sent to its own import, before its premiums are doubted as prices. */
function refuseOnlyOptions({ table }: Reading, optionAt: (row: SheetRow) => string | undefined): void {
  const [first] = table.sampleRows.map(optionAt);
  if (first === undefined || !table.sampleRows.every(optionAt)) return;
  throw new Refusal('nothing-read', `${first}, so every row is an option. Give the file to import options.`);
}

export const trades: Importer = {
  summary: 'Index and tranche trades and their unwinds, one a row.',
  takes: ['family', 'series', 'tenor', 'name', 'book', 'unit', 'quotedIn', 'cashUpfront', 'positiveNotional'],
  layout: headedLayout(
    { ...TRADE_HEADINGS, field: [] },
    'headings such as trade, book, family, series, tenor, protection, notional, trade date and price',
  ),
  async read(reading) {
    const { table } = reading;
    const { unwindDate, protection } = findColumns(table, OWN_HEADINGS);
    const deals = new Deals(reading);
    const trancheAt = trancheColumns(reading);
    const isOfUnwinds = unwindDate !== undefined && (protection === undefined || deals.columns.tradeDate === undefined);
    const hasOnlyUnwindWords = table.freeColumns.some(
      (column) =>
        table.sampleOf(column).length > 0 &&
        table.sampleOf(column).every((cell) => /unwind|terminat/i.test(String(cell))),
    );
    if (!isOfUnwinds && !hasOnlyUnwindWords) requireColumnsToBook(reading, deals);
    const columns = findColumns(table, OWN_HEADINGS);
    const [states, optionTermAt] = [new DealStates(reading, deals.columns.trade), optionRows(reading)];
    const optionAt = (row: SheetRow): string | undefined => states.find(row, 'option')?.evidence ?? optionTermAt(row);
    refuseOnlyOptions(reading, optionAt);
    const levels = new TradeLevels(reading, columns);
    await deals.settleDates(unwindDate);
    doubtUnnamedPoints(reading);
    await accountForOtherColumns(table, ABOUT_DEAL);
    await states.findCancellations();
    const checkRemarks = remarks(reading, deals.contracts);
    const blotter = new Blotter(reading, { columns, deals, states, trancheAt, levels, checkRemarks });

    const unwinding: { row: SheetRow; evidence: string }[] = [];
    await table.eachRow((row) => {
      const option = optionAt(row);
      const cause =
        option === undefined
          ? states.causeToSkip(row)
          : `${option}, so this is an option. Give the file to import options`;
      if (cause !== undefined) return cause;
      const evidence = states.find(row, 'unwind')?.evidence ?? (isOfUnwinds ? 'The row has an unwind date' : undefined);
      return evidence === undefined ? blotter.book(row) : unwinding.push({ row, evidence });
    });
    await table.pace.each(unwinding, ({ row, evidence }) =>
      reading.findings.attempt(row.line, () => blotter.unwind(row, evidence)),
    );
    await blotter.unwinds.addCommands();
    deals.requireBookObeyed();
  },
};
