import { upfrontFromSpread } from '@rollbook/pricing';
import {
  CROSSOVER,
  declare,
  defaults,
  ledgerWith,
  lines,
  option,
  pollOut,
  quote,
  rate,
  trade,
} from '../testing/ledger';
import { cdsOn, correlation, marketOn, nameQuote, onFace, valuation, volatility } from './testing/market';

describe('a stale mark', () => {
  const ledger = ledgerWith(CROSSOVER, trade(), marketOn('2019-02-01'));

  it('starts on the sixth business day, when the spread is carried to the as-of date', () => {
    const at = (date) => onFace(upfrontFromSpread(cdsOn(date), 300));
    expect(valuation(ledger, '2019-02-10')).toMatchObject({ stale: false, cleanValue: at('2019-02-01'), note: null });
    expect(valuation(ledger, '2019-02-11')).toMatchObject({
      stale: true,
      cleanValue: at('2019-02-11'),
      quoteDate: '2019-02-01',
    });
  });

  it('shows in the totals, and on the agenda with the quote to enter', () => {
    expect(ledger.show('valuation-totals', {}, '2019-02-12')).toMatchObject([{ positions: 1, stale: 1, missing: 0 }]);
    expect(ledger.show('pnl', { by: 'book' }, '2019-02-12')).toMatchObject([{ stale: 1 }]);
    expect(ledger.agenda('2019-02-12').filter(({ kind }) => kind === 'stale-mark')).toMatchObject([
      { due: '2019-02-11', subject: 'iTraxx.Crossover 30 5Y', command: 'RecordQuote', fields: { date: '2019-02-12' } },
    ]);
  });

  it('is what a trade gets that keeps a polled name and then loses another', () => {
    const polled = ledgerWith(CROSSOVER, trade(), pollOut('Ash', '2019-01-21'), rate('2019-02-01')).given(
      quote('2019-02-01', { spreadBp: 300, version: 1 }),
      defaults('Birch', '2019-01-22', '2019-02-04'),
    );
    expect([valuation(polled, '2019-02-04').stale, valuation(polled, '2019-02-05').stale]).toEqual([false, true]);
  });
});

it('needs no quote on the day of maturity', () => {
  expect(valuation(ledgerWith(CROSSOVER, trade()), '2023-12-20')).toMatchObject({ markToMarket: '0.00', stale: false });
});

it('names the one input that a mark waits for, in its row and on the agenda', () => {
  const ledger = ledgerWith(CROSSOVER, trade(), quote('2019-02-01', { spreadBp: 300 }));
  const note = expect.stringContaining('EUR.SWAP.5Y is missing for 2019-02-01');
  expect(valuation(ledger, '2019-02-04')).toMatchObject({ cleanValue: null, quoteDate: '2019-02-01', note });
  expect(ledger.agenda('2019-02-04')).toContainEqual(
    expect.objectContaining({ kind: 'missing-mark', command: 'RecordFixing', detail: note }),
  );
  expect(() => ledger.explain('mark', { trade: 'T' }, '2019-02-04')).toThrow('EUR.SWAP.5Y');
});

it("marks a spun-off name from its successors' quotes, by their shares", () => {
  const ledger = ledgerWith(
    CROSSOVER,
    trade(),
    declare('Ash', '2019-01-21', 'restructuring'),
    rate('2019-02-01'),
  ).given(
    { type: 'RecordSuccession', entity: 'Ash', date: '2019-01-28', successors: ['North Works', 'South Mills'] },
    nameQuote('North Works', '2019-02-01', 400),
  );
  expect(valuation(ledger, '2019-02-01', 'T/Ash').note).toContain('quote of South Mills is missing');
  ledger.given(nameQuote('South Mills', '2019-02-01', 900));
  const [north, south] = [400, 900].map((spreadBp) => upfrontFromSpread(cdsOn('2019-02-01'), spreadBp));
  expect(valuation(ledger, '2019-02-01', 'T/Ash')).toMatchObject({
    cleanValue: onFace((north + south) / 20),
    spreadBp: '650',
  });
});

const BOOK = [
  CROSSOVER,
  trade(),
  trade({ trade: 'V', tranche: '0-10', book: 'wings' }),
  option(),
  marketOn('2019-02-01'),
  correlation('2019-02-01', 10, 40),
  volatility('2019-02-01', 12),
];

it.each([
  ['T', ['FixingRecorded', 'QuoteRecorded', 'SeriesRolled', 'TradeBooked']],
  ['V', ['BaseCorrelationRecorded', 'FixingRecorded', 'QuoteRecorded', 'SeriesRolled', 'TradeBooked']],
  ['O', ['FixingRecorded', 'OptionBooked', 'QuoteRecorded', 'SeriesRolled', 'VolatilityRecorded']],
])('explains the mark of %s by the events behind it', (id, types) => {
  const ledger = ledgerWith(...BOOK);
  const { value, sources } = ledger.explain('mark', { trade: id }, '2019-02-04');
  expect(value).toBe(valuation(ledger, '2019-02-04', id).markToMarket);
  expect(sources.map((position) => ledger.facts.event(position).type).sort()).toEqual(types);
});

describe('a preview', () => {
  const reason = 'Keyed wrongly';
  const moved = (...commands) => {
    const effect = ledgerWith(...BOOK)
      .preview(...commands)
      .find(({ view }) => view?.name === 'valuations');
    return lines(effect?.changes.map(({ after }) => after) ?? [], 'trade');
  };

  it('shows the marks that each kind of input would move, and no others', () => {
    expect(moved(marketOn('2019-02-04', 310))).toEqual(['O', 'T', 'V']);
    expect(moved({ ...rate('2019-02-01', '1.5'), reason })).toEqual(['O', 'T', 'V']);
    expect(moved({ ...correlation('2019-02-01', 10, 45), reason })).toEqual(['V']);
    expect(moved({ ...volatility('2019-02-01', 13), reason })).toEqual(['O']);
    expect(moved({ ...rate('2019-02-04'), name: 'USD.SWAP.5Y' })).toEqual([]);
  });

  it("shows what a slip of the decimal point would do to a book's value", () => {
    const ledger = ledgerWith(CROSSOVER, trade(), quote('2019-02-01', { price: '104.7' }));
    const [{ title, changes }] = ledger.preview(quote('2019-02-04', { price: '10.47' }));
    expect(title).toBe('The marks that move on 2019-02-04, by book');
    expect(changes).toMatchObject([{ before: { cleanValue: '-338400.00' }, after: { cleanValue: '6446160.00' } }]);
  });
});
