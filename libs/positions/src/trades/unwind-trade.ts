import { type DecimalString, type IsoDate, LAST_DATE, Refusal } from '@rollbook/conventions';
import {
  day,
  type DecisionContext,
  defineCommand,
  type Fact,
  type Facts,
  Field,
  Optional,
} from '@rollbook/declarations';
import { isCarriedIn, shownFrom } from '../contracts/carried-in';
import { faceField, PositionFields, priceField, spreadField, upfrontField } from '../fields';
import { findBooking } from '../positions/booking';
import { requirePosition } from '../positions/look-up';
import { faceOn, type Position } from '../positions/position';
import { quotationOf } from './quotation';
import { dealingRestated, faceToClose, nextNumber } from './numbered-dealings';
import { warnIfOffMarket } from './off-market';
import { TradeUnwound, type Unwind } from './trade-facts';
import { warnOfOddDate } from './trade-rules';
import { positionCovering, requireUnwindable } from './unwind-rules';

export class UnwindTrade extends PositionFields {
  @Field(day(), 'The day of the unwind.')
  date!: IsoDate;

  @Optional(priceField(), 'The clean price of the unwind, in percent of par. Give this, spreadBp or upfrontPct.')
  price?: DecimalString;

  @Optional(spreadField(), "The spread of the unwind in basis points. It needs that day's curve or swap rate.")
  spreadBp?: DecimalString;

  @Optional(upfrontField(), 'The clean upfront of the unwind, in percent, as a new protection buyer would pay it.')
  upfrontPct?: DecimalString;

  @Optional(faceField(), 'The face unwound, before any factor. By default, all that is open that day.')
  notional?: DecimalString;
}

/** An unwind of an index also shrinks the names that spin off later, which may have been unwound themselves. */
function requirePartsCovered(facts: Facts, unwind: Unwind, others: readonly Fact<Unwind>[]): void {
  const booking = findBooking(facts, unwind.trade, {
    unwinds: [...others, { data: unwind, logPosition: facts.logPosition + 1 }],
  });
  const stranded = others.find(({ data }) => data.part !== unwind.part && !positionCovering(booking, data));
  if (!stranded) return;
  const message = `This notional would leave too little for ${facts.describe(stranded)} (position ${stranded.logPosition}). Void or correct that first.`;
  throw new Refusal('overdrawn', message, { field: 'notional' });
}

export function decideUnwind(
  facts: Facts,
  position: Position,
  command: UnwindTrade,
  context: DecisionContext,
  rolledInto?: string,
): Unwind {
  const { trade, part } = position;
  const { date } = command;
  const quotation = quotationOf(command);
  requireUnwindable(facts, position, date, quotation);
  warnOfOddDate(position.contract, date, 'date', context);
  if (isCarriedIn(position.contract.series, date)) {
    context.warn(`date ${date} is not after the opening date, ${position.opensOn}, so this unwind has no cash flows.`);
  }
  warnIfOffMarket(facts, position.contract, date, quotation, context.warn);

  const recorded = facts.within(TradeUnwound, { trade });
  const own = recorded.filter(({ data }) => data.part === part);
  const given = { trade, part, date, notional: command.notional, ...quotation, rolledInto };
  const restated =
    rolledInto === undefined
      ? dealingRestated(own, given, faceOn(position, LAST_DATE), context)
      : own.find(({ data }) => data.rolledInto === rolledInto);

  const others = recorded.filter((each) => each !== restated);
  const without =
    findBooking(facts, trade, { unwinds: others })?.positions.find(({ id }) => id === position.id) ?? position;
  const open = {
    onTheDay: faceOn(without, shownFrom(position.contract.series, date)),
    inTheEnd: faceOn(without, LAST_DATE),
  };
  const ownOthers = own.filter((each) => each !== restated);
  const unwind = {
    ...given,
    number: restated?.data.number ?? nextNumber(facts, TradeUnwound, trade),
    notional: faceToClose(position.id, given, open, ownOthers),
    rolledInto: rolledInto ?? restated?.data.rolledInto,
  };
  requirePartsCovered(facts, unwind, others);
  return unwind;
}

export const unwindTrade = defineCommand({
  type: 'UnwindTrade',
  summary: 'Unwind a position in full or in part. To correct an earlier unwind, name it with supersedes.',
  fields: UnwindTrade,
  example: { trade: 'T-1', date: '2021-02-08', price: '109.6', notional: '4000000' },
  decide: (facts, command, context) => [
    TradeUnwound.of(decideUnwind(facts, requirePosition(facts, command.trade), command, context)),
  ],
});
