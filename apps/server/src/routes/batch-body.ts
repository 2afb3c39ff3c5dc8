import { type PipeTransform } from '@nestjs/common';
import { type Submission } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import {
  Field,
  type FieldType,
  flag,
  list,
  nested,
  Optional,
  readFields,
  sha256Hex,
  text,
  whole,
} from '@rollbook/declarations';

const MANY = { min: 0, max: 1_000_000 };

/** Each is checked on the write path, which can name every line at fault. */
const anyCommand: FieldType = { schema: { type: 'object' }, read: (input) => input };

const lineNumber = whole({ min: 1 });
const lineOrNone: FieldType = { ...lineNumber, read: (input) => (input === null ? null : lineNumber.read(input)) };

class SourceFile {
  @Optional(text({ maxLength: 255 }), 'Its name.')
  name?: string;

  @Field(sha256Hex(), 'The SHA-256 of its bytes.')
  sha256!: string;
}

export class BatchBody {
  @Field(list(anyCommand, MANY), 'The commands, each with its type.')
  commands!: unknown[];

  @Optional(list(lineOrNone, MANY), "Each command's line in its file, for messages. Default: its place, from 1.")
  lines?: (number | null)[];

  @Optional(flag(), 'Take the commands as a file, so that the same again adds nothing.')
  isFile?: boolean;

  @Optional(flag(), "For commands that don't build on each other: go on past a refusal, to list the others too.")
  listEveryFault?: boolean;

  @Optional(nested(SourceFile), 'The file from which the commands were read, to be recorded with them.')
  file?: SourceFile;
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
