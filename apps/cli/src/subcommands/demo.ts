import { type BackOffice, type LedgerApi, openLedger, type Table } from '@rollbook/back-office';
import { addDays } from '@rollbook/conventions';
import { diffRows, type KeysInput } from '@rollbook/declarations';
import { admitDemoPeople, ensureDemoLedger, SHOWCASE } from '@rollbook/demo';
import { type Command } from 'commander';
import { addExamples, asFlags } from '../help';
import { flagOf } from '../ledger-flags';
import { logReadingProgress, withProgress } from '../output/progress';
import { amountOf, print, tell } from '../output/streams';
import { changesTable, textTable } from '../output/text-table';
import { addServerFlags, serveUntilSignal } from './serve';

const DEMO_STORE = 'rollbook-demo.db';

const { entity, determinationDate, auctionDate, recoveryPct, effectiveDate, series, trade, benchmark } = SHOWCASE;

const columnsNamed = ({ columns }: Table, names: readonly string[]): Table['columns'] =>
  Object.fromEntries(Object.entries(columns).filter(([name]) => names.includes(name)));

function printSection(heading: string, commandLine: string, table: string): void {
  print(`\n${heading}   (rollbook ${commandLine})\n${table}`);
}

/** Prints what the day after the auction changed in some columns of a view. */
async function showChange(
  api: LedgerApi,
  heading: string,
  view: string,
  keys: KeysInput,
  names: string[],
): Promise<void> {
  const before = await api.show({ view, keys, asOf: auctionDate });
  const after = await api.show({ view, keys, asOf: effectiveDate });
  const table = changesTable(columnsNamed(after, names), diffRows(after.rowKey, before.rows, after.rows));
  printSection(heading, `show ${view}${asFlags({ ...keys, asOf: effectiveDate })}`, table);
}

async function showLevel(api: LedgerApi): Promise<void> {
  const levels = await api.show({ view: 'levels', keys: { benchmark }, asOf: addDays(effectiveDate, 1) });
  const table = textTable(columnsNamed(levels, ['date', 'level', 'published', 'creditEvent']), levels.rows.slice(-4));
  printSection('The level', `explain level${asFlags({ benchmark, date: effectiveDate })}`, table);
}

async function walkThroughDefault(backOffice: BackOffice, address: string): Promise<void> {
  const api = backOffice.apiFor({ name: 'demo', role: 'auditor' });
  const { logPosition } = await backOffice.facts();
  print(
    `${backOffice.storeName} holds ${amountOf(logPosition, 'event')}. Every name, quote, rate and trade in it is invented.\n`,
  );
  print(`${entity} went bankrupt on ${determinationDate}, and its auction on ${auctionDate} gave ${recoveryPct}%.`);
  print(`This is what it did to ${series.family} ${series.series} the next day.`);
  await showChange(api, 'The version', 'versions', series, [
    'version',
    'effectiveDate',
    'factor',
    'entity',
    'recoveryPct',
  ]);
  await showChange(api, 'The tranches', 'tranches', series, ['tranche', 'attachPct', 'detachPct', 'factor']);
  await showChange(api, 'A position', 'positions', { trade }, ['trade', 'protection', 'notional', 'currentNotional']);
  await showChange(api, 'Its cash', 'cashflows', { trade }, ['date', 'kind', 'amount', 'currency', 'settlementDate']);
  await showLevel(api);
  const store = address.replace(/^(\s*esdb\S*:\/\/[^:@]+):[^@]+@/, '$1:PASSWORD@');
  print(`\nTo run these commands, add${asFlags({ store })} or set ROLLBOOK_STORE to it.`);
}

export function addDemo(program: Command): void {
  const command = program
    .command('demo')
    .summary('Fill a ledger with invented history, and walk through a default.')
    .description(
      'Fill a ledger with years of invented history, unless that is done, and show what one default did. It ignores ROLLBOOK_STORE, and refuses a ledger that holds anything else.',
    )
    .option('--store <address>', `The demo's ledger. Default: ${DEMO_STORE}.`)
    .option('--serve', 'Then serve the console, with four eyes on, and print sign-in links.');
  const settings = addServerFlags(command);
  addExamples(command, 'demo', 'demo --serve --port 9000');

  command.action(async ({ serve }: { serve?: boolean }) => {
    const store = flagOf(command, 'store') ?? DEMO_STORE;
    const { backOffice, close } = await openLedger(store, { onProgress: logReadingProgress() });
    try {
      await withProgress('Inventing history', (onProgress) => ensureDemoLedger(backOffice, onProgress));
      await walkThroughDefault(backOffice, store);
    } finally {
      await close();
    }
    if (!serve) return;
    await serveUntilSignal({ store, ...settings(), label: 'Demo: invented data' }, async ({ url, backOffice }) => {
      const people = await admitDemoPeople(backOffice);
      print(`\nRollbook is listening on ${url}, with four eyes on. Open each link in a tab of its own:`);
      for (const { name, secret } of people) print(`  ${name.padEnd(11)} ${url}/sign-in#token=${secret}`);
      tell('Press Ctrl-C to stop.');
    });
  });
}
