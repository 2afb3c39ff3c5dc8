import { type Row } from '@rollbook/client';
import { type Selections, useSelections } from '../../address/address';
import { figure } from '../../format/figures';
import { inWords, textOf } from '../../format/words';
import { type ColumnDisplays } from '../../table/columns';
import { ViewPanel } from '../../table/view-panel';
import { Message } from '../../ui/message';
import { Segments } from '../../ui/tabs';
import { useMayIssueAny } from '../../writing/command-link';
import { WaitingChip } from '../benchmarks/waiting-chip';
import { AgendaAction } from './agenda-action';

const HORIZONS = ['7 days', '14 days', '30 days', '90 days'];
const TO_READ = ['due', 'status', 'kind', 'subject', 'detail'];
const TO_ACT_ON = [...TO_READ, 'command'];
const LEADING_AMOUNT = /^\d+(\.\d+)?(?= [A-Z]{3} )/;

function Detail({ row, tabIndex }: { row: Row; tabIndex: number }) {
  const detail = textOf(row.detail);
  if (row.kind === 'missing-input')
    return <WaitingChip benchmark={textOf(row.subject)} reason={detail} tabIndex={tabIndex} />;
  const fields = JSON.parse(textOf(row.fields)) as Selections;
  return (
    <Message text={detail.replace(LEADING_AMOUNT, (digits) => figure(digits))} fields={fields} tabIndex={tabIndex} />
  );
}

const DISPLAY: ColumnDisplays = {
  kind: { isMinor: true, cell: ({ kind }) => inWords(textOf(kind)) },
  detail: { cell: (row, tabIndex) => <Detail row={row} tabIndex={tabIndex} /> },
  command: { label: 'Action', cell: (row, tabIndex) => <AgendaAction row={row} tabIndex={tabIndex} /> },
};

export function useHorizon(): string {
  return useSelections()[0].days ?? '14';
}

export function AgendaPanel() {
  const [days, [, select]] = [useHorizon(), useSelections()];
  const horizon = (
    <Segments
      label="Look ahead"
      options={HORIZONS}
      value={`${days} days`}
      onChange={(next) => select({ days: parseInt(next) })}
    />
  );
  return (
    <ViewPanel
      title="Agenda"
      view="agenda"
      readFrom="agenda-commands"
      keys={{ days }}
      show={useMayIssueAny() ? TO_ACT_ON : TO_READ}
      display={DISPLAY}
      actions={horizon}
      empty={`Nothing is overdue, or due in the next ${days} days.`}
      drawsEveryRow
    />
  );
}
