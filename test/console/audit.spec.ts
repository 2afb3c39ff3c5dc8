import { button, describeInBrowser, fill, grid, link, panel, rowsOf, shows } from './browser';
import { openConsole, quote } from './small-ledger';

const CORRECTION = { ...quote('2025-10-08', 103), reason: 'The vendor corrected it' };
const fourPlaces = (level) => Number(level).toFixed(4);

describeInBrowser('auditing', () => {
  test('an auditor goes back to before a correction and sees the old level', async () => {
    const { tab, api, url } = await openConsole();
    const lastLevel = async () =>
      (await api('auditor-1').show({ view: 'levels', keys: { benchmark: 'hy' } })).rows.at(-1).level;
    const before = await lastLevel();
    const { position } = await api('operator-1').command(CORRECTION);
    const after = await lastLevel();
    expect(Number(after) - Number(before)).toBeGreaterThan(0.9);

    const page = await tab('auditor-1');
    expect(await rowsOf(grid(page, 'Published, and now differs'))).toMatchObject([
      { Benchmark: 'hy', Date: '2025-10-08', Published: fourPlaces(before), Level: fourPlaces(after) },
    ]);
    await link(page, 'Audit').click();
    await page.getByRole('row', { name: CORRECTION.reason }).getByText(CORRECTION.reason).click();
    expect(await rowsOf(grid(page, 'History of this fact'))).toHaveLength(2);
    await button(page, 'Go back to just before this').click();
    await shows(page, `as known at position ${position - 1} of ${position}`);

    await link(page, 'Benchmarks').click();
    await link(grid(page, 'Benchmarks'), 'hy').click();
    const explained = panel(page, 'The level of hy on 2025-10-08');
    await shows(explained, before);
    await shows(page, 'The past is on show.');
    expect(page.url()).toBe(`${url}/benchmarks/levels?benchmark=hy&knownAt=${position - 1}`);

    await button(page, 'Return to now').click();
    await shows(explained, after);
    await page.getByRole('slider').click({ position: { x: 70, y: 100 } });
    await shows(panel(page, 'The level of hy on 2025-10-06'), 'base level');
    await page.keyboard.press('ArrowRight');
    await shows(panel(page, 'The level of hy on 2025-10-07'), 'price change');
    await shows(grid(page, 'Events behind it'), 'QuoteRecorded');
  });

  test('two points in time are compared, and the ledger is verified', async () => {
    const { tab, api } = await openConsole();
    const { position } = await api('operator-1').command(CORRECTION);
    const page = await tab('auditor-1', '/audit/compare');
    await fill(page, { View: 'quotes', Family: 'CDX.NA.HY', Series: '45', Tenor: '5Y', From: String(position - 1) });
    await button(page, 'Compare').click();
    expect(await rowsOf(grid(page, 'Differences'))).toMatchObject([{ Date: '2025-10-08', Price: '102 → 103' }]);

    await link(page, 'Verify').click();
    await button(page, 'Verify the ledger').click();
    await shows(panel(page, 'Result'), (await api('auditor-1').verify()).head);
    await fill(page, { 'Head hash noted earlier': 'a'.repeat(64) });
    await button(page, 'Verify the ledger').click();
    await panel(page, 'Result').getByRole('alert').waitFor();
  });
});
