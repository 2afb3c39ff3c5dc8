import { button, describeInBrowser, drop, fill, grid, link, panel, rowsOf, shows } from './browser';
import { openConsole } from './small-ledger';

const UNWIND = '/commands/UnwindTrade?trade=T-1&date=2025-10-08&price=101&notional=1000000';
const faceOpen = async (client) => (await client.show({ view: 'positions' })).rows[0].notional;

describeInBrowser('commands', () => {
  test('a fault shows beside its field, and a preview goes stale when the form changes', async () => {
    const { tab, api } = await openConsole();
    const page = await tab('operator-1', UNWIND);
    await fill(page, { Date: '2025-02-30' });
    await button(page, 'Preview').click();
    await page.getByRole('textbox', { name: 'Date', description: /must be a real date/ }).waitFor();

    await fill(page, { Date: '2025-10-08' });
    await button(page, 'Preview').click();
    await shows(page, 'Nothing is written yet.');
    await fill(page, { Notional: '2000000' });
    await shows(page, 'The form has changed since this preview.');
    expect(await button(page, 'Record').isDisabled()).toBe(true);
    expect(await faceOpen(api('operator-1'))).toBe('10000000.00');

    await button(page, 'Preview again').click();
    await button(page, 'Record').click();
    await shows(page, 'Recorded: 1 event');
    expect(await faceOpen(api('operator-1'))).toBe('8000000.00');
  });

  test('a command whose answer was lost is recorded once, however often it is tried', async () => {
    const { tab, api } = await openConsole();
    const page = await tab('operator-1', UNWIND);
    await button(page, 'Preview').click();
    await shows(page, 'Nothing is written yet.');
    await page.route('**/UnwindTrade?dryRun=false', (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await button(page, 'Record').click();
    await shows(page, 'It may or may not have been recorded.');
    await button(page, 'Try again').click();
    await shows(page, 'Already recorded');
    expect(await faceOpen(api('operator-1'))).toBe('9000000.00');
  });

  test.each([
    ['Void', 0],
    ['RecordFixing', 1],
  ])('the form of %s marks its reason as optional %i times', async (type, count) => {
    const page = await (await openConsole()).tab('operator-1', `/commands/${type}`);
    await button(page, 'Preview').waitFor();
    expect(await page.getByText(/^Reason\s*optional$/).count()).toBe(count);
  });

  test('nothing can be written while the past is on show', async () => {
    const page = await (await openConsole()).tab('operator-1', UNWIND);
    await button(page, 'Preview').click();
    await shows(page, 'Nothing is written yet.');
    await page.keyboard.press('t');
    await fill(page, { 'Known at': '9999' });
    await button(page, 'Apply').click();
    await shows(page.getByRole('dialog'), 'but the log ends at');
    await fill(page, { 'Known at': '3' });
    await button(page, 'Apply').click();
    await shows(page, 'Nothing can be written while the past is on show.');
    expect([await button(page, 'Preview').isDisabled(), await button(page, 'Record').isDisabled()]).toEqual([
      true,
      true,
    ]);
  });

  test('a series is rolled through its guide, with a coupon for each tenor', async () => {
    const { tab } = await openConsole();
    const page = await tab('operator-1', '/commands/roll');
    const enter = async (step, fields) => {
      await page.getByRole('list', { name: 'Steps' }).getByRole('button', { name: step }).click();
      await fill(page, fields);
    };
    const record = async () => {
      await button(page, 'Preview').click();
      await button(page, 'Record').click();
      await shows(page, 'Recorded:');
    };
    await grid(page, 'Families').getByText('CDX.NA.HY', { exact: true }).first().click();
    await record();
    await enter('Exclude', {});
    await page.getByLabel('Tick Elm').check();
    await button(page, 'Exclude…').click();
    await fill(page, { Ground: 'liquidity' });
    await record();
    await button(page, 'Close').click();
    await enter('Include', { Entity: 'Maple' });
    await record();
    await enter('Launch', {});
    await button(page, 'Add to Tenors').click();
    await fill(page, { 'Tenors 1': '5Y' });
    await button(page, 'Coupon in detail').click();
    await fill(page.getByRole('group', { name: 'Coupon 1' }), { Key: '5Y', Value: '300' });
    await record();

    await link(page, 'CDX.NA.HY 46').click();
    await shows(page, '300 bp');
    await link(page, 'Changes at the roll').click();
    expect(await rowsOf(grid(page, 'Changes at the roll'))).toMatchObject([
      { Name: 'Elm', Change: 'excluded', Ground: 'liquidity' },
      { Name: 'Maple', Change: 'included' },
    ]);
  });

  test("the number of a family's first series is left to the operator", async () => {
    const page = await (await openConsole()).tab('operator-1', '/commands/roll');
    await grid(page, 'Families').getByText('CDX.EM', { exact: true }).click();
    await button(page, 'Preview').waitFor();
    expect(page.url()).toMatch(/\/commands\/RollSeries\?family=CDX\.EM$/);
  });

  test('a preview shows a value whose digits are in its date too', async () => {
    const page = await (
      await openConsole()
    ).tab('operator-1', '/commands/RecordFixing?name=SOFR&date=2025-10-06&value=2');
    await button(page, 'Preview').click();
    expect(await rowsOf(grid(page, 'Events'))).toMatchObject([{ Detail: 'Value 2' }]);
  });

  test('a file that is dropped in is previewed, and recorded only on request', async () => {
    const { tab, api } = await openConsole();
    const page = await tab('operator-1', '/commands/import?kind=fixings');
    const fixings = async () =>
      (await api('operator-1').show({ view: 'fixings' })).rows.filter(({ name }) => name === 'SOFR');
    await drop(page, 'rates.csv', 'date,SOFR\n2025-10-06,4.15\n2025-10-07,four\n');
    await shows(panel(page, 'Preview').getByRole('alert'), 'Line 3');

    await drop(page, 'rates.csv', 'date,SOFR\n2025-10-06,4.15\n2025-10-07,4.14\n');
    await shows(panel(page, 'Preview'), 'SOFR: 2 values, from 2025-10-06 to 2025-10-07');
    expect(await fixings()).toEqual([]);
    await button(page, 'Record').click();
    await shows(page, 'Recorded: 2 events');
    expect(await fixings()).toMatchObject([{ value: '4.15' }, { value: '4.14' }]);
  });
});
