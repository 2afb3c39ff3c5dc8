import { readFileSync, writeFileSync } from 'node:fs';
import { button, describeInBrowser, download, fill, grid, link, panel, rowsOf, shows } from './browser';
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
    expect(await panel(page, 'What it changed').locator('dl').textContent()).toBe('Price102 → 103');
    await shows(grid(panel(page, 'Figures that it moved'), 'Benchmarks'), fourPlaces(after));
    await button(page, 'Go back to just before this').click();
    await shows(page, `as known at event ${position - 1} of ${position}`);

    await link(page, 'Benchmarks').click();
    await link(grid(page, 'Benchmarks'), 'hy').click();
    const explained = panel(page, 'The level of hy on 2025-10-08');
    await shows(explained, fourPlaces(before));
    await shows(page, 'The past is on show.');
    expect(page.url()).toBe(`${url}/benchmarks/levels?benchmark=hy&knownAt=${position - 1}`);

    await button(page, 'Return to now').click();
    await shows(explained, fourPlaces(after));
    await page.getByRole('slider').click({ position: { x: 70, y: 100 } });
    await shows(panel(page, 'The level of hy on 2025-10-06'), 'base level');
    await page.keyboard.press('ArrowRight');
    await shows(panel(page, 'The level of hy on 2025-10-07'), 'price change');
    await shows(grid(page, 'Events behind it'), 'Quote recorded');
  });

  test('a level is explained in basis points and index points, and its evidence pack is one that verify accepts', async () => {
    const { tab, api, cli } = await openConsole();
    const page = await tab('auditor-1', '/audit/explain?figure=level&benchmark=hy');
    await fill(page, { Date: '8-Oct-25' });
    await shows(page, 'Read as 2025-10-08');
    await button(page, 'Explain').click();
    const { rows } = await api('auditor-1').show({ view: 'levels', keys: { benchmark: 'hy' } });
    const [, before, after] = rows.map(({ level }) => Number(level));
    expect((await rowsOf(grid(page, 'Terms'))).at(-1)).toMatchObject({
      'Basis points': `+${((after / before - 1) * 10_000).toFixed(2)}`,
      'Index points': `+${fourPlaces(after - before)}`,
    });
    await page.getByLabel('Full digits').check();
    await shows(page.locator('.headline'), rows[2].level);
    expect(Number((await rowsOf(grid(page, 'Terms'))).at(-1)['Index points'])).toBeCloseTo(after - before, 9);

    const { name, path } = await download(page, 'Evidence pack');
    expect(name).toBe('evidence_level_hy_2025-10-08.html');
    expect(cli.run(['verify', '--evidence', path])).toMatchObject({ status: 0 });
    writeFileSync(path, readFileSync(path, 'utf8').replace(rows[2].level, rows[1].level));
    expect(cli.run(['verify', '--evidence', path])).toMatchObject({ status: 1 });
  });

  test('a comparison, the log and a verification are downloaded with their stamp', async () => {
    const { tab, api } = await openConsole();
    const { position } = await api('operator-1').command(CORRECTION);
    const page = await tab('auditor-1', '/audit/compare');
    await fill(page, { View: 'quotes', Family: 'CDX.NA.HY', Series: '45', Tenor: '5Y', From: String(position - 1) });
    await button(page, 'Compare').click();
    expect(await rowsOf(grid(page, 'Differences'))).toMatchObject([
      { Date: '2025-10-08', Price: '102.0000 → 103.0000' },
    ]);
    const { head, asOf } = await api('auditor-1').verify();
    const downloaded = async (name) => readFileSync((await download(page, `Download ${name} as CSV`)).path, 'utf8');
    const stamp = `,${asOf},${position},${head}`;
    expect(await downloaded('the comparison')).toContain(stamp);

    await link(page, 'Log').click();
    expect(await downloaded('the log')).toMatch(new RegExp(`${CORRECTION.reason}.*${stamp}`));
    await page.emulateMedia({ media: 'print' });
    await shows(page, `As of ${asOf}, as known at event ${position}. Head hash ${head}.`);
    await page.emulateMedia({ media: 'screen' });

    await link(page, 'Verify').click();
    await button(page, 'Verify the ledger').click();
    await shows(panel(page, 'Result'), head);
    expect(await downloaded('the verification')).toContain(`${position},${head}`);
    await fill(page, { 'Head hash noted earlier': 'a'.repeat(64) });
    await button(page, 'Verify the ledger').click();
    await panel(page, 'Result').getByRole('alert').waitFor();
  });
});
