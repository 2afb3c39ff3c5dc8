import { type CommandInput } from '@rollbook/client';
import { type ReactNode, useState } from 'react';
import { useSession } from '../session/session';
import { Dialog } from '../ui/dialog';
import './batch-dialog.css';
import { newCommandId } from './command-id';
import { PreviewForm } from './preview-form';
import { PreviewPanel } from './preview-panel';
import { useTwoSteps } from './two-steps';

interface BatchDialogProps {
  readonly title: string;
  /** Recorded all or none. */
  readonly commands: readonly CommandInput[];
  readonly isReady: boolean;
  /** What a preview will show. */
  readonly hint: string;
  readonly onWritten: () => void;
  readonly onClose: () => void;
  /** The fields that the commands still need. */
  readonly children: ReactNode;
}

/** Previews and records what is to be done with some ticked rows. */
export function BatchDialog({ title, commands, isReady, hint, onWritten, onClose, children }: BatchDialogProps) {
  const { client } = useSession();
  // A batch keeps its key, so that a retry cannot record it twice.
  const [keys] = useState(() => new Map<string, string>());
  const text = JSON.stringify(commands);
  const steps = useTwoSteps(JSON.stringify([text, isReady]), async (dryRun) => {
    if (!keys.has(text)) keys.set(text, newCommandId());
    const batch = { commands: commands.map((input) => ({ input })), idempotencyKey: keys.get(text), dryRun };
    const outcome = await client.submit(batch);
    if (!dryRun) onWritten();
    return outcome;
  });
  const close = (
    <button type="button" className="button quiet small" onClick={onClose}>
      Close
    </button>
  );
  return (
    <Dialog label={title} onClose={onClose}>
      <div className="batch stack">
        <PreviewForm title={title} steps={steps} isReady={isReady && !steps.write.isSuccess} actions={close}>
          {children}
        </PreviewForm>
        <PreviewPanel steps={steps} hint={hint} />
      </div>
    </Dialog>
  );
}
