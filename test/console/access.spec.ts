import { button, describeInBrowser, fill, grid, link, panel, rowsOf, shows } from './browser';
import { openConsole, SERIES, SERIES_PAGE, trade } from './small-ledger';

const sectionsOf = (page) => page.getByRole('navigation', { name: 'Sections' }).getByRole('link').allTextContents();

describeInBrowser('signing in and roles', () => {
  test('a token leaves the address at once, stays with its tab, and stops working when revoked', async () => {
    const { tab, api, url, window, tokenOf } = await openConsole();
    const [first, second] = [await tab('operator-1'), await tab('operator-2', SERIES_PAGE)];
    expect([first.url(), second.url()]).toEqual([`${url}/today`, url + SERIES_PAGE]);
    await first.reload();
    await shows(first.getByRole('banner'), 'operator-1');

    const third = await window.newPage();
    await third.goto(url + SERIES_PAGE);
    await fill(third, { Token: 'not-a-token' });
    await button(third, 'Sign in').click();
    await third.getByRole('alert').waitFor();
    await fill(third, { Token: tokenOf('auditor-1') });
    await button(third, 'Sign in').click();
    await panel(third, 'Tranche ladder').waitFor();

    const { rows } = await api('admin').show({ view: 'tokens' });
    await api('admin').command({ type: 'RevokeToken', id: rows.find(({ name }) => name === 'operator-1').token });
    await shows(first, 'Sign in to Rollbook');
    await button(second, 'Sign out').click();
    await second.reload();
    await shows(second, 'Sign in to Rollbook');
  });

  test('each role sees only what it may use', async () => {
    const { tab, url } = await openConsole();
    const operator = await tab('operator-1', '/books');
    const all = ['Today', 'Indices', 'Books', 'Benchmarks', 'Commands', 'Approvals', 'Audit', 'Views'];
    expect(await sectionsOf(operator)).toEqual(all);
    await link(operator, 'Book trade').waitFor();

    const auditor = await tab('auditor-1', '/books');
    expect(await sectionsOf(auditor)).toEqual(all.filter((section) => section !== 'Commands'));
    await grid(auditor, 'Positions').waitFor();
    expect(await link(auditor, 'Book trade').count()).toBe(0);

    const consumer = await tab('consumer-1', '/books');
    const refused = [];
    consumer.on('response', (response) => response.status() === 403 && refused.push(response.url()));
    expect(await sectionsOf(consumer)).toEqual(['Indices', 'Benchmarks', 'Views']);
    await shows(consumer, 'The consumer role may not use this page.');
    await consumer.goto(url + SERIES_PAGE);
    await shows(panel(consumer, 'Tranche ladder'), '0-15');
    await link(consumer, 'Benchmarks').click();
    await link(consumer, 'hy').click();
    expect(await rowsOf(grid(consumer, 'Published'))).toHaveLength(3);
    expect(refused).toEqual([]);
  });

  test('a name that holds HTML is shown as text', async () => {
    const name = '<img src=x onerror=alert(1)><b>Oak</b> & Co';
    const roll = { type: 'RollSeries', ...SERIES, series: 46, date: '2026-03-27', exclude: ['Elm'], include: [name] };
    const { tab } = await openConsole([roll, trade('T-2', { book: name })]);
    const page = await tab('operator-1', '/indices/CDX.NA.HY/46');
    const markup = page.locator('main img, dialog img, :text-is("Oak")');
    await shows(grid(page, 'Names in version 1'), name);
    expect(await markup.count()).toBe(0);

    await page.keyboard.press('Control+k');
    await page.keyboard.type('oak book');
    await shows(page.getByRole('option').first(), name);
    expect(await markup.count()).toBe(0);
    await page.keyboard.press('Enter');
    expect(await rowsOf(grid(page, 'Positions'))).toMatchObject([{ Trade: 'T-2', Book: name }]);
    expect(await markup.count()).toBe(0);
  });
});
