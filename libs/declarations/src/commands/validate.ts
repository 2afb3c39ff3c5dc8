import { Refusal } from '@rollbook/conventions';
import { type Catalogue } from '../catalogue';
import { isRecord } from '../fields/field-type';
import { readFields } from '../fields/read-fields';
import { Annotations, type CommandDeclaration } from './command';

export interface ValidCommand {
  readonly declaration: CommandDeclaration;
  readonly fields: object;
  readonly annotations: Annotations;
}

/** Checks a command by itself, before any fact is looked at. */
export function validateCommand(catalogue: Catalogue, input: unknown): ValidCommand {
  if (!isRecord(input)) {
    throw new Refusal('not-a-command', 'A command is a JSON object such as {"type": "RecordFixing", …}.');
  }
  const { type, reason, commandId, supersedes, ...fields } = input;
  const declaration = catalogue.command(type);
  const annotated = reason !== undefined || commandId !== undefined || supersedes !== undefined;
  return {
    declaration,
    fields: readFields(declaration.fields, fields),
    annotations: annotated ? readFields(Annotations, { reason, commandId, supersedes }) : new Annotations(),
  };
}
