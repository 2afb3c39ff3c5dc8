import { parseTenor } from '@rollbook/conventions';
import { rateNamed } from '@rollbook/market-data';
import { Pace } from '../pace';
import { readSheets } from '../reading/read-sheets';
import { type Sheet } from '../reading/sheet';
import { sheetsNamed, type TableFile, tableIn } from '../tables/choose-table';
import { topicOf } from '../tables/column-topics';
import { hasColumn, type Headings } from '../tables/named-columns';
import { type Table } from '../tables/table';
import { type TableOptions } from '../tables/table-options';
import { ANNEX_HEADINGS } from './annex/annex-rows';
import { AUCTION_HEADINGS } from './auctions/auction-results';
import { CREDIT_EVENT_HEADINGS } from './credit-events/credit-events';
import { quotesOptions } from './options/option-quotes';
import { IMPORTERS, type ImportKind } from './read-import';
import { TRADE_HEADINGS } from './trades/trades';

const OF_CREDIT = /cdx|itra?x|ibox|lcdx|levx|cds|spread|sprd|tranche|upfront|series|company|entity|issuer/i;

const hasAll = <Name extends string>(table: Table, headings: Headings<Name>, ...fields: NoInfer<Name>[]): boolean =>
  fields.every((field) => hasColumn(table, headings, field));

/** The headings, the titles, and the first of the values in each column. */
const labelsOf = (table: Table): string[] =>
  [
    ...table.headings,
    ...table.titles.flatMap(({ cells }) => cells),
    ...table.freeColumns.flatMap((column) => table.sampleOf(column).slice(0, 3)),
  ].map(String);

const isOfTrades = (table: Table): boolean =>
  hasAll(table, TRADE_HEADINGS, 'trade') &&
  (hasAll(table, TRADE_HEADINGS, 'notional') || hasAll(table, TRADE_HEADINGS, 'unwindDate'));

function isAnnex(table: Table): boolean {
  const days = table.freeColumns
    .filter((column) => /^(?:quote ?)?date$/i.test(table.headings[column] ?? ''))
    .map((column) => table.sampleOf(column).length);
  const hasTerms = (['weightPct', 'obligation', 'isin', 'date'] as const).some((field) =>
    hasAll(table, ANNEX_HEADINGS, field),
  );
  return hasAll(table, ANNEX_HEADINGS, 'entity') && (days.length === 0 || (days[0] === 1 && hasTerms));
}

function isCurve(table: Table): boolean {
  const hasTenors =
    table.freeColumns.some((column) => topicOf(table, column) === 'tenor') ||
    table.headings.filter(parseTenor).length > 2;
  const labels = labelsOf(table);
  return (
    hasTenors &&
    !labels.some((label) => OF_CREDIT.test(label)) &&
    labels.some((label) => /rate|swap|ois|curve|currency/i.test(label))
  );
}

/** Whether a table, found by the layout of each kind, is of that kind. The more telling come first. */
const TESTS: readonly (readonly [ImportKind, (table: Table) => boolean])[] = [
  ['options', (table) => isOfTrades(table) && quotesOptions(table)],
  ['trades', isOfTrades],
  [
    'credit-events',
    (table) =>
      hasAll(table, CREDIT_EVENT_HEADINGS, 'entity', 'kind', 'determinationDate') &&
      labelsOf(table).some((label) =>
        /^(?:bankruptcy|failure.to.pay|restructuring|.*determination.*|edd)$/i.test(label),
      ),
  ],
  [
    'auctions',
    (table) =>
      hasAll(table, AUCTION_HEADINGS, 'entity', 'auctionDate', 'recoveryPct') &&
      table.headings.some((heading) => /auction|final/i.test(heading)),
  ],
  ['annex', isAnnex],
  ['curves', isCurve],
  [
    'fixings',
    (table) =>
      labelsOf(table).some((label) => rateNamed(label) !== undefined) ||
      ['USD', 'JPY'].every((code) => table.headings.includes(code)),
  ],
  ['quotes', (table) => labelsOf(table).some((label) => OF_CREDIT.test(label) || /^(?:px.last|.*price)$/i.test(label))],
];

export interface Recognition {
  /** The kinds that the content fits, likeliest first. Empty where nothing in it tells. */
  readonly kinds: readonly ImportKind[];
  /** The sheets of a workbook that hold anything. Empty for any other file. */
  readonly sheets: readonly string[];
}

/** Tells what a file holds from its headings and values. It needs no ledger, and refuses only a file that is no table. */
export async function recogniseFile(file: TableFile, { sheet, headingRow }: TableOptions = {}): Promise<Recognition> {
  const pace = new Pace(file.signal);
  const sheets = await readSheets(file.bytes, pace);
  const kinds = new Set<ImportKind>();
  const trials = TESTS.flatMap(([kind, test]) =>
    sheetsNamed(sheets, sheet).map((each: Sheet) => ({ kind, test, each })),
  );
  await pace.each(trials, ({ kind, test, each }) => {
    const table = kinds.has(kind) ? undefined : tableIn(each, IMPORTERS[kind].layout, { headingRow }, pace);
    if (table && table.rows.length > 0 && test(table)) kinds.add(kind);
  });
  return { kinds: [...kinds], sheets: sheets.flatMap(({ name }) => name ?? []) };
}
