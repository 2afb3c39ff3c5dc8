import { type Cell, type Row } from '@rollbook/client';
import { useMayIssueAny } from '../writing/command-link';
import { CorrectLink } from '../writing/correct-link';
import { type TablePanelProps } from './table-panel';

type Extras = NonNullable<TablePanelProps['extras']>;

/** A column named `correct`, with a link on each row to correct the event that `eventOf` gives for it. */
export function correctColumn(eventOf: (row: Row) => Cell | undefined = (row) => row.position): Extras {
  return {
    correct: { label: 'Action', cell: (row, tabIndex) => <CorrectLink position={eventOf(row)} tabIndex={tabIndex} /> },
  };
}

const CORRECT = correctColumn();

/** Columns of actions, by default that to correct each row's own event. There are none where nothing may be written. */
export const useActions = (columns: Extras = CORRECT): Extras | undefined => (useMayIssueAny() ? columns : undefined);
