import { type Row } from '@rollbook/client';
import { useMemo } from 'react';
import { useSelections } from '../../address/address';
import { useView } from '../../data/readings';
import { columnNames } from '../../table/columns';
import { ViewPanel } from '../../table/view-panel';
import { Segments } from '../../ui/tabs';
import { BOOK_DISPLAY } from './display';
import { markDisplay, REMARK } from './marks';
import { useOwner } from './owner';
import { useOpenTrade } from './table-tabs';

const COLUMNS = columnNames(
  'trade book instrument currentNotional price spreadBp markToMarket currency dv01 delta source quoteDate remark',
);
const [ALL, DOUBTFUL] = ['All', 'Stale or missing'];
const isDoubtful = (mark: Row): boolean => mark.stale === true || mark.markToMarket === null;

export function MarksTab() {
  const [{ marks = ALL }, select] = useSelections();
  const keys = useOwner();
  const asOf = useView('valuations', keys).data?.asOf ?? '';
  return (
    <>
      <ViewPanel
        title="Totals by book"
        view="valuation-totals"
        keys={keys}
        display={BOOK_DISPLAY}
        empty="No position is open."
        hidesNotes
      />
      <ViewPanel
        title="Marks"
        view="valuations"
        keys={keys}
        show={COLUMNS}
        display={useMemo(() => markDisplay(asOf), [asOf])}
        extras={REMARK}
        where={marks === DOUBTFUL ? isDoubtful : undefined}
        actions={
          <Segments
            label="Marks to show"
            options={[ALL, DOUBTFUL]}
            value={marks}
            onChange={(next) => select({ marks: next })}
          />
        }
        onOpen={useOpenTrade()}
        empty={marks === DOUBTFUL ? 'Every mark is fresh.' : 'No position is open.'}
      />
    </>
  );
}
