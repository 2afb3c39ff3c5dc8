import fc from 'fast-check';
import { jsonInSlices } from './json-in-slices';
import { parseInSlices } from './parse-in-slices';

const resultOf = async (parse) => {
  try {
    return { value: await parse() };
  } catch {
    return 'refused';
  }
};

it('parses in slices what JSON.parse does, and refuses what it refuses', async () => {
  const body = fc.dictionary(fc.string(), fc.oneof(fc.array(fc.jsonValue({ maxDepth: 2 })), fc.jsonValue()));
  const slip = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ',', '[', ']', '{', '}', '"', '\\', ' '));
  const agrees = async (value, slips, sliceBytes) => {
    let text = JSON.stringify(value);
    for (const [at, lost, put] of slips)
      text = text.slice(0, at % text.length) + put + text.slice((at % text.length) + lost);
    const bytes = Buffer.from(text);
    expect(await resultOf(() => parseInSlices(bytes, undefined, sliceBytes))).toEqual(
      await resultOf(() => JSON.parse(bytes.toString())),
    );
  };
  const property = fc.asyncProperty(body, fc.array(slip, { maxLength: 2 }), fc.integer({ min: 1, max: 40 }), agrees);
  await fc.assert(property, { seed: 18, numRuns: 300 });
  await expect(parseInSlices(Buffer.from('{"a":[1,2,]}'), undefined, 1)).rejects.toMatchObject({ code: 'not-json' });
});

it('writes in slices what JSON.stringify does', async () => {
  const rows = Array.from({ length: 4001 }, (_, index) => ({ index, name: 'Société "Générale"' }));
  for (const value of [rows, { name: 'long', absent: undefined, rows, next: null }, { rows: [] }]) {
    expect(Buffer.concat(await jsonInSlices(value)).toString()).toBe(JSON.stringify(value));
  }
});

it('stops either once its request is cancelled', async () => {
  const signal = AbortSignal.abort(new Error('Gone'));
  await expect(jsonInSlices(Array(4001).fill(1), signal)).rejects.toThrow('Gone');
  await expect(parseInSlices(Buffer.from('{"a":[1,2,3]}'), signal, 2)).rejects.toThrow('Gone');
});
