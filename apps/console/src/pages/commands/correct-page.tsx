import { type EventSummary } from '@rollbook/client';
import { useState } from 'react';
import { useParams } from 'react-router';
import { Link } from '../../address/link';
import { eventPath } from '../../address/paths';
import { useReading } from '../../data/readings';
import { instantText } from '../../format/times';
import { fieldsInput } from '../../forms/form-value';
import { commandIn, useSession } from '../../session/session';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Page } from '../../ui/page';
import { CommandForm } from '../../writing/command-form';
import { CommandLink } from '../../writing/command-link';
import { CORRECTIONS, fieldsRecording } from '../../writing/corrections';
import { UNDER_COMMANDS } from './guides';
import { OldAndNew } from './old-and-new';

function CorrectionForm({ event, onWritten }: { event: EventSummary; onWritten: () => void }) {
  const { catalogue } = useSession();
  const correction = CORRECTIONS[event.type];
  const command = correction && commandIn(catalogue, correction.command);
  if (event.type === 'FactVoided')
    return <Notice tone="warn">It has been voided, so there is nothing to correct.</Notice>;
  if (!correction)
    return <Notice tone="info">To correct this kind of event, issue its command again with a reason.</Notice>;
  if (!command) return <Notice tone="info">Your role may not correct it.</Notice>;
  const recorded = fieldsRecording(event.data, command);
  return (
    <CommandForm
      command={{ ...command, needsReason: true }}
      title="Correction"
      given={{ ...recorded, supersedes: String(event.position) }}
      without={[...correction.key, 'supersedes']}
      below={(typed) => (
        <OldAndNew schema={command.schema} recorded={fieldsInput(command.schema, recorded)} typed={typed} />
      )}
      onWritten={onWritten}
    />
  );
}

/** The form keeps the event that it was filled in from, so a colleague's later correction is never overwritten unseen. */
function Correcting({ subject, latest }: { subject: string; latest: EventSummary }) {
  const [event, setEvent] = useState(latest);
  const [isWritten, setIsWritten] = useState(false);
  const restart = () => {
    setEvent(latest);
    setIsWritten(false);
  };
  const startAgain = (
    <button type="button" className="button small" onClick={restart}>
      Start from that
    </button>
  );
  return (
    <Page
      title={`Correct ${subject}`}
      crumbs={UNDER_COMMANDS}
      summary={
        <>
          Recorded by {event.actor} at {instantText(event.recordedAt)} UTC, as{' '}
          <Link to={eventPath(event.position)}>event {event.position}</Link>. The old value stays in the log.
        </>
      }
      actions={
        event.type !== 'FactVoided' && (
          <CommandLink type="Void" fields={{ position: latest.position }}>
            Void it instead
          </CommandLink>
        )
      }
    >
      {latest.position !== event.position && (
        <Notice tone={isWritten ? 'info' : 'warn'} action={startAgain}>
          {latest.actor} has since changed it, in <Link to={eventPath(latest.position)}>event {latest.position}</Link>.
        </Notice>
      )}
      <CorrectionForm key={event.position} event={event} onWritten={() => setIsWritten(true)} />
    </Page>
  );
}

/** Corrects the fact that an event is about, as that fact now stands. */
export function CorrectPage() {
  const { position = '' } = useParams();
  const query = useReading(['correction', position], (client) => client.event(position));
  const latest = query.data?.history.at(-1);
  if (query.data && latest) return <Correcting key={position} subject={query.data.subject} latest={latest} />;
  return (
    <Page title="Correct" crumbs={UNDER_COMMANDS}>
      <Loaded query={query}>{() => null}</Loaded>
    </Page>
  );
}
