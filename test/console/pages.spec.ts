import axe from 'axe-core';
import { until } from '@test/until';
import { button, describeInBrowser, shows } from './browser';
import { openConsole, SERIES_PAGE } from './small-ledger';

const PAGES = [
  ...['/today', '/indices', '/indices/CDX.NA.HY', SERIES_PAGE, '/benchmarks', '/benchmarks/levels?benchmark=hy'],
  ...['/books', '/books/cashflows', '/books/trade?trade=T-1', '/approvals', '/views', '/today?knownAt=5'],
  ...['/close', '/books/valuations', '/books/pnl', '/books/payments', '/books/reconcile'],
  ...['/commands', '/commands/RollSeries', '/commands/credit-event', '/commands/import'],
  ...['/audit', '/audit/events/1', '/audit/compare?view=positions&from=1', '/audit/verify'],
];

/** Moves as a link would, with no new load, and waits until the page has read what it needs. */
async function visit(page, path) {
  await page.evaluate((to) => {
    history.pushState(null, '', to);
    dispatchEvent(new PopStateEvent('popstate'));
  }, path);
  await until(async () => (await page.getByRole('status', { name: 'Loading' }).count()) === 0);
}

describeInBrowser('every page', () => {
  test('at 1024 pixels, none shows a failure, spills sideways or breaks a rule of accessibility', async () => {
    const page = await (await openConsole()).tab('operator-1');
    await page.setViewportSize({ width: 1024, height: 768 });
    await page.evaluate(axe.source);
    const faults = [];
    for (const path of PAGES) {
      await visit(page, path);
      const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
      const found = violations.map(({ id, nodes }) => `${id} at ${nodes[0].html}`);
      found.push(...(await page.getByRole('alert').allTextContents()));
      if (await page.locator('.page').evaluate((each) => each.scrollWidth > each.clientWidth)) found.push('too wide');
      faults.push(...found.map((fault) => `${path}: ${fault}`));
    }
    expect(faults).toEqual([]);
  }, 300_000);

  test('the server knows every section that the console links to', async () => {
    const page = await (await openConsole()).tab('admin');
    const links = page.getByRole('navigation', { name: 'Sections' }).getByRole('link');
    await links.filter({ hasText: 'People' }).waitFor();
    for (const href of await links.evaluateAll((all) => all.map((each) => each.href))) {
      expect([href, (await fetch(href)).status]).toEqual([href, 200]);
    }
  });

  test('each view has a page, and each command a form that sends its example as declared', async () => {
    const { tab, api } = await openConsole();
    const page = await tab('admin');
    const { views, commands } = await api('admin').catalogue();
    for (const list of ['/views', '/commands']) {
      await visit(page, list);
      const text = await page.locator('.directory').innerText();
      expect(commands.map(({ type }) => type).filter((type) => type !== 'Void' && text.includes(type))).toEqual([]);
    }
    for (const { name, summary } of views) {
      await visit(page, `/views/${name}`);
      // A page puts the name of a command into words, so the summary is the same only up to the first.
      await shows(page, summary.split(/\b(?:[A-Z][a-z]+){2,}/)[0]);
    }
    const asText = (value) =>
      JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'number' ? String(each) : each)));
    for (const { type, example } of commands) {
      await visit(page, `/commands/${type}`);
      await button(page, 'Fill in an example').click();
      const [request] = await Promise.all([
        page.waitForRequest(`**/${type}?dryRun=true`),
        button(page, 'Preview').click(),
      ]);
      expect([type, request.postDataJSON()]).toEqual([type, { ...asText(example), commandId: expect.any(String) }]);
    }
  }, 300_000);
});
