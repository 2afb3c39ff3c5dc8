import { type CommandInput } from '@rollbook/client';
import { type ReactNode, useState } from 'react';
import { type Fields } from '../../forms/form-value';
import { commandIn, useSession } from '../../session/session';
import { CommandForm } from '../../writing/command-form';

interface StepFormProps {
  readonly type: string;
  /** The fields that name the guide's subject. */
  readonly given: Fields;
  readonly suggested?: Fields;
  readonly without?: readonly string[];
  readonly onWritten?: (input: CommandInput) => void;
  readonly children?: ReactNode;
}

/** A step's command. The form is emptied when the guide moves to another subject, unless the form's own command caused the move. */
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
