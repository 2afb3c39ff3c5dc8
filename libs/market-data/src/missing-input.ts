import { counted, type IsoDate, Refusal } from '@rollbook/conventions';
import { type Remedy } from '@rollbook/declarations';

const CODES = {
  RecordQuote: 'missing-quote',
  RecordSingleNameQuote: 'missing-single-name-quote',
  RecordFixing: 'missing-fixing',
  RecordTrancheQuote: 'missing-tranche-quote',
  RecordBaseCorrelation: 'missing-base-correlation',
  RecordVolatility: 'missing-volatility',
  RollSeries: 'missing-roll',
} as const;

type InputRemedy = Remedy & { readonly command: keyof typeof CODES };

/** A calculation lacks an input, which `remedy` enters. */
export class MissingInput extends Refusal {
  constructor(
    message: string,
    readonly remedy: InputRemedy,
    /** One for each input, where it lacks several. */
    readonly remedies: readonly InputRemedy[] = [remedy],
  ) {
    super(CODES[remedy.command], message);
  }
}

/** "The fixing ESTR is missing for 2024-04-25. Enter it with RecordFixing." */
export function missingOn(
  date: IsoDate,
  days: number,
  input: string,
  remedy: InputRemedy,
  otherWay = '',
): MissingInput {
  const { command, fields } = remedy;
  const earlier = days > 0 ? ` and the ${counted(days, 'day')} before` : '';
  const message = `The ${input} is missing for ${date}${earlier}. Enter it with ${command}${otherWay}.`;
  return new MissingInput(message, { command, fields: { ...fields, date } });
}
