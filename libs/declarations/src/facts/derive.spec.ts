import fc from 'fast-check';
import { derive, deriveIncrementally, deriveSteps, sameValue } from './derive';
import { FactBook } from './fact-book';
import { defineFact, FactVoided } from './fact-type';

const factOf = (type) => defineFact({ type, groupBy: ['group'], keyBy: ['key'], describe: () => type });
const [Red, Blue] = [factOf('Red'), factOf('Blue')];
const stamp = { recordedAt: '2024-01-01T00:00:00.000Z', actor: 'tester', approver: null, reason: null };
const contents = (facts, type) => facts.all(type).map(({ logPosition, data }) => ({ logPosition, ...data }));

const small = fc.integer({ min: 0, max: 2 });
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ put: fc.constantFrom(Red, Blue), group: small, key: small, value: fc.nat(99) }) },
  fc.record({ voidAt: fc.nat() }),
  fc.record({ rewindBy: small }),
  fc.record({ readBack: fc.nat(5) }),
);

function take(book, { put, voidAt, rewindBy, ...data }) {
  const target = book.event(1 + (voidAt % book.logPosition));
  if (put) book.evolve(put.of(data), stamp);
  else if (rewindBy) book.rewindTo(Math.max(0, book.logPosition - rewindBy));
  else if (target && book.at().standingFor(target) === target)
    book.evolve(FactVoided.of({ position: target.logPosition }), stamp);
  return book.at(Math.max(0, book.logPosition - (data.readBack ?? 0)));
}

function replayed(facts) {
  const book = new FactBook([Red, Blue]);
  for (let position = 1; position <= facts.logPosition; position++) book.evolve(facts.event(position), stamp);
  return book.at();
}

function through(steps, count) {
  while (steps.values.length < count) steps.extend();
  return [...steps.values];
}

describe('through corrections, voidings, rewinds and looks at the past', () => {
  const reds = derive((facts) => contents(facts, Red));
  const both = derive((facts) => [...reds(facts), ...contents(facts, Blue)]);
  const sums = deriveSteps((ask, previous) => {
    const key = previous ? previous.key + 1 : 0;
    const red = ask((facts) => facts.find(Red, { group: 0, key })?.data.value ?? 0);
    const blues = ask((facts) => both(facts).filter((each) => each.key === key).length);
    return { key, sum: (previous?.sum ?? 0) + 100 * red + blues };
  });
  const redValues = deriveIncrementally((facts, earlier) => {
    const values = { ...earlier?.value };
    for (const { data } of earlier ? earlier.changes.filter(Red.is) : facts.all(Red)) {
      values[`${data.group}${data.key}`] = facts.find(Red, data)?.data.value;
    }
    return values;
  });

  it('facts and derivations equal those of a replay from nothing', () => {
    fc.assert(
      fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), (steps) => {
        const book = new FactBook([Red, Blue]);
        for (const each of steps) {
          const facts = take(book, each);
          const fresh = replayed(facts);
          expect(both(facts)).toEqual([...contents(fresh, Red), ...contents(fresh, Blue)]);
          expect(redValues(facts)).toEqual(redValues(fresh));
          expect(through(sums(facts), 3)).toEqual(through(sums(fresh), 3));
        }
      }),
      { seed: 7, numRuns: 60 },
    );
  });
});

it('a derivation runs again only when a type that it read has changed', () => {
  const compute = jest.fn((facts) => facts.all(Red).length);
  const count = derive(compute);
  const book = new FactBook([Red, Blue]);
  const counts = [Red, Blue, Blue, Red].map((type, key) => {
    book.evolve(type.of({ group: 0, key }), stamp);
    return count(book.at());
  });
  expect(counts).toEqual([1, 1, 1, 2]);
  expect(compute).toHaveBeenCalledTimes(2);
});

describe('steps', () => {
  function counted() {
    const book = new FactBook([Red, Blue]);
    const hasBlue = derive((facts, key) => facts.all(Blue).some(({ data }) => data.key === key));
    const step = jest.fn((ask, previous) => {
      const key = previous ? previous.key + 1 : 0;
      return {
        key,
        red: ask((facts) => facts.find(Red, { group: 0, key })?.data.value),
        blue: ask((facts) => hasBlue(facts, key)),
      };
    });
    const steps = deriveSteps(step);
    const workedOut = (facts = book.at()) => {
      step.mockClear();
      through(steps(facts), 10);
      return step.mock.calls.length;
    };
    return { book, workedOut, put: (type, key, value = 1) => book.evolve(type.of({ group: 0, key, value }), stamp) };
  }

  it('are worked out again only from the first whose answers differ', () => {
    const { workedOut, put } = counted();
    expect(workedOut()).toBe(10);
    const counts = [
      [Red, 7],
      [Red, 12],
      [Blue, 4],
      [Blue, 12],
    ].map((fact) => (put(...fact), workedOut()));
    expect(counts).toEqual([3, 0, 6, 0]);
  });

  it('of the present outlast any number of reads of the past, as do derivations', () => {
    const { book, workedOut, put } = counted();
    const compute = jest.fn((facts) => facts.all(Red).length);
    const count = derive(compute);
    for (let value = 0; value < 8; value++) put(Red, 0, value);
    const read = (facts) => [workedOut(facts), count(facts)];
    for (let position = 8; position > 0; position--) read(book.at(position));
    compute.mockClear();
    expect(read(book.at())).toEqual([0, 1]);
    expect(compute).not.toHaveBeenCalled();
  });

  it('are all worked out anew with other memos', () => {
    const { book, workedOut } = counted();
    workedOut();
    expect([workedOut(book.at().withMemos(new Map())), workedOut()]).toEqual([10, 0]);
  });
});

it('an object that may hide its state equals only itself', () => {
  expect(sameValue({ set: new Set([1]) }, { set: new Set([2]) })).toBe(false);
  expect(sameValue([new Map([[1, { a: 2 }]])], [new Map([[1, { a: 2 }]])])).toBe(true);
  expect(sameValue({ a: undefined }, { b: undefined })).toBe(false);
});
