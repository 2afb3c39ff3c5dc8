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
