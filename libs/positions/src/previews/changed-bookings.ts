import { addDays, compareText, FIRST_DATE, type IsoDate, laterOf, TupleMap } from '@rollbook/conventions';
import { type Fact, type Facts, type Preview } from '@rollbook/declarations';
import { INDEX_FACTS } from '@rollbook/indices';
import { type Window } from '../cashflows/flow';
import { type Contract } from '../contracts/contract';
import { atSpread, RATE_FACTS } from '../dependencies/reaches';
import { TRADE_FACTS } from '../dependencies/trade-fact-types';
import { OptionExercised } from '../options/option-facts';
import { TradeTransferred } from '../owners/owner';
import { type Booking, findBooking, rebooked } from '../positions/booking';
import { allDeals, readableBooking, unlessUnreadable } from '../positions/look-up';
import { type Trade, TradeBooked, TradeUnwound } from '../trades/trade-facts';
import { daysChanged, fromTheStart, spanning } from './contract-changes';

export interface ChangedBooking {
  readonly trade: string;
  readonly before: Booking | undefined;
  readonly after: Booking | undefined;
  /** From the first day on which a flow can differ, to the day by which the whole change is in force. */
  readonly window: Window;
  /** True where the trade's own facts or rates changed, and not only its index. */
  readonly isDirect: boolean;
}

const among = (types: readonly { readonly type: string }[], changes: readonly Fact[]): Fact[] => {
  const names = new Set(types.map(({ type }) => type));
  return changes.filter(({ type }) => names.has(type));
};

interface Dated {
  readonly trade: string;
  readonly date?: IsoDate;
  readonly tradeDate?: IsoDate;
}

const dateOf = ({ date, tradeDate = FIRST_DATE }: Dated): IsoDate => date ?? tradeDate;

/** The deals that a changed rate may reprice: those struck at a spread, and exercises, on its day. */
function dealsRepriced(facts: Facts, changes: readonly Fact[]): Dated[] {
  const days = new Set(among(RATE_FACTS, changes).map(({ data }) => (data as { date: IsoDate }).date));
  if (days.size === 0) return [];
  const deals = [
    ...atSpread(facts.all(TradeBooked)),
    ...atSpread(facts.all(TradeUnwound)),
    ...facts.all(OptionExercised),
  ];
  return deals.map(({ data }) => data).filter((deal) => days.has(dateOf(deal)));
}

const isTrade = (deal: object): deal is Trade => 'protection' in deal;

/** Each pair of contracts is compared once, however many trades ask. */
type ContractChanges = TupleMap<[before: Contract, after: Contract], Window | undefined>;

/** The days on which a booking differs between two states of the ledger because its contracts do. */
function contractWindow(before: Booking, after: Booking, contracts: ContractChanges): Window | undefined {
  let window: Window | undefined;
  for (const { id, contract, opensOn } of after.positions) {
    const was = before.positions.find((position) => position.id === id);
    window = spanning(window, was ? contracts.of(was.contract, contract) : { from: opensOn, through: opensOn });
  }
  // An option's premium and exercise also depend on polls and on names that have spun off.
  const { option } = after;
  if (!option) return window;
  const ownWindow = before.option && contracts.of(before.option.contract, option.contract);
  return spanning(spanning(window, ownWindow), fromTheStart(option.exercise?.data.date ?? option.opensOn));
}

/** A deal that a preview can have changed. */
export interface ReachedDeal {
  /** The trade's terms, if its own facts are unchanged and only a change to its index can affect it. */
  readonly unchangedTrade: Trade | undefined;
  /** Reads its booking before and after. Undefined where they cannot differ. */
  readonly compare: () => ChangedBooking | undefined;
}

/**
 * The deals that the preview may change, in the order of their ids. A change to one trade does not read any other
 * trade.
 */
export function* dealsReached({ before: was, after: is, changes }: Preview): Generator<ReachedDeal> {
  const direct = new Map<string, IsoDate>();
  // A transfer shows from the day after its date.
  const ownFacts = among(TRADE_FACTS, changes).map((fact) =>
    TradeTransferred.is(fact) ? { ...fact.data, date: addDays(fact.data.date, 1) } : (fact.data as Dated),
  );
  for (const deal of [...ownFacts, ...dealsRepriced(is, changes)]) {
    direct.set(deal.trade, laterOf(direct.get(deal.trade) ?? FIRST_DATE, dateOf(deal)));
  }
  const contracts = new TupleMap(daysChanged);
  const compare = (trade: string): ChangedBooking | undefined => {
    const date = direct.get(trade);
    const after = readableBooking(is, trade);
    const before = unlessUnreadable(trade, undefined, () =>
      after && date === undefined ? rebooked(was, after) : findBooking(was, trade),
    );
    const window = spanning(
      date === undefined ? undefined : fromTheStart(date),
      before && after && contractWindow(before, after, contracts),
    );
    return window && { trade, before, after, window, isDirect: date !== undefined };
  };

  const others = among(INDEX_FACTS, changes).length > 0 ? allDeals(is).filter(({ trade }) => !direct.has(trade)) : [];
  const deals = [...Array.from(direct.keys(), (trade) => ({ trade })), ...others];
  for (const deal of deals.sort((a, b) => compareText(a.trade, b.trade))) {
    yield { unchangedTrade: isTrade(deal) ? deal : undefined, compare: () => compare(deal.trade) };
  }
}
