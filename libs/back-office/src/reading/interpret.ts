import { utcDateOf } from '@rollbook/conventions';
import {
  anyObject,
  exactlyOneOf,
  type FieldsClass,
  Field,
  Optional,
  readFields,
  schemaOf,
  text,
} from '@rollbook/declarations';
import { ImportOptions, type Interpretation, interpretTyped, ReconcileOptions } from '@rollbook/files';
import { allFamilies } from '@rollbook/indices';
import { catalogue } from '../catalogue';
import { type BackOffice } from '../nest/back-office';
import { Times } from './as-known';

/** What was typed in a form, and whose form it is. */
export class TypedForm {
  @Optional(text(), 'The command whose fields these are.')
  command?: string;

  @Optional(text(), 'The view whose keys these are.')
  view?: string;

  @Optional(text(), 'The figure whose keys these are.')
  figure?: string;

  @Optional(text(), 'The kind of file whose import options these are.')
  file?: string;

  @Optional(text(), 'The kind of file whose options for reconciling these are.')
  statement?: string;

  @Field(anyObject(), 'The values as typed. Any may be left out.')
  fields!: object;
}

function fieldsClassOf(form: TypedForm): FieldsClass {
  const owner = exactlyOneOf(form, 'command', 'view', 'figure', 'file', 'statement');
  if (owner === 'command') return catalogue.command(form.command).fields;
  if (owner === 'view') return catalogue.view(form.view).keys;
  if (owner === 'figure') return catalogue.explainer(form.figure).keys;
  return owner === 'file' ? ImportOptions : ReconcileOptions;
}

/** Reads a form as the CLI reads flags. It writes nothing, and tells nothing of the ledger but its families' names. */
export async function interpretForm(
  backOffice: BackOffice,
  request: Readonly<Record<string, unknown>>,
): Promise<Interpretation> {
  const form = readFields(TypedForm, request);
  const families = allFamilies(await backOffice.facts()).map(({ family }) => family);
  const own = fieldsClassOf(form);
  // A view or a figure may be given the two times beside its own keys.
  const schema = form.view !== undefined || form.figure !== undefined ? schemaOf(Times, own) : schemaOf(own);
  return interpretTyped(schema, form.fields, { today: utcDateOf(backOffice.now()), families });
}
