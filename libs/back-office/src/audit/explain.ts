import { type IsoDate } from '@rollbook/conventions';
import { type Explanation, type KeysInput, readFields } from '@rollbook/declarations';
import { catalogue } from '../catalogue';
import { type Ledger } from '../ledger/ledger';
import { factsAsKnown, type TimesInput } from '../reading/as-known';
import { type EventSummary, summariseEvent } from './event-summary';

export interface ExplainRequest extends TimesInput {
  readonly figure: string;
  readonly keys?: KeysInput;
}

export interface ExplainedFigure extends Omit<Explanation, 'sources'> {
  readonly asOf: IsoDate;
  readonly knownAt: number;
  /** The events behind the figure, in the order of the log. */
  readonly events: readonly EventSummary[];
  readonly notes: readonly string[];
}

export async function explainFigure(ledger: Ledger, request: ExplainRequest): Promise<ExplainedFigure> {
  const explainer = catalogue.explainer(request.figure);
  const keys = readFields(explainer.keys, request.keys ?? {});
  const known = await factsAsKnown(ledger, request);
  const { facts, asOf } = known;
  const notes = [...known.notes];
  const { sources, ...explanation } = explainer.explain(facts, keys, { asOf, note: (note) => notes.push(note) });
  const events = [...new Set(sources)]
    .sort((a, b) => a - b)
    .flatMap((logPosition) => facts.event(logPosition) ?? [])
    .map((event) => summariseEvent(facts, event));
  return { ...explanation, asOf, knownAt: facts.logPosition, events, notes };
}
