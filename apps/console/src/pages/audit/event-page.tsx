import { type EventDetail } from '@rollbook/client';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useParams } from 'react-router';
import { address, useSelections } from '../../address/address';
import { Link } from '../../address/link';
import { eventPath } from '../../address/paths';
import { EventsGrid } from '../../changes/events-grid';
import { useReading } from '../../data/readings';
import { instantText } from '../../format/times';
import { inWords } from '../../format/words';
import { useLive } from '../../session/live';
import { DataTree } from '../../ui/data-tree';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Page } from '../../ui/page';
import { Pairs, Panel } from '../../ui/panel';
import { CommandLink } from '../../writing/command-link';
import { FieldChanges } from './field-changes';
import { MovedFigures } from './moved-figures';

function Detail(detail: EventDetail) {
  const { envelope, history, changes } = detail;
  const { position, supersedes, origin = {} } = envelope;
  const later = history.find((event) => event.supersedes === position);
  const record = {
    'Recorded at': (
      <time dateTime={envelope.recordedAt} title={envelope.recordedAt}>
        {instantText(envelope.recordedAt)} UTC
      </time>
    ),
    'Entered by': envelope.actor,
    'Approved by': envelope.approver,
    Credential: origin.credential,
    'From the file': origin.fileName,
    'SHA-256 of the file': origin.fileSha256 && <code>{origin.fileSha256}</code>,
    Reason: envelope.reason,
    Supersedes: supersedes && <Link to={eventPath(supersedes)}>Event {supersedes}</Link>,
    'Event ID': <code>{envelope.id}</code>,
    'Command ID': envelope.commandId && <code>{envelope.commandId}</code>,
    'Schema version': envelope.schemaVersion,
    Hash: <code>{envelope.hash}</code>,
  };
  return (
    <>
      {later && (
        <Notice tone="warn">
          {later.actor} superseded this in <Link to={eventPath(later.position)}>event {later.position}</Link>
          {later.reason === null ? '.' : `: ${later.reason}`}
        </Notice>
      )}
      <div className="columns">
        <div className="stack">
          <Panel title="What it changed" aside={supersedes ? undefined : 'a new fact'}>
            <FieldChanges changes={changes} />
          </Panel>
          {supersedes && (
            <Panel title="As recorded">
              <div className="padded">
                <DataTree data={envelope.data} />
              </div>
            </Panel>
          )}
        </div>
        <Panel title="Who and when">
          <div className="padded">
            <Pairs look="facts" of={record} />
          </div>
        </Panel>
      </div>
      <MovedFigures {...detail} />
      {history.length > 1 && (
        <Panel title="History of this fact">
          <EventsGrid label="History of this fact" events={history} selected={position} />
        </Panel>
      )}
    </>
  );
}

export function EventPage() {
  const { position: given = '' } = useParams();
  const [, select] = useSelections();
  const { position: end = 0 } = useLive();
  const query = useReading(['event', given], (client) => client.event(given));
  const position = Number(given);
  const actions = query.data && (
    <>
      <button type="button" className="button" onClick={() => select({ knownAt: position - 1 }, 'push')}>
        Go back to just before this
      </button>
      <Link className="button" to={address('/audit/compare', { from: position - 1, to: position })}>
        Compare across it
      </Link>
      {query.data.history.at(-1)?.position === position && <CommandLink type="Void" fields={{ position }} />}
      {position > 1 && (
        <Link className="button" to={eventPath(position - 1)} aria-label="Previous event">
          <ChevronLeft />
        </Link>
      )}
      {position < end && (
        <Link className="button" to={eventPath(position + 1)} aria-label="Next event">
          <ChevronRight />
        </Link>
      )}
    </>
  );
  return (
    <Page
      title={`Event ${given}${query.data ? `: ${inWords(query.data.envelope.type)}` : ''}`}
      summary={query.data?.subject}
      crumbs={[['Audit', '/audit']]}
      actions={actions}
    >
      <Loaded query={query}>{(detail) => <Detail {...detail} />}</Loaded>
    </Page>
  );
}
