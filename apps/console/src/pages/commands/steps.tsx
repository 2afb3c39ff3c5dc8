import { Check } from 'lucide-react';
import { useSelections } from '../../address/address';
import { Link } from '../../address/link';
import { proposalPath } from '../../address/paths';
import { useRows } from '../../data/readings';
import { textOf } from '../../format/words';
import { Notice } from '../../ui/notice';

export interface Step {
  readonly id: string;
  readonly title: string;
  /** How it stands in the ledger, in a few words. */
  readonly state: string;
  readonly isDone: boolean;
}

interface StepsProps {
  readonly steps: readonly Step[];
  readonly current: string;
  /** The name or series in hand, by which its proposals are found. */
  readonly subject: string | undefined;
}

export function Steps({ steps, current, subject }: StepsProps) {
  const waiting = useRows('proposals', { status: 'waiting' }).filter(
    ({ summary }) => subject && textOf(summary).includes(subject),
  );
  const [, select] = useSelections();
  return (
    <>
      <ol className="steps" aria-label="Steps">
        {steps.map(({ id, title, state, isDone }, index) => (
          <li key={id}>
            <button
              type="button"
              aria-current={id === current ? 'step' : undefined}
              onClick={() => select({ step: id }, 'push')}
            >
              <b className={isDone ? 'tone-good' : undefined}>{isDone ? <Check aria-label="Done" /> : index + 1}</b>
              <strong>{title}</strong>
              <small>{state}</small>
            </button>
          </li>
        ))}
      </ol>
      {waiting.map(({ proposal, summary }) => (
        <Notice key={textOf(proposal)} tone="warn">
          <Link to={proposalPath(proposal)}>Waiting for a second person</Link>: {summary}
        </Notice>
      ))}
    </>
  );
}
