import { type Row } from '@rollbook/client';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useParams } from 'react-router';
import { useSelections } from '../../address/address';
import { Link } from '../../address/link';
import { familyPath, seriesPath } from '../../address/paths';
import { useRows, useView } from '../../data/readings';
import { figureOfKind } from '../../format/places';
import { textOf } from '../../format/words';
import { Download } from '../../table/download';
import { Badge } from '../../ui/badge';
import { Empty, Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Pairs, Panel } from '../../ui/panel';
import { CommandLink } from '../../writing/command-link';
import { ComingVersions } from './coming-versions';
import { SeriesTabs } from './series-tabs';
import { VersionTimeline } from './version-timeline';

function Terms({ row }: { row: Row }) {
  const terms = {
    Status: <Badge state={textOf(row.status)} />,
    'Version in force': row.version,
    Factor: figureOfKind('factor', row.factor),
    Rolled: row.date,
    Loaded: row.openingDate,
    [row.openingDate ? 'Names when loaded' : 'Names at launch']: row.size,
    Coupon: row.couponBp === null ? 'by tenor' : `${textOf(row.couponBp)} bp`,
    'Assumed recovery': `${textOf(row.recoveryPct)}%`,
    Currency: row.currency,
  };
  return <Pairs look="stats" of={terms} />;
}

export function SeriesPage() {
  const { family = '', series = '' } = useParams();
  const [{ version }, select] = useSelections();
  const keys = { family, series };
  const siblings = useRows('series', { family });
  const terms = siblings.find((row) => row.series === Number(series));
  const earlier = siblings.findLast((row) => Number(row.series) < Number(series));
  const later = siblings.find((row) => Number(row.series) > Number(series));
  const versions = useView('versions', keys);
  const rows = versions.data?.rows ?? [];
  const selected = rows.find((row) => textOf(row.version) === (version ?? textOf(terms?.version))) ?? rows.at(-1);
  const actions = (
    <>
      <CommandLink type="AnnounceVersion" fields={keys}>
        Announce a version
      </CommandLink>
      {earlier && (
        <Link className="button" to={seriesPath(earlier)}>
          <ChevronLeft /> Series {earlier.series}
        </Link>
      )}
      {later && (
        <Link className="button" to={seriesPath(later)}>
          Series {later.series} <ChevronRight />
        </Link>
      )}
    </>
  );
  const annex = versions.data && selected && (
    <>
      <span className="faint">Annex of version {selected.version}</span>
      <Download
        view="annex"
        keys={{ ...keys, version: selected.version }}
        asOf={versions.data.asOf}
        knownAt={versions.data.knownAt}
      />
    </>
  );
  return (
    <Page
      title={`${family} ${series}`}
      crumbs={[
        ['Indices', '/indices'],
        [family, familyPath(family)],
      ]}
      actions={actions}
    >
      {terms && <Terms row={terms} />}
      <Panel title="Versions" actions={annex}>
        <Loaded query={versions}>
          {() =>
            rows.length === 0 ? (
              <Empty>The series had not been rolled or loaded by this date.</Empty>
            ) : (
              <VersionTimeline
                versions={rows}
                selected={selected}
                onSelect={(row) => select({ version: row.version === terms?.version ? null : row.version })}
              />
            )
          }
        </Loaded>
        {versions.data && <ComingVersions keys={keys} asOf={versions.data.asOf} />}
      </Panel>
      {selected && <SeriesTabs keys={keys} version={version} selected={selected} />}
    </Page>
  );
}
