import { Refusal } from '@rollbook/conventions';
import { openOffice } from '@test/office';
import { seededRandom } from '@test/seeded-random';
import { expectNoneStranded, expectSameViews, replayed } from './simulation/fresh-replay';
import { AS_OF, everyView, Model } from './simulation/invariants';
import { OPENING, RandomCommands } from './simulation/random-commands';

const FIRST_SEED = Number(process.env.ROLLBOOK_TEST_SEED ?? 1);
const RUNS = Number(process.env.ROLLBOOK_TEST_RUNS ?? 2);
const STEPS = 105;
/** These run the pricing models, which is slow. A short run compares them only at restarts, and a long one at every step. */
const SLOW_VIEWS = process.env.ROLLBOOK_TEST_RUNS
  ? []
  : ['valuations', 'valuation-totals', 'base-correlations', 'pnl', 'agenda'];
const DATES = ['2020-10-27', '2021-01-15', '2021-05-19', AS_OF];
/** One writer keeps all but its last few events in a projection on disk, and the other has none. */
const OPTIONS = [{ limits: { saveEvery: 3, mostInMemory: 10 } }, { projection: 'off' }];

/** The outcome, or undefined for a refusal. Anything else that is thrown is a defect. */
async function attempt(office, batch, options = {}) {
  try {
    return await office.submit({ commands: batch.map((input) => ({ input })), ...options });
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

async function simulate(seed, trail) {
  const commands = new RandomCommands(seededRandom(seed));
  const model = new Model();
  const writers = [await openOffice(undefined, OPTIONS[0])];
  writers.push(await openOffice(writers[0].store, OPTIONS[1]));
  model.acknowledge((await attempt(writers[0], OPENING)).events);
  commands.accepted.push(...OPENING.map((command) => [command]));
  const answers = [];

  for (let step = 1; step <= STEPS; step++) {
    const isRace = commands.below(5) === 0;
    const batches = (isRace ? writers : [commands.pick(writers)]).map((office) => ({
      office,
      batch: commands.next(model.position),
    }));
    trail.push(...batches.map(({ batch }) => JSON.stringify(batch)));

    const previews = await Promise.all(batches.map(({ office, batch }) => attempt(office, batch, { dryRun: true })));
    const outcomes = await Promise.all(
      batches.map(({ office, batch }) => (batch.previewOnly ? undefined : attempt(office, batch))),
    );
    if (!isRace && !batches[0].batch.previewOnly) expect(outcomes[0]?.events).toEqual(previews[0]?.events);
    model.acknowledge(outcomes.flatMap((outcome) => outcome?.events ?? []).sort((a, b) => a.position - b.position));
    commands.accepted.push(
      ...batches.filter((_, index) => outcomes[index]?.status === 'recorded').map(({ batch }) => batch),
    );
    const reader = commands.pick(writers);
    await model.check(reader);
    const fresh = replayed(await reader.envelopes());
    expectSameViews(await reader.backOffice.facts(), fresh, commands.pick(DATES), SLOW_VIEWS);
    expectNoneStranded(fresh);

    if (step % 15 > 0) continue;
    const [asOf, restarting] = [commands.pick(DATES), commands.below(2)];
    answers.push({
      position: model.position,
      asOf,
      views: everyView(await writers[restarting].backOffice.facts(), asOf),
    });
    await writers[restarting].close();
    writers[restarting] = await openOffice(writers[0].store, OPTIONS[restarting]);
    for (const [office, { position, asOf, views }] of [
      [writers[restarting], answers.at(-1)],
      [writers[1 - restarting], commands.pick(answers)],
    ]) {
      expect(everyView((await office.backOffice.facts()).at(position), asOf)).toEqual(views);
    }
  }
  for (const writer of writers) expect(await writer.verify({})).toMatchObject({ events: model.position, notes: [] });
  expect(commands.accepted.length).toBeGreaterThan(STEPS / 4);
}

describe('random commands, corrections, voids, restarts and racing writers keep every invariant', () => {
  it.each(Array.from({ length: RUNS }, (_, run) => FIRST_SEED + run))('seed %i', async (seed) => {
    const trail = [];
    await simulate(seed, trail).catch((error) => {
      error.message = `Run again with ROLLBOOK_TEST_SEED=${seed} ROLLBOOK_TEST_RUNS=1. The last batches:\n${trail.slice(-3).join('\n')}\n${error.message}`;
      throw error;
    });
  });
});
