import { Decimal, type DecimalString, fromBp, type IsoDate, ZERO } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { trusted } from '../amounts/digits';
import { combined, term } from '../amounts/workings';
import { dealtFlow, type Flow, isWithin, type Window } from '../cashflows/flow';
import { type CashRules } from '../cashflows/rules-version';
import { couponBetween, describeAccrual, stepIn } from '../contracts/accrual';
import { isCarriedIn } from '../contracts/carried-in';
import { sourcesThrough } from '../contracts/underlying';
import { forSide } from '../positions/position';
import { upfrontAt } from '../trades/quotation';
import { exercisedFaceOf, type Option, protectionOnExercise, strikeOf } from './option';
import { optionFactor, strikeValueOn } from './strike-value';

const holderOf = ({ terms, owners, contract }: Option) => ({ id: terms.trade, owners, contract });

interface PremiumDeal {
  readonly date: IsoDate;
  readonly notional: DecimalString;
  readonly premiumBp?: DecimalString;
  readonly number?: number;
}

/** Face × F0 × premium: paid by the option's buyer at the start, and by its seller in a close-out. */
function premium(option: Option, { date, notional, premiumBp = '0', number }: PremiumDeal, source: number): Flow {
  const { terms, contract } = option;
  const [factor, rate] = [optionFactor(option), fromBp(premiumBp)];
  const gross = new Decimal(notional).times(factor).times(rate);
  const amount = forSide(terms.side, number === undefined ? gross.neg() : gross);
  return dealtFlow(holderOf(option), number === undefined ? 'premium' : 'close-out', number, date, amount, () => ({
    terms: [
      term('face', notional),
      term('F0', factor, `the factor on the trade date, ${terms.tradeDate}`),
      term('premium', rate, `${premiumBp} bp`),
      term('amount', amount, `face × F0 × premium, for the option's ${terms.side}er`),
    ],
    sources: [option.logPosition, source, ...sourcesThrough(contract, terms.tradeDate)],
  }));
}

/** The strike's value on the day of exercise, and the coupon accrued by then on a unit of notional. */
function ratesOfExercise(facts: Facts, option: Option, date: IsoDate) {
  const { terms, contract } = option;
  const value = strikeValueOn(facts, option, date, upfrontAt(facts, contract, date, strikeOf(terms)));
  const [from, to] = [contract.schedule.accrualStart(date), stepIn(contract, date)];
  return { value, from, to, accrual: couponBetween(contract, from, to) };
}

/** The strike on the option's version, less its losses since, less the coupon accrued on what is delivered. */
function exercise(facts: Facts, option: Option, date: IsoDate, source: number, rules: CashRules): Flow {
  const { terms, contract, closeOuts } = option;
  const { value, from, to, accrual } = ratesOfExercise(facts, option, date);
  const [face, protection] = [exercisedFaceOf(option), protectionOnExercise(terms)];
  const accruing = rules === 1 ? value.factor : value.factor.plus(value.spunOff);
  const amount = forSide(protection, trusted(face.times(accruing.times(accrual).minus(value.cleanAmount))));
  return dealtFlow(holderOf(option), 'exercise', undefined, date, amount, () =>
    combined({ terms: [term('face', face)] }, value, {
      terms: [
        term('accrual', accrual, describeAccrual(contract, from, to)),
        term(
          'amount',
          amount,
          `face × (F0 × U − losses − ${accruing.eq(value.factor) ? 'F1' : '(F1 + W)'} × accrual), paid by the buyer; the book ${protection}s protection`,
        ),
      ],
      sources: [option.logPosition, source, ...closeOuts.map(({ logPosition }) => logPosition)],
    }),
  );
}

/** The accrued coupon within the `exercise` flow, unrounded and from the book's side. */
export function accruedInExercise(facts: Facts, option: Option): Decimal {
  if (!option.exercise || isCarriedIn(option.contract.series, option.exercise.data.date)) return ZERO;
  const { value, accrual } = ratesOfExercise(facts, option, option.exercise.data.date);
  const notional = exercisedFaceOf(option).times(value.factor.plus(value.spunOff));
  return forSide(protectionOnExercise(option.terms), notional.times(accrual));
}

export function optionFlows(facts: Facts, option: Option, window: Window, rules: CashRules): Flow[] {
  const { terms, closeOuts, exercise: exercised } = option;
  const isShown = (date: IsoDate): boolean => isWithin(window, date) && !isCarriedIn(option.contract.series, date);
  const deals = [{ data: { ...terms, date: terms.tradeDate }, logPosition: option.logPosition }, ...closeOuts];
  const flows = deals
    .filter(({ data }) => isShown(data.date))
    .map(({ data, logPosition }) => premium(option, data, logPosition));
  if (exercised && isShown(exercised.data.date)) {
    flows.push(exercise(facts, option, exercised.data.date, exercised.logPosition, rules));
  }
  return flows.filter(({ amount }) => !amount.isZero());
}
