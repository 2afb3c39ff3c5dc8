import { setFlagsFromString } from 'node:v8';
import { headStatement, KnownHead, signedVerification, type Verification } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { type Command, Option } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples } from '../help';
import { addPublicKeyFlag, addSigningKeyFlag } from '../key-flags';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, REPORT_FORMATS } from '../output/formats';
import { withProgress } from '../output/progress';
import { print, printJson, tell } from '../output/streams';
import { verifyEvidence } from './verify-evidence';

function printVerification({ events, head, givenHeadPosition, digest, asOf, notes, signature }: Verification): void {
  print(`events  ${events}\nhead    ${head}\ndigest  ${digest}\nas of   ${asOf}`);
  if (signature) print(`signed  ${headStatement(events, head)}key     ${signature.key}\nsig     ${signature.value}`);
  tell('The chain is whole, and every publication equals its recomputation. So does all settled cash.');
  for (const note of notes) tell(note);
  tell(
    givenHeadPosition === null
      ? 'Keep the head hash elsewhere. Given back with --head, it shows a log that was cut short or rewritten whole.'
      : `The head that you gave is that of event ${givenHeadPosition}. Nothing up to there has changed.`,
  );
}

/** Node lets its heap grow to four times what is in use. Reading every view of a long ledger would then take over 1 GB. */
const collectGarbageSooner = (): void => setFlagsFromString('--heap-growing-percent=50');

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .summary('Check that the record, or a file of evidence, is untouched.')
    .description(
      'Check the hash chain, replay from nothing, recompute every publication and all settled cash, and print a digest of all views.',
    );
  const knownHead = addFieldFlags(command, KnownHead);
  const signingKey = addSigningKeyFlag(command);
  const evidenceHelp =
    'Check a file from "rollbook evidence" instead: against the public key, and any ledger that is named.';
  command.addOption(new Option('--evidence <file>', evidenceHelp).conflicts('head'));
  const publicKey = addPublicKeyFlag(command);
  const format = addFormatFlag(command, REPORT_FORMATS);
  addLedgerFlags(command);
  addExamples(
    command,
    'verify',
    'verify --head "$(cat head.txt)"',
    'verify --evidence level.html --public-key public.pem',
  );

  command.action(async ({ evidence: path }: { evidence?: string }) => {
    if (path !== undefined) {
      await verifyEvidence(command, path, publicKey() ?? signingKey()?.publicKey, format());
      return;
    }
    if (command.getOptionValueSource('publicKey') === 'cli') {
      throw new Refusal('conflicting-flags', '--public-key checks a file of evidence. Give --evidence too.', {
        field: 'publicKey',
      });
    }
    const key = signingKey();
    collectGarbageSooner();
    const verification = await withApi(command, (api) =>
      withProgress('Events checked', (onProgress) => api.verify({ ...knownHead(), onProgress })),
    );
    const signed = signedVerification(verification, key);
    if (format() === 'json') printJson(signed);
    else printVerification(signed);
  });
}
