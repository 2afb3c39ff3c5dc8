import { type CommandEntry, type CommandInput, type Schema } from '@rollbook/client';
import { useState } from 'react';
import { inWords } from '../format/words';
import { draftOf, type Fields, fieldsInput, fieldsOf, withOnly } from '../forms/draft';
import { problemsOf, SchemaFields } from '../forms/schema-fields';
import { useSession } from '../session/session';
import { PreviewForm } from './preview-form';
import { PreviewPanel } from './preview-panel';
import { newCommandId, useTwoSteps } from './two-steps';

interface CommandFormProps {
  readonly command: CommandEntry;
  /** What the form starts with. Names that are not its fields are ignored. */
  readonly given?: Fields;
  /** Fields that a guide has no use for. */
  readonly without?: readonly string[];
  readonly onWritten?: (input: CommandInput) => void;
}

export function CommandForm({ command, given = {}, without = [], onWritten }: CommandFormProps) {
  const { client, catalogue } = useSession();
  const [fields, setFields] = useState(given);
  // One id for as long as it takes to get an answer, so that a retry cannot record the command twice.
  const [commandId, setCommandId] = useState(newCommandId);
  const all: Schema = {
    ...command.schema,
    properties: { ...command.schema.properties, ...catalogue.annotations.properties },
  };
  const schema = withOnly(all, (name) => name !== 'commandId' && !without.includes(name));
  const input = { ...fieldsInput(schema, fields), type: command.type };
  const steps = useTwoSteps(
    JSON.stringify(input),
    (dryRun) => client.command({ ...input, commandId }, { dryRun }),
    () => {
      setCommandId(newCommandId());
      onWritten?.(input);
    },
  );
  const example = (
    <button
      type="button"
      className="button quiet small"
      disabled={steps.isBarred}
      onClick={() => setFields(fieldsOf(draftOf(schema, command.example)))}
    >
      Fill in an example
    </button>
  );
  return (
    <div className="columns narrow-first">
      <PreviewForm title={inWords(command.type)} steps={steps} actions={without.length === 0 && example}>
        <SchemaFields schema={schema} fields={fields} onChange={setFields} problems={problemsOf(steps.error)} />
      </PreviewForm>
      <PreviewPanel steps={steps} hint="A preview shows the events, and every figure that would change." />
    </div>
  );
}
