import { type Column, type Row } from '@rollbook/client';
import { useMemo } from 'react';
import { useSelections } from '../../../address/address';
import { sumFigures } from '../../../format/figures';
import { textOf } from '../../../format/words';
import { columnOf } from '../../../table/columns';
import { Grid } from '../../../table/grid';
import { Panel } from '../../../ui/panel';
import { BOOK_DISPLAY } from '../display';
import { keysOf } from './ticked';

const STATUSES = ['overdue', 'due', 'upcoming'];
const COLUMNS: Readonly<Record<string, Column>> = {
  counterparty: { kind: 'text', description: 'The dealer or clearing house.' },
  currency: { kind: 'text', description: 'The currency.' },
  overdue: { kind: 'money', description: 'Net cash that is past its date and not confirmed.' },
  due: { kind: 'money', description: 'Net cash that moves on the as-of date.' },
  upcoming: { kind: 'money', description: 'Net cash that moves later.' },
};

function totalsOf(payments: readonly Row[]): Row[] {
  const groups = new Map<string, { owner: Row; own: Row[] }>();
  for (const payment of payments) {
    const { counterparty, currency } = keysOf(payment);
    const key = `${counterparty}\n${currency}`;
    const group = groups.get(key) ?? { owner: { counterparty, currency }, own: [] };
    group.own.push(payment);
    groups.set(key, group);
  }
  return [...groups]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, { owner, own }]) => {
      const nets = STATUSES.map((status) => {
        const amounts = own.filter((payment) => payment.status === status).map(({ net }) => textOf(net));
        return [status, amounts.length > 0 ? sumFigures(amounts) : null] as const;
      });
      return { ...owner, ...Object.fromEntries(nets) };
    });
}

/** The payments on show, netted across books and days. A row opens to that counterparty's payments. */
export function CounterpartyTotals({ payments }: { payments: readonly Row[] }) {
  const [, select] = useSelections();
  const rows = useMemo(() => totalsOf(payments), [payments]);
  const columns = Object.entries(COLUMNS).map(([name, column]) => columnOf(name, column, rows, BOOK_DISPLAY[name]));
  return (
    <Panel title="Net by counterparty">
      <Grid
        label="Net by counterparty"
        columns={columns}
        items={rows}
        onOpen={({ counterparty }) => select({ counterparty }, 'push')}
      />
    </Panel>
  );
}
