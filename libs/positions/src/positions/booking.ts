import { Decimal } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { type Series } from '@rollbook/indices';
import { CASH_RULES_VERSION, type CashRules } from '../cashflows/rules-version';
import { stepIn } from '../contracts/accrual';
import { shownFrom } from '../contracts/carried-in';
import { contractTraded } from '../contracts/contract';
import { exercisedFaceOf, findOption, type Option, protectionOnExercise } from '../options/option';
import { removalsSinceTrade } from '../options/removals-since-trade';
import { type OptionTerms } from '../options/option-facts';
import { type Owners, ownersOf } from '../owners/owner';
import { type Trade, TradeBooked, TradeUnwound } from '../trades/trade-facts';
import { type Lot, type Position } from './position';
import { lotIn, lotsAtWeight, positionsFrom, singleName, type TradeRecord, type Unwinds } from './spin-offs';

/** A trade or option, with every position that it has led to, whatever the date. */
export type Booking = {
  readonly trade: string;
  readonly owners: Owners;
  readonly series: Series;
  /** A position comes before those that spin off from it. */
  readonly positions: readonly Position[];
} & ({ readonly dealt: Dealt; readonly option?: never } | { readonly dealt?: never; readonly option: Option });

/** The terms of the trade or option as it was dealt. */
export const termsOf = (booking: Booking): Trade | OptionTerms => (booking.dealt ?? booking.option).terms;

/** A trade's own facts. */
interface Dealt {
  readonly terms: Trade;
  readonly lot: Lot;
  readonly unwinds: Unwinds;
}

function bookingOfTrade(facts: Facts, dealt: Dealt, rules: CashRules): Booking {
  const { terms, lot, unwinds } = dealt;
  const { trade, externalId, protection, tradeDate } = terms;
  const contract = contractTraded(facts, terms, tradeDate);
  const first = lotIn(contract, lot);
  const owners = ownersOf(facts, terms);
  const positions = positionsFrom(
    { facts, unwinds, rules },
    {
      trade,
      owners,
      externalId,
      protection,
      contract,
      tradeDate,
      opensOn: first.date,
      lots: [first],
      sources: [],
    },
  );
  return { trade, owners, series: contract.series, dealt, positions };
}

function openingLot({ data, logPosition: source }: Fact<Trade>): Lot {
  const date = data.tradeDate;
  return { date, stepIn: stepIn(data, date), face: new Decimal(data.notional), source, deal: { quotation: data } };
}

/** Exercise opens the version in force that day, and a single name for each that has left it unsettled. */
function positionsOfOption(record: TradeRecord, option: Option): Position[] {
  const { facts } = record;
  const { terms, exercise } = option;
  if (!exercise) return [];
  const { date } = exercise.data;
  const index = {
    trade: terms.trade,
    part: 'index',
    owners: option.owners,
    externalId: terms.externalId,
    protection: protectionOnExercise(terms),
    contract: contractTraded(facts, terms, date),
    tradeDate: date,
    opensOn: shownFrom(option.contract.series, date),
    // Stepping in on the day itself gives it the whole coupon of that period.
    lots: [lotIn(option.contract, { date, stepIn: date, face: exercisedFaceOf(option), source: exercise.logPosition })],
    sources: [option.logPosition, ...option.closeOuts.map(({ logPosition }) => logPosition)],
  };
  const singleNames = removalsSinceTrade(facts, option, date)
    .filter(({ isSettled }) => !isSettled)
    .map(({ name, weight, sources }) => {
      const opening = { ...index, part: name.entity, lots: lotsAtWeight(index.lots, weight) };
      return singleName(record, { ...opening, sources: [...index.sources, ...sources] }, name);
    });
  return [index, ...singleNames].flatMap((opening) => positionsFrom(record, opening));
}

/** It reads only this trade's facts. Other `unwinds` or `rules` show what it would be with those instead. */
export function findBooking(
  facts: Facts,
  trade: string,
  {
    unwinds = facts.within(TradeUnwound, { trade }),
    rules = CASH_RULES_VERSION,
  }: Partial<Omit<TradeRecord, 'facts'>> = {},
): Booking | undefined {
  const booked = facts.find(TradeBooked, { trade });
  if (booked) return bookingOfTrade(facts, { terms: booked.data, lot: openingLot(booked), unwinds }, rules);
  const option = findOption(facts, trade);
  if (!option) return undefined;
  const positions = positionsOfOption({ facts, unwinds, rules }, option);
  return { trade, owners: option.owners, series: option.contract.series, option, positions };
}

/** A booking in another state of the ledger, in which its own facts are the same and only its index may differ. */
export function rebooked(other: Facts, { trade, dealt }: Booking): Booking | undefined {
  return dealt ? bookingOfTrade(other, dealt, CASH_RULES_VERSION) : findBooking(other, trade);
}
