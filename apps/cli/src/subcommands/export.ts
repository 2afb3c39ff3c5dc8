import { type Command } from 'commander';
import { withDesk } from '../connection';
import { addExamples } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { withProgress } from '../output/progress';
import { printChunk } from '../output/streams';

export function addExport(program: Command): void {
  const command = program
    .command('export')
    .description('Write the log as JSON Lines, one envelope a line, with its hashes.');
  addLedgerFlags(command);
  addExamples(command, 'export > ledger.jsonl');

  command.action(() =>
    withDesk(command, (desk) =>
      withProgress('Events written', async (report) => {
        for await (const page of desk.export()) {
          await printChunk(page.map((envelope) => `${JSON.stringify(envelope)}\n`).join(''));
          report(page.at(-1)?.position ?? 0);
        }
      }),
    ),
  );
}
