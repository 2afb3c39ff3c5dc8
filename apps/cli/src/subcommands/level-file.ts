import { LevelFileKeys, type Signature, signedLevelFile } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { readFields } from '@rollbook/declarations';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples } from '../help';
import { addSigningKeyFlag } from '../key-flags';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, type Format, printRows } from '../output/formats';
import { tell } from '../output/streams';
import { writeOutput } from '../write-output';

function saveSignature(path: string, signature: Signature | undefined, format: Format): void {
  if (signature && format === 'csv') {
    writeOutput(path, Buffer.from(signature.value, 'base64'), 'signature');
    return;
  }
  const message = signature
    ? 'A level file is signed as CSV. Leave out --format, or --signature.'
    : 'There is no key to sign with. Give --signing-key, or start the server with one.';
  throw new Refusal('not-signed', message, { field: 'signature' });
}

export function addLevelFile(program: Command): void {
  const command = program
    .command('level-file')
    .description("Write a day's published levels as CSV, with the log's head hash, and sign it.");
  const keys = addFieldFlags(command, LevelFileKeys);
  command.option('--known-at <point>', 'Write the file as it was at this event or time. Default: now.');
  command.option('--signature <file>', "Write the CSV's signature to this file, as openssl takes it.");
  const signingKey = addSigningKeyFlag(command);
  const format = addFormatFlag(command, ['csv', 'json', 'xlsx', 'table']);
  addLedgerFlags(command);
  addExamples(
    command,
    'level-file --date 2024-12-11 > levels-2024-12-11.csv',
    'level-file --date 2024-12-11 --signing-key signing.pem --signature levels.sig > levels.csv',
  );

  command.action(async ({ knownAt, signature: path }: { knownAt?: string; signature?: string }) => {
    const [{ date, benchmark }, key] = [readFields(LevelFileKeys, keys()), signingKey()];
    const file = signedLevelFile(await withApi(command, (api) => api.levelFile({ date, benchmark, knownAt })), key);
    if (path !== undefined) saveSignature(path, file.signature, format());
    await printRows(file, format());
    if (path === undefined && file.signature && format() === 'csv') {
      tell(`Its signature is ${file.signature.value} in base64. --signature FILE saves it.`);
    }
  });
}
