#!/usr/bin/env node
import { Refusal } from '@rollbook/conventions';
import { CommanderError } from 'commander';
import { tell } from './output/streams';
import { createProgram } from './program';

const REFUSED = 1;
const WRONG_USAGE = 2;

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  if (error instanceof Refusal) {
    tell(`Refused (${error.code}). ${error.message}`);
  } else if (error instanceof Error && process.env.ROLLBOOK_DEBUG) {
    tell(error.stack ?? error.message);
  } else {
    tell(`Failed: ${error instanceof Error ? error.message : String(error)}`);
    tell('Run "rollbook verify" to check the ledger, or set ROLLBOOK_DEBUG=1 for details to report.');
  }
  return REFUSED;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as head may stop early, which is no fault.
  if (error.code !== 'EPIPE') tell(`Failed: the output could not be written (${error.code ?? error.message}).`);
  process.exit(error.code === 'EPIPE' ? 0 : REFUSED);
});

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = exitStatusOf(error);
  });
