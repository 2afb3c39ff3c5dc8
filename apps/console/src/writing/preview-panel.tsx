import { type Outcome, RollbookError } from '@rollbook/client';
import { type ReactNode, useEffect, useRef } from 'react';
import { OutcomeDetail } from '../changes/outcome-detail';
import { counted } from '../format/figures';
import { labelOf } from '../format/words';
import { isUnanswered, problemsOf } from '../forms/problems';
import { useLive } from '../session/live';
import { Empty, Loading } from '../ui/loaded';
import { Notice } from '../ui/notice';
import { Panel } from '../ui/panel';
import { type TwoSteps } from './two-steps';
import { Written } from './written';

const isNew = ({ counts, repeated }: Outcome): boolean => counts.events > 0 && !repeated;

/** Faults of fields are already spelt out beside them. */
function refusalOf(error: Error): string {
  const fields = problemsOf(error).flatMap(({ field, line }) => (field && !line ? [labelOf(field).label] : []));
  const isOfFields = error instanceof RollbookError && error.code === 'invalid-field' && fields.length > 0;
  return isOfFields ? `Mend these fields, then preview again: ${fields.join(', ')}.` : error.message;
}

/** Says whether anything has been written, and what to do next. */
function StepNotice<Result extends Outcome>({ steps, outcome }: { steps: TwoSteps<Result>; outcome: Outcome }) {
  const { write, isStale } = steps;
  const { position = 0 } = useLive();
  const again = (
    <button type="button" className="button small" onClick={steps.askPreview}>
      Preview again
    </button>
  );
  if (write.isSuccess) return <Written outcome={write.data} />;
  if (isUnanswered(write.error)) {
    const advice = isStale ? 'Look in the log before you go on.' : 'Trying again is safe: it cannot be recorded twice.';
    return (
      <Notice tone="bad">{`${write.error?.message ?? ''}\nIt may or may not have been recorded. ${advice}`}</Notice>
    );
  }
  if (write.error) return <Notice tone="bad">{`Refused, and nothing was written.\n${write.error.message}`}</Notice>;
  if (isStale) {
    return (
      <Notice tone="warn" action={again}>
        The form has changed since this preview.
      </Notice>
    );
  }
  if (!isNew(outcome)) return <Written outcome={outcome} />;
  if (position > outcome.position && !write.isPending) {
    return (
      <Notice tone="warn" action={again}>
        Nothing is written yet. The log has grown by {counted(position - outcome.position, 'event')} since this preview.
      </Notice>
    );
  }
  const { events, corrections } = outcome.counts;
  return (
    <Notice tone="info">
      Nothing is written yet. This would record {counted(events, 'event')}
      {corrections > 0 && `, with ${counted(corrections, 'correction')}`}
      {outcome.needsApproval && ', once a second person approves'}.
    </Notice>
  );
}

interface PreviewProps<Result extends Outcome> {
  readonly steps: TwoSteps<Result>;
  readonly hint: string;
  /** What comes before the events and effects. */
  readonly lead?: (result: Result) => ReactNode;
  /** For a form that previews at each change, where scrolling to the answer would take the form out of sight. */
  readonly staysInPlace?: boolean;
}

export function PreviewPanel<Result extends Outcome>({
  steps,
  hint,
  lead,
  staysInPlace = false,
}: PreviewProps<Result>) {
  const { preview, write, isStale, mayWrite } = steps;
  const outcome = preview.data;
  const element = useRef<HTMLDivElement>(null);
  // A fault in a field takes the focus there instead.
  const answer = outcome ?? (problemsOf(preview.error).some(({ field }) => field) ? undefined : preview.error);
  useEffect(() => {
    if (answer && !staysInPlace) element.current?.scrollIntoView({ block: 'nearest' });
  }, [answer, staysInPlace]);
  const verb = outcome?.needsApproval ? 'Propose for approval' : 'Record';
  const action = outcome && isNew(outcome) && !write.isSuccess && (
    <button type="button" className="button primary" disabled={!mayWrite} onClick={() => write.mutate()}>
      {write.isPending ? 'Sending…' : isUnanswered(write.error) ? 'Try again' : verb}
    </button>
  );
  // The answer to a write has the events' true positions, and only the preview has the effects.
  const shown = outcome && write.data?.status === 'recorded' ? { ...write.data, effects: outcome.effects } : outcome;
  return (
    <div ref={element} className="preview">
      <Panel title="Preview" actions={action}>
        {preview.isIdle && <Empty>{hint}</Empty>}
        {preview.isPending && <Loading />}
        {preview.isError && <Notice tone="bad">{refusalOf(preview.error)}</Notice>}
        {outcome && shown && (
          <>
            <StepNotice steps={steps} outcome={outcome} />
            <div className={isStale && !write.isSuccess ? 'outdated' : undefined}>
              {lead?.(outcome)}
              <OutcomeDetail outcome={shown} />
            </div>
          </>
        )}
      </Panel>
    </div>
  );
}
