// Compiled and never run, beside the types that openapi-typescript makes of the server's document.
import createClient from 'openapi-fetch';
import type { paths } from './api.js';

const client = createClient<paths>();
const fixing = { name: 'ESTR', date: '2024-01-02', value: 3.9 };

export async function command(): Promise<number> {
  const { data, error } = await client.POST('/v1/commands/RecordFixing', {
    params: { query: { dryRun: true }, header: { 'Idempotency-Key': 'first' } },
    body: fixing,
  });
  if (error) throw new Error(`${error.code.toUpperCase()}: ${error.problems.map(({ message }) => message).join()}`);
  // @ts-expect-error A misspelt field.
  await client.POST('/v1/commands/RecordFixing', { body: { name: 'ESTR', date: '2024-01-02', vlaue: 3.9 } });
  return data.counts.events + data.events.filter((event) => event.data.name === 'ESTR').length;
}

export async function batch(): Promise<boolean> {
  const roll = { family: 'CDX.NA.HY', series: 41, date: '2023-09-27', constituents: ['Name 1'] };
  const { data, error } = await client.POST('/v1/batches', {
    body: {
      commands: [
        { type: 'RecordFixing', ...fixing },
        { type: 'RollSeries', ...roll },
      ],
    },
  });
  // @ts-expect-error A required field is missing.
  await client.POST('/v1/batches', { body: { commands: [{ type: 'RecordFixing', name: 'ESTR' }] } });
  return error ? error.status >= 500 : data.status === 'recorded';
}

export async function view(): Promise<(string | null)[]> {
  const { data, error } = await client.GET('/v1/views/fixings', { params: { query: { name: 'ESTR', limit: 10 } } });
  if (error) return [error.detail];
  return data.map((row) => row.value);
}
