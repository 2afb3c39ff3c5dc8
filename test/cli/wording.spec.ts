import { Cli, jsonLines } from '@test/cli';

const TRADE = '--trade T-1 --book main --family CDX.NA.IG --series 42 --tenor 5Y --protection buy'.split(' ');

describe('the terminal', () => {
  it('names every missing flag at once', () => {
    const { status, stderr } = new Cli().run(['book-trade', ...TRADE]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('--notional and --trade-date are missing.')]);
  });

  it.each([
    [['show', 'cash'], 'rollbook show cashflows'],
    [['RollSeries'], 'rollbook roll-series'],
    [['positions'], 'rollbook show positions'],
    [['zzzz'], '"rollbook --help" lists them all'],
  ])('answers %j with what is near', (args, near) => {
    expect(new Cli().run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(near) });
  });

  it('names flags as they are typed, and leaves what the user typed alone', () => {
    const { stderr } = new Cli().run(['book-trade', ...TRADE, '--notional', '0', '--trade-date', 'tradeDate']);
    expect(stderr).toMatch(/--notional must be .* --trade-date must be .* not "tradeDate"/);
  });

  it('names a subcommand for flags, and a command for a file of commands', () => {
    const cli = new Cli();
    const quote = { type: 'RecordQuote', family: 'CDX.NA.IG', series: 42, tenor: '5Y', date: '2024-05-01', price: 99 };
    const flags = ['record-quote', ...TRADE.slice(4, 10), '--date', '2024-05-01', '--price', '99'];
    expect(cli.run(flags).stderr).toContain('roll-series');
    expect(cli.run(['apply', '-'], { input: jsonLines([quote]) }).stderr).toContain('RollSeries');
  });

  it('fits a table to COLUMNS, and leaves CSV as it is', () => {
    const cli = new Cli();
    cli.ok(['record-fixing', '--name', 'ESTR', '--date', '2024-05-01', '--value', '3.9']);
    const widest = (...flags) =>
      Math.max(
        ...cli
          .ok(['show', 'families', ...flags], { env: { COLUMNS: '60' } })
          .split('\n')
          .map(({ length }) => length),
      );
    expect(widest()).toBeLessThanOrEqual(60);
    expect(widest('--format', 'csv')).toBeGreaterThan(60);
  });
});

describe('a flag', () => {
  it('takes a value as people write it, and says how it was read', () => {
    const cli = new Cli();
    const roll = ['roll-series', '--family', 'xover', '--series', 'S42', '--date', '20-Sep-24', '--size', '1'];
    const { stderr } = cli.run([...roll, '--constituents', 'Acme Corp', '--coupon-bp', '5%']);
    expect(stderr).toContain('--family xover is read as iTraxx.Crossover.');
    expect(cli.json(['show', 'tenors', '--family', 'xover', '--series', '42', '--as-of', 'today'])).toContainEqual(
      expect.objectContaining({ maturity: '2029-12-20', couponBp: '500' }),
    );
  });

  it("means the ledger's own family by a name that is also a nickname", () => {
    const cli = new Cli();
    cli.apply([{ type: 'DefineFamily', family: 'Main', like: 'CDX.NA.IG' }]);
    expect(cli.run(['show', 'tenors', '--family', 'main', '--series', '1']).stderr).toContain('Main series 1');
  });
});
