import { sha256 } from '@rollbook/event-log';
import { readCommandFile } from '@rollbook/files';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addExamples } from '../help';
import { readInput } from '../input-file';
import { addLedgerFlags } from '../ledger-flags';
import { addOutcomeFlags, printOutcome } from '../output/outcome';
import { withProgress } from '../output/progress';

export function addApply(program: Command): void {
  const command = program
    .command('apply')
    .summary('Issue the commands in a file, all or none.')
    .description(
      'Issue the commands in a file. If one is refused nothing is written, and the same file again adds nothing.',
    )
    .argument('<file>', 'JSON Lines, one command a line; - for standard input.');
  command.option(
    '--idempotency-key <key>',
    'One id for the batch, in place of its content. Under a new key, the same file is applied again.',
  );
  const outcomeOptions = addOutcomeFlags(command);
  addLedgerFlags(command, { writes: true });
  addExamples(command, 'apply commands.jsonl --dry-run');

  command.action(async (path: string, { idempotencyKey }: { idempotencyKey?: string }) => {
    const bytes = await readInput(path);
    const commands = readCommandFile(bytes);
    const file = { name: path === '-' ? undefined : path, sha256: sha256(bytes) };
    const options = outcomeOptions();
    const outcome = await withApi(command, (api) =>
      withProgress('Applying', (onProgress) =>
        api.submit({ commands, isFile: true, file, idempotencyKey, dryRun: options.dryRun, onProgress }),
      ),
    );
    printOutcome(outcome, options);
  });
}
