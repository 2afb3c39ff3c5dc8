import { formValueOf, fieldsInput, fieldsOf } from './form-value';

const text = { type: 'string' } as const;
const name = { oneOf: [text, { type: 'object', properties: { entity: text, weightPct: text } }] } as const;
const schema = {
  type: 'object',
  required: ['family', 'commands'],
  properties: {
    family: text,
    draft: { type: 'boolean' },
    commands: { type: 'array', items: text },
    constituents: { type: 'array', items: name },
    couponBp: { oneOf: [text, { type: 'object', additionalProperties: text }] },
  },
} as const;

test('an input comes back from its form unchanged', () => {
  const input = {
    family: 'CDX.EM',
    draft: false,
    commands: ['Void'],
    constituents: ['Alder', { entity: 'Birch', weightPct: '12.50' }],
    couponBp: { '5Y': '100', '10Y': '125' },
  };
  expect(fieldsInput(schema, fieldsOf(formValueOf(schema, input)))).toStrictEqual(input);
});

test('blanks are left out, but for a list that is required', () => {
  const fields = { family: ' ', constituents: ['', { entity: '' }], couponBp: [{ key: '', value: '' }] };
  expect(fieldsInput(schema, fields)).toStrictEqual({ commands: [] });
});

test('a key given twice, or with no value, reaches the server to be refused', () => {
  const couponBp = [{ key: '5Y', value: '100' }, { key: '5Y', value: '500' }, { key: '7Y' }];
  expect(fieldsInput(schema, { couponBp }).couponBp).toStrictEqual({ '5Y': '100', '5Y ': '500', '7Y': '' });
});
