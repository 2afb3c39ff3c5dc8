import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@test/cli';
import { openServer } from '@test/server';

const SECTIONS = [
  'today',
  'close',
  'indices',
  'books',
  'benchmarks',
  'commands',
  'approvals',
  'audit',
  'views',
  'people',
];

it('gives the page at every section of the console, even to a caller who does not ask for HTML', async () => {
  const consoleFolder = scratchFolder();
  writeFileSync(join(consoleFolder, 'index.html'), '<!doctype html>');
  const { url } = await openServer({ consoleFolder });
  for (const section of SECTIONS) expect([section, (await fetch(`${url}/${section}`)).status]).toEqual([section, 200]);
});
