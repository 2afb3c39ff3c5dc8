import { type PipeTransform } from '@nestjs/common';
import { type Submission } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import {
  Field,
  type FieldType,
  flag,
  list,
  mustBe,
  narrowed,
  nested,
  Optional,
  Passes,
  readFields,
  sha256Hex,
  text,
  whole,
} from '@rollbook/declarations';

const MANY = { min: 0, max: 1_000_000 };

/** Each is checked on the write path, which can name every line at fault. */
const anyCommand: FieldType = { schema: { type: 'object' }, convert: (input) => input, constraints: [] };

const LINE = whole({ min: 1 });
const isLineOrNone = (line: unknown): boolean => line === null || (Number.isInteger(line) && Number(line) >= 1);

/** Checked as one list, because validating each of a large file's lines apart would hold up other requests. */
const lineNumbers = narrowed(
  list({ ...LINE, convert: (input) => LINE.convert(input) ?? input, constraints: [] }, MANY),
  mustBe(
    'a list of whole numbers from 1, or nulls',
    Passes('areLines', (lines) => (lines as unknown[]).every(isLineOrNone)),
  ),
);

class SourceFileFields {
  @Optional(text({ maxLength: 255 }), 'Its name.')
  name?: string;

  @Field(sha256Hex(), 'The SHA-256 of its bytes.')
  sha256!: string;
}

export class BatchBody {
  @Field(list(anyCommand, MANY), 'The commands, each with its type.')
  commands!: unknown[];

  @Optional(lineNumbers, "Each command's line in its file, for messages. Default: its place, from 1.")
  lines?: (number | null)[];

  @Optional(flag(), 'Take the commands as a file, so that the same again adds nothing.')
  isFile?: boolean;

  @Optional(flag(), "For commands that don't build on each other: go on past a refusal, to list the others too.")
  listEveryFault?: boolean;

  @Optional(nested(SourceFileFields), 'The file from which the commands were read, to be recorded with them.')
  file?: SourceFileFields;
}

export class BatchPipe implements PipeTransform<Record<string, unknown>, Submission> {
  transform(body: Record<string, unknown>): Submission {
    const { commands, lines, isFile, listEveryFault, file } = readFields(BatchBody, body);
    if (lines && lines.length !== commands.length) {
      throw new Refusal('invalid-field', `lines must hold ${commands.length} items, one for each command.`, {
        field: 'lines',
      });
    }
    const numbered = commands.map((input, index) => ({ input, line: lines ? (lines[index] ?? undefined) : index + 1 }));
    return { commands: numbered, isFile, listEveryFault, file };
  }
}
