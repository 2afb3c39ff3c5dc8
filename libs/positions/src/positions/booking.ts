import { Decimal } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { type Series } from '@rollbook/indices';
import { CASH_RULES_VERSION, type CashRules } from '../cashflows/rules-version';
import { stepIn } from '../contracts/accrual';
import { isCarriedIn, shownFrom } from '../contracts/carried-in';
import { type Contract, contractSpunOff, contractTraded } from '../contracts/contract';
import { type SingleNameTerms } from '../contracts/single-name-underlying';
import { exercisedFaceOf, findOption, type Option, protectionOnExercise } from '../options/option';
import { namesGoneBy } from '../options/names-gone';
import { type OptionTerms } from '../options/option-facts';
import { type Owners, ownersOf } from '../owners/owner';
import { RestructuringTriggered } from '../restructuring/trigger-facts';
import { positionId } from '../trades/ids';
import { type Trade, TradeBooked, TradeUnwound, type Unwind } from '../trades/trade-facts';
import { faceOn, type Lot, type Position } from './position';

/** A trade or option, with every position that it has led to, whatever the date. */
export type Booking = {
  readonly trade: string;
  readonly owners: Owners;
  readonly series: Series;
  /** A position comes before those that spin off from it. */
  readonly positions: readonly Position[];
} & ({ readonly dealt: Dealt; readonly option?: never } | { readonly dealt?: never; readonly option: Option });

/** As it was dealt. */
export const termsOf = (booking: Booking): Trade | OptionTerms => (booking.dealt ?? booking.option).terms;

type Unwinds = readonly Pick<Fact<Unwind>, 'data' | 'position'>[];

/** A trade's own facts. */
interface Dealt {
  readonly terms: Trade;
  readonly lot: Lot;
  readonly unwinds: Unwinds;
}

/** What the positions of one trade or option are worked out from. */
interface Reading {
  readonly facts: Facts;
  readonly unwinds: Unwinds;
  readonly rules: CashRules;
}

type Opening = Omit<Position, 'id'>;

const scaled = (lots: readonly Lot[], weight: Decimal): Lot[] =>
  lots.map(({ date, stepIn, source, face }) => ({ date, stepIn, source, face: face.times(weight) }));

/** Face that is carried in arrives on the opening date, and for no cash. */
const lotIn = ({ series }: Contract, lot: Lot): Lot =>
  isCarriedIn(series, lot.date) ? { ...lot, date: series.knownFrom, deal: undefined } : lot;

/** Adds a position's own unwinds to the lots with which it opens, then the names that spin off from it. */
function positionsFrom(reading: Reading, opening: Opening): Position[] {
  const { trade, part, book, owners, externalId, protection, contract, tradeDate, opensOn, sources } = opening;
  const lots = [...opening.lots];
  for (const { data, position: source } of reading.unwinds) {
    if (data.part !== part) continue;
    const [face, deal] = [new Decimal(data.notional).neg(), { level: data, unwind: data.number }];
    lots.push(lotIn(contract, { date: data.date, stepIn: stepIn(contract, data.date), face, source, deal }));
  }
  const position = {
    id: positionId(opening),
    trade,
    part,
    book,
    owners,
    externalId,
    protection,
    contract,
    tradeDate,
    opensOn,
    lots,
    sources,
  };

  const positions: Position[] = [position];
  for (const spinOff of contract.spinOffs) {
    const { date, determinationDate: since, entity, tier, label, weight } = spinOff;
    const held = scaled(
      lots.filter((lot) => lot.date < date),
      weight,
    );
    if (faceOn({ lots: held }, date).isZero()) continue;
    const single = {
      ...position,
      part: part === undefined ? label : `${part}/${label}`,
      tradeDate: date,
      opensOn: date,
      lots: held,
    };
    const opened = singleName(
      reading,
      { ...single, sources: [...sources, ...spinOff.sources] },
      { entity, tier, since, spunOffOn: date },
    );
    positions.push(...positionsFrom(reading, opened));
  }
  return positions;
}

/** Gives an opening the contract of one name of its index, with any notices that trigger it. */
function singleName({ facts, rules }: Reading, opening: Opening, name: Omit<SingleNameTerms, 'notices'>): Opening {
  const triggers = facts.within(RestructuringTriggered, opening).filter(({ data }) => data.part === opening.part);
  const notices = triggers.map(({ data: { entity, occurrence, date, party } }) => ({
    entity,
    occurrence,
    date,
    party: rules === 1 ? 'buyer' : party,
  }));
  const contract = contractSpunOff(facts, opening.contract, { ...name, notices });
  return { ...opening, contract, sources: [...opening.sources, ...triggers.map(({ position }) => position)] };
}

function bookingOfTrade(facts: Facts, dealt: Dealt, rules: CashRules): Booking {
  const { terms, lot, unwinds } = dealt;
  const { trade, book, externalId, protection, tradeDate } = terms;
  const contract = contractTraded(facts, terms, tradeDate);
  const first = lotIn(contract, lot);
  const owners = ownersOf(facts, terms);
  const positions = positionsFrom(
    { facts, unwinds, rules },
    {
      trade,
      book,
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

function openingLot({ data, position: source }: Fact<Trade>): Lot {
  const date = data.tradeDate;
  return { date, stepIn: stepIn(data, date), face: new Decimal(data.notional), source, deal: { level: data } };
}

/** Exercise opens the version in force that day, and a single name for each that has left it unsettled. */
function positionsOfOption(reading: Reading, option: Option): Position[] {
  const { facts } = reading;
  const { terms, exercise } = option;
  if (!exercise) return [];
  const { date } = exercise.data;
  const index = {
    trade: terms.trade,
    part: 'index',
    book: terms.book,
    owners: option.owners,
    externalId: terms.externalId,
    protection: protectionOnExercise(terms),
    contract: contractTraded(facts, terms, date),
    tradeDate: date,
    opensOn: shownFrom(option.contract.series, date),
    // Stepping in on the day itself gives it the whole coupon of that period.
    lots: [lotIn(option.contract, { date, stepIn: date, face: exercisedFaceOf(option), source: exercise.position })],
    sources: [option.position, ...option.closeOuts.map(({ position }) => position)],
  };
  const singleNames = namesGoneBy(facts, option, date)
    .filter(({ isSettled }) => !isSettled)
    .map(({ name, weight, sources }) => {
      const opening = { ...index, part: name.entity, lots: scaled(index.lots, weight) };
      return singleName(reading, { ...opening, sources: [...index.sources, ...sources] }, name);
    });
  return [index, ...singleNames].flatMap((opening) => positionsFrom(reading, opening));
}

/** It reads only this trade's facts. Other `unwinds` or `rules` show what it would be with those instead. */
export function findBooking(
  facts: Facts,
  trade: string,
  { unwinds = facts.within(TradeUnwound, { trade }), rules = CASH_RULES_VERSION }: Partial<Omit<Reading, 'facts'>> = {},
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
