import { type DecimalString, fromModel, Refusal, type Tenor } from '@rollbook/conventions';
import { choice, decimal, defineCommand, type FieldType, keyed, Optional, tenor, whole } from '@rollbook/declarations';
import {
  curveFromRates,
  DAY_COUNTS,
  type DayCount,
  FLOATING_RATES,
  type FloatingRate,
  type RatesByTenor,
  swapConventions,
} from '@rollbook/pricing';
import { curveDoubt } from '../doubts/rate-doubts';
import { warnedOf } from '../doubts/warned-of';
import { CurveFields } from './curve-fields';
import { curveOf, DiscountCurveRecorded } from './discounting';

const ratesByTenor = (): FieldType => keyed(tenor(), decimal({ min: -50, max: 50 }), { max: 60 });

class BuildDiscountCurve extends CurveFields {
  @Optional(ratesByTenor(), 'Deposit rates by term, in percent. Overnight swaps of under a year go here too.')
  depositsPct?: Record<Tenor, DecimalString>;

  @Optional(ratesByTenor(), 'Par swap rates by term, in percent.')
  swapsPct?: Record<Tenor, DecimalString>;

  @Optional(choice(FLOATING_RATES), 'What the swaps pay against, which sets the defaults below. By default, overnight.')
  floatingRate?: FloatingRate;

  @Optional(choice(DAY_COUNTS), "The deposits' day count. By default, the currency's.")
  depositDayCount?: DayCount;

  @Optional(choice(DAY_COUNTS), "The day count of the swaps' fixed leg. By default, the currency's.")
  fixedDayCount?: DayCount;

  @Optional(whole({ min: 1, max: 12 }), "The months between the fixed leg's payments. By default, the currency's.")
  fixedMonths?: number;
}

const asFractions = (ratesPct: Record<Tenor, DecimalString> = {}): RatesByTenor =>
  Object.fromEntries(Object.entries(ratesPct).map(([term, rate]) => [term, Number(rate) / 100]));

export const buildDiscountCurve = defineCommand({
  type: 'BuildDiscountCurve',
  summary: "Build a day's discount curve from deposit and swap rates, as the ISDA standard model does, and record it.",
  fields: BuildDiscountCurve,
  example: {
    currency: 'USD',
    date: '2024-04-25',
    depositsPct: { '3M': '5.33', '6M': '5.3' },
    swapsPct: { '1Y': '5.2', '2Y': '4.9', '5Y': '4.47', '10Y': '4.3' },
  },
  decide(facts, command, context) {
    const { currency, date, depositsPct, swapsPct } = command;
    if (!depositsPct && !swapsPct) {
      throw new Refusal('invalid-field', 'Give depositsPct, swapsPct or both.', { field: 'swapsPct' });
    }
    const usual = swapConventions(currency, command.floatingRate);
    const conventions = {
      depositDayCount: command.depositDayCount ?? usual.depositDayCount,
      fixedDayCount: command.fixedDayCount ?? usual.fixedDayCount,
      fixedMonths: command.fixedMonths ?? usual.fixedMonths,
    };
    const curve = curveFromRates(
      date,
      { deposits: asFractions(depositsPct), swaps: asFractions(swapsPct) },
      conventions,
    );
    const factors = curve.factors.map((node) => ({ date: node.date, factor: fromModel(node.factor).toFixed() }));
    const recorded = { currency, date, factors, builtFrom: { ...conventions, depositsPct, swapsPct } };
    // Refuses rates so high that a factor rounds to nothing.
    curveOf(recorded);
    return [warnedOf(facts, context, DiscountCurveRecorded.of(recorded), () => [curveDoubt(facts, recorded)])];
  },
});
