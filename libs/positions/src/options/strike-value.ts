import { type Decimal, type IsoDate, sumOf } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { term, type Workings } from '../amounts/workings';
import { factorOn, sourcesThrough } from '../contracts/underlying';
import { priceOf, type Upfront } from '../trades/quotation';
import { type RemovalSinceTrade, removalsSinceTrade } from './removals-since-trade';
import { type Option } from './option';

/** F0: the factor of the option's own version. */
export const optionFactor = ({ contract, terms }: Option): Decimal => factorOn(contract, terms.tradeDate);

const weightSpunOff = (gone: readonly RemovalSinceTrade[], date: IsoDate): Decimal =>
  sumOf(gone.map(({ weight, contract }) => weight.times(factorOn(contract, date))));

interface StrikeValue extends Workings {
  /** F1: the factor of the version that exercise would deliver. */
  readonly factor: Decimal;
  /** W: the weight of the names that exercise would hand over as single names. */
  readonly spunOff: Decimal;
  /** F0 × U − Σ w (1 − recovery): the clean amount that the protection buyer pays on a unit of face. */
  readonly cleanAmount: Decimal;
}

/** The strike is paid on the option's own version, less the losses that this version has had by the day. */
export function strikeValueOn(facts: Facts, option: Option, date: IsoDate, strike: Upfront): StrikeValue {
  const gone = removalsSinceTrade(facts, option, date);
  const ownFactor = optionFactor(option);
  const factor = ownFactor.minus(sumOf(gone.map(({ weight }) => weight)));
  const spunOff = weightSpunOff(gone, date);
  const losses = gone.filter(({ loss }) => !loss.isZero());
  return {
    factor,
    spunOff,
    cleanAmount: ownFactor.times(strike.rate).minus(sumOf(losses.map(({ loss }) => loss))),
    terms: [
      term('F0', ownFactor, `the factor on the trade date, ${option.terms.tradeDate}`),
      term('U', strike.rate, `the strike: ${strike.detail}`),
      ...losses.map(({ name, loss }) => term(name.entity, loss, 'weight × (1 − recovery)', 'losses')),
      term('F1', factor, `the factor on ${date}`),
      ...(spunOff.isZero() ? [] : [term('W', spunOff, 'the weight of the names that become single-name positions')]),
    ],
    sources: [
      ...sourcesThrough(option.contract, option.terms.tradeDate),
      ...strike.sources,
      ...gone.flatMap(({ sources }) => sources),
    ],
  };
}

/** The price of today's version at which exercise breaks even. Undefined once no name is left. */
export function adjustedStrike({ factor, cleanAmount }: StrikeValue): Decimal | undefined {
  return factor.isZero() ? undefined : priceOf(cleanAmount.div(factor));
}
