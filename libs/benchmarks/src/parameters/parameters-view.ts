import { column, defineView } from '@rollbook/declarations';
import { BenchmarkFields, everyBenchmark, requireBenchmark } from '../definition/benchmark';
import { parametersOf } from './notices';
import { parameterOn, PARAMETERS } from './parameters';

export const parametersView = defineView({
  name: 'parameters',
  summary: "The parameters of a benchmark's method that are in force.",
  keys: BenchmarkFields,
  example: { benchmark: 'ig-5y-total-return' },
  openToConsumers: true,
  columns: {
    parameter: column.text('Its name.'),
    value: column.decimal('Its value.'),
    effectiveDate: column.date('The day from which that has applied. Empty where it always has.'),
    meaning: column.text('What it is, and its unit.'),
    position: column.position('The definition or notice that set it.'),
  },
  rowKey: ['parameter'],
  rows(facts, { benchmark }, { asOf }) {
    const definition = requireBenchmark(facts, benchmark);
    const values = parametersOf(facts, definition);
    return [...new Set(definition.data.parameters.map(({ parameter }) => parameter))].map((parameter) => {
      const { value, from = null, logPosition } = parameterOn(values, parameter, asOf);
      return { parameter, value, effectiveDate: from, meaning: PARAMETERS[parameter].meaning, position: logPosition };
    });
  },
  everyKey: everyBenchmark,
});
