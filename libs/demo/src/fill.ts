import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BackOffice, type LedgerApi, openLedger } from '@rollbook/back-office';
import { daysBetween, Refusal, utcDateOf } from '@rollbook/conventions';
import { DEMO_NOTICE, historyUntil } from './history';
import { FIRST_DAY } from './story';

async function* exportedLines(api: LedgerApi): AsyncIterable<string> {
  for await (const page of api.export()) yield* page.map((envelope) => JSON.stringify(envelope));
}

/**
 * Plays the history through the normal write path, on a scratch ledger whose clock is set to each
 * day in turn, and then restores that into the target. If it is interrupted, the target stays empty.
 */
async function fill(target: BackOffice, onProgress?: (done: number, total: number) => void): Promise<void> {
  const present = target.now();
  const folder = mkdtempSync(join(tmpdir(), 'rollbook-demo-'));
  let now = '';
  const { backOffice, close } = await openLedger(join(folder, 'scratch.db'), { clock: () => now, projection: 'off' });
  try {
    for (const { at, actor, commands } of historyUntil(present)) {
      if (commands.length === 0) continue;
      now = at;
      await backOffice
        .apiFor({ name: actor, role: 'operator' })
        .submit({ commands: commands.map((input) => ({ input })) });
      onProgress?.(daysBetween(FIRST_DAY, utcDateOf(at)), daysBetween(FIRST_DAY, utcDateOf(present)));
    }
    await target.restore({ lines: exportedLines(backOffice.apiFor({ name: 'demo', role: 'auditor' })) });
  } finally {
    await close();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Fills an empty ledger with history up to the present, leaves a demo ledger as it is, and refuses any other. */
export async function ensureDemoLedger(
  backOffice: BackOffice,
  onProgress?: (done: number, total: number) => void,
): Promise<void> {
  const first = (await backOffice.facts()).event(1);
  if (first?.reason === DEMO_NOTICE) return;
  if (first) {
    throw new Refusal(
      'real-ledger',
      `${backOffice.storeName} holds a real ledger, which the demo will not touch. Give --store a new file.`,
    );
  }
  await fill(backOffice, onProgress);
}
