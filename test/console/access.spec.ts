import { spawnProvider } from '@test/oidc';
import { button, describeInBrowser, fill, grid, link, panel, rowsOf, shows } from './browser';
import { openConsole, SERIES, SERIES_PAGE, trade } from './small-ledger';

const sectionsOf = (page) => page.getByRole('navigation', { name: 'Sections' }).getByRole('link').allTextContents();

describeInBrowser('signing in and roles', () => {
  test('a token leaves the address at once, stays with its tab, and stops working when revoked', async () => {
    const { tab, api, url, tokenOf } = await openConsole();
    const [first, second] = [await tab('operator-1'), await tab('operator-2', SERIES_PAGE)];
    expect([first.url(), second.url()]).toEqual([`${url}/today`, url + SERIES_PAGE]);
    await first.reload();
    await shows(first.getByRole('banner'), 'operator-1');

    const { rows } = await api('admin').show({ view: 'tokens' });
    await api('admin').command({ type: 'RevokeToken', id: rows.find(({ name }) => name === 'operator-1').token });
    await shows(first, 'Sign in to Rollbook');
    await button(second, 'Sign out').click();
    await second.reload();
    await fill(second, { Token: 'not-a-token' });
    await button(second, 'Sign in').click();
    await second.getByRole('alert').waitFor();
    await fill(second, { Token: tokenOf('auditor-1') });
    await button(second, 'Sign in').click();
    await panel(second, 'Tranche ladder').waitFor();
  });

  test('someone signs in at the provider, a new tab is signed in too, a token is renewed, and both sign out', async () => {
    const { issuer, settings } = await spawnProvider();
    const flags = Object.entries(settings).flatMap(([name, value]) => [
      `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
      value,
    ]);
    const { url, window } = await openConsole([], flags);
    const grants = [];
    window.on('request', (request) => request.url() === `${issuer}/token` && grants.push(request.postDataJSON()));
    const signIn = async (page, name) => {
      await button(page, 'Sign in with your organisation').click();
      await fill(page, { Name: name });
      await button(page, 'Continue').click();
    };

    const first = await window.newPage();
    await first.goto(`${url}/sign-in?code=stale&state=unknown`);
    await shows(first, 'it was not begun in this tab');
    await first.goto(`${url}${SERIES_PAGE}?asOf=2025-10-08`);
    await signIn(first, 'auditor-7');
    await shows(first.getByRole('banner'), 'auditor-7');
    expect(first.url()).toBe(`${url}${SERIES_PAGE}?asOf=2025-10-08`);
    expect(grants).toMatchObject([{ grant_type: 'authorization_code', code_verifier: expect.any(String) }]);

    const second = await window.newPage();
    await second.goto(`${url}/audit`);
    await grid(second, 'Events').waitFor();
    await window.clock.setSystemTime(Date.now() + 9 * 60_000);
    await link(second, 'Views').click();
    await link(second, /^Families/).click();
    await grid(second, 'Families').waitFor();
    await link(first, 'Audit').click();
    await grid(first, 'Events').waitFor();
    expect(grants.map((grant) => grant.grant_type)).toEqual(['authorization_code', 'refresh_token']);

    await button(second, 'Sign out').click();
    await signIn(first, 'visitor-1');
    await shows(first, 'claim must hold');
    await button(first, 'Sign in as someone else').click();
    await signIn(first, 'operator-7');
    await shows(first.getByRole('banner'), 'operator-7');
  });

  test('an admin adds a person, who signs in by the link, and then removes them', async () => {
    const { tab, api, window } = await openConsole();
    const page = await tab('admin', '/people');
    await button(page, 'Add a person').click();
    await fill(page, { Name: 'auditor-2', Role: 'auditor', 'Expires at': '15-Apr-2099' });
    await button(page, 'Make their token').click();
    const address = await page.getByLabel('Sign-in link').inputValue();
    await button(page, 'Close').click();
    const { rows } = await api('admin').show({ view: 'tokens' });
    expect(rows.at(-1)).toMatchObject({ name: 'auditor-2', role: 'auditor', expiresAt: '2099-04-15T23:59:59.000Z' });

    const theirs = await window.newPage();
    await theirs.goto(address);
    await shows(theirs.getByRole('banner'), 'auditor-2');
    await button(page, 'Remove auditor-2').click();
    await button(page, 'Revoke their token').click();
    await shows(theirs, 'Sign in to Rollbook');
    expect(await rowsOf(grid(page, 'Removed or expired'))).toMatchObject([{ Name: 'auditor-2' }]);
  });

  test('each role sees only what it may use', async () => {
    const { tab, url } = await openConsole();
    const operator = await tab('operator-1', '/books');
    const all = ['Today', 'Close the day', 'Indices', 'Books', 'Benchmarks', 'Commands', 'Approvals', 'Audit', 'Views'];
    expect(await sectionsOf(operator)).toEqual(all);
    await link(operator, 'Book trade').waitFor();

    const auditor = await tab('auditor-1', '/books');
    expect(await sectionsOf(auditor)).toEqual(
      all.filter((section) => !['Close the day', 'Commands'].includes(section)),
    );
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
