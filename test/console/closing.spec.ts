import { Cli } from '@test/cli';
import { names } from '@test/office';
import { spawnServer } from '@test/server';
import { button, describeInBrowser, drop, fill, grid, link, openWindow, panel, shows } from './browser';
import { openConsole } from './small-ledger';

const inputsOf = (page) => panel(page, 'Missing inputs').getByRole('textbox');

/** Counts the clicks that a page gets from now on. */
async function countClicks(page) {
  let clicks = 0;
  await page.exposeFunction('noteClick', () => clicks++);
  await page.evaluate('addEventListener("click", () => noteClick(), { capture: true })');
  return () => clicks;
}

async function previewAndRecord(page) {
  await button(page, 'Preview').click();
  await button(page, 'Record').click();
  await shows(page, /^Recorded/);
}

describeInBrowser('closing the day', () => {
  test('from Today, a day is typed in, previewed and published within five clicks', async () => {
    const { tab, api } = await openConsole();
    const published = async () =>
      (await api('auditor-1').show({ view: 'published-levels', keys: { benchmark: 'hy' } })).rows;
    const page = await tab('operator-1', '/today');
    const clicks = await countClicks(page);
    await link(grid(page, 'Agenda').getByRole('row', { name: '2025-10-09' }), 'Enter inputs')
      .first()
      .click();

    const inputs = inputsOf(page);
    await inputs.first().waitFor();
    await page.keyboard.type('10.25');
    await shows(panel(page, 'Missing inputs'), /10\.25.*102|102.*10\.25/);
    await inputs.first().fill('102.5');
    for (let row = 1; row < (await inputs.count()); row++) {
      await page.keyboard.press('Enter');
      const isRate = (await inputs.nth(row).getAttribute('aria-label')).includes('SWAP');
      await page.keyboard.type(isRate ? '3.5' : '102.5');
    }
    await shows(panel(page, 'Publish'), 'publishes 1 benchmark');
    const previewed = await panel(page, 'Levels').locator('ins').textContent();
    expect(await published()).toHaveLength(3);

    await button(page, 'Publish all').click();
    await shows(panel(page, 'Publish'), /^Recorded/);
    const last = (await published()).at(-1);
    expect([last.date, Number(last.level).toFixed(4)]).toEqual(['2025-10-09', previewed]);
    expect(clicks()).toBeGreaterThan(0);
    expect(clicks()).toBeLessThanOrEqual(5);
  });

  test('an empty ledger is led step by step to its first publication', async () => {
    const cli = new Cli();
    const token = cli.ok(['token', 'create', '--name', 'operator-1', '--role', 'operator']).trim();
    const [server, window] = await Promise.all([spawnServer(cli.env), openWindow()]);
    const page = await window.newPage();
    await page.goto(`${server.url}/today#token=${token}`);
    const steps = panel(page, 'Steps to a live book');
    const backToSteps = async (done) => {
      await link(page.getByRole('navigation'), 'Today').first().click();
      await shows(steps, `${done} of 5 done`);
    };
    await shows(steps, '0 of 5 done');

    await link(steps, 'Import an annex').click();
    const lines = names('Name', 100).map((name) => `CDX.NA.HY,45,1,2025-09-29,${name},1\n`);
    await drop(page, 'annex.csv', `Index,Series,Version,Effective Date,Reference Entity,Weight %\n${lines.join('')}`);
    await button(page, 'Record').click();
    await shows(page, /^Recorded/);
    await backToSteps(1);

    await link(steps, 'Define a benchmark').click();
    await fill(page, { Benchmark: 'hy', 'Base date': '2025-10-06' });
    await previewAndRecord(page);
    await backToSteps(2);

    await link(steps, 'Enter them').click();
    await page.getByLabel(/^CDX\.NA\.HY/).fill('101');
    await page.getByLabel(/SWAP/).fill('3.5');
    await shows(panel(page, 'Publish'), 'records 2 inputs and publishes 1 benchmark');
    await button(page, 'Publish all').click();
    await shows(panel(page, 'Publish'), /^Recorded/);
    expect(cli.json(['show', 'published-levels', '--benchmark', 'hy'])).toMatchObject([{ date: '2025-10-06' }]);
  });
});
