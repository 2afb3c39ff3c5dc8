import { button, describeInBrowser, fill, grid, link, panel, rowsOf, shows } from './browser';
import { openConsole, SERIES, SERIES_PAGE } from './small-ledger';

const DEFAULT = [
  { type: 'DeclareCreditEvent', entity: 'Alder', kind: 'bankruptcy', determinationDate: '2025-10-14' },
  { type: 'SetAuctionRecovery', entity: 'Alder', auctionDate: '2025-11-12', recoveryPct: 40 },
  { type: 'AnnounceVersion', ...SERIES, version: 4, entities: ['Alder'], annexDate: '2025-11-13' },
];

describeInBrowser('series and names', () => {
  test('a series shows its quotes and announced versions, and a name its series, events, exposure and cash', async () => {
    const { tab, url } = await openConsole(DEFAULT);
    const page = await tab('operator-1', SERIES_PAGE);
    await shows(panel(page, 'Versions').getByRole('button', { name: 'Version 4' }), 'announced');
    await link(page, 'Birch').click();
    expect(await rowsOf(grid(page, 'Exposure if it defaulted'))).toMatchObject([
      { Book: 'hedges', 'Net notional': '1,000,000.00' },
    ]);
    await page.goBack();

    await link(page, 'Quotes').click();
    await page.getByRole('slider').press('Home');
    await shows(panel(page, '5Y price'), /2025-10-06 .* 100\.0000/);
    await link(grid(page, 'Quotes').getByRole('row', { name: '2025-10-07' }), 'Correct').click();
    expect(await page.getByLabel('Price', { exact: true }).inputValue()).toBe('101');
    await page.goBack();

    await link(page, 'Version details').click();
    await link(grid(page, 'Version details'), 'Alder').click();
    expect(await rowsOf(grid(page, 'Series'))).toMatchObject([
      { Series: '45', Status: 'removed', Version: '4', Factor: '0.900000' },
    ]);
    await link(grid(page, 'Credit events'), 'Auction').click();
    expect(await page.getByLabel('Recovery', { exact: true }).inputValue()).toBe('40');

    // On the day of the auction, the version and the cash have yet to come.
    await page.goto(`${url}/commands/credit-event?entity=Alder&step=check&asOf=2025-11-12`);
    expect(await rowsOf(grid(page, 'Versions'))).toMatchObject([{ Version: '4', Effective: '2025-11-13' }]);
    expect(await rowsOf(grid(page, 'Cash'))).toContainEqual(
      expect.objectContaining({ Trade: 'T-1', Kind: 'protection', Amount: '600,000.00' }),
    );
  });

  test("a draft's ticked names are excluded together, and an exclusion can be undone", async () => {
    const { tab, api } = await openConsole([{ type: 'DraftSeries', ...SERIES, series: 46 }]);
    const page = await tab('operator-1', '/commands/roll?family=CDX.NA.HY&series=46&step=ExcludeName');
    for (const name of ['Elm', 'Fir']) await page.getByLabel(`Tick ${name}`).check();
    await button(page, 'Exclude…').click();
    await fill(page, { Ground: 'rating' });
    await button(page, 'Preview').click();
    await button(page, 'Record').click();
    await shows(page, 'Recorded:');
    await button(page, 'Close').click();
    const { rows } = await api('operator-1').show({ view: 'draft-names', keys: { ...SERIES, series: 46 } });
    const excluded = rows.filter(({ inSeries }) => !inSeries);
    expect(excluded).toMatchObject([
      { entity: 'Elm', ground: 'rating' },
      { entity: 'Fir', ground: 'rating' },
    ]);
    await link(page.getByRole('row', { name: 'Fir' }), 'Undo the exclusion').click();
    expect(page.url()).toMatch(new RegExp(`/commands/Void\\?position=${excluded[1].position}$`));
  });
});
