import { type Schema } from '@rollbook/client';
import { useSelections } from '../../address/address';
import { useGo } from '../../address/link';
import { eventPath } from '../../address/paths';
import { useReading } from '../../data/readings';
import { figure } from '../../format/figures';
import { KeysForm, useKeys } from '../../forms/keys-form';
import { TIMES_FORM } from '../../forms/understood';
import { useSession } from '../../session/session';
import { TablePanel } from '../../table/table-panel';
import { AuditFrame } from './audit-frame';
import { PrintedStamp, TakeAway } from './take-away';

const EVENTS_A_PAGE = 1000;
/** The most that the server gives at once. */
const MOST_EVENTS_DOWNLOADED = 1_000_000;
const OWNER = { ...TIMES_FORM, moments: ['since', 'until'] };
const MORE_EVENTS = `There are earlier events than these ${figure(EVENTS_A_PAGE)}. Search and the downloads cover them too. The filter, the order and printing do not.`;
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
      type: { ...type, enum: log?.eventTypes.toSorted(), description: 'Only events of this type.' },
      actor,
      since: { ...since, format: 'date' },
      until: { ...until, format: 'date' },
      before,
    },
  };
  const { keys } = useKeys(schema);
  const query = useReading(['log', keys], async (client, { knownAt }) => {
    const page = await client.log({ filter: { ...keys, limit: EVENTS_A_PAGE }, knownAt });
    // The server's own note on this speaks of the API's parameters, so the page has its own.
    const hasMore = page.next !== null;
    return { ...page, notes: hasMore ? [MORE_EVENTS] : [], hasMore };
  });
  const { data } = query;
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
        disabled={!data?.hasMore}
        onClick={() => select({ before: data?.rows[0]?.position }, 'push')}
      >
        Earlier
      </button>
      {data && (
        <TakeAway
          name="the log"
          of={{ log: { filter: { ...keys, limit: MOST_EVENTS_DOWNLOADED }, knownAt: data.knownAt } }}
        />
      )}
    </>
  );
  return (
    <AuditFrame summary="Every event, with who entered it and when. Nothing in it is ever edited.">
      {data && <PrintedStamp {...data} />}
      <KeysForm schema={schema} owner={OWNER} error={query.error} verb="Search" />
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
