import { type Decimal, fromBp, fromModel, type Tenor } from '@rollbook/conventions';
import { HazardCurve, singleNameMaturity, valueAtSpread } from '@rollbook/pricing';
import { type SingleNameQuote } from '../quotes/single-name-quotes';
import { type SourcedCds } from '../valuation';

/** One name's contract on the terms of the index. */
export interface NameValue {
  readonly weight: Decimal;
  readonly spread: Decimal;
  readonly rpv01: Decimal;
}

/** Takes the name's spread for the same tenor as if it were flat. */
export function simpleValue(
  cds: SourcedCds,
  tenor: Tenor,
  weight: Decimal,
  quotes: readonly SingleNameQuote[],
): NameValue | undefined {
  const spreadBp = quotes.find((quote) => quote.tenor === tenor)?.spreadBp;
  if (spreadBp === undefined) return undefined;
  return { weight, spread: fromBp(spreadBp), rpv01: fromModel(valueAtSpread(cds, Number(spreadBp)).rpv01) };
}

/** Bootstraps every tenor quoted, each to its own standard maturity. */
export function curveValue(
  cds: SourcedCds,
  weight: Decimal,
  quotes: readonly SingleNameQuote[],
): NameValue | undefined {
  const spreads = quotes
    .map(({ tenor, date, spreadBp }) => ({ maturity: singleNameMaturity(date, tenor), spreadBp: Number(spreadBp) }))
    .filter(({ maturity }) => maturity > cds.tradeDate);
  if (spreads.length === 0) return undefined;
  const { parSpreadBp, rpv01 } = new HazardCurve(cds, spreads).value(cds.maturity, cds.couponBp);
  return { weight, spread: fromBp(fromModel(parSpreadBp)), rpv01: fromModel(rpv01) };
}
