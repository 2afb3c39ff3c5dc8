import { createHash } from 'node:crypto';
import { canonicalJson, capitalised, LineRefusals, Refusal } from '@rollbook/conventions';
import { type ValidCommand, validateCommand } from '@rollbook/declarations';
import { sha256 } from '@rollbook/event-log';
import { catalogue } from '../catalogue';
import { isFileId } from '../ledger/command-ids';
import { isTimeToPause, pause } from './pace';
import { type SentCommand, type Submission } from './submission';

export interface BatchCommand extends ValidCommand {
  readonly line: number | undefined;
  /** Null where the command has no id, as nothing will be held against it. */
  readonly inputDigest: string | null;
}

export interface ValidBatch {
  readonly commands: readonly BatchCommand[];
  readonly fileDigest: string | undefined;
}

export const refusedCommands = (): LineRefusals =>
  new LineRefusals((howMany) => `${capitalised(howMany)} commands were refused:`);

/** Of the values as read, so that spelling, order and encoding make no difference. */
function digestOf({ declaration, fields, annotations: { reason, supersedes } }: ValidCommand): string {
  return sha256(canonicalJson({ ...fields, type: declaration.type, reason, supersedes }));
}

function validate({ input, line }: SentCommand, isFile: boolean): BatchCommand {
  const command = validateCommand(catalogue, input);
  const { commandId } = command.annotations;
  if (commandId !== undefined && isFileId(commandId)) {
    throw new Refusal('invalid-field', 'commandId may not start with "file:", which marks the lines of files.', {
      field: 'commandId',
    });
  }
  const { declaration, fields, annotations } = command;
  return {
    declaration,
    fields,
    annotations,
    line,
    inputDigest: isFile || commandId !== undefined ? digestOf(command) : null,
  };
}

export async function validateBatch({ commands: inputs, isFile = false, onProgress }: Submission): Promise<ValidBatch> {
  const faults = refusedCommands();
  const commands: BatchCommand[] = [];
  for (const [index, input] of inputs.entries()) {
    try {
      commands.push(validate(input, isFile));
    } catch (error) {
      faults.add(error, input.line);
    }
    if (isTimeToPause(index)) await pause('validating', index, inputs.length, onProgress);
  }
  faults.refuseIfAny();
  if (!isFile) return { commands, fileDigest: undefined };
  const hash = createHash('sha256');
  for (const { inputDigest, annotations } of commands)
    hash.update(`${inputDigest ?? ''}${annotations.commandId ?? ''}\n`);
  return { commands, fileDigest: hash.digest('hex') };
}
