import { inputsAwaitedByBenchmarks } from '@rollbook/benchmarks';
import { compareText, getOrCreate } from '@rollbook/conventions';
import { column, defineView, NoKeys, type Remedy } from '@rollbook/declarations';
import { type WantedInput, wantedInputOf } from '@rollbook/market-data';
import { inputsOfMarks } from '@rollbook/positions';

/** What each command enters, in the order of the rows. */
const KINDS: Readonly<Record<string, string>> = {
  RecordQuote: 'index quote',
  RecordSingleNameQuote: 'single-name quote',
  RecordFixing: 'fixing',
  RecordTrancheQuote: 'tranche quote',
  RecordBaseCorrelation: 'base correlation',
  RecordVolatility: 'volatility',
  RecordOptionQuote: 'option quote',
};

const rankOf = ({ command }: Remedy): number => Object.keys(KINDS).indexOf(command);
/** Pads numbers, so that series 9 comes before series 10, and 5Y before 10Y. */
const sortKey = ({ name }: WantedInput): string => name.replace(/\d+/g, (digits) => digits.padStart(6, '0'));

export const missingInputsView = defineView({
  name: 'missing-inputs',
  summary: "The quotes and rates still to be entered for each benchmark's next level and for the day's marks.",
  keys: NoKeys,
  example: {},
  columns: {
    date: column.date('The day that it is for. An overnight rate is for the day before the level.'),
    kind: column.text(`One of: ${Object.values(KINDS).join(', ')}.`),
    input: column.text('Its name.'),
    lastDate: column.date('The day of its last value, if it had one in the three months before.'),
    lastValue: column.decimal('That value, in the unit of valueField.'),
    benchmarks: column.text('The benchmarks that wait for it, parted by "; ".'),
    forMarks: column.flag('True where an open position needs it for a mark of the day.'),
    command: column.text('The command that enters it.'),
    fields: column.text("A JSON object with all of that command's fields but the value."),
    valueField: column.text('The field that takes the value: as it was last entered, or else as the series is quoted.'),
  },
  rowKey: ['date', 'kind', 'input'],
  rows(facts, _keys, { asOf }) {
    const needs = [
      ...inputsAwaitedByBenchmarks(facts, asOf),
      ...inputsOfMarks(facts, asOf).map((remedy) => [undefined, remedy] as const),
    ];
    const byRemedy = new Map<string, WantedInput | null>();
    const byName = new Map<string, WantedInput & { benchmarks: Set<string>; forMarks: boolean }>();
    for (const [benchmark, remedy] of needs) {
      const input = getOrCreate(byRemedy, JSON.stringify(remedy), () => wantedInputOf(facts, remedy) ?? null);
      if (!input) continue;
      const key = [input.date, input.command, input.name].join('\0');
      const wanted = getOrCreate(byName, key, () => ({ ...input, benchmarks: new Set<string>(), forMarks: false }));
      if (benchmark === undefined) wanted.forMarks = true;
      else wanted.benchmarks.add(benchmark);
    }
    return [...byName.values()]
      .sort((a, b) => rankOf(a) - rankOf(b) || compareText(sortKey(a), sortKey(b)) || compareText(a.date, b.date))
      .map(({ date, name, last, benchmarks, forMarks, command, fields, valueField }) => ({
        date,
        kind: KINDS[command] ?? command,
        input: name,
        lastDate: last?.date ?? null,
        lastValue: last?.value ?? null,
        benchmarks: [...benchmarks].join('; ') || null,
        forMarks,
        command,
        fields: JSON.stringify(fields),
        valueField,
      }));
  },
  // The digest of views leaves it out, as it has no figure that the views of quotes and fixings lack.
  everyKey: () => [],
});
