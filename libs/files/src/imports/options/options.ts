import { Decimal, parseTenor, Refusal } from '@rollbook/conventions';
import { contractTraded, factorOn } from '@rollbook/positions';
import { amounts } from '../../tables/amounts';
import { figures } from '../../tables/figures';
import { headedLayout } from '../../tables/headed-layout';
import {
  columnsHeaded,
  findColumns,
  hasColumn,
  missingColumn,
  requireColumn,
  textAt,
} from '../../tables/named-columns';
import { accountForOtherColumns } from '../../tables/other-columns';
import { type Importer } from '../importer';
import { type Reading } from '../reading';
import { STATUS_HEADINGS } from '../row-words';
import { DealStates } from '../trades/deal-states';
import { ABOUT_DEAL, DEAL_FIELDS, Deals } from '../trades/deals';
import { requireCurrency } from '../trades/notionals';
import { sideAndNotional } from '../trades/sides';
import { LEVEL_HEADINGS } from '../trades/trade-levels';
import { holdsCash, shareOf } from '../trades/upfronts';
import { addVolatility, readOptionQuotes, struckKey } from './option-quotes';
import { OPTION_HEADINGS, OptionColumns } from './option-columns';

const OWN_HEADINGS = { side: ['side', 'buy/sell', 'direction', 'b/s'], term: ['option term', 'term'] };
const HEADINGS = { ...DEAL_FIELDS, ...OWN_HEADINGS, ...OPTION_HEADINGS, ...STATUS_HEADINGS };

/** In a blotter of trades and options together, a column of prices or spreads is harmless if no option has a value in it. */
function leaveLevelsOfTrades({ table }: Reading, terms: OptionColumns): void {
  for (const column of Object.values(LEVEL_HEADINGS).flatMap((names) => columnsHeaded(table, names))) {
    const ofOptions = table.sampleRows.filter((row) => terms.isOption(row));
    if (ofOptions.every((row) => textAt(row, column) === undefined)) table.use(column, 'harmless');
  }
}

async function readOptionTrades(reading: Reading): Promise<void> {
  const { table, facts } = reading;
  // Term heads an option's months here, and an index's years elsewhere.
  const isMonths = columnsHeaded(table, ['term']).every((column) => /m/i.test(String(table.sampleOf(column)[0])));
  const own = findColumns(table, isMonths ? OWN_HEADINGS : { ...OWN_HEADINGS, term: ['option term'] });
  const terms = new OptionColumns(reading);
  const deals = new Deals(reading);
  const { kind: kindColumn, expiry: expiryColumn, premiumBp: premiumColumn } = terms.columns;
  const hasSigns = reading.options.positiveNotional !== undefined;
  const sideColumn = hasSigns ? own.side : requireColumn(table, OWN_HEADINGS, 'side');
  deals.requireColumnsToBook();
  if (kindColumn === undefined) missingColumn(table, 'kind', ['kind', 'option type']);
  if ((expiryColumn ?? own.term) === undefined) missingColumn(table, 'expiry', ['expiry', 'term']);
  const isCash = premiumColumn !== undefined && holdsCash(table, premiumColumn, 'bp');
  const premiumAt = isCash ? amounts(table, premiumColumn, undefined) : terms.premiums();
  if (isCash)
    reading.notes.add(
      `The ${table.nameOf(premiumColumn)} is read as money, whatever its sign, and recorded in basis points of current notional.`,
    );
  const cashAt = isCash ? figures(table, premiumColumn) : undefined;
  const states = new DealStates(reading, deals.columns.trade);
  await deals.settleDates(expiryColumn);
  leaveLevelsOfTrades(reading, terms);
  await accountForOtherColumns(table, ABOUT_DEAL);
  await states.findCancellations();
  const volatilities = new Set<string>();

  await table.eachRow((row) => {
    const [kind, end] = [terms.kindAt(row), textAt(row, expiryColumn) ?? textAt(row, own.term)];
    const cause =
      (kind ?? end) === undefined ? 'Not an option. Give the file to import trades' : states.causeToSkip(row);
    if (cause !== undefined) return cause;
    const closing = states.find(row, 'unwind') ?? states.find(row, 'tranche');
    if (closing)
      throw new Refusal(
        'unsettled-column',
        `${closing.evidence}, but only new options on an index are imported. Use CloseOutOption for a close-out, and name the word cancelled with --map to skip its rows.`,
      );
    states.requireNotEnded(row);
    const dealt = deals.contractAt(row);
    if (typeof dealt === 'string') return dealt;
    if (dealt.stated.tranche !== undefined) return 'An option on a tranche';
    const { deal, notional: signed, references } = deals.fieldsAt(row, dealt, false);
    const { side, notional } = sideAndNotional(reading, row, sideColumn, signed);
    if (isCash && dealt.series) requireCurrency(table, premiumColumn, cashAt?.(row), dealt.series);
    const term = end && parseTenor(end);
    const expiry = term === undefined && expiryColumn !== undefined ? deals.dateAt(row, expiryColumn) : undefined;
    const [strike, premium] = [terms.strikeAt(row, dealt.series, deal.tenor), premiumAt(row)];
    const currentNotional = (): Decimal =>
      factorOn(contractTraded(facts, deal, deal.tradeDate), deal.tradeDate).times(notional);
    const premiumBp =
      isCash && premium !== undefined
        ? shareOf(new Decimal(premium).abs().toFixed(), currentNotional(), 10_000)
        : premium;
    const fields = {
      type: 'BookOption',
      ...deal,
      kind,
      side,
      notional,
      expiry,
      term,
      ...strike,
      premiumBp,
      ...references,
    };
    reading.add(row.line, 'Options', deal.tradeDate, fields, deal.trade ?? `line ${row.line}`);

    const volatilityPct = terms.volatilityAt(row);
    if (volatilityPct === undefined) return undefined;
    const struck = expiry && { ...dealt.terms, date: deal.tradeDate, expiry, ...strike };
    const key = struck && `${struck.family} ${struck.series} ${struck.tenor} ${struckKey(struck)}`;
    if (!struck || !key || volatilities.has(key)) {
      reading.notes.add(
        'A volatility is recorded for the trade date from the first row of each expiry date and strike.',
      );
    } else {
      volatilities.add(key);
      addVolatility(reading, row.line, struck, volatilityPct, terms.volatilityOf(row, strike));
    }
    return undefined;
  });
  deals.requireBookObeyed();
}

export const options: Importer = {
  summary: 'Options on indices, one a row, with any volatilities. A file with no trades in it gives quotes of options.',
  takes: ['family', 'series', 'tenor', 'name', 'book', 'unit', 'quotedIn', 'positiveNotional'],
  layout: headedLayout(
    { ...HEADINGS, date: ['date'] },
    'headings such as trade, kind, side, notional, trade date, expiry, strike and premium',
  ),
  read(reading) {
    const isOfTrades = (['trade', 'notional', 'side'] as const).some((field) =>
      hasColumn(reading.table, HEADINGS, field),
    );
    return isOfTrades ? readOptionTrades(reading) : readOptionQuotes(reading);
  },
};
