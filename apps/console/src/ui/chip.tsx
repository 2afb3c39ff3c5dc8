import { type ReactNode, useState } from 'react';
import { Dialog } from './dialog';
import { Panel } from './panel';

interface ChipProps {
  readonly label: ReactNode;
  readonly isWarning?: boolean;
  readonly tabIndex?: number;
  /** The title, actions and content of the panel that it opens. */
  readonly title: string;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A few words that open a panel, in place of text that would fill a table. */
export function Chip({ label, isWarning, tabIndex, title, actions, children }: ChipProps) {
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <button
        type="button"
        className={isWarning ? 'badge chip tone-warn' : 'badge chip'}
        tabIndex={tabIndex}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {label}
      </button>
      {isOpen && (
        <Dialog label={title} onClose={close}>
          <Panel title={title} actions={actions} onClose={close}>
            {children}
          </Panel>
        </Dialog>
      )}
    </>
  );
}
