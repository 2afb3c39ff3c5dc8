import { didYouMean, listed, Refusal } from '@rollbook/conventions';
import { column, defineView, type Facts, Optional } from '@rollbook/declarations';
import { byDate, LOG_POSITION_COLUMN } from '../by-date';
import { findFixing, fixingField, fixingNames, fixingsNamed, STANDARD_FIXINGS } from './fixings';

class FixingKeys {
  @Optional(fixingField(), 'Only this fixing, such as ESTR. By default, all.')
  name?: string;
}

function unknownFixing(facts: Facts, name: string): Refusal {
  const names = fixingNames(facts);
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
    position: LOG_POSITION_COLUMN,
  },
  rowKey: ['name', 'date'],
  rows(facts, keys, { asOf, note }) {
    return (keys.name === undefined ? fixingNames(facts) : [keys.name]).flatMap((name) => {
      const fixings = fixingsNamed(facts, name);
      if (fixings.length === 0 && !STANDARD_FIXINGS.includes(name)) throw unknownFixing(facts, name);
      return byDate(fixings, asOf).flatMap(({ data: { name: stored, date, value }, logPosition }) => {
        if (stored === name || findFixing(facts, name, date)?.logPosition === logPosition)
          return { name, date, value, position: logPosition };
        note(
          `${stored} at position ${logPosition} is left out: it is another name of ${name}, which has a value for ${date}.`,
        );
        return [];
      });
    });
  },
  everyKey: (facts) => fixingNames(facts).map((name) => ({ name })),
});
