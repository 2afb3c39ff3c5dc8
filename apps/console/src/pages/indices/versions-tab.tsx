import { type Row } from '@rollbook/client';
import { Fragment } from 'react';
import { Link } from '../../address/link';
import { entityPath } from '../../address/paths';
import { textOf } from '../../format/words';
import { type ColumnDisplays, columnNames } from '../../table/columns';
import { correctColumn, useActions } from '../../table/event-actions';
import { ViewPanel } from '../../table/view-panel';
import { type SeriesKeys } from './display';

const COLUMNS = columnNames(
  'version effectiveDate factor entity cause recoveryPct redCode annexDate announcementPosition position correct',
);
const CORRECT_ANNOUNCEMENT = correctColumn((row) => row.announcementPosition);

function nameLinks({ entity }: Row, tabIndex: number) {
  return textOf(entity)
    .split('; ')
    .filter(Boolean)
    .map((name, index) => (
      <Fragment key={name}>
        {index > 0 && '; '}
        <Link to={entityPath(name)} tabIndex={tabIndex}>
          {name}
        </Link>
      </Fragment>
    ));
}

const DISPLAY: ColumnDisplays = {
  effectiveDate: { label: 'Effective' },
  entity: { label: 'Names removed', cell: nameLinks },
  cause: { isMinor: true },
  position: { isMinor: true },
  announcementPosition: { label: 'Announced in' },
};

export function VersionsTab({ keys }: { keys: SeriesKeys }) {
  return (
    <ViewPanel
      title="Version details"
      view="versions"
      keys={{ ...keys, withdrawn: true }}
      show={COLUMNS}
      display={DISPLAY}
      extras={useActions(CORRECT_ANNOUNCEMENT)}
      hidesNotes
    />
  );
}
