import { join } from 'node:path';
import { importFile } from '@rollbook/back-office';
import { Cli } from '@test/cli';
import { openOffice } from '@test/office';
import { lines, refusalOf, ROLLS } from '../../libs/files/src/testing/importing';

const OPERATOR = { name: 'operator-1', role: 'operator' };
const ESTR = lines('date,ESTR', '2024-04-02,3.111', '2024-04-03,3.222');
const sample = (name) => join(__dirname, 'samples', name);

async function officeWithRolls() {
  const office = await openOffice();
  await office.applyFile(ROLLS);
  const run = (kind, text, { dryRun = false, as = OPERATOR, ...options } = {}) =>
    importFile(office.backOffice, as, { kind, bytes: Buffer.from(text), options, dryRun });
  const estr = async () => (await office.rows('fixings', { name: 'ESTR' })).map(({ value }) => value);
  const length = async () => (await office.envelopes()).length;
  return { ...office, run, estr, length };
}

describe('importFile', () => {
  it('reports a dry run, and writes nothing', async () => {
    const { run, length } = await officeWithRolls();
    expect(await run('fixings', ESTR, { dryRun: true })).toMatchObject({
      status: 'previewed',
      counts: { commands: 2, events: 2, corrections: 0 },
      file: { rows: 2, read: [{ subject: 'ESTR', count: 2, from: '2024-04-02', to: '2024-04-03' }], skipped: [] },
    });
    expect(await length()).toBe(ROLLS.length);
  });

  it('adds nothing for the same file, and only what is new in a longer one', async () => {
    const { run, length } = await officeWithRolls();
    await run('fixings', ESTR);
    expect(await run('fixings', ESTR)).toMatchObject({ repeated: true });
    expect((await run('fixings', `${ESTR}2024-04-04,3.333`)).counts).toEqual({
      commands: 3,
      events: 1,
      corrections: 0,
    });
    expect(await length()).toBe(ROLLS.length + 3);
  });

  it('takes a changed value as a correction, which needs a reason', async () => {
    const { run, estr } = await officeWithRolls();
    await run('fixings', ESTR);
    const changed = `${ESTR.replace('3.222', '3.25')}2024-04-04,3.333`;
    expect(await refusalOf(run('fixings', changed))).toMatch(/^reason-required: Line 3: .*3\.222 \(not 3\.25\)/);
    expect(await estr()).toEqual(['3.111', '3.222']);
    expect((await run('fixings', changed, { reason: 'Republished' })).counts).toMatchObject({
      events: 2,
      corrections: 1,
    });
    expect(await estr()).toEqual(['3.111', '3.25', '3.333']);
  });

  it('lists unreadable rows together with those that the ledger refuses, and writes none', async () => {
    const { run, estr } = await officeWithRolls();
    await run('fixings', ESTR);
    const file = lines('date,ESTR', '2024-02-30,3', '2024-04-03,3.25', '2024-04-04,3.333', '2024-04-05,high');
    const refusal = await run('fixings', file).catch((error) => error);
    expect(refusal.code).toBe('bad-rows');
    expect(refusal.problems.map(({ line }) => line)).toEqual([2, 3, 5]);
    expect(refusal.message).toMatch(/3 bad rows:\nLine 2: .*2024-02-30.*\nLine 3: .*reason.*\nLine 5: .*"high"/);
    expect(await estr()).toEqual(['3.111', '3.222']);
  });

  it('becomes a proposal under four eyes', async () => {
    const { run, issue, as, estr } = await officeWithRolls();
    await issue({ type: 'SetApprovalPolicy', commands: ['RecordFixing'] });
    expect(await run('fixings', ESTR)).toMatchObject({ status: 'proposed', proposal: 1 });
    await as('operator-2').issue({ type: 'ApproveProposal', proposal: 1 });
    expect(await estr()).toEqual(['3.111', '3.222']);
  });

  it('refuses a role that may not write, an unknown kind and an unknown option', async () => {
    const { run } = await officeWithRolls();
    expect(await refusalOf(run('fixings', '', { as: { name: 'auditor-1', role: 'auditor' } }))).toMatch(/^forbidden/);
    expect(await refusalOf(run('rates', ESTR))).toMatch(/kind must be quotes, fixings, annex, auctions, trades, /);
    expect(await refusalOf(run('fixings', ESTR, { colum: 'ESTR' }))).toMatch(/Did you mean column/);
  });
});

describe('the command line', () => {
  it('imports a workbook, and says what it read and skipped', () => {
    const cli = new Cli();
    cli.apply(ROLLS);
    const { status, stdout, stderr } = cli.run(['import', 'quotes', sample('percent-cells.xlsx')]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/CDX.NA.IG 42 5Y +2 +2024-04-02 +2024-04-15/);
    expect(stderr).toMatch(/Read 3 rows of the sheet History\.\nSkipped 1 \(line 5\)\. No value\.\nRecorded 2 events/);
  });

  it('refuses ambiguous dates with the flag that settles them', () => {
    const cli = new Cli();
    const args = ['import', 'fixings', cli.file('rates.csv', 'Date;Rate\n01/02/2024;3,9'), '--name', 'ESTR'];
    expect(cli.run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining('--date-order day-first') });
    cli.ok([...args, '--date-order', 'day-first']);
    expect(cli.json(['show', 'fixings', '--name', 'ESTR'])).toMatchObject([{ date: '2024-02-01', value: '3.9' }]);
  });

  it('prices a file on its rates or on a curve', () => {
    const cli = new Cli();
    const [flat] = cli.json(['price', sample('prices.csv')]);
    expect(flat).toMatchObject({ clean_upfront: '-0.076036632738', accrued_days: 51, rate: '0.004' });
    const [onCurve] = cli.json(['price', sample('prices.csv'), '--curve', sample('curve.csv')]);
    expect(onCurve.rate).toBeNull();
    expect(Number(onCurve.rpv01)).toBeLessThan(Number(flat.rpv01));
  });
});
