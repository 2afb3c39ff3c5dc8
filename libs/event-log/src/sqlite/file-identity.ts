import { statSync } from 'node:fs';

function identityOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.dev}:${stats.ino}` : 'none';
}

/**
 * Tells whether a database's path still leads to the files that it led to. A process can go on writing to a file
 * that was deleted or replaced, and nobody will ever read what it wrote.
 */
export function databaseIdentity(file: string): string {
  return `${identityOf(file)} ${identityOf(`${file}-wal`)}`;
}
