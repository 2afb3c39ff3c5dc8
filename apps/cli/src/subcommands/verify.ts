import { setFlagsFromString } from 'node:v8';
import {
  checkEvidence,
  type EvidenceCheck,
  headStatement,
  KnownHead,
  type PublicKey,
  signedVerification,
  type Verification,
} from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { type Command, Option } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples } from '../help';
import { readInput } from '../input-file';
import { addPublicKeyFlag, addSigningKeyFlag } from '../key-flags';
import { addLedgerFlags, settingOf } from '../ledger-flags';
import { addFormatFlag, REPORT_FORMATS } from '../output/formats';
import { withProgress } from '../output/progress';
import { print, printable, printJson, tell } from '../output/streams';
import { summaryOfEvidence } from './evidence';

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

const SIGNATURE_SAYS = {
  good: 'The signature is good.',
  unchecked: 'The signature was not checked. Give --public-key.',
  none: 'It is not signed.',
};

function printEvidenceCheck({ evidence, signature, againstLedger }: EvidenceCheck): void {
  print(printable(summaryOfEvidence(evidence)));
  print(`Each event gives its hash. ${SIGNATURE_SAYS[signature]}`);
  print(
    againstLedger
      ? 'The ledger is whole, and gives the same.'
      : 'It was not held against a ledger. Give --store or --server.',
  );
}

async function verifyEvidence(
  command: Command,
  path: string,
  publicKey: PublicKey | undefined,
): Promise<EvidenceCheck> {
  const bytes = await readInput(path);
  const hasLedger = (settingOf(command, 'store') ?? settingOf(command, 'server')) !== undefined;
  return hasLedger
    ? withApi(command, (api) => checkEvidence(bytes, { publicKey, api }))
    : checkEvidence(bytes, { publicKey });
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
      const check = await verifyEvidence(command, path, publicKey() ?? signingKey()?.publicKey);
      if (format() === 'json') printJson(check);
      else printEvidenceCheck(check);
      if (check.signature === 'good' || check.againstLedger) return;
      tell('Warning: with no public key and no ledger, nothing shows who wrote this file.');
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
    if (format() === 'json') printJson(signedVerification(verification, key));
    else printVerification(signedVerification(verification, key));
  });
}
