import { addDays, LAST_DATE } from '@rollbook/conventions';
import { type AnyFactType, type Facts, type NewFact, reach, type RestsOn } from '@rollbook/declarations';
import { SeriesRolled } from '@rollbook/indices';
import { findOption, openFaceOf } from '../options/option';
import { type CloseOut, type Exercise, OptionBooked, OptionClosedOut, OptionExercised } from '../options/option-facts';
import { requireClosableOn, requireExercisable, requireSoundOption } from '../options/option-rules';
import { TradeTransferred, type Transfer } from '../owners/owner';
import { requireTransferableOn } from '../owners/transfer-trade';
import { findBooking } from '../positions/booking';
import { findDeal } from '../positions/look-up';
import { RestructuringTriggered, type Trigger } from '../restructuring/trigger-facts';
import { restructuringsOf } from '../restructuring/triggerable';
import { CashflowSettled, type Settlement } from '../settlement/settlement-facts';
import { TradeBooked, TradeUnwound, type Unwind } from '../trades/trade-facts';
import { requireSoundTrade } from '../trades/trade-rules';
import { positionCovering, requireUnwindable } from '../trades/unwind-rules';
import { atSpread, fromIndices, fromOwn, fromRates, isOfSingleName, OPENING_FACTS, singleNameUnwinds } from './reaches';

/** A fact holds unless its check is refused or answers false. */
function restingOn<Data>(
  type: AnyFactType & { of(data: Data): NewFact<Data> },
  check: (facts: Facts, data: NoInfer<Data>) => unknown,
  on: Omit<RestsOn<Data>, 'holds'>,
): AnyFactType {
  return { ...type, restsOn: { ...on, holds: (facts, data) => check(facts, data as Data) !== false } };
}

function unwindHolds(facts: Facts, unwind: Unwind): boolean {
  const position = positionCovering(findBooking(facts, unwind.trade), unwind);
  if (position) requireUnwindable(facts, position, unwind.date, unwind);
  return position !== undefined;
}

function triggerHolds(facts: Facts, trigger: Trigger): boolean {
  const position = findBooking(facts, trigger.trade)?.positions.find(({ part }) => part === trigger.part);
  const events = position ? restructuringsOf(facts, position, trigger.date) : [];
  return events.some(({ entity, occurrence }) => entity === trigger.entity && occurrence === trigger.occurrence);
}

function transferHolds(facts: Facts, { trade, date }: Transfer): boolean {
  const deal = findDeal(facts, trade);
  if (deal) requireTransferableOn(deal, date);
  return deal !== undefined;
}

function closeOutHolds(facts: Facts, { trade, date }: CloseOut): boolean {
  const option = findOption(facts, trade);
  if (option) requireClosableOn(option, date);
  return option !== undefined && !openFaceOf(option, LAST_DATE).lt(0);
}

/** Longer than any run of holidays, so that a recorded exercise stays valid through any change to a calendar. */
const MOST_DAYS_TO_EXERCISE = 21;

function exerciseHolds(facts: Facts, exercise: Exercise): boolean {
  const option = findOption(facts, exercise.trade);
  if (!option) return false;
  requireExercisable(facts, option, exercise);
  const { expiry } = option.terms;
  return expiry <= exercise.date && exercise.date <= addDays(expiry, MOST_DAYS_TO_EXERCISE);
}

const settlementHolds = (facts: Facts, { trade, part, adjusts }: Settlement): boolean =>
  adjusts === undefined || facts.find(CashflowSettled, { trade, part, flow: adjusts }) !== undefined;

/** Every type of fact about trades, each with the check that must still pass after any later command. */
export const TRADE_FACTS = [
  restingOn(TradeBooked, requireSoundTrade, {
    types: [SeriesRolled],
    reaches: fromRates(
      (facts) => atSpread(facts.all(TradeBooked)),
      ({ tradeDate }) => tradeDate,
    ),
  }),
  restingOn(TradeUnwound, unwindHolds, {
    reaches: [
      ...fromOwn(OPENING_FACTS, (facts, key) => facts.within(TradeUnwound, key)),
      ...fromOwn([TradeUnwound, RestructuringTriggered], (facts, key) =>
        facts.within(TradeUnwound, key).filter(isOfSingleName),
      ),
      ...fromRates(
        (facts) => atSpread(facts.all(TradeUnwound)),
        ({ date }) => date,
      ),
      ...fromIndices(singleNameUnwinds),
    ],
    types: [SeriesRolled],
  }),
  restingOn(RestructuringTriggered, triggerHolds, {
    types: [SeriesRolled],
    reaches: [
      ...fromOwn([...OPENING_FACTS, TradeUnwound], (facts, key) => facts.within(RestructuringTriggered, key)),
      ...fromIndices((facts) => facts.all(RestructuringTriggered)),
    ],
  }),
  restingOn(TradeTransferred, transferHolds, {
    reaches: fromOwn([TradeBooked, OptionBooked], (facts, key) => facts.within(TradeTransferred, key)),
  }),
  restingOn(OptionBooked, requireSoundOption, { types: [SeriesRolled] }),
  restingOn(OptionClosedOut, closeOutHolds, {
    types: [SeriesRolled],
    reaches: fromOwn([OptionBooked], (facts, key) => facts.within(OptionClosedOut, key)),
  }),
  restingOn(OptionExercised, exerciseHolds, {
    types: [SeriesRolled],
    reaches: [
      ...fromOwn([OptionBooked, OptionClosedOut], (facts, key) => [facts.find(OptionExercised, key) ?? []].flat()),
      ...fromRates(
        (facts) => facts.all(OptionExercised),
        ({ date }) => date,
      ),
    ],
  }),
  restingOn(CashflowSettled, settlementHolds, {
    reaches: [
      reach(CashflowSettled, (facts, paid) =>
        facts.within(CashflowSettled, paid).filter(({ data }) => data.adjusts === paid.flow),
      ),
    ],
  }),
];
