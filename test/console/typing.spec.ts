import { button, describeInBrowser, fill, grid, rowsOf, shows } from './browser';
import { openConsole } from './small-ledger';

describeInBrowser('what people type', () => {
  test('a form says how it reads each value, records just that, and refuses a value with two meanings', async () => {
    const roll = {
      type: 'RollSeries',
      family: 'iTraxx.Crossover',
      series: 41,
      date: '2024-03-20',
      size: 2,
      constituents: ['Oak', 'Yew'],
    };
    const { tab, api, url } = await openConsole([roll]);
    const page = await tab('operator-1', '/commands/RecordQuote');
    await fill(page, { Family: 'xover', Series: 'S41', Tenor: '5Y', Date: '04/05/2024', Spread: '357.5bp' });
    for (const echo of ['Read as iTraxx.Crossover', 'Read as 41', 'Read as 357.5 bp']) await shows(page, echo);
    await page.getByRole('textbox', { name: 'Date', description: /could be 2024-0.-0. or 2024-0.-0./ }).waitFor();
    await button(page, 'Preview').click();
    await shows(page.getByRole('alert'), 'Mend these fields, then preview again: Date');

    await fill(page, { Date: '15-Apr-24' });
    await button(page, 'Preview').click();
    await button(page, 'Record').click();
    await shows(page, 'Recorded: 1 event');
    const keys = { family: 'iTraxx.Crossover', series: 41, tenor: '5Y' };
    const { rows } = await api('operator-1').show({ view: 'quotes', keys });
    expect(rows).toMatchObject([{ date: '2024-04-15', spreadBp: '357.5' }]);

    await page.goto(`${url}/commands/UnwindTrade`);
    await fill(page, { Notional: '10mm' });
    await shows(page, 'Read as 10,000,000');

    await page.goto(`${url}/views/quotes`);
    await fill(page, { Family: 'xover', Series: 's41', Tenor: '5Y' });
    await button(page, 'Show').click();
    expect(await rowsOf(grid(page, 'Quotes'))).toMatchObject([{ 'Spread bp': '357.50' }]);
    await page.keyboard.press('t');
    await fill(page, { 'As of': '12 Apr 2024' });
    await button(page, 'Apply').click();
    await shows(page, 'As of 2024-04-12');
    expect(page.url()).toBe(`${url}/views/quotes?family=iTraxx.Crossover&series=41&tenor=5Y&asOf=2024-04-12`);
  });
});
