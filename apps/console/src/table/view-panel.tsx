import { type KeysInput } from '@rollbook/client';
import { useView } from '../data/readings';
import { useMayRead } from '../session/session';
import { Download } from './download';
import { TablePanel, type TablePanelProps } from './table-panel';

export interface ViewPanelProps extends Omit<TablePanelProps, 'id' | 'query'> {
  readonly view: string;
  /** By default, the view's name. Two tables of one view on a page need their own, or they share a filter and an order. */
  readonly id?: string;
  readonly keys?: KeysInput;
  /** A view of the same rows, with more columns for the cells to draw on. */
  readonly readFrom?: string;
}

/** A view as a table, if the role may read it. */
export function ViewPanel({ view, id = view, readFrom = view, keys = {}, actions, ...rest }: ViewPanelProps) {
  const query = useView(readFrom, keys);
  if (!useMayRead()(view)) return null;
  const data = query.isSuccess ? query.data : undefined;
  const tools = (
    <>
      {actions}
      {data && data.rows.length > 0 && <Download view={view} keys={keys} asOf={data.asOf} knownAt={data.knownAt} />}
    </>
  );
  return <TablePanel id={id} query={query} actions={tools} {...rest} />;
}
