import { type Outcome } from '@rollbook/client';
import { type ReactNode, useEffect, useRef } from 'react';
import { Notice } from '../ui/notice';
import { Panel, type PanelProps } from '../ui/panel';
import { type TwoSteps } from './two-steps';
import './writing.css';

interface PreviewFormProps<Result extends Outcome> extends Pick<PanelProps, 'title' | 'actions'> {
  readonly steps: TwoSteps<Result>;
  readonly isReady?: boolean;
  /** What stands between the fields and the button. */
  readonly below?: ReactNode;
  readonly children: ReactNode;
}

/** A form whose only button previews, so that Enter can never write. */
export function PreviewForm<Result extends Outcome>(props: PreviewFormProps<Result>) {
  const { steps, title, actions, isReady = true, below, children } = props;
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const fault = form.current?.querySelector('.field:has(.fault)');
    fault?.querySelector<HTMLElement>('input, select, button')?.focus();
  }, [steps.error]);
  return (
    <form
      ref={form}
      className="preview-form"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        steps.askPreview();
      }}
    >
      <Panel title={title} actions={actions}>
        {steps.isBarred && <Notice tone="warn">Nothing can be written while the past is on show.</Notice>}
        <fieldset disabled={steps.isBarred || steps.write.isPending}>{children}</fieldset>
        {below}
        <footer>
          <button className={steps.mayWrite ? 'button' : 'button primary'} disabled={steps.isBarred || !isReady}>
            Preview
          </button>
          <span className="faint">A preview writes nothing.</span>
        </footer>
      </Panel>
    </form>
  );
}
