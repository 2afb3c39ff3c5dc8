import { getMetadataStorage } from 'class-validator';
import { either, keyed, list, nested } from './composites';
import { Field, Optional, schemaOf } from './field';
import { exactlyOneOf, readFields } from './read-fields';
import { choice, day, decimal, tenor, text, whole } from './scalars';

class Member {
  @Field(text(), 'Its name.') entity;
  @Optional(decimal({ above: 0 }), 'Its weight.') weightPct;
}

class Dated {
  @Field(day(), 'The day.') date;
}

class Sample extends Dated {
  @Optional(decimal({ above: 0 }), 'The face.') notional;
  @Optional(whole({ min: 1 }), 'The series.') series;
  @Optional(choice(['buy', 'sell']), 'The side.') protection;
  @Optional(list(either(text(), nested(Member))), 'The names.') members;
  @Optional(either(decimal(), keyed(tenor(), decimal())), 'The coupon.') couponBp;
}

const read = (input) => ({ ...readFields(Sample, { date: '2024-03-20', ...input }) });

describe('reading fields', () => {
  it('gives each value one form', () => {
    const input = {
      notional: '1.50e6',
      series: '7',
      protection: ' BUY',
      members: ['A  Corp ', { entity: 'B', weightPct: 7.0 }],
    };
    expect(read({ ...input, couponBp: { '5y': 100 } })).toEqual({
      date: '2024-03-20',
      notional: '1500000',
      series: 7,
      protection: 'buy',
      members: ['A Corp', { entity: 'B', weightPct: '7' }],
      couponBp: { '5Y': '100' },
    });
  });

  it.each([
    ['10', '10'],
    ['10.0', '10'],
    ['10.', '10'],
    ['010.50', '10.5'],
    ['+1.25', '1.25'],
    ['.5', '0.5'],
  ])('writes the number %s as %s', (notional, written) => {
    expect(read({ notional }).notional).toBe(written);
  });

  it('takes null as left out', () => {
    expect(read({ notional: null })).toEqual({ date: '2024-03-20' });
  });

  it.each([
    [{ date: undefined }, 'date is missing. The day.'],
    [{ date: '2021-02-30' }, 'date must be a real date written YYYY-MM-DD, not "2021-02-30".'],
    [{ notional: -5 }, 'notional must be a number that is above 0, not -5.'],
    [{ notional: '1,000' }, 'notional must be a number written like 1234.5, not "1,000".'],
    [{ notional: '0x10' }, 'notional must be a number written like 1234.5, not "0x10".'],
    [{ notional: 1e30 }, 'notional must be a number of no more than 15 whole digits, not 1e+30.'],
    [{ series: 1.5 }, 'series must be a whole number from 1 to 1000000000, not 1.5.'],
    [{ protection: [] }, 'protection must be buy or sell, not a list.'],
    [{ members: ['A', { weightPct: 1 }] }, 'members, item 2: entity is missing. Its name.'],
    [{ members: ['A\u001b[2J'] }, 'members, item 1 must be printable text of 1 to 200 characters, not "A\\u001b[2J".'],
    [{ couponBp: { '5Y': 1, '5y': 2 } }, 'couponBp gives 5Y twice.'],
    [{ date: '1900-02-29' }, 'date must be a real date written YYYY-MM-DD, not "1900-02-29".'],
    [{ date: '2024-W12-3' }, 'date must be a real date written YYYY-MM-DD, not "2024-W12-3".'],
    [{ protection: '$property $value' }, 'protection must be buy or sell, not "$property $value".'],
    [{ members: [] }, 'members must hold 1 to 2000 items, not 0.'],
    [{ members: 'A' }, 'members must be a list, not "A".'],
    [{ members: [null] }, 'members, item 1 must be printable text of 1 to 200 characters, not null.'],
    [{ notionl: 5 }, 'There is no field "notionl". Did you mean notional?'],
  ])('refuses %j', (input, message) => {
    expect(() => read(input)).toThrow(expect.objectContaining({ code: 'invalid-field', message }));
  });

  it.each(['__proto__', 'constructor', 'toString'])('refuses the field %s like any unknown one', (name) => {
    expect(() => readFields(Dated, JSON.parse(`{"date":"2024-03-20","${name}":{}}`))).toThrow(
      `There is no field "${name}"`,
    );
  });

  it('lists every field at fault', () => {
    const problems = [expect.objectContaining({ field: 'notional' }), expect.objectContaining({ field: 'series' })];
    expect(() => read({ notional: 0, series: 0 })).toThrow(expect.objectContaining({ problems }));
  });

  it("declares a field by class-validator's own constraints", () => {
    read({});
    const constraints = getMetadataStorage().getTargetValidationMetadatas(Sample, '', false, false);
    const of = (field) => constraints.filter(({ propertyName }) => propertyName === field).map(({ name }) => name);
    expect(of('series')).toEqual(['isDefined', 'isInt', 'min', 'max']);
    expect(of('protection')).toEqual(['isDefined', 'isIn']);
    expect(of('date')).toEqual(expect.arrayContaining(['isDefined', 'isIso8601']));
  });

  it('lets a class make an inherited field optional', () => {
    class Undated extends Dated {
      @Optional(day(), 'Any day.') date;
    }
    expect(() => readFields(Dated, {})).toThrow('date is missing');
    expect({ ...readFields(Undated, {}) }).toEqual({});
  });

  it('wants exactly one of alternatives', () => {
    expect(exactlyOneOf({ price: '99' }, 'price', 'spreadBp')).toBe('price');
    expect(() => exactlyOneOf({}, 'price', 'spreadBp')).toThrow('none is given');
    expect(() => exactlyOneOf({ price: '99', spreadBp: '5' }, 'price', 'spreadBp')).toThrow('are given together');
  });

  it('describes a class as JSON Schema, inherited fields first', () => {
    const { properties, required } = schemaOf(Sample);
    expect(Object.keys(properties).slice(0, 2)).toEqual(['date', 'notional']);
    expect(properties.date).toEqual({ type: 'string', format: 'date', description: 'The day.' });
    expect(required).toEqual(['date']);
  });
});
