import { exportText } from '@rollbook/back-office';
import { type Envelope } from '@rollbook/event-log';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addExamples } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { withProgress } from '../output/progress';
import { amountOf, printChunk, tell } from '../output/streams';

export function addExport(program: Command): void {
  const command = program
    .command('export')
    .description(
      'Write the log as JSON Lines, one envelope a line, with its hashes. One that is cut short does not restore.',
    );
  addLedgerFlags(command);
  addExamples(command, 'export > ledger.jsonl');

  command.action(async () => {
    let last: Envelope | undefined;
    await withApi(command, (api) =>
      withProgress('Events written', async (report) => {
        async function* pages(): AsyncIterable<readonly Envelope[]> {
          for await (const page of api.export()) {
            yield page;
            last = page.at(-1) ?? last;
            report(last?.position ?? 0);
          }
        }
        for await (const text of exportText(pages())) await printChunk(text);
      }),
    );
    // Only a person at a terminal is told, as a scheduled job may treat any message as a failure.
    if (last && process.stderr.isTTY)
      tell(`Exported ${amountOf(last.position, 'event')}. The head hash is ${last.hash}.`);
  });
}
