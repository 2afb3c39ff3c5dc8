import { type IsoDate } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { BenchmarkFilter, benchmarksIn } from '../definition/benchmark';
import { ConsultationAnswered, type Notice, noticesOf, ParameterChangeWithdrawn } from './notices';

function stageOn({ consultationEnds, effectiveDate }: Notice, date: IsoDate): string {
  if (date <= consultationEnds) return 'in-consultation';
  return date < effectiveDate ? 'adopted' : 'effective';
}

export const parameterChangesView = defineView({
  name: 'parameter-changes',
  summary: 'Notices of changes to parameters, and how each stands.',
  keys: BenchmarkFilter,
  example: {},
  openToConsumers: true,
  columns: {
    benchmark: column.text('The benchmark.'),
    parameter: column.text('The parameter.'),
    noticeDate: column.date('The day on which the notice went out.'),
    value: column.decimal('The new value.'),
    consultationEnds: column.date('The last day for responses.'),
    effectiveDate: column.date('The first day on which it applies, unless withdrawn.'),
    status: column.text('in-consultation, adopted, effective or withdrawn.'),
    responses: column.whole('How many responses have been recorded.'),
    statement: column.text('Why it was proposed.'),
    withdrawal: column.text('Why it was withdrawn.'),
    position: column.position('Where the notice stands in the log.'),
  },
  rowKey: ['benchmark', 'parameter', 'noticeDate'],
  rows: (facts, keys, { asOf }) =>
    benchmarksIn(facts, keys)
      .flatMap((benchmark) => noticesOf(facts, benchmark))
      .filter(({ data }) => data.noticeDate <= asOf)
      .map(({ data, logPosition }) => {
        const { benchmark, parameter, noticeDate, value, consultationEnds, effectiveDate, statement } = data;
        const withdrawn = facts.find(ParameterChangeWithdrawn, data)?.data;
        const withdrawal = withdrawn && withdrawn.date <= asOf ? withdrawn.statement : null;
        const status = withdrawal === null ? stageOn(data, asOf) : 'withdrawn';
        const responses = facts.within(ConsultationAnswered, data).filter((each) => each.data.date <= asOf).length;
        return {
          benchmark,
          parameter,
          noticeDate,
          value,
          consultationEnds,
          effectiveDate,
          status,
          responses,
          statement,
          withdrawal,
          position: logPosition,
        };
      }),
  everyKey: () => [{}],
});
