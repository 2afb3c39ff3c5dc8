import { RollbookClient } from './client';

async function positionsExported(body) {
  const fetch = async () => new Response(body, { headers: { 'content-type': 'application/x-ndjson' } });
  const positions = [];
  for await (const page of new RollbookClient({ url: '', token: 'any', fetch }).export()) {
    positions.push(...page.map(({ position }) => position));
  }
  return positions;
}

test('an export that a proxy ends in the middle of a line does not pass for a whole one', async () => {
  expect(await positionsExported('{"position":1}\n{"position":2}\n')).toEqual([1, 2]);
  await expect(positionsExported('{"position":1}\n{"posi')).rejects.toMatchObject({ code: 'unreachable' });
});
