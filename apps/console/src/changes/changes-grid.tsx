import { type Column, type RowChange } from '@rollbook/client';
import { type ReactNode, useMemo } from 'react';
import { textOf } from '../format/words';
import { cellText, headingOf, placesFor } from '../table/columns';
import { Grid } from '../table/grid';
import { type GridColumn } from '../table/heading';
import { Badge } from '../ui/badge';

const stateOf = ({ before, after }: RowChange): string => (before ? (after ? 'changed' : 'removed') : 'added');

const STATE: GridColumn<RowChange> = {
  name: ' state',
  label: 'Row',
  cell: (change) => <Badge state={stateOf(change)} />,
  length: (change) => stateOf(change).length,
};

function changeColumn(name: string, column: Column, changes: readonly RowChange[]): GridColumn<RowChange>[] {
  const rows = changes.flatMap(({ before, after }) => [before ?? {}, after ?? {}]);
  if (rows.every((row) => (row[name] ?? null) === null)) return [];
  const places = placesFor(name, rows);
  const sides = ({ before, after }: RowChange) => [(before ?? after)?.[name], (after ?? before)?.[name]] as const;
  const cell = (change: RowChange): ReactNode => {
    const [was, is] = sides(change);
    const rounded = [cellText(name, column, was, places), cellText(name, column, is, places)] as const;
    const isLostInRounding = was !== is && rounded[0] === rounded[1];
    const [wasText, isText] = isLostInRounding ? [textOf(was), textOf(is)] : rounded;
    if (was === is) return change.after ? isText : <span className="faint">{isText}</span>;
    return (
      <>
        {wasText !== '' && <del>{wasText}</del>}
        {wasText !== '' && isText !== '' && <span className="faint"> → </span>}
        {isText !== '' && <ins>{isText}</ins>}
      </>
    );
  };
  const inFull = (change: RowChange): string => [...new Set(sides(change))].map(textOf).join(' → ');
  return [{ ...headingOf(name, column), cell, title: inFull, length: (change) => inFull(change).length }];
}

interface ChangesProps {
  readonly label: string;
  readonly columns: Readonly<Record<string, Column>>;
  readonly rowKey: readonly string[];
  readonly changes: readonly RowChange[];
}

/** Rows added, removed and changed. What tells the rows apart comes first, then the columns that change. */
export function ChangesGrid({ label, columns, rowKey, changes }: ChangesProps) {
  const shown = useMemo(() => {
    const isChanged = (name: string) =>
      changes.some(({ before, after }) => before && after && before[name] !== after[name]);
    const rank = (name: string): number => (rowKey.includes(name) ? 0 : isChanged(name) ? 1 : 2);
    const ranked = Object.entries(columns).map(([name, column]) => ({ name, column, rank: rank(name) }));
    ranked.sort((a, b) => a.rank - b.rank);
    return [STATE, ...ranked.flatMap(({ name, column }) => changeColumn(name, column, changes))];
  }, [columns, rowKey, changes]);
  return <Grid label={label} columns={shown} items={changes} />;
}
