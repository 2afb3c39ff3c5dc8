import { existsSync } from 'node:fs';
import { catalogue } from '@rollbook/back-office';
import { readFields } from '@rollbook/declarations';
import { Cli, jsonLines } from '@test/cli';
import { fixing, names } from '@test/office';
import { createProgram } from '../../apps/cli/src/program';

jest.mock('../../apps/cli/src/version', () => ({ releaseVersion: () => '0' }));

const ROLL = ['roll-series', '--family', 'cdx.na.hy', '--series', '34', '--date', '2020-03-27'];
const SERIES = ['--family', 'CDX.NA.HY', '--series', '34'];

describe('help', () => {
  const leavesOf = (command) => (command.commands.length === 0 ? [command] : command.commands.flatMap(leavesOf));

  it('has an example for every subcommand', () => {
    const lacking = leavesOf(createProgram()).filter((command) => {
      let help = '';
      command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
      return !/Examples?:\n {2}rollbook /.test(help);
    });
    expect(lacking.map((command) => command.name())).toEqual([]);
  });

  // Those of commands and explanations are in the reference, whose test runs them.
  it('has valid keys in the example of every view', () => {
    for (const { keys, example } of catalogue.views.values()) {
      expect(() => readFields(keys, example)).not.toThrow();
    }
  });
});

describe('exit status', () => {
  it.each([[['shw']], [['show', 'nothing']], [['show', 'versions']], [['verify', '--nope']], [[]]])(
    'is 2 for %j',
    (args) => {
      const cli = new Cli();
      expect(cli.run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/help/) });
      expect(existsSync(cli.store)).toBe(false);
    },
  );

  it.each([
    [['apply', 'absent.jsonl'], '', 'absent.jsonl cannot be read: there is no such file.'],
    [['apply', '-'], '{"type":\n', 'Line 1: This is not JSON'],
    [['apply', '-'], jsonLines([fixing('2024-05-01', 1), fixing('2024-05-32', 1)]), 'Line 2: date must be a real date'],
    [['show', 'versions', ...SERIES], '', 'series 34 has not been rolled'],
    [['show', 'fixings', '--as-of', 'soon'], '', '--as-of must be a real date'],
    [['level-file', '--date', '2024-05-01'], '', 'No level is published for 2024-05-01.'],
  ])('is 1 for %j, with the cause, no stack trace and nothing written', (args, input, cause) => {
    const cli = new Cli();
    cli.apply([fixing('2024-04-30', 1)], '--dry-run');
    const { status, stdout, stderr } = cli.run(args, { input });
    expect({ status, stdout, stderr }).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
    expect(stderr).not.toMatch(/\n\s+at /);
    expect(cli.ok(['export'])).toBe('');
  });
});

describe('a command given with flags', () => {
  it('takes lists as values, JSON or a file, and keeps the commas in names', () => {
    const cli = new Cli();
    cli.file('names.txt', `\ufeff${names('Name', 97).join('\r\n')}\r\n"Elm, SA"\r\n`);
    const constituents = ['--constituents', 'Acme, Inc', '@names.txt', '--constituents', '{"entity":"=Sum Corp"}'];
    cli.ok([...ROLL, ...constituents, '--coupon-bp', '{"3Y":400,"5Y":500}', '--tenors', '3Y,5Y']);
    expect(cli.json(['show', 'tenors', ...SERIES])).toMatchObject([{ couponBp: '400' }, { couponBp: '500' }]);
    const csv = cli.ok(['show', 'constituents', ...SERIES, '--format', 'csv']);
    expect(csv).toMatch(/^"Acme, Inc",/m);
    expect(csv).toMatch(/^"Elm, SA",/m);
    expect(csv).toMatch(/^'=Sum Corp,/m);
  });

  it.each([
    ['2,5\n3,4,6\n', 0, '--bid-offer-bp has 2,5, which is read as two numbers'],
    ['2.5\n3;Dealer A\n', 1, 'In offers.csv: Line 2: The line has several cells'],
  ])('says where the list file %j could be misread', (text, status, cause) => {
    const cli = new Cli();
    cli.ok([...ROLL, '--constituents', ...names('Name', 100)]);
    cli.file('offers.csv', text);
    const args = ['record-bid-offers', ...SERIES, '--tenor', '5Y', '--date', '2020-04-01'];
    expect(cli.run([...args, '--bid-offer-bp', '@offers.csv'])).toMatchObject({
      status,
      stderr: expect.stringContaining(cause),
    });
  });

  it('takes a negative number, and the store and actor before or after its name', () => {
    const cli = new Cli();
    cli.ok('--store other.db record-fixing --name ESTR --date 2021-03-22 --value -0.5 --actor operator-2'.split(' '));
    expect(JSON.parse(cli.ok(['export', '--store', 'other.db']))).toMatchObject({
      actor: 'operator-2',
      data: { value: '-0.5' },
    });
  });
});
