import { compareText, didYouMean, listed, Refusal } from '@rollbook/conventions';
import { column, defineView, type Facts, Optional } from '@rollbook/declarations';
import { POSITION_COLUMN } from '../by-date';
import { fixingField, FixingRecorded, STANDARD_FIXINGS } from './fixings';

class FixingKeys {
  @Optional(fixingField(), 'Only this fixing, such as ESTR. By default, all.')
  name?: string;
}

function unknownFixing(facts: Facts, name: string): Refusal {
  const names = [...new Set(facts.all(FixingRecorded).map(({ data }) => data.name))].sort(compareText);
  const hint = didYouMean(name, names) || (names.length > 0 ? ` There are ${listed(names)}.` : '');
  return new Refusal('unknown-fixing', `No fixing ${name} has been recorded.${hint}`, { field: 'name' });
}

export const fixingsView = defineView({
  name: 'fixings',
  summary: 'The recorded overnight rates, swap rates and exchange rates.',
  keys: FixingKeys,
  example: { name: 'USD.SWAP.5Y' },
  columns: {
    name: column.text('The fixing.'),
    date: column.date('The day that it is for.'),
    value: column.decimal('A rate in percent, or for EURUSD, dollars per euro.'),
    position: POSITION_COLUMN,
  },
  rowKey: ['name', 'date'],
  rows(facts, { name }, { asOf }) {
    const fixings = name === undefined ? facts.all(FixingRecorded) : facts.within(FixingRecorded, { name });
    if (name !== undefined && fixings.length === 0 && !STANDARD_FIXINGS.includes(name)) {
      throw unknownFixing(facts, name);
    }
    return fixings
      .filter(({ data }) => data.date <= asOf)
      .map(({ data, position }) => ({ name: data.name, date: data.date, value: data.value, position }))
      .sort((a, b) => compareText(a.name, b.name) || compareText(a.date, b.date));
  },
  everyKey: () => [{}],
});
