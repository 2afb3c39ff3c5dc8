import { ledgerWith, lines, read, refusalOf, roll, ROLLS } from '../../testing/importing';

const HEADINGS = 'Trade ID,Book,Instrument,Side,Notional,Trade Date';
const row = (trade, rest, side = 'Buy') => `${trade},main,CDX.NA.HY.43 5Y,${side},2000000,2024-10-15,${rest}`;
const BOOKED = {
  type: 'BookTrade',
  ...{ trade: 'OLD', book: 'main', family: 'CDX.NA.HY', series: 43, tenor: '5Y' },
  ...{ protection: 'buy', notional: 5_000_000, tradeDate: '2024-10-10', price: 104 },
};
const ledger = () => ledgerWith(ROLLS, roll('CDX.NA.HY', 43, '2024-09-27'), BOOKED);
const blotter = (headings, rows, options) =>
  read(ledger(), 'trades', lines(`${HEADINGS},${headings}`, ...rows), options);

describe('a row that is not a new index trade', () => {
  it.each([
    ['Tranche', '15-25'],
    ['Attachment,Detachment', '15%,25%'],
    ['Strategy', '15-25'],
  ])('is a tranche by its %s', async (headings, cells) => {
    const { inputs } = await blotter(`Price,${headings}`, [row('T-1', `88.5,${cells}`)]);
    expect(inputs).toMatchObject([{ type: 'BookTrade', tranche: '15-25', price: '88.5' }]);
  });

  it("is refused where unknown headings stand over a tranche's points, until they are named", async () => {
    const file = ['Price,Von,Bis', [row('T-1', '88.5,15%,25%')]];
    expect(await refusalOf(blotter(...file))).toMatch(/"Von".*"Bis".*--columns/);
    const { inputs } = await blotter(...file, { columns: { attachPct: 'Von', detachPct: 'Bis' } });
    expect(inputs).toMatchObject([{ tranche: '15-25' }]);
  });

  it.each([
    ['Status', 'Cancelled', 'Live'],
    ['Deleted', 'Y', 'N'],
    ['Product', 'Total Return Swap', 'CDS Index'],
    ['Strike', '105', ''],
  ])('is skipped where its %s has %s', async (heading, skipped, kept) => {
    const rows = [row('T-1', `104.5,${skipped}`), row('T-2', `104.5,${kept}`)];
    const { inputs, skips } = await blotter(`Price,${heading}`, rows);
    expect(inputs).toMatchObject([{ trade: 'T-2' }]);
    expect(skips).toEqual([expect.stringMatching(`^2: The column "${heading}" has`)]);
  });

  it('is skipped where a later row cancels it, and refused where the ledger has it booked', async () => {
    const rows = [row('T-1', '104.5,New'), row('T-1', '104.5,Cancel'), row('T-2', '104.5,New')];
    expect((await blotter('Price,Action', rows)).inputs).toMatchObject([{ trade: 'T-2' }]);
    expect(await refusalOf(blotter('Price,Action', [row('OLD', '104,Cancel')]))).toMatch(/OLD is booked.*Void/);
  });

  it('unwinds its trade, and only once however often the row is read', async () => {
    const file = lines(`${HEADINGS},Price,Type`, row('OLD', '104.5,Partial Termination', 'Sell'));
    const book = ledger();
    const { inputs } = await read(book, 'trades', file);
    const unwind = { type: 'UnwindTrade', trade: 'OLD', date: '2024-10-15', notional: '2000000', price: '104.5' };
    expect(inputs).toEqual([unwind]);
    const again = await read(book.given(unwind), 'trades', file);
    expect([again.inputs, again.skips]).toEqual([[], ['2: An unwind that is already recorded']]);
  });

  it('is refused where one value among many, under a harmless heading, says that it is cancelled', async () => {
    const rows = [row('T-1', '104.5,hedge'), row('T-2', '104.5,macro'), row('T-3', '104.5,cancelled')];
    expect(await refusalOf(blotter('Price,Tags', rows))).toMatch(/^unsettled-column: The column "Tags"/);
  });

  it('is refused where its description names a tranche in words', async () => {
    const refusal = await refusalOf(blotter('Price,Description', [row('T-1', '88.5,CDX HY 43 Equity')]));
    expect(refusal).toMatch(/^conflicting-cells: Line 2: The column "Description"/);
  });

  it.each(['Novation', 'Amend'])('is refused where its action is %s, which has no one meaning', async (action) => {
    const refusal = await refusalOf(blotter('Price,Action', [row('T-1', `104.5,${action}`)]));
    expect(refusal).toMatch(new RegExp(`^unsettled-column: .*"${action}".*--map`));
  });
});

describe('a comment', () => {
  const commented = (comment, options) =>
    blotter('Price,Comment', [row('T-1', `104.5,${comment}`), row('T-2', '104.5,')], options);

  it.each(['CANCELLED - wrong book', 'Booked in error', 'Partial unwind of OLD'])(
    'that says "%s" refuses its row',
    async (comment) => {
      expect(await refusalOf(commented(comment))).toMatch(/Line 2: .*may not be a new trade.*--ignore Comment/);
    },
  );

  it('can be read as the status, or ignored', async () => {
    const asStatus = await commented('Cancelled', { columns: { status: 'Comment' } });
    expect(asStatus.inputs).toMatchObject([{ trade: 'T-2' }]);
    expect((await commented('Cancelled', { ignore: ['Comment'] })).inputs).toHaveLength(2);
  });

  it('that only mentions a cancellation earns a note', async () => {
    const { inputs, notes } = await commented('Hedges the cancelled loan');
    expect(inputs).toHaveLength(2);
    expect(notes).toContainEqual(expect.stringMatching(/^Line 2 is booked as a new trade/));
  });
});

describe('an upfront in money', () => {
  const rows = [row('T-1', '"$42,500"', 'Sell')];

  it('is never taken for percent', async () => {
    expect(await refusalOf(blotter('Upfront', rows))).toMatch(/^ambiguous-unit: .*--cash-upfront/);
  });

  it.each([
    ['buyer-pays', '2.125'],
    ['book-receives', '2.125'],
    ['book-pays', '-2.125'],
  ])('is a share of the notional, for a seller where %s', async (cashUpfront, upfrontPct) => {
    expect((await blotter('Upfront', rows, { cashUpfront })).inputs).toMatchObject([{ upfrontPct }]);
  });
});

describe('a column that restates the contract', () => {
  it('is checked, and stops nothing where it agrees', async () => {
    const { inputs } = await blotter('Price,Currency,Maturity,Desk', [row('T-1', '104.5,USD,2029-12-20,Credit')]);
    expect(inputs).toMatchObject([{ trade: 'T-1', price: '104.5' }]);
  });

  it.each([
    ['Currency', 'EUR'],
    ['Maturity', '2031-12-20'],
    ['Settlement Date', '2024-11-15'],
  ])('refuses its row where the %s is %s', async (heading, cell) => {
    const refusal = await refusalOf(blotter(`Price,${heading}`, [row('T-1', `104.5,${cell}`)]));
    expect(refusal).toMatch(`Line 2: The column "${heading}" has "${cell}"`);
  });
});

describe('a column of levels beside one that says what each is', () => {
  it.each([
    ['Spread (%)', ['3.5,Spread', '104.5,Price']],
    ['Spread (bp)', ['350,Spread', '104.5,Price']],
    ['Price (%)', ['350,Spread', '104.5,Price']],
    ['Price (fraction)', ['350,Spread', '1.045,Price']],
  ])('takes the unit of the heading %s for levels of that kind', async (heading, [spread, price]) => {
    const { inputs } = await blotter(`${heading},Quote Type`, [row('T-1', spread), row('T-2', price)]);
    expect(inputs).toMatchObject([{ spreadBp: '350' }, { price: '104.5' }]);
  });
});
