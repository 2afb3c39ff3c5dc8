import { type Row } from '@rollbook/client';
import { Fragment } from 'react';
import { Link } from '../../address/link';
import { seriesPath } from '../../address/paths';
import { seriesNamed, textOf } from '../../format/words';
import { type ColumnDisplays } from '../../table/columns';
import { useActions } from '../../table/event-actions';
import { ViewPanel } from '../../table/view-panel';
import { CorrectLink } from '../../writing/correct-link';
import { NAME } from './display';

export const CREDIT_EVENT_COLUMNS = [
  'entity',
  'status',
  'kind',
  'tier',
  'determinationDate',
  'auctionDate',
  'recoveryPct',
  'settlementDate',
  'series',
  'correct',
];

function seriesLinks(row: Row, tabIndex: number) {
  const all = textOf(row.series).split(', ').filter(Boolean).map(seriesNamed);
  return all.map((keys, index) => (
    <Fragment key={index}>
      {index > 0 && ', '}
      <Link to={seriesPath(keys)} tabIndex={tabIndex}>
        {keys.family === all[index - 1]?.family ? keys.series : `${keys.family} ${keys.series}`}
      </Link>
    </Fragment>
  ));
}

export const CREDIT_EVENT_DISPLAY: ColumnDisplays = {
  determinationDate: { label: 'Determined' },
  auctionDate: { label: 'Auction' },
  series: { cell: seriesLinks },
  entity: { ...NAME, isQuiet: false },
  tier: { isMinor: true },
  settlementDate: { label: 'Settles', isMinor: true },
};

const CORRECT = {
  correct: {
    label: 'Correct',
    cell: ({ position, auctionPosition }: Row, tabIndex: number) => (
      <>
        <CorrectLink position={position} tabIndex={tabIndex}>
          Event
        </CorrectLink>
        {auctionPosition !== null && ' · '}
        <CorrectLink position={auctionPosition} tabIndex={tabIndex}>
          Auction
        </CorrectLink>
      </>
    ),
  },
};

/** The credit events of one name, or of all names. */
export function CreditEvents({ entity }: { entity?: string }) {
  return (
    <ViewPanel
      title="Credit events"
      view="credit-events"
      keys={{ entity }}
      show={CREDIT_EVENT_COLUMNS}
      display={CREDIT_EVENT_DISPLAY}
      extras={useActions(CORRECT)}
      order="-determinationDate"
      empty="No credit event has been declared."
    />
  );
}
