import { type LedgerApi, type Review, ReviewPaging } from '@rollbook/back-office';
import { readFields } from '@rollbook/declarations';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, REPORT_FORMATS } from '../output/formats';
import { printEventsAndEffects } from '../output/outcome';
import { print, printable, printJson, tell, withThousands } from '../output/streams';

const COMMANDS_SHOWN = 10;
const LARGEST_PAGE = 100_000;

/** Every page from the offset on, as one. */
async function wholeReview(api: LedgerApi, proposal: string, { offset }: ReviewPaging): Promise<Review> {
  let review = await api.review(proposal, { offset, limit: LARGEST_PAGE });
  while (review.next !== null) {
    const { commands, preview, next } = await api.review(proposal, { offset: review.next, limit: LARGEST_PAGE });
    const events = [...(review.preview?.events ?? []), ...(preview?.events ?? [])];
    review = {
      ...review,
      commands: [...review.commands, ...commands],
      preview: review.preview && { ...review.preview, events },
      next,
    };
  }
  return review;
}

function printReview(review: Review, isInFull: boolean): void {
  const { proposal, proposer, summary, status, commands, preview, lapse, total, offset } = review;
  print(printable(`Proposal ${proposal} by ${proposer} (${status}). ${summary}\n`));
  const shown = isInFull ? commands : commands.slice(0, COMMANDS_SHOWN);
  for (const { input } of shown) print(JSON.stringify(input));
  const end = offset + shown.length;
  if (end < total)
    print(`… and ${withThousands(total - end)} more commands (--all lists them, and --offset ${end} the next)`);
  if (lapse !== null) tell(lapse);
  if (!preview) return;
  print('');
  printEventsAndEffects(
    { ...preview, counts: { ...preview.counts, events: preview.counts.events - offset } },
    isInFull,
  );
  tell(`Next: rollbook approve-proposal --proposal ${proposal}, or rollbook reject-proposal --proposal ${proposal}.`);
}

export function addReview(program: Command): void {
  const command = program
    .command('review')
    .description('Show what a proposal would record and change, before approving it.')
    .argument('<proposal>', 'Its number, from "rollbook show proposals".')
    .option('--all', 'List every command and row.');
  const pagingFlags = addFieldFlags(command, ReviewPaging);
  const format = addFormatFlag(command, REPORT_FORMATS);
  addLedgerFlags(command);
  addExamples(command, 'review 3', 'review 3 --offset 1000 --limit 500');

  command.action(async (proposal: string, { all = false }: { all?: boolean }) => {
    const paging = readFields(ReviewPaging, pagingFlags());
    const review = await withApi(command, (api) =>
      all && paging.limit === undefined ? wholeReview(api, proposal, paging) : api.review(proposal, paging),
    );
    if (format() === 'json') printJson(review);
    else printReview(review, all || paging.limit !== undefined);
  });
}
