import { type IsoDate } from '@rollbook/conventions';
import { day, defineCommand, Field, text } from '@rollbook/declarations';
import { ConsultationAnswered, NoticeFields, requireConsultation } from './notices';

class RecordConsultationResponse extends NoticeFields {
  @Field(text(), 'Who responded.')
  respondent!: string;

  @Field(day(), 'The day of the response, within the consultation.')
  date!: IsoDate;

  @Field(text({ maxLength: 4000 }), 'What they said.')
  response!: string;
}

export const recordConsultationResponse = defineCommand({
  type: 'RecordConsultationResponse',
  summary: "Record a stakeholder's response to the notice of a parameter change.",
  fields: RecordConsultationResponse,
  example: {
    benchmark: 'ig-5y-total-return',
    parameter: 'rollCostPct',
    noticeDate: '2024-05-06',
    respondent: 'Dealer A',
    date: '2024-05-08',
    response: 'Too low for a stressed roll',
  },
  decide(facts, { benchmark, parameter, noticeDate, respondent, date, response }) {
    const key = { benchmark, parameter, noticeDate };
    requireConsultation(facts, key, date);
    return [ConsultationAnswered.of({ ...key, respondent, date, response })];
  },
});
