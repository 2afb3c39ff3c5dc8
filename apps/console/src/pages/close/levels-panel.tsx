import { type Row } from '@rollbook/client';
import { Link } from '../../address/link';
import { benchmarkPath } from '../../address/paths';
import { counted } from '../../format/figures';
import { figureOfKind } from '../../format/places';
import { textOf } from '../../format/words';
import { Empty } from '../../ui/loaded';
import { Panel } from '../../ui/panel';
import { Change } from '../benchmarks/change';
import { type MissingInputRow } from './missing-input';
import { isAccepted, type PublishingLine } from './preview-closing';
import { RemarksRow } from './sheet-parts';

interface LevelsPanelProps {
  /** Rows of the benchmarks view, as of the day. */
  readonly benchmarks: readonly Row[];
  readonly publications: readonly PublishingLine[];
  readonly inputs: readonly MissingInputRow[];
  /** The ids of the inputs whose typed value the preview accepted. */
  readonly entered: ReadonlySet<string>;
  readonly day: string;
}

function LevelRow({
  benchmark,
  publications,
  inputs,
  entered,
  day,
}: Omit<LevelsPanelProps, 'benchmarks'> & { benchmark: Row }) {
  const name = textOf(benchmark.benchmark);
  const publication = publications.find(({ id }) => id === name);
  const needed = inputs.filter(({ benchmarks }) => benchmarks.includes(name));
  const lacking = needed.filter(({ id }) => !entered.has(id)).length;
  const isHeld = publication !== undefined && !isAccepted(publication);
  const otherStop = needed.length === 0 ? textOf(benchmark.stoppedBy) : '';
  const remarks = [publication?.refusal, ...(publication?.warnings ?? []), otherStop].filter(Boolean);
  const state = (): [tone: string, words: string] => {
    if (isHeld) return ['bad', 'held back'];
    if (lacking > 0) return ['warn', `lacks ${counted(lacking, 'input')}`];
    if (publication)
      return publication.through < day && benchmark.stoppedBy ? ['warn', 'ready in part'] : ['info', 'ready'];
    if (benchmark.stoppedBy) return ['warn', 'waiting'];
    return ['good', benchmark.published === null ? 'not started' : 'published'];
  };
  const [tone, words] = state();
  return (
    <>
      <tr className={remarks.length > 0 ? 'remarked' : undefined}>
        <th scope="row">
          <Link to={benchmarkPath(name)}>{name}</Link>
          <small>
            <span className={`badge tone-${tone}`}>{words}</span>
          </small>
        </th>
        <td className="figure">
          {benchmark.published !== null && figureOfKind('level', benchmark.published)}
          <small>{benchmark.publishedDate}</small>
        </td>
        <td className="figure">
          {publication && <ins>{figureOfKind('level', publication.level)}</ins>}
          <small>{publication?.through}</small>
        </td>
        <td className="figure move">
          {benchmark.published !== null && publication && (
            <Change from={{ level: textOf(benchmark.published) }} to={{ level: publication.level }} />
          )}
        </td>
      </tr>
      {remarks.length > 0 && <RemarksRow text={remarks.join('\n')} isRefusal={isHeld} />}
    </>
  );
}

/** Each benchmark's last published level, beside the one that would go out. */
export function LevelsPanel({ benchmarks, ...rest }: LevelsPanelProps) {
  return (
    <Panel title="Levels">
      {benchmarks.length === 0 ? (
        <Empty>No benchmark has been defined.</Empty>
      ) : (
        <table className="sheet" aria-label="Levels">
          <thead>
            <tr>
              <th>Benchmark</th>
              <th className="figure">Published</th>
              <th className="figure">To publish</th>
              <th className="figure">Change</th>
            </tr>
          </thead>
          <tbody>
            {benchmarks.map((benchmark) => (
              <LevelRow key={textOf(benchmark.benchmark)} benchmark={benchmark} {...rest} />
            ))}
          </tbody>
        </table>
      )}
    </Panel>
  );
}
