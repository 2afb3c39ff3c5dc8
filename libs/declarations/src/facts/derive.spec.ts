import fc from 'fast-check';
import { derive, deriveIncrementally } from './derive';
import { FactBook } from './fact-book';
import { defineFact, FactVoided } from './fact-type';

const factOf = (type) => defineFact({ type, groupBy: ['group'], keyBy: ['key'], describe: () => type });
const [Red, Blue] = [factOf('Red'), factOf('Blue')];
const stamp = { recordedAt: '2024-01-01T00:00:00.000Z', actor: 'tester', approver: null, reason: null };
const contents = (facts, type) => facts.all(type).map(({ position, data }) => ({ position, ...data }));

const small = fc.integer({ min: 0, max: 2 });
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ put: fc.constantFrom(Red, Blue), group: small, key: small, value: fc.nat(99) }) },
  fc.record({ voidAt: fc.nat() }),
  fc.record({ rewindBy: small }),
  fc.record({ readBack: fc.nat(5) }),
);

function take(book, { put, voidAt, rewindBy, ...data }) {
  const target = book.event(1 + (voidAt % book.position));
  if (put) book.evolve(put.of(data), stamp);
  else if (rewindBy) book.rewindTo(Math.max(0, book.position - rewindBy));
  else if (target && book.at().standingFor(target) === target)
    book.evolve(FactVoided.of({ position: target.position }), stamp);
  return book.at(Math.max(0, book.position - (data.readBack ?? 0)));
}

function replayed(facts) {
  const book = new FactBook([Red, Blue]);
  for (let position = 1; position <= facts.position; position++) book.evolve(facts.event(position), stamp);
  return book.at();
}

describe('through corrections, voidings, rewinds and looks at the past', () => {
  const reds = derive((facts) => contents(facts, Red));
  const both = derive((facts) => [...reds(facts), ...contents(facts, Blue)]);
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
