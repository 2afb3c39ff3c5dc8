import { createHash } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { Cli } from '@test/cli';
import { spawnServer, userOf } from '@test/server';
import { openWindow } from './browser';

export const SERIES = { family: 'CDX.NA.HY', series: 45 };
export const SERIES_PAGE = '/indices/CDX.NA.HY/45';
export const NAMES = ['Alder', 'Birch', 'Cedar', 'Dogwood', 'Elm', 'Fir', 'Ginkgo', 'Hazel', 'Juniper', 'Larch'];

export const quote = (date, price) => ({ type: 'RecordQuote', ...SERIES, tenor: '5Y', date, price });

/** In a tenor long enough to be open whenever the tests run. */
export const trade = (id, terms = {}) => ({
  type: 'BookTrade',
  trade: id,
  book: 'hedges',
  ...SERIES,
  tenor: '30Y',
  protection: 'buy',
  notional: 10_000_000,
  tradeDate: '2025-10-06',
  price: 100,
  ...terms,
});

/** Invented: ten names of equal weight, one trade, and a benchmark with three days published. */
const HISTORY = [
  { type: 'RollSeries', ...SERIES, date: '2025-09-29', size: 10, constituents: NAMES, tenors: ['5Y', '30Y'] },
  trade('T-1'),
  ...['2025-10-06', '2025-10-07', '2025-10-08'].flatMap((date, day) => [
    quote(date, 100 + day),
    { type: 'RecordFixing', name: 'USD.SWAP.5Y', date, value: 3.5 },
  ]),
  {
    type: 'DefineBenchmark',
    benchmark: 'hy',
    method: 'excess-return',
    family: SERIES.family,
    tenor: '5Y',
    baseDate: '2025-10-06',
  },
  { type: 'PublishLevels', benchmark: 'hy', through: '2025-10-08' },
];

const roleOf = (name) => name.replace(/-\d$/, '');

/** These are given tokens along with the history, which spares a run of the CLI for each. */
const SECRETS = ['admin', 'operator-1', 'operator-2', 'auditor-1', 'consumer-1'].map((name) => [name, `rb_${name}`]);
const PEOPLE = SECRETS.map(([name, secret]) => {
  return { type: 'IssueToken', name, role: roleOf(name), sha256: createHash('sha256').update(secret).digest('hex') };
});

let original;

/** The history is applied once for a test file, and each test gets a copy of that ledger. */
function copyOfLedger() {
  if (!original) (original = new Cli()).apply([...HISTORY, ...PEOPLE]);
  const cli = new Cli();
  copyFileSync(original.store, cli.store);
  return cli;
}

/** The built server on that history and any more commands, and a browser window onto it. */
export async function openConsole(more = [], serverFlags = []) {
  const cli = copyOfLedger();
  if (more.length > 0) cli.apply(more);
  const [server, window] = await Promise.all([spawnServer(cli.env, ...serverFlags), openWindow()]);
  const tokens = new Map(SECRETS);
  const tokenOf = (name) => {
    if (!tokens.has(name)) tokens.set(name, cli.ok(['token', 'create', '--name', name, '--role', roleOf(name)]).trim());
    return tokens.get(name);
  };
  return {
    cli,
    url: server.url,
    window,
    tokenOf,
    api: (name) => userOf(server.url, tokenOf(name)).client,
    /** A new tab of the one window, signed in by a link. */
    async tab(name, path = '/sign-in') {
      const page = await window.newPage();
      await page.goto(`${server.url}${path}#token=${tokenOf(name)}`);
      await page.getByRole('banner').getByText('Live').waitFor();
      return page;
    },
  };
}
