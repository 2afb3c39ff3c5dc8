import { compareText } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { BenchmarkFilter, benchmarksIn } from '../definition/benchmark';
import { ConsultationAnswered, noticesOf } from './notices';

export const consultationResponsesView = defineView({
  name: 'consultation-responses',
  summary: "Stakeholders' responses to notices of parameter changes.",
  keys: BenchmarkFilter,
  example: {},
  columns: {
    benchmark: column.text('The benchmark.'),
    parameter: column.text('The parameter.'),
    noticeDate: column.date('The day on which the notice went out.'),
    date: column.date('The day of the response.'),
    respondent: column.text('Who responded.'),
    response: column.text('What they said.'),
  },
  rowKey: ['benchmark', 'parameter', 'noticeDate', 'date', 'respondent'],
  rows: (facts, keys, { asOf }) =>
    benchmarksIn(facts, keys)
      .flatMap((benchmark) => noticesOf(facts, benchmark))
      .flatMap(({ data: notice }) =>
        facts
          .within(ConsultationAnswered, notice)
          .map(({ data: { benchmark, parameter, noticeDate, date, respondent, response } }) => {
            return { benchmark, parameter, noticeDate, date, respondent, response };
          })
          .filter(({ date }) => date <= asOf)
          .sort((a, b) => compareText(a.date, b.date) || compareText(a.respondent, b.respondent)),
      ),
  everyKey: () => [{}],
});
