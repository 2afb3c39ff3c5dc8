import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { findSeries, type Series } from '@rollbook/indices';
import { cashSettlement } from '@rollbook/positions';
import { CONTRACT_TERMS } from '../../names/index-name';
import { type SheetRow } from '../../reading/sheet';
import { findByTopic } from '../../tables/column-topics';
import { type DateReader, dateIfAny, dates } from '../../tables/date-columns';
import { type Columns, doubtMissingColumn, requireColumn, textAt } from '../../tables/named-columns';
import { type Leaves } from '../../tables/other-columns';
import { CHECKED_HEADINGS, ContractChecks, disagreement } from '../contract-checks';
import { CONTRACT_HEADINGS, contractColumns } from '../contract-columns';
import { Contracts, missingTerm, requireTerms, type StatedIndex, unknownFamily } from '../contracts';
import { type Reading } from '../reading';
import { Notionals } from './notionals';

/** The columns that trades and options have in common. */
export const DEAL_HEADINGS = {
  ...CONTRACT_HEADINGS,
  instrument: [...CONTRACT_HEADINGS.instrument, 'ticker'],
  trade: [
    'trade',
    'trade id',
    'trade ref',
    'deal id',
    'deal',
    'id',
    'reference',
    'option id',
    'trade number',
    'trade no',
    'ticket',
  ],
  book: ['book', 'portfolio', 'account'],
  notional: ['notional', 'notional amount', 'original notional', 'face', 'amount', 'quantity', 'nominal', 'size'],
  tradeDate: ['trade date', 'date', 'deal date'],
  counterparty: ['counterparty', 'cpty', 'counterparty name', 'clearing house', 'ccp', 'dealer'],
  externalId: ['external id', 'external ref', 'external reference', 'external trade id', 'uti', 'usi', 'clearing id'],
  settlementDate: [
    'settlement date',
    'settle date',
    'cash settlement date',
    'upfront date',
    'premium date',
    'value date',
  ],
  effectiveDate: ['effective date', 'start date', 'step-in date', 'accrual start date'],
};
export const DEAL_FIELDS = { ...DEAL_HEADINGS, ...CHECKED_HEADINGS };

/** Who dealt, where and why, and figures that are worked out from the trade. */
export const ABOUT_DEAL: Leaves = {
  headings:
    /^(?:desk|trader.*|sales.*|strategy|substrategy|fund|portfolio|account.*|broker|dealer|venue|platform|sef|ccp|clearinghouse|cleared|clearing(?:broker|member)|fcm|legalentity|lei|counterparty(?:id|lei|code)|region|location|sector|tags?|description|assetclass|ticker|isin|cusip|figi|upi|uti|usi|.*(?:trade|deal|order|ticket|block|allocation|execution|internal|client|system)(?:id|ref|reference|no|number)|deal|ticket|reference|ref|mtm|npv|pv|marketvalue|pnl|pl|[cs]?(?:dv|pv|cs)01|delta|gamma|vega|theta|accrued(?:interest|amount|days)?|daysaccrued|current(?:notional|face))$/,
};

/** A row's contract, with its series if that has been rolled. The ledger refuses one that has not. */
export interface Dealt {
  readonly stated: StatedIndex;
  readonly series: Series | undefined;
  readonly terms: { readonly family: string; readonly series: number; readonly tenor: Tenor };
}

/** Reads the columns that trades and options share. */
export class Deals {
  readonly columns: Columns<keyof typeof DEAL_HEADINGS>;
  readonly contracts: Contracts;
  readonly checks: ContractChecks;
  readonly notionals: Notionals;
  dateAt!: DateReader;
  /** Whether any row went into the book that the options give. It is unset until a row is booked. */
  #isBookObeyed: boolean | undefined;

  constructor(private readonly reading: Reading) {
    const { table } = reading;
    const found = contractColumns(table, DEAL_HEADINGS);
    this.checks = new ContractChecks(reading);
    this.columns = { ...found, tenor: findByTopic(table, 'tenor') };
    this.contracts = new Contracts(reading, this.columns);
    this.notionals = new Notionals(reading, found.notional);
    for (const field of ['settlementDate', 'effectiveDate'] as const) table.use(found[field], 'checked', field);
    requireColumn(table, DEAL_HEADINGS, 'trade');
  }

  /** Requires what it takes to book a new deal, which a file of unwinds alone does not need. */
  requireColumnsToBook(): void {
    const { table, options } = this.reading;
    for (const field of ['tradeDate', 'notional'] as const) requireColumn(table, DEAL_HEADINGS, field);
    if ((this.columns.book ?? options.book) === undefined) doubtMissingColumn(table, 'book', ['book'], ', or --book');
    const { family, instrument, redCode, series, tenor } = this.columns;
    if ((family ?? instrument ?? redCode) !== undefined) return;
    const lacking = [
      ...(['family'] as const),
      ...(series === undefined ? (['series'] as const) : []),
      ...((tenor ?? this.checks.columns.maturity) === undefined ? (['tenor'] as const) : []),
    ];
    for (const term of lacking) if (this.contracts.given[term] === undefined) table.findings.doubt(missingTerm(term));
  }

  /** `others` are further columns of dates, which are read in the same order. */
  async settleDates(...others: (number | undefined)[]): Promise<void> {
    const { tradeDate, settlementDate, effectiveDate } = this.columns;
    this.dateAt = await dates(
      this.reading.table,
      tradeDate,
      settlementDate,
      effectiveDate,
      this.checks.columns.maturity,
      ...others,
    );
  }

  /** Gives the cause where the row is of another contract than the options ask for. */
  contractAt(row: SheetRow): Dealt | string {
    const stated = this.contracts.at(row);
    if (stated.unknownName !== undefined) throw unknownFamily(stated.unknownName);
    const cause = this.contracts.otherThanAsked(stated);
    if (cause !== undefined) return cause;
    const whole = { ...this.contracts.given, ...stated };
    const found =
      whole.family === undefined || whole.series === undefined
        ? undefined
        : findSeries(this.reading.facts, { family: whole.family, series: whole.series });
    const withTenor = { ...whole, tenor: whole.tenor ?? this.checks.tenorAt(row, found, this.dateAt) };
    const { family, series, tenor } = requireTerms(this.reading, withTenor, CONTRACT_TERMS);
    return { stated, series: found, terms: { family, series, tenor } };
  }

  /** The fields that BookTrade and BookOption share, once the rest of the row agrees with them. */
  fieldsAt(row: SheetRow, { stated, series, terms }: Dealt, isTranche: boolean) {
    const { columns, reading } = this;
    const tradeDate = this.dateAt(row, columns.tradeDate ?? -1);
    const book = textAt(row, columns.book) ?? reading.options.book;
    this.#isBookObeyed ||= book === reading.options.book;
    if (series) this.check(row, series, terms.tenor, tradeDate, isTranche);
    const notional: DecimalString = this.notionals.requiredAt(row);
    const [counterparty, externalId] = [reading.wordAt(row, columns.counterparty), textAt(row, columns.externalId)];
    return {
      deal: { trade: textAt(row, columns.trade), book, ...terms, tradeDate },
      notional,
      references: { version: stated.version, counterparty, externalId },
    };
  }

  /** Refuses a row whose currency, dates or factor disagree with the deal that would be recorded. */
  check(row: SheetRow, series: Series, tenor: Tenor, date: IsoDate, isTranche: boolean): void {
    const { table } = this.reading;
    const { settlementDate, effectiveDate } = this.columns;
    this.checks.require(row, series, tenor, this.dateAt, isTranche ? undefined : date);
    this.notionals.requireCurrency(row, series);
    // The cash of a trade that is carried in was paid before the ledger began.
    if (series.opening && date <= series.opening.date) return;
    const [settles, starts] = [dateIfAny(this.dateAt, row, settlementDate), dateIfAny(this.dateAt, row, effectiveDate)];
    const due = settles && cashSettlement(series.calendar, date);
    if (settlementDate !== undefined && settles !== due)
      throw disagreement(table, settlementDate, row, `its cash would settle on ${due ?? ''}`);
    if (effectiveDate !== undefined && starts !== undefined && starts > series.calendar.after(date)) {
      throw disagreement(table, effectiveDate, row, `protection dealt on ${date} starts at once`);
    }
  }

  /** Refuses a --book that no row went into. Call it after the last row. */
  requireBookObeyed(): void {
    if (this.#isBookObeyed === false)
      this.reading.refuseOptions(['book'], 'a file in which every row has another book');
  }
}
