import { type Row, type Table } from '@rollbook/client';
import { type UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { useSelections } from '../address/address';
import { counted, figure } from '../format/figures';
import { FilterInput } from '../ui/filter-input';
import { Empty, Loaded } from '../ui/loaded';
import { Notes } from '../ui/notice';
import { Panel, type PanelProps } from '../ui/panel';
import { finderIn, orderOf, orderText, sorted } from './arrange';
import { columnOf, type ColumnDisplays } from './columns';
import { Grid, type GridProps } from './grid';
import { type GridColumn } from './heading';

/** A table this short is read at a glance, and needs no filter. */
const FEW_ROWS = 12;

export type Rows = Pick<Table, 'columns' | 'rows' | 'notes'>;

export interface TablePanelProps
  extends
    Omit<PanelProps, 'children' | 'aside'>,
    Pick<GridProps<Row>, 'onOpen' | 'drawsEveryRow' | 'ticks' | 'isSelected'> {
  /** Names its order and filter in the address. */
  readonly id: string;
  readonly query: UseQueryResult<Rows>;
  /** The columns to show, in order, if they hold anything. By default, all. */
  readonly show?: readonly string[];
  readonly display?: ColumnDisplays;
  /** What stands under the rows, such as totals. */
  readonly footer?: ReactNode;
  /** Columns of the page's own making, which `show` may name. */
  readonly extras?: Readonly<Record<string, Pick<GridColumn<Row>, 'label' | 'description' | 'cell'>>>;
  /** Until the reader picks another: a column's name, after a minus for descending. */
  readonly order?: string;
  /** Keep it the same from one drawing to the next. */
  readonly where?: (row: Row, index: number, rows: readonly Row[]) => boolean;
  readonly empty?: ReactNode;
  /** For a view whose notes the page shows in another way. */
  readonly hidesNotes?: boolean;
}

const NOTHING: Rows = { columns: {}, rows: [], notes: [] };

const isFilled = (name: string, rows: readonly Row[]): boolean => rows.some((row) => (row[name] ?? null) !== null);

function useColumns({ show, display, extras }: TablePanelProps, declared: Rows['columns'], rows: readonly Row[]) {
  return useMemo(
    () =>
      (show ?? Object.keys(declared)).flatMap((name): GridColumn<Row>[] => {
        const [column, extra] = [declared[name], extras?.[name]];
        if (extra) return [{ ...extra, name, fit: 'figure', isUnordered: true, length: () => 0 }];
        return column && (!show || isFilled(name, rows)) ? [columnOf(name, column, rows, display?.[name])] : [];
      }),
    [show, display, extras, declared, rows],
  );
}

export function TablePanel(props: TablePanelProps) {
  const {
    id,
    title,
    query,
    display,
    ticks,
    isSelected,
    footer,
    where,
    actions,
    fill,
    onOpen,
    empty = 'There are no rows.',
  } = props;
  const [selections, select] = useSelections();
  const [sortKey, filterKey] = [`${id}.sort`, `${id}.filter`];
  const sort = selections[sortKey] ?? props.order;
  const search = useDeferredValue(selections[filterKey] ?? '');
  const { columns: declared, rows: given } = query.data ?? NOTHING;

  const rows = useMemo(() => (where ? given.filter(where) : given), [given, where]);
  const columns = useColumns(props, declared, rows);
  const order = useMemo(() => (sort === undefined ? undefined : orderOf(sort)), [sort]);
  const inOrder = useMemo(() => {
    const column = order && declared[order.column];
    return column ? sorted(rows, order, column) : rows;
  }, [rows, order, declared]);
  const find = useMemo(() => {
    const searched = columns.flatMap(({ name }) => [name, ...(display?.[name]?.standsFor ?? [])]);
    return finderIn(inOrder, searched);
  }, [inOrder, columns, display]);
  const items = useMemo(() => find(search), [find, search]);

  const count = `${items.length < rows.length ? `${figure(items.length)} of ` : ''}${counted(rows.length, 'row')}`;
  const tools = (
    <>
      {(rows.length > FEW_ROWS || search !== '') && <FilterInput name={filterKey} label={`Filter ${title}`} />}
      {actions}
    </>
  );
  return (
    <Panel title={title} aside={query.isSuccess && rows.length > 0 && count} actions={tools} fill={fill}>
      <Loaded query={query}>
        {({ notes }) => (
          <>
            {!props.hidesNotes && <Notes notes={notes} />}
            {items.length === 0 ? (
              <Empty>{rows.length === 0 ? empty : `No row matches “${search}”.`}</Empty>
            ) : (
              <Grid
                arrangement={`${sort ?? ''} ${search}`}
                label={title}
                columns={columns}
                items={items}
                sorting={{ order, onOrder: (next) => select({ [sortKey]: orderText(next) }) }}
                onOpen={onOpen}
                drawsEveryRow={props.drawsEveryRow}
                ticks={ticks}
                isSelected={isSelected}
              />
            )}
          </>
        )}
      </Loaded>
      {footer && <footer>{footer}</footer>}
    </Panel>
  );
}
