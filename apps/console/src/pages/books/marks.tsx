import { type Row } from '@rollbook/client';
import { useState } from 'react';
import { explanationPath } from '../../address/paths';
import { counted } from '../../format/figures';
import { daysBetween } from '../../format/times';
import { textOf } from '../../format/words';
import { type ColumnDisplays } from '../../table/columns';
import { Badge } from '../../ui/badge';
import { Dialog } from '../../ui/dialog';
import { Message } from '../../ui/message';
import { Panel } from '../../ui/panel';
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
  const [isOpen, setOpen] = useState(false);
  const [title, close] = [`The mark of ${textOf(trade)}`, () => setOpen(false)];
  const isMissing = markToMarket === null;
  return (
    <>
      <button
        type="button"
        className={isMissing ? 'badge chip tone-warn' : 'badge chip'}
        tabIndex={tabIndex}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {isMissing ? 'why' : 'note'}
      </button>
      {isOpen && (
        <Dialog label={title} onClose={close}>
          <Panel title={title} onClose={close}>
            <p className="padded mark-note">
              <Message text={textOf(note)} />
            </p>
          </Panel>
        </Dialog>
      )}
    </>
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
