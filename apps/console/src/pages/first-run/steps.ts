import { type Row } from '@rollbook/client';
import { address } from '../../address/address';
import { commandPath } from '../../address/paths';
import { counted } from '../../format/figures';
import { textOf } from '../../format/words';
import { CLOSE_PATH } from '../close/paths';
import { IMPORT_GUIDE } from '../commands/guides';

/** The rows of the views that tell how far a ledger has come. */
export interface Progress {
  readonly series: readonly Row[];
  readonly books: readonly Row[];
  readonly benchmarks: readonly Row[];
  readonly missingInputs: readonly Row[];
}

export interface FirstStep {
  readonly title: string;
  readonly advice: string;
  /** What the ledger holds, once the step is done. */
  readonly done: string | undefined;
  /** The ways to do it, as words and address, with the usual one first. There is none until the steps that it needs are done. */
  readonly ways: readonly (readonly [string, string])[];
}

const importPath = (kind: string): string => address(IMPORT_GUIDE.path, { kind });
const countOf = (rows: readonly Row[], noun: string) => (rows.length > 0 ? counted(rows.length, noun) : undefined);

export function firstSteps({ series, books, benchmarks, missingInputs }: Progress): FirstStep[] {
  const newest = series.findLast(({ status }) => status === 'on-the-run') ?? series.at(-1);
  const tenors = textOf(newest?.tenors).split(' ');
  const tenor = tenors.includes('5Y') ? '5Y' : tenors[0];
  const family = newest?.family;
  const needsInputs = books.length + benchmarks.length > 0;
  const hasInputs = benchmarks.length > 0 ? benchmarks.some(({ level }) => level !== null) : missingInputs.length === 0;
  const published = benchmarks.find((each) => each.published !== null);
  return [
    {
      title: 'Bring in a series',
      advice: "Start from the publisher's annex, at whatever version it has reached. The usual families are built in.",
      done:
        newest &&
        `${textOf(family)} ${textOf(newest.series)}${series.length > 1 ? ` and ${series.length - 1} more` : ''}`,
      ways: [
        ['Import an annex', importPath('annex')],
        ['Type a new series', commandPath('RollSeries')],
        ['Type one under way', commandPath('LoadSeries')],
      ],
    },
    {
      title: 'Book your trades',
      advice: 'A book is made by its first trade. Leave this out if you only publish levels.',
      done: countOf(books, 'book'),
      ways: newest
        ? [
            ['Import a blotter', importPath('trades')],
            ['Type a trade', commandPath('BookTrade', { family, series: newest.series, tenor })],
          ]
        : [],
    },
    {
      title: 'Define a benchmark',
      advice: 'Give it a name, a method and its first day. Leave this out if you only keep a book.',
      done: countOf(benchmarks, 'benchmark'),
      ways: newest
        ? [['Define a benchmark', commandPath('DefineBenchmark', { family, tenor, method: 'excess-return' })]]
        : [],
    },
    {
      title: 'Enter the first quotes and rates',
      advice: 'One screen lists just what your benchmarks and positions need. Earlier days can come from a file.',
      done: needsInputs && hasInputs ? 'Entered' : undefined,
      ways: needsInputs
        ? [
            ['Enter them', CLOSE_PATH],
            ['Import a history', importPath('quotes')],
          ]
        : [],
    },
    {
      title: 'Publish the first level',
      advice: 'From then on, Close the day is the daily job.',
      done: published && `${textOf(published.benchmark)}, through ${textOf(published.publishedDate)}`,
      ways: benchmarks.length > 0 ? [['Publish', CLOSE_PATH]] : [],
    },
  ];
}
