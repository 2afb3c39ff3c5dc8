import { LAST_DATE } from '@rollbook/conventions';
import { type AnyFactType, type Facts, type NewFact } from '@rollbook/declarations';
import { INDEX_FACTS, SeriesRolled } from '@rollbook/indices';
import { DiscountCurveRecorded, FixingRecorded } from '@rollbook/market-data';
import { findOption, openFaceOf } from './options/option';
import { OptionBooked, OptionClosedOut, OptionExercised } from './options/option-facts';
import { requireClosableOn, requireExercisable, requireSoundOption } from './options/option-rules';
import { TradeTransferred } from './owners/owner';
import { requireTransferableOn } from './owners/transfer-trade';
import { findBooking } from './positions/booking';
import { findDeal } from './positions/look-up';
import { RestructuringTriggered } from './restructuring/trigger-facts';
import { restructuringsOf } from './restructuring/triggerable';
import { CashflowSettled } from './settlement/settlement-facts';
import { TradeBooked, TradeUnwound } from './trades/trade-facts';
import { requireSoundTrade } from './trades/trade-rules';
import { positionCovering, requireUnwindable } from './trades/unwind-rules';

/** The facts that turn a spread into cash. */
export const RATE_FACTS = [FixingRecorded, DiscountCurveRecorded];

const BEHIND_POSITIONS = [...INDEX_FACTS, TradeBooked, TradeUnwound, OptionBooked, OptionClosedOut, OptionExercised];

/** A fact holds unless its check is refused or answers false. */
function restingOn<Data>(
  type: AnyFactType & { of(data: Data): NewFact<Data> },
  types: readonly { readonly type: string }[],
  check: (facts: Facts, data: NoInfer<Data>) => unknown,
): AnyFactType {
  return { ...type, restsOn: { types, holds: (facts, data) => check(facts, data as Data) !== false } };
}

/** Every fact about trades, with what a correction or a void may not take from under it. */
export const TRADE_FACTS = [
  restingOn(TradeBooked, [SeriesRolled, ...RATE_FACTS], requireSoundTrade),
  restingOn(TradeUnwound, [...BEHIND_POSITIONS, ...RATE_FACTS], (facts, unwind) => {
    const position = positionCovering(findBooking(facts, unwind.trade), unwind);
    if (position) requireUnwindable(facts, position, unwind.date, unwind);
    return position !== undefined;
  }),
  restingOn(RestructuringTriggered, BEHIND_POSITIONS, (facts, trigger) => {
    const position = findBooking(facts, trigger.trade)?.positions.find(({ part }) => part === trigger.part);
    const events = position ? restructuringsOf(facts, position, trigger.date) : [];
    return events.some(({ entity, occurrence }) => entity === trigger.entity && occurrence === trigger.occurrence);
  }),
  restingOn(TradeTransferred, [TradeBooked, OptionBooked], (facts, { trade, date }) => {
    const deal = findDeal(facts, trade);
    if (deal) requireTransferableOn(deal, date);
    return deal !== undefined;
  }),
  restingOn(OptionBooked, [SeriesRolled], requireSoundOption),
  restingOn(OptionClosedOut, [OptionBooked], (facts, { trade, date }) => {
    const option = findOption(facts, trade);
    if (option) requireClosableOn(option, date);
    return option !== undefined && !openFaceOf(option, LAST_DATE).lt(0);
  }),
  restingOn(OptionExercised, [SeriesRolled, OptionBooked, OptionClosedOut, ...RATE_FACTS], (facts, { trade, date }) => {
    const option = findOption(facts, trade);
    if (option) requireExercisable(facts, option, date);
    return option !== undefined;
  }),
  restingOn(
    CashflowSettled,
    [CashflowSettled],
    (facts, { trade, part, adjusts }) =>
      adjusts === undefined || facts.find(CashflowSettled, { trade, part, flow: adjusts }) !== undefined,
  ),
];
