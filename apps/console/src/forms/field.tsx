import { type ReactNode, useId } from 'react';
import { Message } from '../ui/message';

interface ControlProps {
  readonly id: string;
  readonly 'aria-describedby': string;
  readonly 'aria-invalid': boolean;
}

interface FieldProps {
  readonly label: string;
  readonly unit?: string;
  readonly isOptional?: boolean;
  /** A short field takes half of the form's width. */
  readonly isShort?: boolean;
  readonly help?: string;
  /** How the value that was typed is read. */
  readonly echo?: string;
  readonly fault?: string;
  readonly children: (control: ControlProps) => ReactNode;
}

/** A control with its label, and under it what it means or what is wrong with it. */
export function Field({ label, unit, isOptional, isShort, help, echo, fault, children }: FieldProps) {
  const id = useId();
  return (
    <div className={isShort ? 'field short' : 'field'}>
      <div>
        <label htmlFor={id}>{label}</label>
        {unit && <span className="faint"> {unit}</span>}
        {isOptional && <small>optional</small>}
      </div>
      {children({ id, 'aria-describedby': `${id}-help`, 'aria-invalid': fault !== undefined })}
      {echo !== undefined && fault === undefined && (
        <output htmlFor={id} className="echo figure">
          {echo}
        </output>
      )}
      <small id={`${id}-help`} className={fault === undefined ? undefined : 'fault'}>
        <Message text={fault ?? help ?? ''} tabIndex={fault === undefined ? -1 : undefined} />
      </small>
    </div>
  );
}
