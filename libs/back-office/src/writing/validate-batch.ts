import { createHash } from 'node:crypto';
import { canonicalJson, capitalised, LineRefusals, Refusal } from '@rollbook/conventions';
import {
  isRecord,
  Optional,
  readFields,
  sha256Hex,
  text,
  type ValidCommand,
  validateCommand,
} from '@rollbook/declarations';
import { sha256 } from '@rollbook/event-log';
import { type Pace } from '@rollbook/files';
import { catalogue } from '../catalogue';
import { idByPlace, isFileId } from '../ledger/command-ids';
import { type SentCommand, type Submission } from './submission';

class BatchLabels {
  @Optional(text(), 'One id for the whole batch.')
  idempotencyKey?: string;

  @Optional(text({ maxLength: 255 }), 'The name of the file that it was read from.')
  fileName?: string;

  @Optional(sha256Hex(), "The SHA-256 of that file's bytes.")
  fileSha256?: string;
}

export interface BatchCommand extends ValidCommand {
  readonly line: number | undefined;
  /** Null where nothing in the batch has an id, as nothing will be held against it. */
  readonly inputDigest: string | null;
}

export interface ValidBatch extends Readonly<BatchLabels> {
  readonly commands: readonly BatchCommand[];
  /** True where the batch is known by its content, which a key overrides. */
  readonly isFile: boolean;
  /** Whether any command has an id of its own. */
  readonly hasIds: boolean;
  /** The digest of all the commands. It is empty unless the batch is a file, or has a key or ids. */
  readonly digest: string;
}

export const refusedCommands = (): LineRefusals =>
  new LineRefusals((howMany) => `${capitalised(howMany)} commands were refused:`);

/** It digests the values as read, so that spelling, order and encoding make no difference. */
function digestOf({ declaration, fields, annotations: { reason, supersedes } }: ValidCommand): string {
  return sha256(canonicalJson({ ...fields, type: declaration.type, reason, supersedes }));
}

function requireNoFileId(field: string, id: string | undefined): void {
  if (id === undefined || !isFileId(id)) return;
  throw new Refusal('invalid-field', `${field} may not start with "file:", which marks the lines of files.`, { field });
}

function validate({ input, line }: SentCommand, needsDigest: boolean): BatchCommand {
  const command = validateCommand(catalogue, input);
  const { declaration, fields, annotations } = command;
  requireNoFileId('commandId', annotations.commandId);
  return { declaration, fields, annotations, line, inputDigest: needsDigest ? digestOf(command) : null };
}

/** A command under a key may carry the id that its place gives it, such as KEY:3, and no other. */
function dropId({ annotations }: BatchCommand, allowed: string): void {
  if ((annotations.commandId ?? allowed) !== allowed) {
    const message = 'The batch has an idempotency key, so its commands take no commandId. Give only one of the two.';
    throw new Refusal('invalid-field', message, { field: 'commandId' });
  }
  annotations.commandId = undefined;
}

/** Only the last part of a path, as a folder's name means nothing elsewhere. */
const baseName = (path: string | undefined): string | undefined => path?.split(/[\\/]/).at(-1)?.slice(-255);

export async function validateBatch(submission: Submission, pace: Pace): Promise<ValidBatch> {
  const { commands: inputs, isFile = false, idempotencyKey, file, onProgress } = submission;
  const labels =
    idempotencyKey === undefined && !file
      ? new BatchLabels()
      : readFields(BatchLabels, { idempotencyKey, fileName: baseName(file?.name), fileSha256: file?.sha256 });
  const key = labels.idempotencyKey;
  requireNoFileId('idempotencyKey', key);
  const mayHaveIds = inputs.some(({ input }) => isRecord(input) && input.commandId !== undefined);
  const hash = isFile || mayHaveIds || key !== undefined ? createHash('sha256') : undefined;

  const faults = refusedCommands();
  const commands: BatchCommand[] = [];
  let hasIds = false;
  const add = (input: SentCommand, index: number): void => {
    try {
      const command = validate(input, hash !== undefined);
      if (key !== undefined) dropId(command, idByPlace(key, index));
      hasIds ||= command.annotations.commandId !== undefined;
      hash?.update(`${command.inputDigest ?? ''}${command.annotations.commandId ?? ''}\n`);
      commands.push(command);
    } catch (error) {
      faults.add(error, input.line);
    }
  };
  // Validating is the first half of the work, and deciding the second.
  await pace.each(inputs, add, (done) => onProgress?.(done, 2 * inputs.length));
  faults.refuseIfAny();
  const { fileName, fileSha256 } = labels;
  const digest = hash?.digest('hex') ?? '';
  return { commands, idempotencyKey: key, fileName, fileSha256, isFile: isFile && key === undefined, hasIds, digest };
}
