import { type Row, type Table } from '@rollbook/client';
import { type UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { useSelections } from '../address/address';
import { counted, figure } from '../format/figures';
import { Empty, Loaded } from '../ui/loaded';
import { Notes } from '../ui/notice';
import { Panel, type PanelProps } from '../ui/panel';
import { finderIn, orderOf, orderText, sorted } from './arrange';
import { columnOf, type Looks } from './columns';
import { Grid, type GridProps } from './grid';
import { type GridColumn } from './heading';

/** A table this short is read at a glance, and needs no filter. */
const FEW_ROWS = 12;

export type Rows = Pick<Table, 'columns' | 'rows' | 'notes'>;

export interface TablePanelProps
  extends Omit<PanelProps, 'children' | 'aside'>, Pick<GridProps<Row>, 'onOpen' | 'isSelected'> {
  /** Names its order and filter in the address. */
  readonly id: string;
  readonly query: UseQueryResult<Rows>;
  /** The columns to show, in order, if they hold anything. By default, all. */
  readonly show?: readonly string[];
  readonly looks?: Looks;
  /** Columns of the page's own making, which `show` may name. */
  readonly extras?: Readonly<Record<string, Pick<GridColumn<Row>, 'label' | 'description' | 'cell'>>>;
  /** Until the reader picks another: a column's name, after a minus for descending. */
  readonly order?: string;
  /** Keep it the same from one drawing to the next. */
  readonly where?: (row: Row, index: number, rows: readonly Row[]) => boolean;
  readonly empty?: ReactNode;
  readonly footer?: ReactNode;
}

const NOTHING: Rows = { columns: {}, rows: [], notes: [] };

export function TablePanel(props: TablePanelProps) {
  const { id, title, query, show, looks, extras, where, actions, fill, empty = 'There are no rows.' } = props;
  const [selections, select] = useSelections();
  const { [`${id}.sort`]: sort = props.order, [`${id}.filter`]: typed = '' } = selections;
  const search = useDeferredValue(typed);
  const { columns: kinds, rows: given } = query.data ?? NOTHING;

  const rows = useMemo(() => (where ? given.filter(where) : given), [given, where]);
  const names = useMemo(
    () =>
      show?.filter((name) => extras?.[name] ?? rows.some((row) => (row[name] ?? null) !== null)) ?? Object.keys(kinds),
    [show, extras, kinds, rows],
  );
  const columns = useMemo(
    () =>
      names.flatMap((name): GridColumn<Row>[] => {
        if (kinds[name]) return [columnOf(name, kinds[name], rows, looks?.[name])];
        return extras?.[name] ? [{ ...extras[name], name, fit: 'figure', isUnordered: true, length: () => 0 }] : [];
      }),
    [names, kinds, rows, looks, extras],
  );
  const order = useMemo(() => (sort === undefined ? undefined : orderOf(sort)), [sort]);
  const inOrder = useMemo(() => {
    const column = order && kinds[order.column];
    return column ? sorted(rows, order, column) : rows;
  }, [rows, order, kinds]);
  const find = useMemo(() => {
    const searched = names.flatMap((name) => [name, ...(looks?.[name]?.standsFor ?? [])]);
    return finderIn(inOrder, searched);
  }, [inOrder, names, looks]);
  const items = useMemo(() => find(search), [find, search]);

  const filter = (rows.length > FEW_ROWS || typed !== '') && (
    <input
      className="input filter"
      type="search"
      placeholder="Filter"
      aria-label={`Filter ${title}`}
      value={typed}
      onChange={({ target }) => select({ [`${id}.filter`]: target.value })}
    />
  );
  const count = `${items.length < rows.length ? `${figure(items.length)} of ` : ''}${counted(rows.length, 'row')}`;
  const tools = (
    <>
      {filter}
      {actions}
    </>
  );
  return (
    <Panel title={title} aside={query.isSuccess && rows.length > 0 && count} actions={tools} fill={fill}>
      <Loaded query={query}>
        {({ notes }) => (
          <>
            <Notes notes={notes} />
            {items.length === 0 ? (
              <Empty>{rows.length === 0 ? empty : `No row matches “${search}”.`}</Empty>
            ) : (
              <Grid
                arrangement={`${sort ?? ''} ${search}`}
                label={title}
                columns={columns}
                items={items}
                sorting={{ order, onOrder: (next) => select({ [`${id}.sort`]: orderText(next) }) }}
                onOpen={props.onOpen}
                isSelected={props.isSelected}
              />
            )}
            {props.footer}
          </>
        )}
      </Loaded>
    </Panel>
  );
}
