import { type Row } from '@rollbook/client';
import { Link } from '../../address/link';
import { explanationPath } from '../../address/paths';
import { useReading } from '../../data/readings';
import { useSession } from '../../session/session';
import { Download } from '../../table/download';
import { Empty, Loaded } from '../../ui/loaded';
import { Panel } from '../../ui/panel';
import { type SeriesKeys } from './display';
import { Ladder } from './ladder';

interface LadderPanelProps {
  readonly keys: SeriesKeys;
  /** In place of the as-of date on show, for an earlier version. */
  readonly on: string | undefined;
}

export function LadderPanel({ keys, on }: LadderPanelProps) {
  const mayExplain = useSession().catalogue.explainers.length > 0;
  const query = useReading(['ladder', keys, on], (client, { asOf, knownAt }) =>
    client.show({ view: 'tranches', keys, asOf: on ?? asOf, knownAt }),
  );
  const { data } = query;
  const nameOf = ({ tranche }: Row) =>
    mayExplain ? (
      <Link to={explanationPath('tranche', { ...keys, tranche, asOf: on })} title="Explain its points">
        {tranche}
      </Link>
    ) : (
      tranche
    );
  const hasRows = data !== undefined && data.rows.length > 0;
  return (
    <Panel
      title="Tranche ladder"
      aside={hasRows && `as of ${data.asOf}`}
      actions={hasRows && <Download view="tranches" keys={keys} asOf={data.asOf} knownAt={data.knownAt} />}
    >
      <Loaded query={query}>
        {({ rows, notes }) => (hasRows ? <Ladder rows={rows} nameOf={nameOf} /> : <Empty>{notes.join(' ')}</Empty>)}
      </Loaded>
    </Panel>
  );
}
