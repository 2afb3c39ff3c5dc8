import { type Effect } from '@rollbook/client';
import { useMemo } from 'react';
import { Link } from '../../address/link';
import { ChangesGrid } from '../../changes/changes-grid';
import { counted, figure } from '../../format/figures';
import { Empty } from '../../ui/loaded';
import { Panel } from '../../ui/panel';

const COLUMNS = ['trade', 'book', 'currency', 'markToMarket'];

function MovedMarks({ effect: { title, columns, rowKey, changes } }: { effect: Effect }) {
  const shown = useMemo(
    () => Object.fromEntries(Object.entries(columns).filter(([name]) => COLUMNS.includes(name))),
    [columns],
  );
  return <ChangesGrid label={title} columns={shown} rowKey={rowKey} changes={changes} />;
}

/** The marks that the typed inputs move: their sums by book, and then each. */
export function MarksPanel({ effects, day }: { effects: readonly Effect[]; day: string }) {
  const moved = effects.filter(({ columns }) => 'markToMarket' in columns);
  const { total = 0, changes = [] } = moved.at(-1) ?? {};
  const count = `${changes.length < total ? `the first ${figure(changes.length)} of ` : ''}${counted(total, 'position')}`;
  return (
    <Panel
      title="Marks that move"
      aside={total > 0 && count}
      actions={
        <Link className="button quiet small" to={`/books/valuations?asOf=${day}`}>
          All marks
        </Link>
      }
    >
      {moved.length === 0 && <Empty>A mark shows here once a value that you enter moves it.</Empty>}
      {moved.map((effect) => (
        <div key={effect.title} className="effect">
          <MovedMarks effect={effect} />
        </div>
      ))}
    </Panel>
  );
}
