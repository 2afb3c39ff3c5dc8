import { type CommandInput } from '@rollbook/client';
import { Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSelections } from '../../address/address';
import { type Fields } from '../../forms/draft';
import { commandIn, useSession } from '../../session/session';
import { CommandForm } from '../../writing/command-form';

export interface Step {
  readonly id: string;
  readonly title: string;
  /** How it stands in the ledger, in a few words. */
  readonly state: string;
  readonly isDone: boolean;
}

export function Steps({ steps, current }: { steps: readonly Step[]; current: string }) {
  const [, select] = useSelections();
  return (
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
  );
}

interface StepFormProps {
  readonly type: string;
  /** The fields that name the guide's subject. */
  readonly given: Fields;
  readonly suggested?: Fields;
  readonly without?: readonly string[];
  readonly onWritten?: (input: CommandInput) => void;
  readonly children?: ReactNode;
}

/** A step's command. The form starts afresh when the guide moves to another subject, but not when it moved it there. */
export function StepForm({ type, given, suggested, without = [], onWritten, children }: StepFormProps) {
  const command = commandIn(useSession().catalogue, type);
  const [own, setOwn] = useState<{ key: string; input: CommandInput }>();
  const isOwn = own?.input.type === type && Object.entries(given).every(([name, value]) => own.input[name] === value);
  const key = isOwn ? own.key : JSON.stringify([type, given]);
  if (!command) return null;
  return (
    <>
      <div className="row step-summary">
        <p className="faint">{command.summary}</p>
        {children}
      </div>
      <CommandForm
        key={key}
        command={command}
        given={{ ...suggested, ...given }}
        without={['supersedes', ...without]}
        onWritten={(input) => {
          setOwn({ key, input });
          onWritten?.(input);
        }}
      />
    </>
  );
}
