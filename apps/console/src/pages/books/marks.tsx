import { type Row } from '@rollbook/client';
import { explanationPath } from '../../address/paths';
import { counted } from '../../format/figures';
import { daysBetween } from '../../format/times';
import { textOf } from '../../format/words';
import { type ColumnDisplays } from '../../table/columns';
import { Badge } from '../../ui/badge';
import { Chip } from '../../ui/chip';
import { Message } from '../../ui/message';
import { BOOK_DISPLAY } from './display';

/** How old a mark's quote is on the as-of date, in calendar days, and whether that makes it stale. */
export function Age({ mark: { quoteDate, stale }, asOf }: { mark: Row; asOf: string }) {
  if (quoteDate === null) return <span className="badge tone-bad">no mark</span>;
  const days = daysBetween(textOf(quoteDate), asOf);
  return (
    <span title={`Quoted on ${textOf(quoteDate)}`}>
      {days === 0 ? 'same day' : counted(days, 'day')} {stale && <Badge state="stale" />}
    </span>
  );
}

/** A mark's note is a sentence or more, which would fill the table, so a chip opens it. */
function NoteChip({ mark: { trade, note, markToMarket }, tabIndex }: { mark: Row; tabIndex: number }) {
  const isMissing = markToMarket === null;
  return (
    <Chip
      label={isMissing ? 'why' : 'note'}
      isWarning={isMissing}
      tabIndex={tabIndex}
      title={`The mark of ${textOf(trade)}`}
    >
      <p className="padded mark-note">
        <Message text={textOf(note)} />
      </p>
    </Chip>
  );
}

export const REMARK = {
  remark: {
    label: 'Note',
    cell: (mark: Row, tabIndex: number) => mark.note && <NoteChip mark={mark} tabIndex={tabIndex} />,
  },
};

export const markDisplay = (asOf: string): ColumnDisplays => ({
  ...BOOK_DISPLAY,
  book: { isMinor: true },
  instrument: { isMinor: true },
  currentNotional: { label: 'Notional', isMinor: true },
  delta: { isMinor: true },
  quoteDate: { label: 'Age', cell: (row) => <Age mark={row} asOf={asOf} /> },
  markToMarket: { to: ({ trade }) => explanationPath('mark', { trade }), isQuiet: true },
});
