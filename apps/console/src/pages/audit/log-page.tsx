import { type Schema } from '@rollbook/client';
import { useSelections } from '../../address/address';
import { useGo } from '../../address/link';
import { eventPath } from '../../address/paths';
import { useReading } from '../../data/readings';
import { figure } from '../../format/figures';
import { KeysForm, useKeys } from '../../forms/keys-form';
import { useSession } from '../../session/session';
import { TablePanel } from '../../table/table-panel';
import { AuditFrame } from './audit-frame';

const EVENTS_A_PAGE = 1000;
const MORE_EVENTS = `There are earlier events than these ${figure(EVENTS_A_PAGE)}. Search covers them too; the filter and the order do not.`;
const COLUMNS = ['position', 'recordedAt', 'actor', 'approver', 'type', 'subject', 'supersedes', 'reason'];
const DISPLAY = { approver: { isMinor: true }, reason: { isMinor: true } };

export function LogPage() {
  const { log } = useSession().catalogue;
  const go = useGo();
  const [, select] = useSelections();
  const { type, actor = {}, subject = {}, since, until, before = {} } = log?.filter.properties ?? {};
  const schema: Schema = {
    properties: {
      subject,
      type: { ...type, enum: log?.eventTypes },
      actor,
      since: { ...since, format: 'date' },
      until: { ...until, format: 'date' },
      before,
    },
  };
  const { keys } = useKeys(schema);
  const query = useReading(['log', keys], async (client, { knownAt }) => {
    const page = await client.log({ filter: { ...keys, limit: EVENTS_A_PAGE }, knownAt });
    // The one note of a page of the log says that there are more events, in terms of the API's parameters.
    const hasMore = page.notes.length > 0;
    return { ...page, notes: hasMore ? [MORE_EVENTS] : [], hasMore };
  });
  const paging = (
    <>
      <button
        type="button"
        className="button quiet small"
        disabled={keys.before === undefined}
        onClick={() => select({ before: null }, 'push')}
      >
        Latest
      </button>
      <button
        type="button"
        className="button quiet small"
        disabled={!query.data?.hasMore}
        onClick={() => select({ before: query.data?.rows[0]?.position }, 'push')}
      >
        Earlier
      </button>
    </>
  );
  return (
    <AuditFrame summary="Every event, with who entered it and when. Nothing in it is ever edited.">
      <KeysForm schema={schema} error={query.error} verb="Search" />
      <TablePanel
        id="log"
        title="Events"
        query={query}
        show={COLUMNS}
        display={DISPLAY}
        order="-position"
        actions={paging}
        onOpen={(row) => go(eventPath(row.position))}
        empty="No event matches."
        fill
      />
    </AuditFrame>
  );
}
