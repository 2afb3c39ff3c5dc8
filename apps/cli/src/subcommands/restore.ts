import { KnownHead } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { markedEncoding } from '@rollbook/files';
import { type Command } from 'commander';
import { withBackOffice } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples } from '../help';
import { streamInput } from '../input-file';
import { addLedgerFlags } from '../ledger-flags';
import { withProgress } from '../output/progress';
import { amountOf, tell } from '../output/streams';

const LONGEST_LINE = 16 * 2 ** 20;

async function* linesOf(path: string): AsyncIterable<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let unfinished = '';
  for await (const chunk of streamInput(path)) {
    // A Windows shell saves redirected output as UTF-16, with a mark that says so.
    decoder ??= new TextDecoder(markedEncoding(chunk) ?? 'utf-8');
    const lines = decoder.decode(chunk, { stream: true }).split('\n');
    lines[0] = unfinished + (lines[0] ?? '');
    unfinished = lines.pop() ?? '';
    if (unfinished.length > LONGEST_LINE)
      throw new Refusal('too-large', `${path} has a line of over 16 MiB, so it is not an export.`);
    yield* lines;
  }
  yield unfinished;
}

export function addRestore(program: Command): void {
  const command = program
    .command('restore')
    .description('Fill an empty store from an export, all or nothing, with its hashes unchanged.')
    .argument('<file>', 'What "rollbook export" wrote; - for standard input.');
  const knownHead = addFieldFlags(command, KnownHead);
  addLedgerFlags(command);
  addExamples(command, 'restore ledger.jsonl --store copy.db');

  command.action(async (file: string) => {
    const { events, head } = await withBackOffice(command, (backOffice) =>
      withProgress('Events read', (onProgress) =>
        backOffice.restore({ lines: linesOf(file), ...knownHead(), onProgress }),
      ),
    );
    tell(`Restored ${amountOf(events, 'event')}. The head hash is ${head}.`);
  });
}
