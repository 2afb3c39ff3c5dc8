import { type Row } from '@rollbook/client';
import { Link } from '../../address/link';
import { benchmarkPath } from '../../address/paths';
import { counted, figure } from '../../format/figures';
import { textOf } from '../../format/words';
import { Empty } from '../../ui/loaded';
import { Message } from '../../ui/message';
import { Panel } from '../../ui/panel';
import { Change } from '../benchmarks/change';
import { type MissingInputRow } from './missing-input';
import { isAccepted, type PublishingLine } from './preview-closing';

interface LevelsPanelProps {
  /** Rows of the benchmarks view, as of the day. */
  readonly benchmarks: readonly Row[];
  readonly publications: readonly PublishingLine[];
  readonly inputs: readonly MissingInputRow[];
  /** The ids of those that have been given a good value. */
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
          {benchmark.published !== null && figure(textOf(benchmark.published), 4)}
          <small>{benchmark.publishedDate}</small>
        </td>
        <td className="figure">
          {publication && <ins>{figure(publication.level, 4)}</ins>}
          <small>{publication?.through}</small>
        </td>
        <td className="figure move">
          {benchmark.published !== null && publication && (
            <Change from={{ level: textOf(benchmark.published) }} to={{ level: publication.level }} />
          )}
        </td>
      </tr>
      {remarks.length > 0 && (
        <tr>
          <td colSpan={4} className="remarks">
            <div className={isHeld ? 'tone-bad' : 'tone-warn'}>
              <Message text={remarks.join('\n')} />
            </div>
          </td>
        </tr>
      )}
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
