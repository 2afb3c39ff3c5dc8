import { type Schema } from '@rollbook/client';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useSelections } from '../address/address';
import { useSession } from '../session/session';
import { Notice } from '../ui/notice';
import { type Fields, typed } from './form-value';
import { problemsOf } from './problems';
import { SchemaFields } from './schema-fields';
import { type FormOwner, understand } from './understood';

/** The keys that the address gives for a schema, and whether every required one is there. */
export function useKeys(schema: Schema): { keys: Record<string, string>; isComplete: boolean } {
  const [selections] = useSelections();
  const given = Object.keys(schema.properties ?? {}).flatMap((name) => {
    const value = selections[name];
    return value === undefined ? [] : [[name, value] as const];
  });
  const keys = Object.fromEntries(given);
  return { keys, isComplete: (schema.required ?? []).every((name) => name in keys) };
}

interface KeysFormProps {
  readonly schema: Schema;
  /** With it, the fields take values as people type them, such as S42 or 15-Apr-24. */
  readonly owner?: FormOwner;
  readonly error?: Error | null;
  readonly verb?: string;
  /** Controls that come before the fields. */
  readonly children?: ReactNode;
}

/** A row of fields, which go into the address when they are submitted. */
export function KeysForm({ schema, owner, error = null, verb = 'Show', children }: KeysFormProps) {
  const { client } = useSession();
  const [, select] = useSelections();
  const { keys } = useKeys(schema);
  const names = Object.keys(schema.properties ?? {});
  const applied = JSON.stringify([names, keys]);
  const [edit, setEdit] = useState<{ of: string; fields: Fields }>();
  const fields = edit?.of === applied ? edit.fields : keys;
  const apply = useMutation({
    async mutationFn() {
      const input = Object.fromEntries(names.map((name) => [name, typed(fields[name]).trim()]));
      select(owner ? await understand(client, owner, input) : input, 'push');
      setEdit(undefined);
    },
  });
  const unplaced = problemsOf(apply.error).find(({ field = '' }) => !names.includes(field));
  if (names.length === 0 && !children) return null;
  return (
    <form
      className="keys panel"
      onSubmit={(event) => {
        event.preventDefault();
        apply.mutate();
      }}
    >
      {children}
      <SchemaFields
        schema={schema}
        owner={owner}
        fields={fields}
        onChange={(next) => setEdit({ of: applied, fields: next })}
        problems={problemsOf(apply.error ?? error)}
      />
      {names.length > 0 && <button className="button primary">{verb}</button>}
      {unplaced && <Notice tone="bad">{unplaced.message}</Notice>}
    </form>
  );
}
