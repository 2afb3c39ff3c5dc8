import { type Row } from '@rollbook/client';
import { Fragment } from 'react';
import { Link } from '../../address/link';
import { seriesPath } from '../../address/paths';
import { seriesNamed, textOf } from '../../format/words';
import { type ColumnDisplays } from '../../table/columns';

export const CREDIT_EVENT_COLUMNS = [
  'entity',
  'status',
  'kind',
  'tier',
  'determinationDate',
  'auctionDate',
  'recoveryPct',
  'series',
  'position',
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
  position: { label: 'Event' },
};
