import { type CommandEntry, type CommandInput, type Schema } from '@rollbook/client';
import { type ReactNode, useState } from 'react';
import { inWords } from '../format/words';
import { formValueOf, type Fields, fieldsInput, fieldsOf, withOnly } from '../forms/form-value';
import { problemsOf } from '../forms/problems';
import { SchemaFields } from '../forms/schema-fields';
import { understand } from '../forms/understood';
import { useSession } from '../session/session';
import { newCommandId } from './command-id';
import { PreviewForm } from './preview-form';
import { PreviewPanel } from './preview-panel';
import { useTwoSteps } from './two-steps';

interface CommandFormProps {
  readonly command: CommandEntry;
  /** By default, the command's name. */
  readonly title?: string;
  /** What the form starts with. Names that are not its fields are ignored. */
  readonly given?: Fields;
  /** Fields that a guide has settled, or has no use for. What `given` holds for them is still sent. */
  readonly without?: readonly string[];
  /** What stands under the fields, given what they would send. */
  readonly below?: (input: CommandInput) => ReactNode;
  readonly onWritten?: (input: CommandInput) => void;
}

export function CommandForm({ command, title, given = {}, without = [], below, onWritten }: CommandFormProps) {
  const { client, catalogue } = useSession();
  const [fields, setFields] = useState(given);
  // An input is read once, and keeps its id until it is recorded. So "today" stays the day that was previewed,
  // and a retry cannot record it twice.
  const [prepared] = useState(() => new Map<string, CommandInput>());
  const owner = { command: command.type };
  const { commandId, ...annotations } = catalogue.annotations.properties ?? {};
  const { properties, required = [] } = command.schema;
  const schema: Schema = {
    ...command.schema,
    properties: { ...properties, ...annotations },
    required: command.needsReason ? [...required, 'reason'] : required,
  };
  const shown = withOnly(schema, (name) => !without.includes(name));
  const input = { ...fieldsInput(schema, fields), type: command.type };
  const text = JSON.stringify(input);
  const steps = useTwoSteps(text, async (dryRun) => {
    const sent = prepared.get(text) ?? { ...(await understand(client, owner, input)), commandId: newCommandId() };
    prepared.set(text, sent);
    const outcome = await client.command(sent, { dryRun });
    if (!dryRun) {
      prepared.delete(text);
      onWritten?.(sent);
    }
    return outcome;
  });
  const example = (
    <button
      type="button"
      className="button quiet small"
      disabled={steps.isBarred}
      onClick={() => setFields(fieldsOf(formValueOf(schema, command.example)))}
    >
      Fill in an example
    </button>
  );
  return (
    <div className="stack">
      <PreviewForm
        title={title ?? inWords(command.type)}
        steps={steps}
        below={below?.(input)}
        actions={without.length === 0 && example}
      >
        <SchemaFields
          schema={shown}
          owner={owner}
          fields={fields}
          onChange={setFields}
          problems={problemsOf(steps.error)}
        />
      </PreviewForm>
      <PreviewPanel steps={steps} hint="A preview shows the events, and every figure that would change." />
    </div>
  );
}
