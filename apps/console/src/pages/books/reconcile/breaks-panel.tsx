import { type ReconcileRequest, type Reconciliation } from '@rollbook/client';
import { type UseQueryResult } from '@tanstack/react-query';
import { figure } from '../../../format/figures';
import { inWords, textOf } from '../../../format/words';
import { type ColumnDisplays } from '../../../table/columns';
import { Downloads } from '../../../table/download';
import { TablePanel } from '../../../table/table-panel';

const BREAKS: Readonly<Record<string, string>> = {
  'only-ours': 'Only in the ledger',
  'only-theirs': 'Only in the file',
  differs: 'Differs',
};

/** The ledger's value and the file's come as text, since either may be a name or a date. Long numbers get separators. */
const stated = (value: string): string => (/^-?\d{4,}\.\d+$|^-?\d{5,}$/.test(value) ? figure(value) : value);

const DISPLAY: ColumnDisplays = {
  break: { cell: (row) => BREAKS[textOf(row.break)] },
  key: { label: 'About' },
  field: { cell: ({ field }) => inWords(textOf(field)) },
  ours: { label: 'In the ledger', cell: ({ ours }) => stated(textOf(ours)) },
  theirs: { label: 'In the file', cell: ({ theirs }) => stated(textOf(theirs)) },
};

export function BreaksPanel({ query }: { query: UseQueryResult<Reconciliation & { request: ReconcileRequest }> }) {
  const found = query.isSuccess ? query.data : undefined;
  return (
    <TablePanel
      id="breaks"
      title="Breaks"
      query={query}
      display={DISPLAY}
      empty="The file agrees with the ledger."
      actions={found && <Downloads name="the breaks" of={{ reconcile: found.request }} />}
      footer={found && <span className="faint">{`As of ${found.asOf}. Matched ${figure(found.matched)}.`}</span>}
    />
  );
}
