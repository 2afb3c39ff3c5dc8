import { LevelPublished, restatementsOf } from '@rollbook/benchmarks';
import { type IsoDate } from '@rollbook/conventions';
import {
  type ExplainerDeclaration,
  type Explanation,
  type Facts,
  type Note,
  unlessRefused,
  type ViewContext,
} from '@rollbook/declarations';
import { cashflowRecord } from '@rollbook/positions';
import { type Evidence, type PublishedFigure } from './evidence';

type FigureRecord = Pick<Evidence, 'published' | 'known'>;
type Explain = (facts: Facts, note?: Note) => Explanation;

const ignore = (): void => undefined;

function wentOut(
  how: PublishedFigure['how'],
  position: number,
  value: string | null,
  then?: Explanation,
): PublishedFigure {
  return { how, position, value, terms: then?.terms ?? [], sources: then?.sources ?? [] };
}

function levelRecord(
  facts: Facts,
  key: { benchmark: string; date: IsoDate },
  explain: Explain,
  note: Note,
): FigureRecord {
  const first = facts.find(LevelPublished, key);
  if (!first) return { published: [], known: explain(facts, note) };
  const before = (position: number) => unlessRefused(ignore, () => explain(facts.at(position - 1)));
  const restatements = restatementsOf(facts, key.benchmark).filter(({ data }) => data.date === key.date);
  const published = [
    wentOut('published', first.position, first.data.level, before(first.position)),
    ...restatements.map(({ position, data }) => wentOut('restated', position, data.newLevel, before(position))),
  ];
  // A level that went out has evidence even where its inputs have since been withdrawn.
  const none = { figure: `The level of ${key.benchmark} on ${key.date}`, value: '', terms: [], sources: [] };
  return { published, known: unlessRefused(note, () => explain(facts, note)) ?? none };
}

function cashRecord(facts: Facts, keys: Parameters<typeof cashflowRecord>[1], explain: Explain): FigureRecord {
  const { settled, owed } = cashflowRecord(facts, keys);
  // The payments after the first are adjustments, whose terms are those of the flow as now owed.
  const termsOf = (position: number, index: number) =>
    index === 0 ? unlessRefused(ignore, () => explain(facts.at(position))) : undefined;
  const published = settled.map(({ position, value }, index) =>
    wentOut('settled', position, value, termsOf(position, index)),
  );
  return { published, known: owed };
}

/** A figure as it went out and as it is now known. Only levels and cash ever go out. */
export function recordOf(
  facts: Facts,
  explainer: ExplainerDeclaration,
  keys: object,
  context: ViewContext,
): FigureRecord {
  const explain: Explain = (then, note = ignore) => explainer.explain(then, keys, { ...context, note });
  if (explainer.name === 'level')
    return levelRecord(facts, keys as Parameters<typeof levelRecord>[1], explain, context.note);
  if (explainer.name === 'cashflow') return cashRecord(facts, keys as Parameters<typeof cashflowRecord>[1], explain);
  return { published: [], known: explain(facts, context.note) };
}
