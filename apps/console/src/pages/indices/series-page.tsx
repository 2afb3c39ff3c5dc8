import { type Row } from '@rollbook/client';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useParams } from 'react-router';
import { address, useSelections } from '../../address/address';
import { Link } from '../../address/link';
import { familyPath, seriesPath } from '../../address/paths';
import { textOf, useRows, useView } from '../../data/readings';
import { figure } from '../../format/figures';
import { useMayRead } from '../../session/session';
import { type Looks } from '../../table/columns';
import { Download } from '../../table/download';
import { ViewPanel } from '../../table/view-panel';
import { Badge } from '../../ui/badge';
import { Empty, Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Pairs, Panel } from '../../ui/panel';
import { Tabs } from '../../ui/tabs';
import { ComingVersion } from './coming-version';
import { LadderPanel } from './ladder-panel';
import { VersionTimeline } from './version-timeline';

const TABS = {
  constituents: 'Constituents and tranches',
  annex: 'Annex',
  'series-changes': 'Changes at the roll',
  tenors: 'Tenors',
  versions: 'Version details',
};
const NAME_COLUMNS = ['entity', 'redCode', 'weightPct', 'kind', 'auctionDate'];
const NAME_LOOKS: Looks = {
  weightPct: { places: 3 },
  auctionDate: { label: 'Auction' },
  redCode: { isMinor: true },
  kind: {
    label: 'Pending',
    cell: ({ kind, determinationDate }) =>
      kind && (
        <span className="badge tone-warn" title={`Determined on ${textOf(determinationDate)}`}>
          {kind}
        </span>
      ),
  },
};
const ANNEX_COLUMNS = ['entity', 'redCode', 'tier', 'obligation', 'isin', 'weightPct', 'annexDate'];

function Terms({ row }: { row: Row }) {
  const terms = {
    Status: <Badge state={textOf(row.status)} />,
    'Version in force': row.version,
    Factor: figure(textOf(row.factor), 5),
    Rolled: row.date,
    'Names at launch': row.size,
    Coupon: row.couponBp === null ? 'by tenor' : `${textOf(row.couponBp)} bp`,
    'Assumed recovery': `${textOf(row.recoveryPct)}%`,
    Currency: row.currency,
  };
  return <Pairs look="stats" of={terms} />;
}

export function SeriesPage() {
  const { family = '', series = '' } = useParams();
  const [{ tab = 'constituents', version }, select] = useSelections();
  const mayRead = useMayRead();
  const keys = { family, series };
  const siblings = useRows('series', { family });
  const sibling = (step: number) => siblings.find((row) => row.series === Number(series) + step);
  const [terms, earlier, later] = [sibling(0), sibling(-1), sibling(1)];
  const versions = useView('versions', keys);
  const rows = versions.data?.rows ?? [];
  const selected = rows.find((row) => textOf(row.version) === (version ?? textOf(terms?.version))) ?? rows.at(-1);
  const versionKeys = { ...keys, version };
  const ofVersion = `version ${version ?? textOf(selected?.version)}`;
  const tabs = Object.entries(TABS)
    .filter(([view]) => mayRead(view))
    .map(([view, label]) => ({
      label,
      to: address(seriesPath(keys), { tab: view, version }),
      isCurrent: view === tab,
    }));
  const neighbours = (
    <>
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
      <span className="faint">Annex of {ofVersion}</span>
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
      actions={neighbours}
    >
      {terms && <Terms row={terms} />}
      <Panel title="Versions" actions={annex}>
        <Loaded query={versions}>
          {() =>
            rows.length === 0 ? (
              <Empty>The series had not been rolled by this date.</Empty>
            ) : (
              <VersionTimeline
                versions={rows}
                selected={selected}
                onSelect={(row) => select({ version: row.version === terms?.version ? null : row.version })}
              />
            )
          }
        </Loaded>
        {versions.data && <ComingVersion {...keys} asOf={versions.data.asOf} />}
      </Panel>
      {selected && (
        <>
          <Tabs label="About the series" tabs={tabs} />
          {tab === 'constituents' && (
            <div className="columns series">
              <ViewPanel
                title={`Names in ${ofVersion}`}
                view={tab}
                keys={versionKeys}
                show={NAME_COLUMNS}
                looks={NAME_LOOKS}
                order="kind"
              />
              <LadderPanel keys={keys} on={version && textOf(selected.effectiveDate)} />
            </div>
          )}
          {tab === 'annex' && (
            <ViewPanel title={`Annex of ${ofVersion}`} view={tab} keys={versionKeys} show={ANNEX_COLUMNS} />
          )}
          {(tab === 'series-changes' || tab === 'tenors' || tab === 'versions') && (
            <ViewPanel title={TABS[tab]} view={tab} keys={keys} />
          )}
        </>
      )}
    </Page>
  );
}
