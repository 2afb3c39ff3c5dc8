import { returnGuideValue } from '.';

const CDS = {
  date: '2021-04-29',
  maturity: '2021-12-20',
  couponDates: ['2021-03-22', '2021-06-21', '2021-09-20'],
  couponBp: 100,
  recovery: 0.4,
  swapRate: 0.02,
};

/** The guide's sums as they are printed, each survival chance found from all the periods before it. */
function asPrinted(spread) {
  const tau = [52 / 365, 91 / 365, 91 / 365];
  const z = [0, 51, 140, 230].map((days) => 1.02 ** (-days / 360));
  const p = [1];
  let [defaults, fees] = [0, 0];
  for (const [i, years] of tau.entries()) {
    const numerator =
      1.8 * (defaults + (z[i] + z[i + 1]) * p[i]) - spread * (fees + years * (z[i] + 2 * z[i + 1]) * p[i]);
    p.push(numerator / (1.8 * (z[i] + z[i + 1]) + spread * years * (4 * z[i + 1] - z[i])));
    defaults += (z[i] + z[i + 1]) * (p[i] - p[i + 1]);
    fees += years * (6 * z[i + 1] * p[i + 1] + (z[i] + 2 * z[i + 1]) * (p[i] - p[i + 1]));
  }
  return 0.3 * defaults - 0.01 * ((39 / 365) * z[1] + fees / 6);
}

describe("the total return guide's model", () => {
  it.each([-0.5, 0, 45, 100, 2500])('equals the printed sums at %d bp', (spreadBp) => {
    expect(returnGuideValue(CDS, spreadBp)).toBeCloseTo(asPrinted(spreadBp / 10_000), 14);
  });

  it('holds a whole coupon on the eve of its date, and one day of accrual on it', () => {
    const atPar = (date) => returnGuideValue({ ...CDS, date, swapRate: 0 }, 100);
    expect(atPar('2021-09-19')).toBeCloseTo((-0.01 * 91) / 365, 14);
    expect(atPar('2021-09-20')).toBeCloseTo(-0.01 / 365, 14);
  });

  it('refuses coupon dates that start too late', () => {
    expect(() => returnGuideValue({ ...CDS, date: '2021-03-01' }, 100)).toThrow(
      'couponDates must be a list that starts by',
    );
  });
});
