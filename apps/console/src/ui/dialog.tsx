import { type ReactNode, useLayoutEffect, useRef } from 'react';

/** A modal for as long as it is rendered. The browser holds the focus inside it, and hands it back. */
export function Dialog({ label, onClose, children }: { label: string; onClose: () => void; children: ReactNode }) {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className="floating"
      aria-label={label}
      // React passes the event up from a dialog inside this one, and Escape there must not close both.
      onCancel={({ target }) => target === ref.current && onClose()}
      onMouseDown={({ target }) => target === ref.current && onClose()}
    >
      {children}
    </dialog>
  );
}
