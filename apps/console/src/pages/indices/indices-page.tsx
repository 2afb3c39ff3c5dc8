import { address, useSelections } from '../../address/address';
import { useGo } from '../../address/link';
import { familyPath } from '../../address/paths';
import { useMayRead } from '../../session/session';
import { isLastOf } from '../../table/arrange';
import { ViewPanel } from '../../table/view-panel';
import { Page } from '../../ui/page';
import { Tabs } from '../../ui/tabs';
import { CommandLink } from '../../writing/command-link';
import { CREDIT_EVENT_GUIDE, ROLL_GUIDE } from '../commands/guides';
import { CreditEvents } from './credit-events';
import { SERIES_DISPLAY, TERMS } from './display';
import { HolidaysTab, NamesTab, RatesTab } from './reference-tabs';

const COLUMNS = ['family', 'series', 'date', ...TERMS];
/** The view gives each family's series together, oldest first. */
const isLatest = isLastOf('family');

function FamiliesTab() {
  const go = useGo();
  return (
    <>
      <ViewPanel
        title="Families"
        view="series"
        where={isLatest}
        show={COLUMNS}
        display={SERIES_DISPLAY}
        onOpen={(row) => go(familyPath(row.family))}
        empty="No series has been rolled or loaded yet."
      />
      <CreditEvents />
    </>
  );
}

const TABS = [
  { view: 'series', label: 'Families and credit events', Content: FamiliesTab },
  { view: 'entities', label: 'Names', Content: NamesTab },
  { view: 'fixings', label: 'Rates', Content: RatesTab },
  { view: 'holidays', label: 'Holidays', Content: HolidaysTab },
];

export function IndicesPage() {
  const [{ tab }] = useSelections();
  const mayRead = useMayRead();
  const open = TABS.filter(({ view }) => mayRead(view));
  const current = open.find(({ view }) => view === tab) ?? open[0];
  const tabs = open.map((each) => ({
    label: each.label,
    to: address('/indices', { tab: each.view }),
    isCurrent: each === current,
  }));
  const actions = (
    <>
      <CommandLink type="LoadSeries">Load a series</CommandLink>
      <CommandLink type="DeclareCreditEvent" to={CREDIT_EVENT_GUIDE.path}>
        {CREDIT_EVENT_GUIDE.title}
      </CommandLink>
      <CommandLink type="RollSeries" to={ROLL_GUIDE.path}>
        {ROLL_GUIDE.title}
      </CommandLink>
    </>
  );
  return (
    <Page
      title="Indices"
      summary="Each family with its latest series. Open a family for its earlier series."
      actions={actions}
    >
      <Tabs label="About the indices" tabs={tabs} />
      {current && <current.Content />}
    </Page>
  );
}
