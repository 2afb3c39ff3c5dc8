import { type Submission } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { Field, type FieldType, flag, isRecord, list, Optional, readFields, whole } from '@rollbook/declarations';

const MANY = { min: 0, max: 1_000_000 };

/** Each is checked on the write path, which can name every line at fault. */
const anyCommand: FieldType = { schema: { type: 'object' }, read: (input) => input };

const lineNumber = whole({ min: 1 });
const lineOrNone: FieldType = { ...lineNumber, read: (input) => (input === null ? null : lineNumber.read(input)) };

export class BatchBody {
  @Field(list(anyCommand, MANY), 'The commands, each with its type.')
  commands!: unknown[];

  @Optional(list(lineOrNone, MANY), "Each command's line in its file, for messages. Default: its place, from 1.")
  lines?: (number | null)[];

  @Optional(flag(), 'Take the commands as a file, so that the same again adds nothing.')
  isFile?: boolean;

  @Optional(flag(), "For commands that don't build on each other: go on past a refusal, to list the others too.")
  listEveryFault?: boolean;
}

export function withCommandId(input: unknown, commandId: string | undefined): unknown {
  if (commandId === undefined || !isRecord(input)) return input;
  if ((input.commandId ?? commandId) === commandId) return { ...input, commandId };
  throw new Refusal('invalid-field', 'commandId and the Idempotency-Key header differ. Give only one.', {
    field: 'commandId',
  });
}

export function readBatch(body: Record<string, unknown>, idempotencyKey: string | undefined): Submission {
  const { commands, lines, isFile, listEveryFault } = readFields(BatchBody, body);
  if (lines && lines.length !== commands.length) {
    throw new Refusal('invalid-field', `lines must hold ${commands.length} items, one for each command.`, {
      field: 'lines',
    });
  }
  const numbered = commands.map((input, index) => ({
    input: withCommandId(input, idempotencyKey && `${idempotencyKey}:${index + 1}`),
    line: lines ? (lines[index] ?? undefined) : index + 1,
  }));
  return { commands: numbered, isFile, listEveryFault };
}
