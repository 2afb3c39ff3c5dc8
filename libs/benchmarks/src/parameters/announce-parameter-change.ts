import {
  addDays,
  type DecimalString,
  getOrCreate,
  listed,
  Refusal,
  WEDNESDAY,
  weekdayOnOrAfter,
} from '@rollbook/conventions';
import { decimal, defineCommand, Field, type FieldType, readValue, text, Unreadable } from '@rollbook/declarations';
import { calendarOf } from '@rollbook/indices';
import { requireBenchmark } from '../definition/benchmark';
import { hasParameter, NoticeFields, ParameterChangeAnnounced, ParameterChangeWithdrawn } from './notices';
import { PARAMETERS } from './parameters';
import { requireUnpublishedFrom } from './published-levels-stand';

class AnnounceParameterChange extends NoticeFields {
  @Field(decimal(), "The new value, in the parameter's own unit.")
  value!: DecimalString;

  @Field(text({ maxLength: 2000 }), 'Why the change is proposed, as the notice says it.')
  statement!: string;
}

const valueTypes = new Map<string, FieldType>();

export const announceParameterChange = defineCommand({
  type: 'AnnounceParameterChange',
  summary: 'Give notice of a new value for a parameter. It applies after consultation through the second Wednesday.',
  fields: AnnounceParameterChange,
  example: {
    benchmark: 'ig-5y-total-return',
    parameter: 'rollCostPct',
    noticeDate: '2024-05-06',
    value: '0.75',
    statement: 'Roll markets have tightened',
  },
  decide(facts, { benchmark, parameter, noticeDate, value, statement }, { today }) {
    const terms = requireBenchmark(facts, benchmark).data;
    if (!hasParameter(terms, parameter)) {
      const known = listed([...new Set(terms.parameters.map((each) => each.parameter))]);
      const message = `${benchmark} has no parameter ${parameter}. It has ${known}.`;
      throw new Refusal('unknown-parameter', message, { field: 'parameter' });
    }
    const read = readValue(
      getOrCreate(valueTypes, parameter, () => decimal(PARAMETERS[parameter].range)),
      value,
    );
    if (read instanceof Unreadable)
      throw new Refusal('invalid-field', `value of ${parameter}${read.problem}`, { field: 'value' });

    const key = { benchmark, parameter, noticeDate };
    const standing = facts.find(ParameterChangeAnnounced, key)?.data;
    if (standing?.value === value) return [ParameterChangeAnnounced.of({ ...standing, statement })];
    if (facts.find(ParameterChangeWithdrawn, key)) {
      const message = `The notice of ${noticeDate} was withdrawn. Announce the new value with a later noticeDate.`;
      throw new Refusal('notice-withdrawn', message, { field: 'noticeDate' });
    }
    const calendar = calendarOf(facts, terms.centres);
    const secondWednesday = weekdayOnOrAfter(addDays(noticeDate, 8), WEDNESDAY);
    const consultationEnds = standing?.consultationEnds ?? calendar.following(secondWednesday);
    const effectiveDate = standing?.effectiveDate ?? calendar.after(consultationEnds);
    requireUnpublishedFrom(facts, terms, effectiveDate, today);
    return [ParameterChangeAnnounced.of({ ...key, value, statement, consultationEnds, effectiveDate })];
  },
});
