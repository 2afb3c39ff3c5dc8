import { compareText, type DecimalString, type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { choice, day, defineFact, type Fact, type Facts, Field } from '@rollbook/declarations';
import {
  type Benchmark,
  BenchmarkDefined,
  BenchmarkFields,
  type OfBenchmark,
  requireBenchmark,
} from '../definition/benchmark';
import { type Parameter, PARAMETERS, type SetParameter } from './parameters';

interface NoticeKey extends OfBenchmark {
  readonly parameter: Parameter;
  readonly noticeDate: IsoDate;
}

export interface Notice extends NoticeKey {
  readonly value: DecimalString;
  readonly statement: string;
  /** The last day for responses, and for a withdrawal. */
  readonly consultationEnds: IsoDate;
  readonly effectiveDate: IsoDate;
}

const noticeName = ({ benchmark, parameter, noticeDate }: NoticeKey): string =>
  `the notice of ${noticeDate} to change ${parameter} of ${benchmark}`;

export const hasParameter = ({ parameters }: Benchmark, name: Parameter): boolean =>
  parameters.some(({ parameter }) => parameter === name);

export const ParameterChangeAnnounced = defineFact<Notice, 'parameter' | 'noticeDate', 'benchmark'>({
  type: 'ParameterChangeAnnounced',
  groupBy: ['benchmark'],
  keyBy: ['parameter', 'noticeDate'],
  describe: noticeName,
  restsOn: {
    types: [BenchmarkDefined],
    holds(facts, notice) {
      const terms = facts.find(BenchmarkDefined, notice)?.data;
      return terms !== undefined && hasParameter(terms, notice.parameter);
    },
  },
  notVoidable: 'A notice has gone out. WithdrawParameterChange takes it back.',
});

export const ConsultationAnswered = defineFact({
  type: 'ConsultationAnswered',
  groupBy: ['benchmark', 'parameter', 'noticeDate'],
  keyBy: ['respondent', 'date'],
  describe: (data: NoticeKey & { readonly respondent: string; readonly date: IsoDate; readonly response: string }) =>
    `the response of ${data.respondent} to ${noticeName(data)}`,
});

export const ParameterChangeWithdrawn = defineFact({
  type: 'ParameterChangeWithdrawn',
  groupBy: ['benchmark'],
  keyBy: ['parameter', 'noticeDate'],
  describe: (data: NoticeKey & { readonly date: IsoDate; readonly statement: string }) =>
    `the withdrawal of ${noticeName(data)}`,
  notVoidable: 'Announce the change again instead.',
});

/** Oldest first. */
export function noticesOf(facts: Facts, benchmark: string): Fact<Notice>[] {
  return facts
    .within(ParameterChangeAnnounced, { benchmark })
    .sort(
      (a, b) => compareText(a.data.noticeDate, b.data.noticeDate) || compareText(a.data.parameter, b.data.parameter),
    );
}

/** The values of the definition and of each notice not withdrawn, in the order in which they take effect. */
export function parametersOf(facts: Facts, { data: terms, logPosition }: Fact<Benchmark>): SetParameter[] {
  const changes = noticesOf(facts, terms.benchmark)
    .filter(({ data }) => !facts.find(ParameterChangeWithdrawn, data))
    .map(({ data, logPosition }) => ({
      parameter: data.parameter,
      value: data.value,
      from: data.effectiveDate,
      logPosition,
    }));
  return [...terms.parameters.map((value) => ({ ...value, logPosition })), ...changes].sort((a, b) =>
    compareText(a.from ?? '', b.from ?? ''),
  );
}

export class NoticeFields extends BenchmarkFields {
  @Field(choice(Object.keys(PARAMETERS)), 'The parameter. The parameters view explains those of each benchmark.')
  parameter!: Parameter;

  @Field(day(), 'The day on which the notice went out.')
  noticeDate!: IsoDate;
}

/** The notice that a response or a withdrawal of that date concerns. Refused outside its consultation. */
export function requireConsultation(facts: Facts, key: NoticeKey, date: IsoDate): Notice {
  requireBenchmark(facts, key.benchmark);
  const notice = facts.find(ParameterChangeAnnounced, key)?.data;
  if (!notice) {
    const known = noticesOf(facts, key.benchmark).map(({ data }) => `${data.parameter} on ${data.noticeDate}`);
    const hint = known.length > 0 ? `There are notices for ${listed(known)}.` : 'AnnounceParameterChange gives one.';
    throw new Refusal('unknown-notice', `There is no record of ${noticeName(key)}. ${hint}`, { field: 'noticeDate' });
  }
  if (date >= notice.noticeDate && date <= notice.consultationEnds) return notice;
  const message = `date ${date} is outside the consultation, from ${notice.noticeDate} through ${notice.consultationEnds}. To undo a change after that, announce another.`;
  throw new Refusal('consultation-closed', message, { field: 'date' });
}
