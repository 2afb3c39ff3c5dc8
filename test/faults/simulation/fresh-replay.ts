import { catalogue } from '@rollbook/back-office';
import { everyView } from './invariants';

/** The facts of a log that this release wrote, in a book that has remembered nothing. */
export function replayed(envelopes) {
  const book = catalogue.initialState();
  for (const envelope of envelopes) book.evolve(envelope, envelope);
  return book.at();
}

/** Every view of a ledger that has lived through previews, refusals and corrections equals that of a fresh replay. */
export function expectSameViews(lived, fresh, asOf, except) {
  const [ours, theirs] = [lived, fresh].map((facts) => everyView(facts, asOf, except));
  // Comparing text is much the quicker, and the slow way then shows the difference.
  if (JSON.stringify(ours) !== JSON.stringify(theirs)) expect(ours).toEqual(theirs);
}

/** Checks every fact, so it finds what a declaration's `types` and `reaches` left out. */
export function expectNoneStranded(facts) {
  const lackOf = ({ restsOn }, { data }) => {
    try {
      return restsOn.holds(facts, data) ? undefined : 'it does not hold';
    } catch (error) {
      return error.message;
    }
  };
  const stranded = facts.book.types
    .filter(({ restsOn }) => restsOn)
    .flatMap((type) => facts.all(type).map((fact) => [fact.logPosition, facts.describe(fact), lackOf(type, fact)]))
    .filter(([, , lack]) => lack !== undefined);
  expect(stranded).toEqual([]);
}
