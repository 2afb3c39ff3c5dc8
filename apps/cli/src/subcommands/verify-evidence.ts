import { checkEvidence, type EvidenceCheck, type PublicKey } from '@rollbook/back-office';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { readInput } from '../input-file';
import { settingOf } from '../ledger-flags';
import { type Format } from '../output/formats';
import { print, printable, printJson, tell } from '../output/streams';
import { summaryOfEvidence } from './evidence';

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

/** The work of `verify --evidence`: checks a file against the public key and any ledger that is named. */
export async function verifyEvidence(
  command: Command,
  path: string,
  publicKey: PublicKey | undefined,
  format: Format,
): Promise<void> {
  const bytes = await readInput(path);
  const hasLedger = (settingOf(command, 'store') ?? settingOf(command, 'server')) !== undefined;
  const check = hasLedger
    ? await withApi(command, (api) => checkEvidence(bytes, { publicKey, api }))
    : await checkEvidence(bytes, { publicKey });
  if (format === 'json') printJson(check);
  else printEvidenceCheck(check);
  if (check.signature === 'good' || check.againstLedger) return;
  tell('Warning: with no public key and no ledger, nothing shows who wrote this file.');
}
