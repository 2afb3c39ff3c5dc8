import { type IsoDate } from '@rollbook/conventions';
import { day, defineCommand, Field, text } from '@rollbook/declarations';
import { requireBenchmark } from '../definition/benchmark';
import { NoticeFields, ParameterChangeWithdrawn, requireConsultation } from './notices';
import { requireUnpublishedFrom } from './published-levels-stand';

class WithdrawParameterChange extends NoticeFields {
  @Field(day(), "The day of the committee's decision, within the consultation.")
  date!: IsoDate;

  @Field(text({ maxLength: 2000 }), 'Why it is withdrawn.')
  statement!: string;
}

export const withdrawParameterChange = defineCommand({
  type: 'WithdrawParameterChange',
  summary: 'Withdraw an announced parameter change before it applies.',
  fields: WithdrawParameterChange,
  example: {
    benchmark: 'ig-5y-total-return',
    parameter: 'rollCostPct',
    noticeDate: '2024-05-06',
    date: '2024-05-14',
    statement: 'The responses raised material concerns',
  },
  decide(facts, { benchmark, parameter, noticeDate, date, statement }, { today }) {
    const key = { benchmark, parameter, noticeDate };
    const { effectiveDate } = requireConsultation(facts, key, date);
    if (!facts.find(ParameterChangeWithdrawn, key)) {
      requireUnpublishedFrom(facts, requireBenchmark(facts, benchmark).data, effectiveDate, today);
    }
    return [ParameterChangeWithdrawn.of({ ...key, date, statement })];
  },
});
