import { KnownHead, type Verification } from '@rollbook/back-office';
import { type Command } from 'commander';
import { withDesk } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, REPORT_FORMATS } from '../output/formats';
import { withProgress } from '../output/progress';
import { print, printJson, tell } from '../output/streams';

function printVerification({ events, head, givenHeadPosition, digest, asOf }: Verification): void {
  print(`events  ${events}\nhead    ${head}\ndigest  ${digest}\nas of   ${asOf}`);
  tell('The chain is whole, and every publication equals its recomputation.');
  tell(
    givenHeadPosition === null
      ? 'Keep the head hash elsewhere. Given back with --head, it shows a log that was cut short or rewritten whole.'
      : `The head that you gave is at position ${givenHeadPosition}: nothing up to there has changed.`,
  );
}

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .summary('Check that the record is untouched.')
    .description(
      'Check the hash chain, replay from nothing, recompute every publication, and print a digest of all views.',
    );
  const knownHead = addFieldFlags(command, KnownHead);
  const format = addFormatFlag(command, REPORT_FORMATS);
  addLedgerFlags(command);
  addExamples(command, 'verify', 'verify --head "$(cat head.txt)"');

  command.action(async () => {
    const verification = await withDesk(command, (desk) =>
      withProgress('Events checked', (onProgress) => desk.verify({ ...knownHead(), onProgress })),
    );
    if (format() === 'json') printJson(verification);
    else printVerification(verification);
  });
}
