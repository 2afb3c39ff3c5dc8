import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type AnyFactType } from '@rollbook/declarations';
import { FORMAT, sha256 } from '@rollbook/event-log';

/** Raise it with any change to what a projection holds, or how. */
const LAYOUT = 2;

/** This file runs from the source, the library or the bundle, each at its own depth in the package. */
function packageVersion(folder = __dirname): string {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return String((JSON.parse(readFileSync(manifest, 'utf8')) as { version: unknown }).version);
  return dirname(folder) === folder ? 'unknown' : packageVersion(dirname(folder));
}

/** Names the release and its declarations of facts. A projection is used only by a build that agrees on them. */
export function fingerprintOf(types: readonly AnyFactType[]): string {
  const declared = types.map(({ type, groupBy, keyBy, schemaVersion }) => [type, groupBy, keyBy, schemaVersion]);
  return sha256(JSON.stringify([packageVersion(), FORMAT, LAYOUT, declared]));
}
