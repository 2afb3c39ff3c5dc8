import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { Cli, jsonLines } from '@test/cli';
import { resealed } from '@test/resealed';
import { fixing } from '@test/office';

const EXPORT = readFileSync(join(__dirname, '../fixtures/format-1/ledger.jsonl'), 'utf8');
const EVENTS = EXPORT.trim()
  .split('\n')
  .map((line) => JSON.parse(line));

function restored(text = EXPORT) {
  const cli = new Cli();
  cli.ok(['restore', cli.file('ledger.jsonl', text)]);
  return cli;
}

it('export gives back what was restored, even from UTF-16, with every line but the last marked', () => {
  const again = restored(Buffer.from(`\ufeff${EXPORT.replaceAll('\n', '\r\n')}`, 'utf16le')).ok(['export']);
  expect(again).toBe(EXPORT.replaceAll('}\n{', ' }\n{'));
});

it('the digest is the same across restarts, restores, time zones and locales', () => {
  const cli = restored();
  const verification = cli.json(['verify']);
  const places = [
    { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' },
    { TZ: 'America/Los_Angeles', LC_ALL: 'de_DE.UTF-8' },
  ];
  for (const env of places) expect(cli.json(['verify'], { env })).toEqual(verification);
  expect(restored(cli.ok(['export'])).json(['verify'])).toEqual(verification);
});

it('every answer given before a correction can be had again with --known-at', () => {
  const cli = restored();
  const questions = [
    ['show', 'levels', '--benchmark', 'xo'],
    ['show', 'tranches', '--family', 'iTraxx.Crossover', '--series', '42'],
    ['show', 'cashflows'],
    ['show', 'agenda'],
    ['explain', 'level', '--benchmark', 'xo', '--date', '2024-10-09'],
  ].map((question) => [...question, '--as-of', '2024-12-31']);
  const before = questions.map((question) => cli.ok(question));
  cli.apply([
    { type: 'SetAuctionRecovery', entity: 'Name 001', auctionDate: '2024-10-08', recoveryPct: 55, reason: 'Corrected' },
    { type: 'RestateLevels', benchmark: 'xo', through: '2024-10-11', reason: 'The auction was corrected' },
  ]);
  expect(cli.ok(questions[0])).not.toBe(before[0]);
  expect(questions.map((question) => cli.ok([...question, '--known-at', String(EVENTS.length)]))).toEqual(before);
});

it("a day's level file carries a head hash that verify accepts", () => {
  const cli = restored();
  const [row] = parse(cli.ok(['level-file', '--date', '2024-10-09', '--benchmark', 'xo']), { columns: true });
  expect(row).toMatchObject({
    date: '2024-10-09',
    level: expect.stringMatching(/^\d+\.\d{4}$/),
    headHash: EVENTS.at(-1).hash,
  });
  expect(cli.json(['verify', '--head', row.headHash]).givenHeadPosition).toBe(EVENTS.length);
});

it('verify names a forged level, though the chain was made whole again', () => {
  const forged = EVENTS.findLast(({ type }) => type === 'LevelPublished');
  const rewritten = resealed(
    EVENTS.map((event) => (event === forged ? { ...event, data: { ...event.data, level: '123.4567' } } : event)),
  );
  expect(restored(jsonLines(rewritten)).run(['verify'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(`position ${forged.position}: .* is 123.4567, but the facts known then give`),
  });
});

it("leaves out of an event's history what was not yet known", () => {
  const cli = new Cli();
  cli.apply([fixing('2024-05-01', 3.9), fixing('2024-05-01', 3.8, { reason: 'Typo' })]);
  const values = (...flags) => cli.json(['log', '1', ...flags]).history.map(({ data }) => data.value);
  expect([values(), values('--known-at', '1')]).toEqual([['3.9', '3.8'], ['3.9']]);
  expect(cli.run(['log', '2', '--known-at', '1'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the log ends at 1'),
  });
});

it('apply records the name and the SHA-256 of its file, and the login', () => {
  const [cli, text] = [new Cli(), jsonLines([fixing('2024-05-01', 3.9)])];
  cli.ok(['apply', cli.file('rates.jsonl', text)]);
  expect(JSON.parse(cli.ok(['export'])).origin).toEqual({
    credential: expect.stringMatching(/^login:./),
    fileName: 'rates.jsonl',
    fileSha256: createHash('sha256').update(text).digest('hex'),
  });
});

it('openssl checks the signatures of a level file, a head and evidence, and fails them once they are changed', () => {
  const cli = restored();
  const openssl = (line) => spawnSync('openssl', line.split(' '), { cwd: cli.folder }).status;
  expect(openssl('genpkey -algorithm ed25519 -out signing.pem')).toBe(0);
  openssl('pkey -in signing.pem -pubout -out public.pem');
  const signing = { env: { ROLLBOOK_SIGNING_KEY: 'signing.pem' } };
  const statuses = (text, signature) => {
    if (signature) cli.file('signature', Buffer.from(signature, 'base64'));
    return [text, text.replace(/\d/, (digit) => String((Number(digit) + 1) % 10))].map((each) => {
      cli.file('signed', each);
      return openssl('pkeyutl -verify -pubin -inkey public.pem -rawin -in signed -sigfile signature');
    });
  };
  expect(statuses(cli.ok(['level-file', '--date', '2024-10-09', '--signature', 'signature'], signing))).toEqual([0, 1]);

  const { events, head, signature } = cli.json(['verify'], signing);
  expect(statuses(`rollbook head ${events} ${head}\n`, signature.value)).toEqual([0, 1]);

  cli.ok(
    'evidence tranche --family iTraxx.Crossover --series 42 --tranche 0-10 --out tranche.html'.split(' '),
    signing,
  );
  const [, seal, body] = /^(.*)\n([^]*)$/.exec(readFileSync(join(cli.folder, 'tranche.html'), 'utf8'));
  expect(statuses(body, /"signature":"([^"]+)"/.exec(seal)[1])).toEqual([0, 1]);
  expect(cli.json(['verify', '--evidence', 'tranche.html', '--public-key', 'public.pem'])).toMatchObject({
    signature: 'good',
    againstLedger: true,
  });
});
