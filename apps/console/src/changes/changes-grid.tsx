import { type Column, type RowChange } from '@rollbook/client';
import { type ReactNode, useMemo } from 'react';
import { textOf } from '../format/words';
import { cellText, headingOf, placesFor } from '../table/columns';
import { Grid } from '../table/grid';
import { type GridColumn } from '../table/heading';
import { Badge } from '../ui/badge';
import { useStepsToFit } from './fitted';

const MOST_BANDS = 6;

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

/** The columns in `count` runs of about one length. */
function bandsOf<Item>(columns: readonly Item[], count: number): Item[][] {
  const size = Math.max(Math.ceil(columns.length / count), 1);
  const length = Math.max(Math.ceil(columns.length / size), 1);
  return Array.from({ length }, (_, band) => columns.slice(band * size, (band + 1) * size));
}

/**
 * Rows added, removed and changed. What tells the rows apart comes first, then the columns that change.
 * Short of room, it leaves out the columns that change nowhere, and then goes on in further tables, so no figure is cut off.
 */
export function ChangesGrid({ label, columns, rowKey, changes }: ChangesProps) {
  const { keys, changing, steady } = useMemo(() => {
    const shown = (isKept: (name: string) => boolean) =>
      Object.entries(columns).flatMap(([name, column]) => (isKept(name) ? changeColumn(name, column, changes) : []));
    const differs = (name: string, { before, after }: RowChange) =>
      (before?.[name] ?? null) !== (after?.[name] ?? null);
    const isKey = (name: string) => rowKey.includes(name);
    const isEdited = (name: string) => changes.some((each) => each.before && each.after && differs(name, each));
    const isNeeded = (name: string) => name === 'currency' || changes.some((each) => differs(name, each));
    return {
      keys: [STATE, ...shown(isKey)],
      changing: [
        ...shown((name) => !isKey(name) && isEdited(name)),
        ...shown((name) => !isKey(name) && !isEdited(name) && isNeeded(name)),
      ],
      steady: shown((name) => !isKey(name) && !isNeeded(name)),
    };
  }, [columns, rowKey, changes]);
  const [element, steps] = useStepsToFit(changes, Math.min(changing.length, MOST_BANDS));
  const bands = steps === 0 ? [[...changing, ...steady]] : bandsOf(changing, steps);
  return (
    <div ref={element} className="bands">
      {bands.map((band, index) => (
        <Grid
          key={index}
          label={index === 0 ? label : `${label}, part ${index + 1}`}
          columns={[...keys, ...band]}
          items={changes}
        />
      ))}
    </div>
  );
}
