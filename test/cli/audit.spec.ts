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

it('export gives back what was restored, byte for byte, even from UTF-16', () => {
  expect(restored(Buffer.from(`\ufeff${EXPORT.replaceAll('\n', '\r\n')}`, 'utf16le')).ok(['export'])).toBe(EXPORT);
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
