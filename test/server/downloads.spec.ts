import { catalogue } from '@rollbook/back-office';
import { addDays } from '@rollbook/conventions';
import { fixing, names } from '@test/office';
import { openServer } from '@test/server';
import { parse } from 'csv-parse/sync';
import readWorkbook from 'read-excel-file/node';
import { STAMP_COLUMNS } from '../../apps/server/src/routes/downloads';

const asOf = '2024-06-03';
const HY = { family: 'CDX.NA.HY', series: 41 };

async function auditorAndStamp() {
  const server = await openServer({ clock: () => `${asOf}T09:00:00.000Z` });
  const auditor = await server.signIn('auditor-1');
  await server.issue({ type: 'RollSeries', ...HY, date: '2023-09-27', constituents: names('Name', 100) });
  const { position: knownAt } = await server.issue(fixing('2024-01-02', 3.9));
  return { server, auditor, stamp: { asOf, knownAt, headHash: (await server.api.verify({})).head } };
}

it('puts the as-of, known-at and head hash in every kind of download, in every format', async () => {
  const { auditor, stamp } = await auditorAndStamp();
  const downloads = [
    [{ show: { view: 'fixings' } }, { name: 'ESTR', value: '3.9' }],
    [{ show: { view: 'trades' } }, { trade: '' }],
    [{ diff: { view: 'fixings', from: 1 } }, { row: 'added', known: 'after', value: '3.9' }],
    [{ log: { filter: { type: 'FixingRecorded' } } }, { actor: 'set-up' }],
    [{ explain: { figure: 'tranche', keys: { ...HY, tranche: '15-25' } } }, { row: 'figure' }],
    [{ verify: {} }, { head: stamp.headHash }],
  ];
  for (const [download, firstRow] of downloads) {
    const contentAs = async (format) => (await auditor.client.downloadStamped(download, format)).content;
    const [row] = parse(await (await contentAs('csv')).text(), { columns: true });
    expect(row).toMatchObject({ ...firstRow, ...stamp, knownAt: String(stamp.knownAt) });
    expect(JSON.parse(await (await contentAs('json')).text()).stamp).toEqual(stamp);
    const [{ data }] = await readWorkbook(Buffer.from(await (await contentAs('xlsx')).arrayBuffer()));
    expect(data[1].slice(-2)).toEqual([stamp.knownAt, stamp.headHash]);
  }
});

it('stamps an earlier reading with the hash of its own time, and changes no body unasked', async () => {
  const { server, auditor, stamp } = await auditorAndStamp();
  await server.issue(fixing('2024-01-03', 3.8));
  const request = { view: 'fixings', asOf, knownAt: stamp.knownAt };
  const plain = await auditor.request(`/v1/views/fixings?knownAt=${stamp.knownAt}&format=csv`);
  expect(await plain.text()).toBe(`name,date,value,position\nESTR,2024-01-02,3.9,${stamp.knownAt}\n`);
  expect(plain.headers.get('rollbook-head-hash')).toBe(stamp.headHash);
  const { fileName, content } = await auditor.client.downloadStamped({ show: request }, 'csv');
  expect([fileName, await content.text()]).toEqual([
    `fixings-${asOf}-event-${stamp.knownAt}.csv`,
    expect.stringContaining(stamp.headHash),
  ]);
});

it('starts CSV with a byte-order mark only for Excel', async () => {
  const { auditor } = await auditorAndStamp();
  const start = async (file) => Buffer.from(await file.arrayBuffer()).toString('utf8', 0, 7);
  expect(await start(await auditor.request('/v1/views/fixings?format=csv'))).toBe('name,da');
  expect(await start(await auditor.request('/v1/views/fixings?format=csv&excel=true'))).toBe('\uFEFFname');
  expect(await start((await auditor.client.downloadStamped({ log: {} }, 'csv')).content)).toBe('\uFEFFposi');
});

it('has no view with a column that the stamp would hide', () => {
  const columns = [...catalogue.views.values()].flatMap((view) => Object.keys(view.columns));
  expect(columns.filter((name) => name in STAMP_COLUMNS)).toEqual([]);
});

it('sends a long view whole and with its length, as JSON, as CSV and in a feed, and pages a long review', async () => {
  const server = await openServer();
  const [operator, approver] = [await server.signIn('operator-1'), await server.signIn('operator-2')];
  const dates = Array.from({ length: 2100 }, (_, day) => addDays('2000-01-01', day));
  await server.issue({ type: 'SetApprovalPolicy', commands: ['RecordFixing'] });
  const { proposal } = (await operator.post('/v1/batches', { commands: dates.map((date) => fixing(date, 1)) })).body;
  const reviewed = [];
  for (let path = `/v1/proposals/${proposal}`; path;) {
    const { body, headers } = await approver.get(path);
    reviewed.push(...body.commands.map(({ input }) => input.date));
    path = /^<(.*)>; rel="next"$/.exec(headers.link)?.[1];
  }
  expect(reviewed).toEqual(dates);
  await approver.client.command({ type: 'ApproveProposal', proposal });

  const { body, headers } = await operator.get('/v1/views/fixings');
  expect(body.map(({ date }) => date)).toEqual(dates);
  expect(Number(headers['content-length'])).toBe(JSON.stringify(body).length);
  const csv = await (await operator.client.download({ view: 'fixings' }, 'csv')).text();
  expect(parse(csv, { columns: true }).map(({ date }) => date)).toEqual(dates);
  const { data } = await (await operator.listen('/v1/feed?view=fixings')).message(0);
  expect(data.upserts.map(({ row }) => row)).toEqual(body);
});
