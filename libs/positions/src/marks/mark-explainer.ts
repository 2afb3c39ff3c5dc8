import { capitalised, Refusal } from '@rollbook/conventions';
import { defineExplainer } from '@rollbook/declarations';
import { combined, term, type Workings } from '../amounts/workings';
import { describeAccrual } from '../contracts/accrual';
import { PositionFields } from '../fields';
import { isOption, openMarkables, sourcesOfFace } from './markable';
import { accruedPeriod, Marks } from './marks';
import { moneyOfUnits } from './minor-units';
import { valuerOf } from './valuer';

export const markExplainer = defineExplainer({
  name: 'mark',
  summary: "A position's or an option's mark to market: its quote, rate, correlations or volatility, and its accrued.",
  keys: PositionFields,
  example: { trade: 'T-1' },
  explain(facts, { trade }, { asOf, note }) {
    const [open] = openMarkables(facts, { trade }, asOf);
    if (!open) {
      const message = `${trade} is not open on ${asOf}, so it has no mark. Give an as-of date on which it was.`;
      throw new Refusal('not-open', message, { field: 'trade' });
    }
    const {
      item,
      face,
      shared,
      currency,
      clean = 0n,
      accrued,
    } = valuerOf(new Marks(facts, asOf), () => undefined)(open);
    const { factor, mark, awaited } = shared.unit;
    if (!mark) throw awaited ?? new Error(`${trade} has no mark, and waits for nothing`);
    if (mark.staleness) note(`The mark is stale. ${capitalised(mark.staleness.reason)}.`);
    for (const flag of mark.flags ?? []) note(flag);

    const money = (units: bigint) => moneyOfUnits(units, currency);
    const accrual = describeAccrual(item.contract, ...accruedPeriod(item.contract, asOf));
    const amounts: Workings = {
      terms: [
        term('face', face, 'negative where it was sold'),
        term('factor', factor, `in force on ${isOption(item) ? item.terms.tradeDate : asOf}`),
        term('clean value', money(clean), `face × factor × ${isOption(item) ? 'premium' : 'upfront'}`),
        ...(isOption(item) ? [] : [term('accrued', money(accrued), `−face × factor × ${accrual}`)]),
      ],
      sources: sourcesOfFace(item, asOf),
    };
    const origin = `${mark.staleness ? 'stale, ' : ''}from ${mark.source === 'quote' ? 'its quote' : 'the model'}`;
    return {
      figure: `The mark to market of ${trade} on ${asOf}, in ${currency}, ${origin}`,
      value: money(clean + accrued),
      ...combined(mark.workings(), amounts),
    };
  },
});
