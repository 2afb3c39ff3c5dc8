import { Decimal, type IsoDate, Refusal } from '@rollbook/conventions';
import { findSeries } from '@rollbook/indices';
import { contractTraded, factorOn } from '@rollbook/positions';
import { CONTRACT_TERMS } from '../../names/index-name';
import { type SheetRow } from '../../reading/sheet';
import { dateIfAny } from '../../tables/date-columns';
import { type Columns, missingValue, textAt } from '../../tables/named-columns';
import { disagreement } from '../contract-checks';
import { type Reading } from '../reading';
import { type TrancheReader } from '../tranche-columns';
import { type DealStates } from './deal-states';
import { type Deals } from './deals';
import { type Booked } from './remarks';
import { sideAndNotional } from './sides';
import { type DealtAt } from './dealt-at';
import { type TradeLevels } from './trade-levels';
import { type Original, BlotterUnwinds } from './unwinds';

export interface BlotterParts {
  readonly columns: Columns<'protection' | 'accrual' | 'originalTrade' | 'unwindDate'>;
  readonly deals: Deals;
  readonly states: DealStates;
  readonly levels: TradeLevels;
  readonly trancheAt: TrancheReader;
  readonly checkRemarks: (row: SheetRow, booked: Booked) => void;
}

/** Turns a blotter's rows into trades and unwinds. Each method gives the cause where it skips its row. */
export class Blotter {
  readonly unwinds: BlotterUnwinds;

  constructor(
    private readonly reading: Reading,
    private readonly parts: BlotterParts,
  ) {
    this.unwinds = new BlotterUnwinds(reading);
  }

  book(row: SheetRow): string | undefined {
    const { reading } = this;
    const { columns, deals, states, levels, trancheAt, checkRemarks } = this.parts;
    states.requireNotEnded(row);
    for (const column of [columns.unwindDate, columns.originalTrade]) {
      if (column === undefined || [undefined, textAt(row, deals.columns.trade)].includes(textAt(row, column))) continue;
      throw disagreement(reading.table, column, row, 'nothing else says that the row is an unwind');
    }
    const dealt = deals.contractAt(row);
    if (typeof dealt === 'string') return dealt;
    const tranche = trancheAt(row, dealt.series, dealt.stated.tranche);
    const called = tranche === undefined ? states.find(row, 'tranche') : undefined;
    if (called)
      throw new Refusal(
        'missing-value',
        `${called.evidence}, but the row gives no points. Name their column with --columns '{"tranche": "HEADING"}'.`,
      );
    checkRemarks(row, { ...dealt.terms, tranche });
    const { deal, notional: signed, references } = deals.fieldsAt(row, dealt, tranche !== undefined);
    const { side: protection, notional } = sideAndNotional(reading, row, columns.protection, signed);
    const couponBp = levels.couponAt(row);
    const original = { ...deal, tranche, couponBp, protection };
    const level = this.#levelAt(row, original, deal.tradeDate, notional, protection === 'buy');
    const accrual = reading.wordAt(row, columns.accrual);
    const fields = {
      type: 'BookTrade',
      ...deal,
      protection,
      notional,
      tranche,
      accrual,
      ...level,
      couponBp,
      ...references,
    };
    reading.add(row.line, 'Trades', deal.tradeDate, fields, deal.trade ?? `line ${row.line}`);
    this.unwinds.noteBooked(deal.trade, original);
    return undefined;
  }

  /** `evidence` is what says that the row is an unwind. */
  unwind(row: SheetRow, evidence: string): string | undefined {
    const { table, facts } = this.reading;
    const { columns, deals, trancheAt } = this.parts;
    const trade = textAt(row, columns.originalTrade) ?? textAt(row, deals.columns.trade);
    if (trade === undefined) throw missingValue(table, deals.columns.trade ?? 0);
    const stated = deals.contracts.at(row);
    const cause = deals.contracts.otherThanAsked(stated);
    if (cause !== undefined) return cause;
    const original = this.unwinds.originalOf(trade, evidence);
    const date =
      dateIfAny(deals.dateAt, row, columns.unwindDate) ??
      deals.dateAt(row, deals.columns.tradeDate ?? columns.unwindDate ?? -1);
    const series = original && findSeries(facts, original);
    if (original && series) {
      const tranche = trancheAt(row, series, stated.tranche) ?? original.tranche;
      const term =
        tranche === original.tranche
          ? CONTRACT_TERMS.find((each) => (stated[each] ?? original[each]) !== original[each])
          : 'tranche';
      if (term)
        throw new Refusal(
          'conflicting-cells',
          `The row unwinds ${trade}, which is of another ${term}: ${original[term] ?? 'none'}.`,
        );
      deals.check(row, series, original.tenor, date, tranche !== undefined);
    }
    const notional = deals.notionals.at(row)?.replace(/^-/, '');
    const level = this.#levelAt(row, original, date, notional, original?.protection === 'sell');
    this.unwinds.push({ line: row.line, trade, date, notional, ...level });
    return undefined;
  }

  #levelAt(
    row: SheetRow,
    terms: Original | undefined,
    date: IsoDate,
    notional: string | undefined,
    buysProtection: boolean,
  ): DealtAt {
    const { facts } = this.reading;
    return this.parts.levels.at(row, {
      series: terms && findSeries(facts, terms),
      isTranche: terms?.tranche !== undefined,
      tenor: terms?.tenor ?? '',
      couponBp: terms?.couponBp,
      buysProtection,
      currentNotional: () =>
        terms ? factorOn(contractTraded(facts, terms, terms.tradeDate), date).times(notional ?? 0) : new Decimal(0),
    });
  }
}
