import { type IsoDate } from '@rollbook/conventions';
import { seriesName, type SeriesKey } from '@rollbook/indices';
import { type Strike } from '@rollbook/market-data';
import { hasColumn, missingColumn, missingValue, requireColumn } from '../../tables/named-columns';
import { accountForOtherColumns } from '../../tables/other-columns';
import { type Table } from '../../tables/table';
import { datingOf } from '../dated-values';
import { QuotedContracts } from '../quotes/quoted-contracts';
import { type Reading } from '../reading';
import { withdrawnRows } from '../row-words';
import { OPTION_HEADINGS, OptionColumns } from './option-columns';

/** A column of premiums or volatilities says nothing of the contract. It is one object, as it keys a cache. */
const NO_CONTRACT = {};

/** One expiry and strike of one contract, on one day. */
export interface Struck extends SeriesKey, Strike {
  readonly tenor: string;
  readonly date: IsoDate;
  readonly expiry: IsoDate;
}

export const struckKey = ({ date, expiry, strikePrice, strikeBp }: Struck): string =>
  `struck at ${strikePrice ?? `${strikeBp ?? ''} bp`} to ${expiry}, on ${date}`;

export function quotesOptions(table: Table): boolean {
  return (['strike', 'strikePrice', 'strikeBp'] as const).some((field) => hasColumn(table, OPTION_HEADINGS, field));
}

export function addVolatility(reading: Reading, line: number, struck: Struck, volatilityPct: string, of: string): void {
  const subject = `${seriesName(struck)} ${struck.tenor} volatilities`;
  reading.add(
    line,
    subject,
    struck.date,
    { type: 'RecordVolatility', ...struck, volatilityPct, of },
    struckKey(struck),
  );
}

/** Premiums and volatilities of options, by expiry and strike. */
export async function readOptionQuotes(reading: Reading): Promise<void> {
  const { table } = reading;
  reading.refuseOptions(['column', 'currency', 'clause', 'book', 'positiveNotional'], 'quotes of options');
  const [terms, quoted] = [new OptionColumns(reading), new QuotedContracts(reading)];
  const { premiumBp: premiumColumn, volatilityPct: volatilityColumn } = terms.columns;
  const expiryColumn = requireColumn(table, OPTION_HEADINGS, 'expiry');
  if ((premiumColumn ?? volatilityColumn) === undefined)
    missingColumn(table, 'volatilityPct', ['volatility', 'premium']);
  if (premiumColumn !== undefined && terms.columns.kind === undefined)
    missingColumn(table, 'kind', ['kind', 'option type']);
  const { columns, dateAt } = await datingOf(reading, expiryColumn, quoted.checks.columns.maturity);
  const [premiumAt, withdrawnAt] = [terms.premiums(), withdrawnRows(reading)];
  await accountForOtherColumns(table, { unknown: true });
  await table.eachRow((row) => {
    const [premiumBp, volatilityPct] = [premiumAt(row), terms.volatilityAt(row)];
    const cause = withdrawnAt(row) ?? ((premiumBp ?? volatilityPct) === undefined ? 'No value' : undefined);
    if (cause !== undefined) return cause;
    const date = dateAt(row, columns[0] ?? 0);
    const contract = quoted.at(row, date, NO_CONTRACT, dateAt);
    if (typeof contract === 'string') return contract;
    const { series, tenor, tranche, version } = contract;
    if (tranche !== undefined) return 'An option on a tranche';
    quoted.checks.require(row, series, tenor, dateAt, version === undefined ? date : undefined);
    const strike = terms.strikeAt(row, series, tenor);
    const struck = {
      family: series.family,
      series: series.series,
      tenor,
      date,
      expiry: dateAt(row, expiryColumn),
      ...strike,
    };
    if (volatilityPct !== undefined)
      addVolatility(reading, row.line, struck, volatilityPct, terms.volatilityOf(row, strike));
    if (premiumBp === undefined) return undefined;
    const kind = terms.kindAt(row);
    if (kind === undefined) throw missingValue(table, terms.columns.kind ?? 0);
    const fields = { type: 'RecordOptionQuote', ...struck, kind, premiumBp };
    reading.add(row.line, `${seriesName(series)} ${tenor} ${kind}s`, date, fields, struckKey(struck));
    return undefined;
  });
  quoted.requireSomeKnown();
}
