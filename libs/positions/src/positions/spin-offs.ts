import { Decimal } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { type CashRules } from '../cashflows/rules-version';
import { stepIn } from '../contracts/accrual';
import { isCarriedIn } from '../contracts/carried-in';
import { type Contract, contractSpunOff } from '../contracts/contract';
import { type SingleNameTerms } from '../contracts/single-name-underlying';
import { RestructuringTriggered } from '../restructuring/trigger-facts';
import { positionId } from '../trades/ids';
import { type Unwind } from '../trades/trade-facts';
import { faceOn, type Lot, type Position } from './position';

export type Unwinds = readonly Pick<Fact<Unwind>, 'data' | 'logPosition'>[];

/** What the positions of one trade or option are worked out from. */
export interface TradeRecord {
  readonly facts: Facts;
  readonly unwinds: Unwinds;
  readonly rules: CashRules;
}

type Opening = Omit<Position, 'id'>;

/** One name's share of each lot. It is not dealt for cash, so it has no `deal`. */
export const lotsAtWeight = (lots: readonly Lot[], weight: Decimal): Lot[] =>
  lots.map(({ date, stepIn, source, face }) => ({ date, stepIn, source, face: face.times(weight) }));

/** Face that is carried in arrives on the opening date, and for no cash. */
export const lotIn = ({ series }: Contract, lot: Lot): Lot =>
  isCarriedIn(series, lot.date) ? { ...lot, date: series.knownFrom, deal: undefined } : lot;

/** Adds a position's own unwinds to the lots with which it opens, then the names that spin off from it. */
export function positionsFrom(record: TradeRecord, opening: Opening): Position[] {
  const { trade, part, owners, externalId, protection, contract, tradeDate, opensOn, sources } = opening;
  const lots = [...opening.lots];
  for (const { data, logPosition: source } of record.unwinds) {
    if (data.part !== part) continue;
    const [face, deal] = [new Decimal(data.notional).neg(), { quotation: data, unwind: data.number }];
    lots.push(lotIn(contract, { date: data.date, stepIn: stepIn(contract, data.date), face, source, deal }));
  }
  const position = {
    id: positionId(opening),
    trade,
    part,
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
    const held = lotsAtWeight(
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
      record,
      { ...single, sources: [...sources, ...spinOff.sources] },
      { entity, tier, since, spunOffOn: date },
    );
    positions.push(...positionsFrom(record, opened));
  }
  return positions;
}

/** Turns a position that is being opened into one on a single name of its index, with any notices that trigger it. */
export function singleName(
  { facts, rules }: TradeRecord,
  opening: Opening,
  name: Omit<SingleNameTerms, 'notices'>,
): Opening {
  const triggers = facts.within(RestructuringTriggered, opening).filter(({ data }) => data.part === opening.part);
  const notices = triggers.map(({ data: { entity, occurrence, date, party } }) => ({
    entity,
    occurrence,
    date,
    party: rules === 1 ? 'buyer' : party,
  }));
  const contract = contractSpunOff(facts, opening.contract, { ...name, notices });
  return { ...opening, contract, sources: [...opening.sources, ...triggers.map(({ logPosition }) => logPosition)] };
}
