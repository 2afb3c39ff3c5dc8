import { type Row } from '@rollbook/client';
import { address, useSelections } from '../../address/address';
import { seriesPath } from '../../address/paths';
import { textOf } from '../../format/words';
import { useMayRead } from '../../session/session';
import { type ColumnDisplays } from '../../table/columns';
import { ViewPanel } from '../../table/view-panel';
import { Tabs } from '../../ui/tabs';
import { LadderPanel } from './ladder-panel';

/** Each is named for its view. */
const TABS = {
  constituents: 'Constituents and tranches',
  annex: 'Annex',
  'series-changes': 'Changes at the roll',
  tenors: 'Tenors',
  versions: 'Version details',
};
const NAME_COLUMNS = ['entity', 'redCode', 'weightPct', 'kind', 'auctionDate'];
const NAME_DISPLAY: ColumnDisplays = {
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

interface SeriesTabsProps {
  readonly keys: { readonly family: string; readonly series: string };
  /** The version that the address asks for. With none, the one in force is shown. */
  readonly version: string | undefined;
  readonly selected: Row;
}

export function SeriesTabs({ keys, version, selected }: SeriesTabsProps) {
  const [{ tab = 'constituents' }] = useSelections();
  const mayRead = useMayRead();
  const versionKeys = { ...keys, version };
  const ofVersion = `version ${version ?? textOf(selected.version)}`;
  const tabs = Object.entries(TABS)
    .filter(([view]) => mayRead(view))
    .map(([view, label]) => ({
      label,
      to: address(seriesPath(keys), { tab: view, version }),
      isCurrent: view === tab,
    }));
  return (
    <>
      <Tabs label="About the series" tabs={tabs} />
      {tab === 'constituents' && (
        <div className="columns series">
          <ViewPanel
            title={`Names in ${ofVersion}`}
            view={tab}
            keys={versionKeys}
            show={NAME_COLUMNS}
            display={NAME_DISPLAY}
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
  );
}
