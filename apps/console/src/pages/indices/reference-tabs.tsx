import { type ReactNode } from 'react';
import { useGo } from '../../address/link';
import { entityPath } from '../../address/paths';
import { useView } from '../../data/readings';
import { KeysForm, useKeys } from '../../forms/keys-form';
import { useSession, viewIn } from '../../session/session';
import { type ColumnDisplays, columnNames } from '../../table/columns';
import { useActions } from '../../table/event-actions';
import { ViewPanel, type ViewPanelProps } from '../../table/view-panel';
import { CommandLink } from '../../writing/command-link';
import { NAME, withCommas } from './display';

const NAME_DISPLAY: ColumnDisplays = { entity: NAME, families: { cell: ({ families }) => withCommas(families) } };
const NAME_COLUMNS = columnNames('entity redCode otherNames families liveSeries lastCreditEvent');
const FIXING_COLUMNS = columnNames('name date value position correct');

const small = (type: string, words?: string): ReactNode => (
  <CommandLink key={type} type={type} className="button small">
    {words}
  </CommandLink>
);

/** A view, under a form for all of its keys. */
function KeyedView(panel: ViewPanelProps) {
  const { view } = panel;
  const schema = viewIn(useSession().catalogue, view)?.keys ?? {};
  const { keys } = useKeys(schema);
  return (
    <>
      <KeysForm schema={schema} owner={{ view }} error={useView(view, keys).error} />
      <ViewPanel keys={keys} fill {...panel} />
    </>
  );
}

export function NamesTab() {
  const go = useGo();
  return (
    <ViewPanel
      title="Names"
      view="entities"
      show={NAME_COLUMNS}
      display={NAME_DISPLAY}
      actions={small('DefineEntity', 'Add a name')}
      onOpen={(row) => go(entityPath(row.entity))}
      empty="No name is known yet."
      fill
    />
  );
}

export function RatesTab() {
  return (
    <KeyedView
      title="Rates"
      view="fixings"
      show={FIXING_COLUMNS}
      extras={useActions()}
      order="-date"
      actions={small('RecordFixing', 'Enter one')}
      empty="None has been recorded by this date."
    />
  );
}

export function HolidaysTab() {
  return <KeyedView title="Holidays" view="holidays" actions={[small('AddHoliday'), small('OpenDay', 'Open a day')]} />;
}
