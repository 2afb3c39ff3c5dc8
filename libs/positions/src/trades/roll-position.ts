import { type DecimalString, Refusal } from '@rollbook/conventions';
import { defineCommand, exactlyOneOf, type Facts, Field, Optional, text, whole } from '@rollbook/declarations';
import { requireSeries, type Series, seriesName, seriesOfFamily } from '@rollbook/indices';
import { faceField, newTradeField, priceField, spreadField, upfrontField } from '../fields';
import { ownerOn } from '../owners/owner';
import { requirePosition } from '../positions/look-up';
import { type Position } from '../positions/position';
import { decideTrade } from './book-trade';
import { TradeBooked, TradeUnwound } from './trade-facts';
import { decideUnwind, UnwindTrade } from './unwind-trade';

class RollPosition extends UnwindTrade {
  @Field(newTradeField(), 'Your id for the trade in the new series.')
  newTrade!: string;

  @Optional(priceField(), 'The clean price of the new trade. Give this, newSpreadBp or newUpfrontPct.')
  newPrice?: DecimalString;

  @Optional(spreadField(), 'The spread of the new trade, in basis points.')
  newSpreadBp?: DecimalString;

  @Optional(upfrontField(), 'The clean upfront of the new trade, in percent.')
  newUpfrontPct?: DecimalString;

  @Optional(
    whole({ min: 1, max: 9999, picker: 'series' }),
    'The series to roll into. By default the newest on that day; for a tranche, the newest that has it.',
  )
  newSeries?: number;

  @Optional(faceField(), 'The face of the new trade. By default, the face unwound.')
  newNotional?: DecimalString;

  @Optional(text(), "The new trade's id at the counterparty or in another system.")
  newExternalId?: string;
}

function seriesRolledInto(facts: Facts, { id, contract }: Position, { date, newSeries }: RollPosition): Series {
  const { series: old, tranche, name } = contract;
  if (name) {
    const message = `${id} is a single name, which has no new series. Close it with UnwindTrade.`;
    throw new Refusal('not-an-index', message, { field: 'trade' });
  }
  const fits = (series: Series): boolean =>
    series.date <= date && (!tranche || series.tranches.some((each) => each.tranche === tranche.tranche));
  const series =
    newSeries === undefined
      ? seriesOfFamily(facts, old.family).findLast(fits)
      : requireSeries(facts, { family: old.family, series: newSeries });
  if (series && series.series > old.series) return series;
  const fault =
    newSeries === undefined
      ? `no later series${tranche ? ` with the tranche ${tranche.tranche}` : ''} has been rolled by ${date}. RollSeries adds one.`
      : `newSeries is ${newSeries}. Give a later one.`;
  throw new Refusal('no-newer-series', `${id} is in ${seriesName(old)}, and ${fault}`, { field: 'newSeries' });
}

export const rollPosition = defineCommand({
  type: 'RollPosition',
  summary: 'Roll a position into a new series: unwind it, and book the same side, tenor and tranche there.',
  fields: RollPosition,
  example: { trade: 'T-1', date: '2020-09-28', price: '104.5', newTrade: 'T-2', newPrice: '103.875' },
  decide(facts, command, context) {
    exactlyOneOf(command, 'newPrice', 'newSpreadBp', 'newUpfrontPct');
    const position = requirePosition(facts, command.trade);
    const { family, series } = seriesRolledInto(facts, position, command);
    const { newTrade, date } = command;
    const taken = facts.find(TradeBooked, { trade: newTrade });
    const isRestated = facts.within(TradeUnwound, position).some(({ data }) => data.rolledInto === newTrade);
    if (taken && !isRestated) {
      const message = `newTrade is ${newTrade}, which is already a trade (position ${taken.logPosition}). Choose another id.`;
      throw new Refusal('id-taken', message, { field: 'newTrade' });
    }
    const unwind = decideUnwind(facts, position, command, context, newTrade);
    const { protection, contract } = position;
    const { book, counterparty } = ownerOn(position, date);
    const { couponBp, accrual } = facts.find(TradeBooked, position)?.data ?? {};
    const terms = { family, series, tenor: contract.tenor, tranche: contract.tranche?.tranche, couponBp, accrual };
    const quotation = { price: command.newPrice, spreadBp: command.newSpreadBp, upfrontPct: command.newUpfrontPct };
    const notional = command.newNotional ?? unwind.notional;
    const deal = { trade: newTrade, book, counterparty, externalId: command.newExternalId };
    const trade = { ...deal, protection, notional, tradeDate: date, ...terms, ...quotation };
    const fields = { trade: 'newTrade', date: 'date', notional: 'newNotional' };
    return [TradeUnwound.of(unwind), decideTrade(facts, trade, context, fields)];
  },
});
