import { catalogue } from '@rollbook/back-office';
import { fieldsOf } from '@rollbook/declarations';
import { fixing, names } from '@test/office';
import { openServer } from '@test/server';
import Ajv from 'ajv/dist/2020';
import readWorkbook from 'read-excel-file/node';
import {
  DiffParameters,
  ExplanationParameters,
  FeedParameters,
  ViewParameters,
} from '../../apps/server/src/routes/parameters';

const DATES = ['2024-01-02', '2024-01-03', '2024-01-04', '2024-01-05', '2024-01-08'];
const clock = () => '2024-06-03T09:00:00.000Z';

async function auditorOfFixings(settings = {}) {
  const server = await openServer({ clock, ...settings });
  const auditor = await server.signIn('auditor-1');
  await server.issue(...DATES.map((date) => fixing(date, 3.9)));
  return { server, auditor };
}

describe('a view', () => {
  it('is a plain array of all rows, with its two times in headers', async () => {
    const { auditor } = await auditorOfFixings();
    const { body, headers } = await auditor.get('/v1/views/fixings?name=ESTR');
    expect(body).toEqual(DATES.map((date, index) => ({ name: 'ESTR', date, value: '3.9', position: index + 2 })));
    expect(headers).toMatchObject({ 'rollbook-as-of': '2024-06-03', 'rollbook-known-at': '6', 'rollbook-total': '5' });
    expect(headers.link).toBeUndefined();
    expect((await auditor.get('/v1/views/fixings?asOf=2024-01-03')).body).toHaveLength(2);
    expect((await auditor.get('/v1/views/fixings?knownAt=4')).body).toHaveLength(3);
  });

  it('comes in pages that later writes do not shift', async () => {
    const { server, auditor } = await auditorOfFixings();
    const pages = [];
    for (let path = '/v1/views/fixings?limit=2'; path;) {
      const { body, headers } = await auditor.get(path);
      pages.push(body.map(({ date }) => date));
      await server.issue(fixing(`2023-12-0${pages.length + 3}`, 3.8));
      path = /^<(.*)>; rel="next"$/.exec(headers.link)?.[1];
    }
    expect(pages).toEqual([DATES.slice(0, 2), DATES.slice(2, 4), DATES.slice(4)]);
  });

  it('past the limit on rows is refused or paged, never cut short', async () => {
    const { server, auditor } = await auditorOfFixings({ maxRows: 2 });
    expect((await auditor.get('/v1/views/fixings')).body).toMatchObject({
      code: 'too-many-rows',
      detail: expect.stringContaining('limit of 2'),
    });
    expect((await auditor.get('/v1/views/fixings?limit=100')).headers.link).toContain('offset=2');
    expect(await auditor.client.show({ view: 'fixings' })).toEqual(await server.api.show({ view: 'fixings' }));
  });

  it('is CSV or a workbook, by format or by Accept', async () => {
    const { auditor } = await auditorOfFixings();
    const request = { view: 'fixings', asOf: '2024-01-02' };
    const csv = 'name,date,value,position\nESTR,2024-01-02,3.9,2\n';
    const accepted = await auditor.request('/v1/views/fixings?asOf=2024-01-02', {
      headers: { accept: 'application/json;q=0.5, text/csv' },
    });
    expect(await accepted.text()).toBe(csv);
    expect(accepted.headers.get('content-disposition')).toBe('attachment; filename="fixings-2024-01-02.csv"');
    expect(await (await auditor.client.download(request, 'csv')).text()).toBe(csv);
    const [{ data }] = await readWorkbook(
      Buffer.from(await (await auditor.client.download(request, 'xlsx')).arrayBuffer()),
    );
    expect(data[1]).toEqual(['ESTR', new Date('2024-01-02'), 3.9, 2]);
  });

  it("keeps users' text encoded in its headers", async () => {
    const { server, auditor } = await auditorOfFixings();
    const view = catalogue.view('fixings');
    const rows = view.rows;
    const note = 'Société "Générale", 東京\r\nSet-Cookie: x';
    const spy = jest.spyOn(view, 'rows').mockImplementation((facts, keys, context) => {
      for (const each of [note, ...names('A long list of notes', 200)]) context.note(each);
      return rows(facts, keys, context);
    });
    const { headers } = await auditor.get('/v1/views/fixings');
    const table = await server.api.show({ view: 'fixings' });
    spy.mockRestore();
    const notes = JSON.parse(decodeURIComponent(headers['rollbook-notes']));
    expect(notes).toEqual([
      ...table.notes.slice(0, notes.length - 1),
      `Ask with format=table for ${202 - notes.length} more.`,
    ]);
    expect(notes[0]).toBe(note);
  });

  it("has no key that one of its routes' own parameters would hide", () => {
    const clashes = (declarations, ...own) =>
      [...declarations.values()].flatMap(({ name, keys }) =>
        [...fieldsOf(keys).keys()]
          .filter((key) => own.some((fields) => fieldsOf(fields).has(key)))
          .map((key) => `${name}.${key}`),
      );
    expect(clashes(catalogue.views, ViewParameters, FeedParameters)).toEqual([]);
    // In a comparison, P&L takes its first day as `start`.
    expect(clashes(catalogue.views, DiffParameters).filter((key) => !key.endsWith('pnl.from'))).toEqual([]);
    expect(clashes(catalogue.explainers, ExplanationParameters)).toEqual([]);
    expect(catalogue.views.has('log')).toBe(false);
  });
});

it('gives through the client what the ledger gives in the process', async () => {
  const { server, auditor } = await auditorOfFixings();
  await server.issue(fixing('2024-01-02', 3.8, { reason: 'Misread' }));
  await server.issue({
    type: 'RollSeries',
    family: 'CDX.NA.HY',
    series: 41,
    date: '2023-09-27',
    constituents: names('Name', 100),
  });
  await server.issue({ type: 'SetApprovalPolicy', commands: ['RecordFixing'] });
  const { proposal } = await server.issue(fixing('2024-01-09', 3.9));
  const exported = async (api) => {
    const envelopes = [];
    for await (const page of api.export(2)) envelopes.push(...page);
    return envelopes;
  };
  const askAll = (api) =>
    Promise.all([
      api.show({ view: 'tranches', keys: { family: 'cdx.na.hy', series: 41 } }),
      api.diff({ view: 'fixings', keys: { name: 'ESTR' }, from: 3, to: 7 }),
      api.log({ filter: { type: 'FixingRecorded', limit: 2 }, knownAt: 7 }),
      api.explain({ figure: 'tranche', keys: { family: 'CDX.NA.HY', series: 41, tranche: '15-25' } }),
      api.event(7),
      api.review(proposal),
      api.verify({}),
      exported(api),
    ]);
  expect(await askAll(auditor.client)).toEqual(await askAll(server.api));
});

it('gives one event as it was known', async () => {
  const { server, auditor } = await auditorOfFixings();
  const { position } = await server.issue(fixing('2024-02-01', 3.9));
  await server.issue({ ...fixing('2024-02-01', 3.8), reason: 'Typo' });
  const values = async (knownAt) =>
    (await auditor.client.event(position, knownAt)).history.map(({ data }) => data.value);
  expect([await values(undefined), await values(position)]).toEqual([['3.9', '3.8'], ['3.9']]);
  await expect(values(position - 1)).rejects.toThrow(`the log ends at ${position - 1}`);
});

it('describes in OpenAPI what it takes and what it answers', async () => {
  const { server, auditor } = await auditorOfFixings();
  const { paths, components } = (await auditor.get('/v1/openapi.json')).body;
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const faultsOf = ({ schema }, value) => (ajv.validate({ ...schema, components }, value) ? null : ajv.errorsText());

  for (const type of catalogue.commands.keys()) {
    const body = paths[`/v1/commands/${type}`].post.requestBody.content['application/json'];
    expect([type, faultsOf(body, body.example)]).toEqual([type, null]);
  }
  const answerTo = (path, method = 'get') => paths[path][method].responses[200].content['application/json'];
  for (const path of [
    '/v1/views/fixings',
    '/v1/diffs/fixings?from=2',
    '/v1/log',
    '/v1/verify',
    '/v1/me',
    '/v1/catalogue',
  ]) {
    expect([path, faultsOf(answerTo(path.split('?')[0]), (await auditor.get(path)).body)]).toEqual([path, null]);
  }
  const table = (await auditor.get('/v1/views/fixings?format=table')).body;
  expect(faultsOf({ schema: components.schemas.Table }, table)).toBeNull();
  const { body } = await (
    await server.signIn('operator-1')
  ).post('/v1/commands/RecordFixing?dryRun=true', fixing('2024-01-09', 4));
  expect(faultsOf(answerTo('/v1/commands/RecordFixing', 'post'), body)).toBeNull();
  expect(faultsOf(answerTo('/v1/commands/RecordFixing', 'post'), { ...body, status: 'other' })).not.toBeNull();
});
