import { type Row } from '@rollbook/client';
import { type ComponentType } from 'react';
import { address, useSelections } from '../../address/address';
import { useGo } from '../../address/link';
import { entityPath, seriesPath } from '../../address/paths';
import { textOf } from '../../format/words';
import { useMayRead } from '../../session/session';
import { type ColumnDisplays } from '../../table/columns';
import { ViewPanel } from '../../table/view-panel';
import { Tabs } from '../../ui/tabs';
import { NAME, type SeriesKeys } from './display';
import { LadderPanel } from './ladder-panel';
import { OptionQuotesTab, QuotesTab, TrancheQuotesTab } from './market-tabs';
import { VersionsTab } from './versions-tab';

const NAME_COLUMNS = ['entity', 'redCode', 'weightPct', 'kind', 'auctionDate'];
const NAME_DISPLAY: ColumnDisplays = {
  entity: NAME,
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

interface SeriesTabProps {
  readonly keys: SeriesKeys;
  /** The version that the address asks for. With none, the one in force is shown. */
  readonly version: string | undefined;
  readonly selected: Row;
}

function ConstituentsTab({ keys, version, selected }: SeriesTabProps) {
  const go = useGo();
  return (
    <div className="columns series">
      <ViewPanel
        title={`Names in version ${version ?? textOf(selected.version)}`}
        view="constituents"
        keys={{ ...keys, version }}
        show={NAME_COLUMNS}
        display={NAME_DISPLAY}
        order="kind"
        onOpen={(row) => go(entityPath(row.entity))}
      />
      <LadderPanel keys={keys} on={version && textOf(selected.effectiveDate)} />
    </div>
  );
}

function AnnexTab({ keys, version, selected }: SeriesTabProps) {
  const title = `Annex of version ${version ?? textOf(selected.version)}`;
  return (
    <ViewPanel title={title} view="annex" keys={{ ...keys, version }} show={ANNEX_COLUMNS} display={NAME_DISPLAY} />
  );
}

function ChangesTab({ keys }: SeriesTabProps) {
  return <ViewPanel title="Changes at the roll" view="series-changes" keys={keys} display={NAME_DISPLAY} />;
}

const TenorsTab = ({ keys }: SeriesTabProps) => <ViewPanel title="Tenors" view="tenors" keys={keys} />;

/** A tab is named in the address by its main view, and is offered to the roles that may read that. */
const TABS: readonly { view: string; label: string; Content: ComponentType<SeriesTabProps> }[] = [
  { view: 'constituents', label: 'Constituents and tranches', Content: ConstituentsTab },
  { view: 'quotes', label: 'Quotes', Content: QuotesTab },
  { view: 'tranche-quotes', label: 'Tranche quotes', Content: TrancheQuotesTab },
  { view: 'volatilities', label: 'Option quotes', Content: OptionQuotesTab },
  { view: 'annex', label: 'Annex', Content: AnnexTab },
  { view: 'series-changes', label: 'Changes at the roll', Content: ChangesTab },
  { view: 'tenors', label: 'Tenors', Content: TenorsTab },
  { view: 'versions', label: 'Version details', Content: VersionsTab },
];

export function SeriesTabs(props: SeriesTabProps) {
  const [{ tab, tenor }] = useSelections();
  const mayRead = useMayRead();
  const open = TABS.filter(({ view }) => mayRead(view));
  const current = open.find(({ view }) => view === tab) ?? open[0];
  const tabs = open.map((each) => ({
    label: each.label,
    to: address(seriesPath(props.keys), { tab: each.view, version: props.version, tenor }),
    isCurrent: each === current,
  }));
  return (
    <>
      <Tabs label="About the series" tabs={tabs} />
      {current && <current.Content {...props} />}
    </>
  );
}
