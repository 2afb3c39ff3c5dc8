import { useSelections } from '../../address/address';
import { useView } from '../../data/readings';
import { figure } from '../../format/figures';
import { textOf } from '../../format/words';
import { type ColumnDisplays } from '../../table/columns';
import { ViewPanel } from '../../table/view-panel';
import { Page } from '../../ui/page';
import { Segments } from '../../ui/tabs';
import { useMayIssueAny } from '../../writing/command-link';
import { ApprovalsWaiting } from '../approvals/approvals-page';
import { LatestLevels } from '../benchmarks/latest-levels';
import { DAY_DISPLAY } from '../benchmarks/display';
import { AgendaAction } from './agenda-action';

const HORIZONS = ['7 days', '14 days', '30 days', '90 days'];
const TO_READ = ['due', 'status', 'kind', 'subject', 'detail'];
const TO_ACT_ON = [...TO_READ, 'command'];
const LEADING_AMOUNT = /^\d+(\.\d+)?(?= [A-Z]{3} )/;
const AGENDA_DISPLAY: ColumnDisplays = {
  kind: { isMinor: true },
  detail: { cell: ({ detail }) => textOf(detail).replace(LEADING_AMOUNT, (digits) => figure(digits)) },
  command: { label: 'Action', cell: (row, tabIndex) => <AgendaAction row={row} tabIndex={tabIndex} /> },
};
const LEVEL_COLUMNS = ['benchmark', 'date', 'level', 'trend'];
const DIFFERENCE_COLUMNS = ['benchmark', 'date', 'published', 'level', 'difference'];
const LONG_DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeZone: 'UTC' });

export function TodayPage() {
  const [{ days = '14' }, select] = useSelections();
  const mayAct = useMayIssueAny();
  const asOf = useView('agenda-commands', { days }).data?.asOf;
  const horizon = (
    <Segments
      label="Look ahead"
      options={HORIZONS}
      value={`${days} days`}
      onChange={(next) => select({ days: parseInt(next) })}
    />
  );
  return (
    <Page title="Today" summary={asOf === undefined ? '…' : LONG_DATE.format(new Date(asOf))}>
      <ViewPanel
        title="Agenda"
        view="agenda"
        readFrom="agenda-commands"
        keys={{ days }}
        show={mayAct ? TO_ACT_ON : TO_READ}
        display={AGENDA_DISPLAY}
        actions={horizon}
        empty={`Nothing is overdue, or due in the next ${days} days.`}
        fill
      />
      <ApprovalsWaiting />
      <div className="columns glance">
        <LatestLevels title="Latest levels" show={LEVEL_COLUMNS} />
        <ViewPanel
          title="Published, and now differs"
          view="differences"
          show={DIFFERENCE_COLUMNS}
          display={DAY_DISPLAY}
          empty="Every published level agrees with its calculation."
        />
      </div>
    </Page>
  );
}
