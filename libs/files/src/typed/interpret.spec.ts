import {
  day,
  decimal,
  either,
  keyed,
  list,
  nested,
  Optional,
  schemaOf,
  tenor,
  text,
  whole,
} from '@rollbook/declarations';
import { interpretTyped } from './interpret';

class Member {
  @Optional(decimal(), '') weightPct;
}

class Sample {
  @Optional(day(), '') date;
  @Optional(text(), '') knownAt;
  @Optional(text(), '') book;
  @Optional(decimal(), '') notional;
  @Optional(decimal(), '') price;
  @Optional(decimal(), '') recoveryPct;
  @Optional(decimal(), '') spreadBp;
  @Optional(whole(), '') series;
  @Optional(whole(), '') version;
  @Optional(text({ picker: 'family' }), '') family;
  @Optional(either(decimal(), keyed(tenor(), decimal())), '') couponBp;
  @Optional(list(either(text(), nested(Member))), '') members;
}

const interpret = (input, families = ['iTraxx.Crossover']) =>
  interpretTyped(schemaOf(Sample), input, { today: '2024-03-01', families });

describe('what people type', () => {
  it.each([
    ['notional', '10,000,000', '10000000'],
    ['notional', '500,000', '500000'],
    ['notional', '10.000.000,50', '10000000.5'],
    ['notional', '10mm', '10000000'],
    ['notional', '2.5 MM', '2500000'],
    ['notional', '750k', '750000'],
    ['price', '104,742', '104.742'],
    ['recoveryPct', '21%', '21'],
    ['spreadBp', '57.5bp', '57.5'],
    ['spreadBp', '1%', '100'],
    ['date', '15-Apr-24', '2024-04-15'],
    ['date', '15/04/2024', '2024-04-15'],
    ['date', '15/04/24', '2024-04-15'],
    ['date', '04/04/2024', '2024-04-04'],
    ['notional', '1.5bn', '1500000000'],
    ['date', 'Today', '2024-03-01'],
    ['knownAt', 'yesterday', '2024-02-29'],
    ['series', 'S42', '42'],
    ['version', 'v3', '3'],
    ['family', 'xover', 'iTraxx.Crossover'],
  ])('takes %s %s for %s, and says so', (field, typed, value) => {
    expect(interpret({ [field]: typed })).toEqual({
      fields: { [field]: value },
      understood: [{ field, typed, value }],
    });
  });

  it.each([
    ['notional', '500.000'],
    ['notional', '5%'],
    ['notional', '$10mm'],
    ['notional', 'EUR 5,000,000'],
    ['spreadBp', '10mm'],
    ['date', '2024-04-15'],
    ['date', '31-Apr-24'],
    ['knownAt', '45397'],
    ['knownAt', '2024-04-15T17:00:00Z'],
    ['book', 'today'],
    ['unknown', '10mm'],
  ])('leaves %s %s to its field', (field, typed) => {
    expect(interpret({ [field]: typed })).toEqual({ fields: { [field]: typed }, understood: [] });
  });

  it('refuses every value that has two meanings, and gives both', () => {
    expect(() => interpret({ date: '03/04/2024', spreadBp: '1,250' })).toThrow(
      /"03\/04\/2024" could be 2024-04-03 or 2024-03-04.*"1,250" could be 1250 or 1.25/,
    );
  });

  it('doubts a date that would be nearer to today with its year first', () => {
    expect(() => interpret({ date: '24/04/15' })).toThrow('could be 2015-04-24 or 2024-04-15');
  });

  it("prefers a ledger's own family to a nickname", () => {
    expect(interpret({ family: 'main' }, ['Main']).fields).toEqual({ family: 'main' });
  });

  it('reads inside lists and tables, each value in its own unit', () => {
    expect(interpret({ couponBp: { '5Y': '5%' }, members: ['5%', { weightPct: '5%' }] }).fields).toEqual({
      couponBp: { '5Y': '500' },
      members: ['5%', { weightPct: '5' }],
    });
  });
});
