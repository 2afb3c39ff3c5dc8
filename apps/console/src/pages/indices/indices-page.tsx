import { useGo } from '../../address/link';
import { familyPath } from '../../address/paths';
import { isLastOf } from '../../table/arrange';
import { ViewPanel } from '../../table/view-panel';
import { Page } from '../../ui/page';
import { CommandLink } from '../../writing/command-link';
import { CREDIT_EVENT_GUIDE, ROLL_GUIDE } from '../commands/guides';
import { CREDIT_EVENT_COLUMNS, CREDIT_EVENT_DISPLAY } from './credit-events';
import { SERIES_DISPLAY, TERMS } from './display';

const COLUMNS = ['family', 'series', 'date', ...TERMS];
/** The view gives each family's series together, oldest first. */
const isLatest = isLastOf('family');

export function IndicesPage() {
  const go = useGo();
  const actions = (
    <>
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
      <ViewPanel
        title="Families"
        view="series"
        where={isLatest}
        show={COLUMNS}
        display={SERIES_DISPLAY}
        onOpen={(row) => go(familyPath(row.family))}
        empty="No series has been rolled yet."
      />
      <ViewPanel
        title="Credit events"
        view="credit-events"
        show={CREDIT_EVENT_COLUMNS}
        display={CREDIT_EVENT_DISPLAY}
        order="-determinationDate"
        empty="No credit event has been declared."
        fill
      />
    </Page>
  );
}
