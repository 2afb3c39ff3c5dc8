import { type IsoDate, moneyString, Refusal } from '@rollbook/conventions';
import { day, defineExplainer, Optional } from '@rollbook/declarations';
import { combined, term, type Workings } from '../amounts/workings';
import { bookField, counterpartyField, PositionFields } from '../fields';
import { sourcesOfFace } from '../marks/markable';
import { moneyOfUnits } from '../marks/minor-units';
import { type ClosingValue } from './closing-value';
import { COLUMN_OF_FLOW, figureCells, figuresOf } from './figures';
import { periodUpTo, pnlIn, startOf } from './pnl';
import { type Stretch } from './stretches';

class TradePnlKeys extends PositionFields {
  @Optional(day(), "The close that it starts from. By default, the business day before in the series' calendar.")
  from?: IsoDate;

  @Optional(bookField(), 'Only the days on which this book had it. By default, all.')
  book?: string;

  @Optional(counterpartyField(), 'Only the days on which it was with this counterparty. By default, all.')
  counterparty?: string;
}

function closeWorkings(
  { item, currency }: Stretch,
  date: IsoDate,
  { clean = 0n, accrued, unit }: ClosingValue,
): Workings {
  if (unit?.awaited) throw unit.awaited;
  const mark = unit?.mark;
  const own = mark?.workings();
  const origin = mark && `face × factor × the mark, from ${mark.source === 'quote' ? 'its quote' : 'the model'}`;
  const terms = [
    ...(own?.terms ?? []),
    term(
      'clean value',
      moneyOfUnits(clean, currency),
      origin ? origin + (mark.staleness ? ', stale' : '') : 'not open',
    ),
    term('accrued', moneyOfUnits(accrued, currency), 'with any coupon earned and not yet paid'),
  ];
  return {
    terms: terms.map((each) => ({ ...each, part: `close of ${date}${each.part ? `, ${each.part}` : ''}` })),
    sources: [...(own?.sources ?? []), ...(item && unit ? sourcesOfFace(item, date) : [])],
  };
}

function stretchWorkings(stretch: Stretch): Workings {
  const { item, period, currency, start, end, flows, accruedInExercise } = stretch;
  const terms = flows.map(({ flow, kind, date, amount }) =>
    term(flow, moneyString(amount, currency), `on ${date}, in ${COLUMN_OF_FLOW[kind]}`, 'flows'),
  );
  if (accruedInExercise !== 0n) {
    terms.push(term('accrued in exercise', moneyOfUnits(accruedInExercise, currency), 'moves to carry', 'flows'));
  }
  const transfers = (item?.owners ?? []).flatMap((owner) =>
    'after' in owner && owner.after <= period.through ? owner.source : [],
  );
  const sources = [...flows.flatMap((flow) => flow.workings().sources), ...transfers];
  return combined(
    closeWorkings(stretch, period.from, start),
    { terms, sources },
    closeWorkings(stretch, period.through, end),
  );
}

export const pnlExplainer = defineExplainer({
  name: 'pnl',
  summary: "One position's or option's P&L: its marks and accrued at both closes, and the flows between them.",
  keys: TradePnlKeys,
  example: { trade: 'T-1' },
  explain(facts, keys, { asOf, note }) {
    const query = { filter: keys, by: 'trade', periodsFor: periodUpTo(asOf, startOf(keys, asOf)) } as const;
    const [stretches] = Array.from(pnlIn(facts, query, note));
    if (!stretches) {
      const message = `${keys.trade} has no value and no flow in that period, so it has no P&L. Check from and the as-of date.`;
      throw new Refusal('not-open', message, { field: 'trade' });
    }
    const [{ currency, period }] = stretches;
    const workings = stretches.map(stretchWorkings);
    const { price, carry, defaults, adjustments, total } = figureCells(figuresOf(stretches), currency);
    const terms = [
      term('price', price ?? '', 'the change in clean value, plus its flows', 'P&L'),
      term('carry', carry, 'the change in accrued, plus its flows', 'P&L'),
      term('defaults', defaults, undefined, 'P&L'),
      term('adjustments', adjustments, undefined, 'P&L'),
    ];
    return {
      figure: `The P&L of ${keys.trade} from the close of ${period.partOf.from} to that of ${asOf}, in ${currency}`,
      value: total ?? '',
      ...combined(...workings, { terms }),
    };
  },
});
