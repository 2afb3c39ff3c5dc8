import { type Currency, Decimal, type DecimalString, type IsoDate, moneyString, Refusal } from '@rollbook/conventions';
import { type DecisionContext, type Facts } from '@rollbook/declarations';
import { type Series, seriesName, versionOn } from '@rollbook/indices';
import { type Contract, contractTraded } from '../contracts/contract';
import { underlyingName } from '../contracts/underlying';
import { requirePriced } from './quotation';
import { type Trade } from './trade-facts';

/** A contract can be dealt from the roll until the day before maturity. */
export function requireTradingOn(contract: Contract, date: IsoDate, field: string): void {
  const { series, maturity } = contract;
  if (date < series.date) {
    const opens = `${seriesName(series)} was rolled on ${series.date}`;
    throw new Refusal('not-yet-trading', `${field} is ${date}, but ${opens}. Check the date and the series.`, {
      field,
    });
  }
  if (date >= maturity) {
    const message = `${field} is ${date}, but ${underlyingName(contract)} has its maturity on ${maturity}. Give an earlier date.`;
    throw new Refusal('matured', message, { field });
  }
}

export function requireWholeMinorUnits(notional: DecimalString, currency: Currency, field: string): void {
  const rounded = moneyString(new Decimal(notional), currency);
  if (new Decimal(rounded).eq(notional)) return;
  const message = `${field} is ${notional}, which is finer than the smallest unit of ${currency}. Round it, as to ${rounded}.`;
  throw new Refusal('invalid-field', message, { field });
}

/** Refuses a trade that its series, tranche, date or rate cannot support. */
export function requireSoundTrade(facts: Facts, trade: Trade, dateField = 'tradeDate'): Contract {
  const contract = contractTraded(facts, trade, trade.tradeDate);
  requireTradingOn(contract, trade.tradeDate, dateField);
  requirePriced(facts, contract, trade.tradeDate, trade);
  return contract;
}

/** The version is checked and not stored, as an announcement may renumber it. */
export function requireVersionHeld(facts: Facts, series: Series, tradeDate: IsoDate, stated: number | undefined): void {
  if (stated === undefined) return;
  const { version, effectiveDate } = versionOn(facts, series, tradeDate);
  if (stated === version) return;
  const message = `version is ${stated}, but a trade of ${tradeDate} holds version ${version} of ${seriesName(series)}, in force from ${effectiveDate}. Check the date, or first record the credit event or announcement that is missing.`;
  throw new Refusal('version-not-held', message, { field: 'version' });
}

export function warnOfOddDate(
  { series, tranche }: Contract,
  date: IsoDate,
  field: string,
  context: DecisionContext,
): void {
  if (!series.calendar.isOpen(date)) context.warn(`${field} ${date} is not a business day of ${series.family}.`);
  if (tranche && date < tranche.firstTradingDay) {
    context.warn(
      `${field} is ${date}, but the tranches of ${seriesName(series)} usually trade from ${tranche.firstTradingDay}, four business days after the roll.`,
    );
  }
  if (date > context.today) context.warn(`${field} ${date} is in the future.`);
}
