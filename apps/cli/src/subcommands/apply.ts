import { readCommandFile } from '@rollbook/files';
import { type Command } from 'commander';
import { withDesk } from '../connection';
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
  const outcomeOptions = addOutcomeFlags(command);
  addLedgerFlags(command, { writes: true });
  addExamples(command, 'apply commands.jsonl --dry-run');

  command.action(async (file: string) => {
    const commands = readCommandFile(await readInput(file));
    const options = outcomeOptions();
    const outcome = await withDesk(command, (desk) =>
      withProgress('Applying', (onProgress) =>
        desk.submit({ commands, isFile: true, dryRun: options.dryRun, onProgress }),
      ),
    );
    printOutcome(outcome, options);
  });
}
