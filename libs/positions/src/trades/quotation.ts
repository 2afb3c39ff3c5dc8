import { type Decimal, type DecimalString, fromPct, type IsoDate, ONE, Refusal } from '@rollbook/conventions';
import { exactlyOneOf, type Facts } from '@rollbook/declarations';
import { cdsOn, upfrontOf } from '@rollbook/market-data';
import { isCarriedIn } from '../contracts/carried-in';
import { type Contract } from '../contracts/contract';

/** The price, upfront or spread of a deal. It has exactly one of them, unless it is carried in. */
export interface Quotation {
  readonly price?: DecimalString;
  readonly spreadBp?: DecimalString;
  readonly upfrontPct?: DecimalString;
}

export const quotationOf = ({ price, spreadBp, upfrontPct }: Quotation): Quotation => ({ price, spreadBp, upfrontPct });

export interface Upfront {
  /** Clean, paid by the protection buyer, as a fraction of current notional. */
  readonly rate: Decimal;
  readonly detail: string;
  readonly sources: readonly number[];
}

function trancheBySpread(): Refusal {
  const message = 'A tranche is not traded by spreadBp. Give upfrontPct or price, and couponBp for a running spread.';
  return new Refusal('tranche-by-spread', message, { field: 'spreadBp' });
}

/** A spread is converted on reading, so a corrected rate flows through. Refused where that day has no rate. */
export function upfrontAt(facts: Facts, contract: Contract, date: IsoDate, quotation: Quotation): Upfront {
  const { price, spreadBp, upfrontPct = '0' } = quotation;
  if (price !== undefined) {
    return { rate: ONE.minus(fromPct(price)), detail: `1 − price ${price}/100`, sources: [] };
  }
  if (spreadBp === undefined) return { rate: fromPct(upfrontPct), detail: `${upfrontPct}%`, sources: [] };
  if (contract.tranche) throw trancheBySpread();
  const model = { ...cdsOn(facts, contract.series, contract.tenor, date), couponBp: Number(contract.couponBp) };
  const detail = `the ISDA standard model at ${spreadBp} bp on ${date}`;
  return { rate: upfrontOf(model, { spreadBp }), detail, sources: model.sources };
}

/** Refuses a deal whose cash cannot be worked out. One that is carried in has none, so it needs no price and no rate. */
export function requirePriced(facts: Facts, contract: Contract, date: IsoDate, dealt: Quotation): void {
  const quotation = quotationOf(dealt);
  const needsPrice = !isCarriedIn(contract.series, date);
  if (needsPrice || Object.values(quotation).some((value) => value !== undefined))
    exactlyOneOf(quotation, 'price', 'spreadBp', 'upfrontPct');
  if (contract.tranche && quotation.spreadBp !== undefined) throw trancheBySpread();
  if (needsPrice) upfrontAt(facts, contract, date, quotation);
}

/** The clean price, in percent of par, of an upfront. */
export const priceOf = (upfront: Decimal): Decimal => ONE.minus(upfront).times(100);
