import { counted } from '../../format/figures';
import { isUnanswered } from '../../forms/problems';
import { Failure } from '../../ui/loaded';
import { Notes, Notice } from '../../ui/notice';
import { Written } from '../../writing/written';
import { type ClosingPreview, isAccepted } from './preview-closing';
import { type Closing, commandsOf } from './use-closing';

function summaryOf({ inputs, publications }: ClosingPreview): string {
  const published = publications.filter(isAccepted).length;
  const parts = [
    ...(inputs.length > 0 ? [`records ${counted(inputs.length, 'input')}`] : []),
    ...(published > 0 ? [`publishes ${counted(published, 'benchmark')}`] : []),
  ];
  return `Nothing is written yet. This ${parts.join(' and ')}, all or none.`;
}

function verbOf({ publications, outcome }: ClosingPreview): string {
  if (outcome?.needsApproval) return 'Propose for approval';
  return publications.some(isAccepted) || !outcome ? 'Publish all' : 'Record all';
}

function WriteFailure({ error }: { error: Error }) {
  return isUnanswered(error) ? (
    <Notice tone="bad">{`${error.message}\nIt may or may not have been recorded. Sending it again is safe.`}</Notice>
  ) : (
    <Notice tone="bad">{`Refused, and nothing was written.\n${error.message}`}</Notice>
  );
}

/** What the one button would do, and what came of it. It stays in sight at the foot of the page. */
export function PublishBar({
  closing: { preview, write, isCurrent },
  onRecorded,
}: {
  closing: Closing;
  onRecorded: () => void;
}) {
  const shown = preview.data;
  const refused = shown?.inputs.filter((line) => !isAccepted(line)).length ?? 0;
  const warnings = shown?.outcome?.warnings ?? [];
  const textOfBatch = (of: ClosingPreview | undefined) => of && JSON.stringify(commandsOf(of));
  const isSent = write.isSuccess && textOfBatch(write.variables) === textOfBatch(shown);
  const isOpen = shown?.outcome !== undefined && shown.outcome.counts.events > 0 && !isSent;
  const state = (): string => {
    if (!shown || !isCurrent) return preview.isError ? 'There is no preview.' : 'Working out what follows…';
    if (refused > 0) return `Mend or clear the ${counted(refused, 'value')} in red.`;
    return isOpen ? summaryOf(shown) : 'Nothing is waiting to be recorded or published.';
  };
  const send = (): void => {
    if (shown) write.mutate(shown, { onSuccess: ({ status }) => status !== 'proposed' && onRecorded() });
  };
  return (
    <section className="panel publish-bar" aria-label="Publish">
      {preview.isError && <Failure query={preview} />}
      {write.error && <WriteFailure error={write.error} />}
      {write.data && <Written outcome={write.data} />}
      <Notes notes={isOpen ? warnings.filter(({ line }) => line === undefined).map(({ message }) => message) : []} />
      <div className="row">
        <span role="status">{state()}</span>
        {isOpen && warnings.length > 0 && (
          <span className="badge tone-warn">{counted(warnings.length, 'warning')}</span>
        )}
        <button
          type="button"
          className="button primary"
          disabled={!isOpen || !isCurrent || refused > 0 || write.isPending}
          onClick={send}
        >
          {write.isPending ? 'Sending…' : shown ? verbOf(shown) : 'Publish all'}
        </button>
      </div>
    </section>
  );
}
