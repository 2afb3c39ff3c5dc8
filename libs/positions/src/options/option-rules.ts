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
import { type Facts } from '@rollbook/declarations';
import { type Contract, contractTraded } from '../contracts/contract';
import { underlyingName } from '../contracts/underlying';
import { requireBooking } from '../positions/look-up';
import { upfrontAt } from '../trades/level';
import { requireTradingOn } from '../trades/trade-rules';
import { lastExerciseDay, openFaceOf, type Option, strikeOf } from './option';
import { type OptionTerms } from './option-facts';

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

export function requireSoundOption(facts: Facts, terms: OptionTerms, field = 'expiry'): Contract {
  const { tradeDate, expiry } = terms;
  const contract = contractTraded(facts, terms, tradeDate);
  requireTradingOn(contract, tradeDate, 'tradeDate');
  const fault =
    (expiry !== thirdWednesdayOf(expiry) && `is not a third Wednesday. That month's is ${thirdWednesdayOf(expiry)}`) ||
    (expiry <= tradeDate && `is not after the tradeDate ${tradeDate}. The next is ${expiryOfTerm(tradeDate, 1)}`) ||
    (lastExerciseDay({ terms, contract }) >= contract.maturity &&
      `is too late for ${underlyingName(contract)}, which matures on ${contract.maturity}. Give an earlier one`);
  if (fault) throw new Refusal('invalid-expiry', `The expiry ${expiry} ${fault}.`, { field });
  return contract;
}

export function requireExercisable(facts: Facts, option: Option, date: IsoDate): void {
  const { trade, expiry } = option.terms;
  const lastDay = lastExerciseDay(option);
  if (date !== expiry && date !== lastDay) {
    const message = `date is ${date}, but ${trade} can be exercised only on its expiry, ${expiry}, or the next business day, ${lastDay}.`;
    throw new Refusal('not-exercisable', message, { field: 'date' });
  }
  if (openFaceOf(option, LAST_DATE).isZero()) {
    const message = `${trade} has been closed out, so there is nothing to exercise. If that is wrong, void the close-out.`;
    throw new Refusal('closed-out', message, { field: 'trade' });
  }
  upfrontAt(facts, option.contract, date, strikeOf(option.terms));
}

export function requireClosableOn({ terms: { trade, tradeDate, expiry } }: Option, date: IsoDate): void {
  if (tradeDate <= date && date <= expiry) return;
  const message = `date is ${date}, but ${trade} can be closed out only from its trade date, ${tradeDate}, to its expiry, ${expiry}.`;
  throw new Refusal('not-closable', message, { field: 'date' });
}
