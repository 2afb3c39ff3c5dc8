import { type Review } from '@rollbook/back-office';
import { type Command } from 'commander';
import { withDesk } from '../connection';
import { addExamples } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, REPORT_FORMATS } from '../output/formats';
import { printEventsAndEffects } from '../output/outcome';
import { print, printable, printJson, tell } from '../output/streams';

const COMMANDS_SHOWN = 10;

function printReview({ proposal, proposer, summary, status, commands, preview, lapse }: Review, all: boolean): void {
  print(printable(`Proposal ${proposal} by ${proposer} (${status}). ${summary}\n`));
  for (const { input } of all ? commands : commands.slice(0, COMMANDS_SHOWN)) print(JSON.stringify(input));
  if (lapse !== null) tell(lapse);
  if (!preview) return;
  print('');
  printEventsAndEffects(preview, all);
  tell(`Next: rollbook approve-proposal --proposal ${proposal}, or rollbook reject-proposal --proposal ${proposal}.`);
}

export function addReview(program: Command): void {
  const command = program
    .command('review')
    .description('Show what a proposal would record and change, before approving it.')
    .argument('<proposal>', 'Its number, from "rollbook show proposals".')
    .option('--all', 'List every command and row.');
  const format = addFormatFlag(command, REPORT_FORMATS);
  addLedgerFlags(command);
  addExamples(command, 'review 3');

  command.action(async (proposal: string, { all = false }: { all?: boolean }) => {
    const review = await withDesk(command, (desk) => desk.review(proposal));
    if (format() === 'json') printJson(review);
    else printReview(review, all);
  });
}
