import { type Schema } from '@rollbook/client';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { Field } from '../../forms/field';
import { type Fields, fieldsInput, typed } from '../../forms/form-value';
import { problemsOf } from '../../forms/problems';
import { SchemaFields } from '../../forms/schema-fields';
import { TIMES_FORM, understand } from '../../forms/understood';
import { commandIn, useSession } from '../../session/session';
import { Dialog } from '../../ui/dialog';
import { Notice } from '../../ui/notice';
import { Panel } from '../../ui/panel';
import { newSecret, sha256Of } from './new-token';
import { Proposed } from './proposed';

const OWNER = { ...TIMES_FORM, moments: ['expiresAt'] };
const ROLES =
  'An operator writes, an auditor reads everything, a consumer reads index data and published levels, and a monitor reads metrics. An admin also manages people and the approval policy.';

function Secret({ label, value }: { label: string; value: string }) {
  const copy = useMutation({ mutationFn: () => navigator.clipboard.writeText(value) });
  return (
    <Field label={label} fault={copy.error?.message}>
      {(control) => (
        <div className="beside">
          <input className="input" readOnly {...control} value={value} onFocus={({ target }) => target.select()} />
          <button type="button" className="button" onClick={() => copy.mutate()}>
            {copy.isSuccess ? 'Copied' : 'Copy'}
          </button>
        </div>
      )}
    </Field>
  );
}

export function AddPerson({ onClose }: { onClose: () => void }) {
  const { client, catalogue } = useSession();
  const [fields, setFields] = useState<Fields>({ role: 'operator' });
  // One secret for as long as the dialog is open, so that trying again cannot issue a second token.
  const [secret] = useState(newSecret);
  const { name = {}, role } = commandIn(catalogue, 'IssueToken')?.schema.properties ?? {};
  const schema: Schema = {
    properties: {
      name,
      role: { ...role, description: ROLES },
      expiresAt: {
        type: 'string',
        format: 'date',
        description: 'The token stops working at the end of this day, in UTC.',
      },
    },
    required: ['name', 'role'],
  };
  const add = useMutation({
    async mutationFn() {
      const { expiresAt: day, ...person } = await understand(client, OWNER, fieldsInput(schema, fields));
      const expiresAt = typeof day === 'string' ? day.replace(/^\d{4}-\d\d-\d\d$/, '$&T23:59:59Z') : undefined;
      return client.command({
        type: 'IssueToken',
        ...person,
        expiresAt,
        sha256: await sha256Of(secret),
      });
    },
  });
  const problems = problemsOf(add.error);
  const unplaced = problems.find(({ field = '' }) => !(field in (schema.properties ?? {})));
  return (
    <Dialog label="Add a person" onClose={onClose}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          if (!add.isSuccess) add.mutate();
        }}
      >
        <Panel title="Add a person" onClose={onClose}>
          {add.isSuccess ? (
            <>
              <Notice tone="good">
                <>Give {typed(fields.name)} one of these in private. They cannot be shown again.</>
              </Notice>
              <Proposed outcome={add.data} />
              <fieldset>
                <Secret label="Token" value={secret} />
                <Secret label="Sign-in link" value={`${location.origin}/sign-in#token=${secret}`} />
              </fieldset>
            </>
          ) : (
            <>
              {unplaced && <Notice tone="bad">{unplaced.message}</Notice>}
              <fieldset disabled={add.isPending}>
                <SchemaFields schema={schema} owner={OWNER} fields={fields} onChange={setFields} problems={problems} />
              </fieldset>
              <footer>
                <button className="button primary" disabled={add.isPending}>
                  Make their token
                </button>
              </footer>
            </>
          )}
        </Panel>
      </form>
    </Dialog>
  );
}
