import { catalogue } from '@rollbook/back-office';
import { fieldsOf } from '@rollbook/declarations';
import { names, openOffice } from '@test/office';

const XO = { family: 'iTraxx.Crossover', series: 30 };
const DRAFT = { ...XO, series: 31 };

/** All that a consumer is told, by any view, about the names given. */
async function toldAbout(consumer, ...entities) {
  const answers = [];
  for (const view of [...catalogue.views.values()].filter(({ openToConsumers }) => openToConsumers)) {
    const asked = fieldsOf(view.keys).has('entity') ? entities : [];
    const series = fieldsOf(view.keys).has('series') ? [XO, DRAFT] : [{}];
    for (const keys of [...series, ...asked.map((entity) => ({ entity }))]) {
      const questions = [consumer.show({ view: view.name, keys }), consumer.diff({ view: view.name, keys, from: 0 })];
      for (const { value, reason } of await Promise.allSettled(questions)) {
        const { knownAt, to, ...answer } = value ?? { refusal: reason.message };
        answers.push([view.name, answer]);
      }
    }
  }
  return answers;
}

it('consumers are told the same before and after a draft names newcomers, until it is launched', async () => {
  const office = await openOffice();
  const consumer = office.as('risk-system', 'consumer');
  await office.issue({ type: 'RollSeries', ...XO, date: '2018-09-20', size: 10, constituents: names('Name', 10) });
  const guesses = ['Newcomer Holdings', 'Newcomer Holdngs', 'Newco', 'ZZ99ZZ', 'Listed Onl'];
  const before = await toldAbout(consumer, ...guesses);

  await office.applyFile([
    { type: 'DraftSeries', ...DRAFT },
    { type: 'ExcludeName', ...DRAFT, entity: 'Name 001', ground: 'rating' },
    { type: 'IncludeName', ...DRAFT, entity: 'Newcomer Holdings' },
    { type: 'DefineEntity', entity: 'Newcomer Holdings', redCode: 'ZZ99ZZ' },
    { type: 'AddAlias', entity: 'Newcomer Holdings', alias: 'Newco' },
    { type: 'DraftSeries', family: 'iTraxx.Japan', series: 1, date: '2024-09-20', constituents: ['Listed Only'] },
  ]);
  expect(await toldAbout(consumer, ...guesses)).toEqual(before);

  await office.issue({ type: 'RollSeries', ...DRAFT, date: '2019-03-20' });
  expect(JSON.stringify(await toldAbout(consumer))).toContain('Newcomer Holdings');
});
