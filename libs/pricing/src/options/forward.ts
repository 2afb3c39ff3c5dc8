import { laterOf, Refusal, toDayNumber } from '@rollbook/conventions';
import { type Cds } from '../cds';
import { discountBetween } from '../discount-curve';
import { badInput, readBp, readDay, readFraction } from '../inputs';
import { Legs } from '../legs';
import { cashSettlementDay } from '../model-days';
import { hazardFromSpread, upfrontFromSpread } from '../standard-model';
import { type IndexOption } from './option-terms';

/** The market inputs to an option's value, apart from its volatility. */
export interface Forward {
  /** +1 for a payer, and −1 for a receiver. */
  readonly sign: number;
  /** To expiry, ACT/365. */
  readonly years: number;
  /** From the cash settlement of an exercise back to today's. */
  readonly discount: number;
  /** F1/F0: the share of the option's names that the index still has. */
  readonly share: number;
  /** The index's hazard rate today. */
  readonly hazard: number;
  /** The forward upfront, with the protection on the names that default before expiry. */
  readonly upfront: number;
  /** The strike as an upfront, less the losses since the trade, on a unit of the option's own version. */
  readonly cost: number;
  /** The clean upfront of the index dealt at expiry, at a hazard rate. */
  readonly upfrontAt: (hazard: number) => number;
}

function strikeUpfront(atExpiry: Cds, { strikePrice, strikeBp }: IndexOption): number {
  if (strikeBp !== undefined && strikePrice === undefined) {
    readBp('strikeBp', strikeBp);
    return upfrontFromSpread(atExpiry, strikeBp);
  }
  if (strikePrice === undefined || strikeBp !== undefined) {
    throw new Refusal('invalid-field', 'Give exactly one of strikePrice and strikeBp.', { field: 'strikePrice' });
  }
  if (strikePrice >= 0 && strikePrice < Infinity) return 1 - strikePrice / 100;
  throw badInput('strikePrice', 'a number of at least 0', strikePrice);
}

/** The cap on a hazard rate. Default is then certain within minutes, so a higher rate would only lose precision. */
const MOST_HAZARD = 1_000_000;

const SIGNS = new Map([
  ['payer', 1],
  ['receiver', -1],
]);

/** An option past its expiry is valued as if it expired today. */
export function forwardOf(index: Cds, spreadBp: number, option: IndexOption): Forward {
  const { kind, expiry, factorAtTrade = 1, factor = factorAtTrade, loss = 0, spunOff = [] } = option;
  const hazard = hazardFromSpread(index, spreadBp);
  const sign = SIGNS.get(kind);
  if (sign === undefined) throw badInput('kind', 'payer or receiver', kind);
  readDay('expiry', expiry);
  if (expiry >= index.maturity) throw badInput('expiry', `before the index matures on ${index.maturity}`, expiry);
  if (readFraction('factorAtTrade', factorAtTrade) === 0) throw badInput('factorAtTrade', 'above 0', 0);

  const atExpiry = { ...index, tradeDate: laterOf(expiry, index.tradeDate) };
  const [today, expiryDay] = [toDayNumber(index.tradeDate), toDayNumber(atExpiry.tradeDate)];
  const years = (expiryDay - today) / 365;
  const coupon = readBp('couponBp', index.couponBp);
  const legs = new Legs().layOut(atExpiry, []);
  const upfrontAt = (rate: number): number =>
    legs.valueAt(Math.min(rate, MOST_HAZARD)).protection - coupon * legs.rpv01;
  const forwardAt = (rate: number): number => {
    const survival = Math.exp(-rate * years);
    return (1 - survival) * (1 - index.recovery) + survival * upfrontAt(rate);
  };
  const losses = spunOff.reduce(
    (sum, name) => sum + readFraction('weight', name.weight) * forwardAt(hazardFromSpread(index, name.spreadBp)),
    readFraction('loss', loss),
  );
  return {
    sign,
    years,
    discount: discountBetween(index.discount, cashSettlementDay(today), cashSettlementDay(expiryDay)),
    share: readFraction('factor', factor, factorAtTrade) / factorAtTrade,
    hazard,
    upfront: forwardAt(hazard),
    cost: strikeUpfront(atExpiry, option) - losses / factorAtTrade,
    upfrontAt,
  };
}
