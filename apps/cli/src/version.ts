import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function releaseVersion(): string {
  // This file runs from dist/apps/cli/bin.
  const manifest = readFileSync(join(__dirname, '../../../../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
