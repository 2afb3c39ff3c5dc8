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
  logPosition: number,
  value: string | null,
  then?: Explanation,
): PublishedFigure {
  return { how, position: logPosition, value, terms: then?.terms ?? [], sources: then?.sources ?? [] };
}

function levelRecord(
  facts: Facts,
  key: { benchmark: string; date: IsoDate },
  explain: Explain,
  note: Note,
): FigureRecord {
  const first = facts.find(LevelPublished, key);
  if (!first) return { published: [], known: explain(facts, note) };
  const before = (logPosition: number) => unlessRefused(ignore, () => explain(facts.at(logPosition - 1)));
  const restatements = restatementsOf(facts, key.benchmark).filter(({ data }) => data.date === key.date);
  const published = [
    wentOut('published', first.logPosition, first.data.level, before(first.logPosition)),
    ...restatements.map(({ logPosition, data }) =>
      wentOut('restated', logPosition, data.newLevel, before(logPosition)),
    ),
  ];
  // A level that went out has evidence even where its inputs have since been withdrawn.
  const none = { figure: `The level of ${key.benchmark} on ${key.date}`, value: '', terms: [], sources: [] };
  return { published, known: unlessRefused(note, () => explain(facts, note)) ?? none };
}

function cashRecord(facts: Facts, keys: Parameters<typeof cashflowRecord>[1], explain: Explain): FigureRecord {
  const { settled, owed } = cashflowRecord(facts, keys);
  // The payments after the first are adjustments, whose terms are those of the flow as now owed.
  const termsOf = (logPosition: number, index: number) =>
    index === 0 ? unlessRefused(ignore, () => explain(facts.at(logPosition))) : undefined;
  const published = settled.map(({ logPosition, value }, index) =>
    wentOut('settled', logPosition, value, termsOf(logPosition, index)),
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
