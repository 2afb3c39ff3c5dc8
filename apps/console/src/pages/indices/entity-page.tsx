import { type Row } from '@rollbook/client';
import { address, useSelections } from '../../address/address';
import { useGo } from '../../address/link';
import { seriesPath } from '../../address/paths';
import { useRows, useView } from '../../data/readings';
import { textOf } from '../../format/words';
import { columnNames } from '../../table/columns';
import { useActions } from '../../table/event-actions';
import { ViewPanel } from '../../table/view-panel';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Pairs } from '../../ui/panel';
import { CommandLink } from '../../writing/command-link';
import { BOOK_DISPLAY, ENTITY_FLOW_COLUMNS } from '../books/display';
import { CREDIT_EVENT_GUIDE } from '../commands/guides';
import { NotFound } from '../not-found';
import { CreditEvents } from './credit-events';
import { ENTITY_SERIES_COLUMNS, ENTITY_SERIES_DISPLAY, withCommas } from './display';

const ACTIONS = {
  AddAlias: 'Add an alias',
  RenameEntity: 'Rename',
  MergeEntities: 'Merge',
  RecordSuccession: 'Record a succession',
};
const EXPOSURE_COLUMNS = columnNames('book positions netNotional indexPayout tranchePayout payout currency');
const QUOTE_COLUMNS = columnNames('date tier tenor spreadBp position correct');

function Entity({ row }: { row: Row }) {
  const go = useGo();
  const keys = { entity: row.entity };
  const [flows, quotes, correct] = [useRows('cashflows', keys), useRows('single-name-quotes', keys), useActions()];
  const facts = {
    'RED code': row.redCode ?? 'none',
    'Live series': row.liveSeries,
    Families: withCommas(row.families) || 'none',
    'Last credit event': row.lastCreditEvent ?? 'none',
  };
  return (
    <>
      <Pairs look="stats" of={facts} />
      {row.lastCreditEvent !== null && <CreditEvents entity={textOf(row.entity)} />}
      <ViewPanel
        title="Exposure if it defaulted"
        view="exposure"
        keys={keys}
        show={EXPOSURE_COLUMNS}
        display={BOOK_DISPLAY}
        onOpen={({ book }) => go(address('/books/exposure', { ...keys, book }))}
        empty="No open position holds it."
      />
      <ViewPanel
        title="Series"
        view="entity-series"
        keys={keys}
        show={ENTITY_SERIES_COLUMNS}
        display={ENTITY_SERIES_DISPLAY}
        order="-series"
        onOpen={(series) => go(seriesPath(series))}
        empty="No series has held it."
      />
      {flows.length > 0 && (
        <ViewPanel
          title="Cash flows"
          view="cashflows"
          keys={keys}
          show={ENTITY_FLOW_COLUMNS}
          display={BOOK_DISPLAY}
          order="-date"
        />
      )}
      {quotes.length > 0 && (
        <ViewPanel
          title="Quotes"
          view="single-name-quotes"
          keys={keys}
          show={QUOTE_COLUMNS}
          extras={correct}
          order="-date"
        />
      )}
    </>
  );
}

/** The address may give any of a name's spellings, or its RED code. */
export function EntityPage() {
  const [{ entity: asked }] = useSelections();
  const query = useView('entities', { entity: asked }, asked !== undefined);
  if (asked === undefined) return <NotFound />;
  const [row] = query.data?.rows ?? [];
  const fields = { entity: row?.entity };
  const actions = row && (
    <>
      {Object.entries(ACTIONS).map(([type, words]) => (
        <CommandLink key={type} type={type} fields={fields}>
          {words}
        </CommandLink>
      ))}
      <CommandLink type="DeclareCreditEvent" to={address(CREDIT_EVENT_GUIDE.path, fields)}>
        {CREDIT_EVENT_GUIDE.title}
      </CommandLink>
    </>
  );
  return (
    <Page
      title={textOf(row?.entity ?? asked)}
      summary={row?.otherNames && <>Also known as {row.otherNames}</>}
      crumbs={[
        ['Indices', '/indices'],
        ['Names', '/indices?tab=entities'],
      ]}
      actions={actions}
    >
      <Loaded query={query}>{() => row && <Entity row={row} />}</Loaded>
    </Page>
  );
}
