import { Refusal } from '@rollbook/conventions';
import { BadRows } from '../bad-rows';
import { requireFileSize, requireTableSize } from '../limits';
import { decodeText, occurrences } from './decode-text';
import { requireNotBinary } from './file-formats';

export interface NumberedCommand {
  /** The line of the file that the command came from, counted from 1. */
  readonly line: number;
  readonly input: unknown;
}

function parseLine(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = error instanceof Error ? ` (${error.message})` : '';
    throw new Refusal('not-json', `This is not JSON${cause}. Write each command as one object on a line of its own.`);
  }
}

/** Reads JSON Lines. Blank lines are skipped, and keep their numbers. */
export function readCommandFile(bytes: Uint8Array): NumberedCommand[] {
  requireFileSize(bytes.length);
  requireNotBinary(bytes, 'JSON Lines, or give it to import');
  const content = decodeText(bytes);
  requireTableSize({ rows: occurrences(content, '\n') });
  if (/^\s*\[/.test(content)) {
    throw new Refusal(
      'not-a-command',
      'The file is a JSON array. Write each command as one object on a line of its own.',
    );
  }
  const commands: NumberedCommand[] = [];
  const badRows = new BadRows();
  content.split('\n').forEach((untrimmed, index) => {
    const [line, text] = [index + 1, untrimmed.trim()];
    if (text !== '') badRows.attempt(line, () => commands.push({ line, input: parseLine(text) }));
  });
  badRows.refuseIfAny();
  return commands;
}
