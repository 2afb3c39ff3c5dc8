import { type Currency, FIRST_DATE, type IsoDate } from '@rollbook/conventions';
import { type Facts, type Note } from '@rollbook/declarations';
import { flowsIn } from '../cashflows/cashflows';
import { type Flow, type FlowKind } from '../cashflows/flow';
import { type TradeFilter } from '../fields';

/** Picks flows by when they settle. Payments, the agenda and a confirmation all pick them this way. */
export interface Selection extends TradeFilter {
  readonly currency?: Currency;
  readonly kind?: FlowKind;
  readonly flow?: string;
  /** The first and last settlement dates. */
  readonly since?: IsoDate;
  readonly through: IsoDate;
}

/**
 * The flows selected, whether or not they are confirmed. They are read from the first date, as an auction's flow can
 * settle long after its own date.
 */
export function* flowsSelected(facts: Facts, selection: Selection, note?: Note): Generator<Flow> {
  const { currency, kind, flow: name, since = FIRST_DATE, through } = selection;
  for (const flow of flowsIn(facts, selection, { from: FIRST_DATE, through }, note)) {
    if (flow.settlementDate < since || flow.settlementDate > through) continue;
    const fits = (currency ?? flow.currency) === flow.currency && (kind ?? flow.kind) === flow.kind;
    if (fits && (name ?? flow.flow) === flow.flow) yield flow;
  }
}
