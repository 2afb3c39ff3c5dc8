import {
  addMonths,
  type IsoDate,
  LAST_DATE,
  monthOf,
  nthWeekday,
  Refusal,
  WEDNESDAY,
  yearOf,
} from '@rollbook/conventions';
import { type Facts, type Warn } from '@rollbook/declarations';
import { isCarriedIn } from '../contracts/carried-in';
import { type Contract, contractTraded } from '../contracts/contract';
import { underlyingName } from '../contracts/underlying';
import { requireBooking } from '../positions/look-up';
import { requirePriced } from '../trades/quotation';
import { requireTradingOn } from '../trades/trade-rules';
import { lastExerciseDay, openFaceOf, type Option, strikeOf } from './option';
import { type Exercise, type OptionTerms } from './option-facts';

const thirdWednesdayOf = (date: IsoDate): IsoDate => nthWeekday(yearOf(date), monthOf(date), WEDNESDAY, 3);

/** The n-th third Wednesday strictly after the trade date. */
export function expiryOfTerm(tradeDate: IsoDate, months: number): IsoDate {
  return thirdWednesdayOf(addMonths(tradeDate, thirdWednesdayOf(tradeDate) > tradeDate ? months - 1 : months));
}

export function requireOption(facts: Facts, trade: string): Option {
  const booking = requireBooking(facts, trade);
  if (booking.option && booking.trade === trade) return booking.option;
  throw new Refusal('not-an-option', `${trade} is a position, not an option. UnwindTrade closes it.`, {
    field: 'trade',
  });
}

const invalidExpiry = (expiry: IsoDate, fault: string, field: string): Refusal =>
  new Refusal('invalid-expiry', `The expiry ${expiry} ${fault}.`, { field });

const tooLateFor = (contract: Contract): string =>
  `is too late for ${underlyingName(contract)}, which matures on ${contract.maturity}. Give an earlier one`;

/**
 * Refuses an option whose terms cannot be valued. It reads no calendar, so a holiday added later cannot change the
 * answer.
 */
export function requireSoundOption(facts: Facts, terms: OptionTerms, field = 'expiry'): Contract {
  const { tradeDate, expiry } = terms;
  const contract = contractTraded(facts, terms, tradeDate);
  requireTradingOn(contract, tradeDate, 'tradeDate');
  if (terms.premiumBp === undefined && !isCarriedIn(contract.series, tradeDate)) {
    const message = 'premiumBp is missing. Only an option dealt by the opening date of a loaded series needs none.';
    throw new Refusal('invalid-field', message, { field: 'premiumBp' });
  }
  if (expiry <= tradeDate) {
    throw invalidExpiry(
      expiry,
      `is not after the tradeDate ${tradeDate}. The next is ${expiryOfTerm(tradeDate, 1)}`,
      field,
    );
  }
  if (expiry >= contract.maturity) throw invalidExpiry(expiry, tooLateFor(contract), field);
  return contract;
}

/** Checks an expiry against the calendar. This is done only when the option is entered. */
export function checkExpiry(terms: OptionTerms, contract: Contract, field: string, warn: Warn): void {
  const { expiry, family } = terms;
  if (lastExerciseDay({ terms, contract }) >= contract.maturity)
    throw invalidExpiry(expiry, tooLateFor(contract), field);
  const usual = thirdWednesdayOf(expiry);
  if (expiry === usual) return;
  if (!contract.series.calendar.isOpen(expiry)) {
    throw invalidExpiry(expiry, `is not a business day of ${family}. That month's third Wednesday is ${usual}`, field);
  }
  warn(`The expiry ${expiry} is not a third Wednesday. That month's is ${usual}.`);
}

export function requireExerciseDay(option: Pick<Option, 'terms' | 'contract'>, date: IsoDate): void {
  const { trade, expiry } = option.terms;
  const lastDay = lastExerciseDay(option);
  if (date === expiry || date === lastDay) return;
  const message = `date is ${date}, but ${trade} can be exercised only on its expiry, ${expiry}, or the next business day, ${lastDay}.`;
  throw new Refusal('not-exercisable', message, { field: 'date' });
}

/** Refuses an exercise that the option's open face, or the day's rate, cannot support. */
export function requireExercisable(facts: Facts, option: Option, { trade, date, notional }: Exercise): void {
  const open = openFaceOf(option, LAST_DATE);
  if (open.lte(0)) {
    const message = `${trade} has been closed out, so there is nothing to exercise. If that is wrong, void the close-out.`;
    throw new Refusal('closed-out', message, { field: 'trade' });
  }
  if (notional !== undefined && open.lt(notional)) {
    const message = `notional is ${notional}, but ${trade} has only ${open.toFixed()} open. Give that or less.`;
    throw new Refusal('overdrawn', message, { field: 'notional' });
  }
  requirePriced(facts, option.contract, date, strikeOf(option.terms));
}

export function requireClosableOn({ terms: { trade, tradeDate, expiry } }: Option, date: IsoDate): void {
  if (tradeDate <= date && date <= expiry) return;
  const message = `date is ${date}, but ${trade} can be closed out only from its trade date, ${tradeDate}, to its expiry, ${expiry}.`;
  throw new Refusal('not-closable', message, { field: 'date' });
}
