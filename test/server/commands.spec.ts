import { request } from 'node:http';
import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { RollbookClient, RollbookError } from '@rollbook/client';
import { fixing } from '@test/office';
import { openServer } from '@test/server';

const RECORD = '/v1/commands/RecordFixing';
const FIXING = { name: 'ESTR', date: '2024-01-02', value: 3.9 };

let server, operator;
beforeEach(async () => {
  server = await openServer();
  operator = await server.signIn('operator-1');
});
const values = async () => (await operator.get('/v1/views/fixings')).body.map(({ value }) => value);

describe('a command', () => {
  it('is previewed by a dry run, and recorded without one', async () => {
    expect((await operator.post(`${RECORD}?dryRun=true`, FIXING)).body).toMatchObject({
      status: 'previewed',
      counts: { events: 1 },
    });
    expect(await values()).toEqual([]);
    expect(await operator.post(RECORD, FIXING)).toMatchObject({
      status: 200,
      body: { status: 'recorded', position: 2 },
    });
    expect(await values()).toEqual(['3.9']);
  });

  it.each(['dryrun=true', 'dryRun=yes', 'dryRun', 'dryRun=false&dryRun=true'])(
    'writes nothing when a dry run is mistyped as %s',
    async (query) => {
      expect(await operator.post(`${RECORD}?${query}`, FIXING)).toMatchObject({ status: 400 });
      expect(await values()).toEqual([]);
    },
  );

  it('gives its first answer again under one Idempotency-Key, and refuses other input under it', async () => {
    const key = { 'idempotency-key': 'retry-1' };
    const first = await operator.post(RECORD, FIXING, key);
    expect((await operator.post(RECORD, FIXING, key)).body).toEqual({ ...first.body, repeated: true });
    expect(await operator.post(RECORD, { ...FIXING, date: '2024-01-03' }, key)).toMatchObject({
      status: 409,
      body: { code: 'command-id-reused' },
    });
    expect((await operator.post(RECORD, { ...FIXING, commandId: 'another' }, key)).body.field).toBe('commandId');
    expect(await values()).toEqual(['3.9']);
  });
});

describe('a batch', () => {
  it('is all or nothing, and names each line at fault', async () => {
    const commands = [fixing('2024-01-02', 3.9), fixing('2024-02-30', 3.9), 7];
    const { body } = await operator.post('/v1/batches', { commands });
    expect(body).toMatchObject({ field: 'date', line: 2, problems: [{ line: 2 }, { line: 3 }] });
    expect((await operator.post('/v1/batches', { commands, lines: [4, 8, 9] })).body.line).toBe(8);
    expect(await values()).toEqual([]);
  });

  it('is safe to retry under an Idempotency-Key', async () => {
    const send = (value) =>
      operator.post(
        '/v1/batches',
        { commands: [fixing('2024-01-02', 3.9), fixing('2024-01-03', value)] },
        { 'idempotency-key': 'retry-1' },
      );
    expect((await send(3.8)).body).toMatchObject({ repeated: false, counts: { events: 2 } });
    expect((await send(3.8)).body).toMatchObject({ repeated: true, counts: { events: 2 } });
    expect((await send(3.7)).body).toMatchObject({ code: 'command-id-reused' });
  });
});

it('a reconciliation gives its breaks to the client and as a file, and is refused to a consumer', async () => {
  const bytes = Buffer.from('trade,notional\nX-1,5000000');
  const found = await operator.client.reconcile({ kind: 'positions', bytes, asOf: '2024-01-03' });
  expect(found).toMatchObject({ asOf: '2024-01-03', rows: [{ break: 'only-theirs', key: 'X-1' }], file: { rows: 1 } });
  const post = { method: 'POST', body: bytes, headers: { 'content-type': 'text/csv' } };
  const asFile = await operator.request('/v1/reconciliations/positions?format=csv', post);
  expect(await asFile.text()).toContain('only-theirs,X-1');
  const consumer = await server.signIn('consumer-1');
  await expect(consumer.client.reconcile({ kind: 'positions', bytes })).rejects.toMatchObject({ status: 403 });
});

describe('an upload', () => {
  const upload = (text, more = {}) =>
    operator.client.importFile({
      kind: 'fixings',
      bytes: Buffer.from(text),
      options: { map: { 'House rate': 'ESTR' }, unit: 'percent' },
      ...more,
    });
  const FILE = 'Date,House rate\n2024-01-02,3.9\n2024-01-03,3.8\n';

  it('is previewed, recorded, and adds nothing a second time', async () => {
    expect(await upload(FILE, { dryRun: true })).toMatchObject({ status: 'previewed', file: { rows: 2 } });
    expect(await values()).toEqual([]);
    expect(await upload(FILE)).toMatchObject({
      status: 'recorded',
      events: [{ actor: 'operator-1' }, { actor: 'operator-1' }],
    });
    expect(await upload(FILE)).toMatchObject({ repeated: true });
    expect(await values()).toEqual(['3.9', '3.8']);
  });

  it('with a bad row is refused by its line', async () => {
    await expect(upload(`${FILE}2024-01-04,three\n`)).rejects.toMatchObject({ line: 4 });
    expect(await values()).toEqual([]);
  });

  it('that is refused still says what each column was read as', async () => {
    const { file } = await upload(`${FILE}2024-01-04,three\n`).catch((error) => error);
    expect(file.columns).toMatchObject([{ heading: 'Date', use: 'read', field: 'date' }, { heading: 'House rate' }]);
  });

  it('under a new key repairs what a bad file changed, and keeps that key', async () => {
    const options = { map: { 'House rate': 'ESTR' }, unit: 'percent', reason: 'Reloaded' };
    await upload(FILE, { options });
    await upload(FILE.replace('3.9', '9.3'), { options });
    expect((await upload(FILE, { options })).warnings[0].message).toContain('a new idempotency key');
    expect(await upload(FILE, { options, idempotencyKey: 'repair' })).toMatchObject({ counts: { corrections: 1 } });
    expect(await values()).toEqual(['3.9', '3.8']);
    const another = upload(FILE.replace('3.8', '8.3'), { options, idempotencyKey: 'repair' });
    await expect(another).rejects.toMatchObject({ code: 'command-id-reused' });
  });

  it('has its kind recognised', async () => {
    const bytes = Buffer.from('Entity,Auction Date,Final Price\nAsh,2019-02-05,25\n');
    const { kinds, sheets } = await operator.client.recogniseFile({ bytes });
    expect([kinds[0], sheets]).toEqual(['auctions', []]);
  });
});

describe('an error is an RFC 9457 problem', () => {
  const post = (body, headers = {}) => ({ method: 'POST', body, headers });
  const multipart = { 'content-type': 'multipart/form-data; boundary=x' };

  it.each([
    ['malformed JSON', RECORD, post('{"name":'), 400, 'not-json'],
    ['no body', RECORD, post(undefined), 400, 'not-json'],
    ['bytes that are not UTF-8', RECORD, post(new Uint8Array([0x22, 0xff, 0x22])), 400, 'not-json'],
    ['a body that is no object', RECORD, post('null'), 400, 'not-a-command'],
    ['a missing field', RECORD, post('{}'), 400, 'invalid-field'],
    ['another type in the body', RECORD, post(JSON.stringify({ ...FIXING, type: 'Void' })), 400, 'invalid-field'],
    ['a compressed body', RECORD, post('{}', { 'content-encoding': 'gzip' }), 415, 'unsupported-encoding'],
    ['a form in place of a file', '/v1/imports/quotes', post('x', multipart), 415, 'unsupported-type'],
    ['a broken rule', '/v1/commands/ApproveProposal', post('{"proposal":9}'), 422, 'unknown-proposal'],
    ['an unknown command', '/v1/commands/RecordFixin', post('{}'), 404, 'unknown-command'],
    ['an unknown view', '/v1/views/nothing', {}, 404, 'unknown-view'],
    ['an unknown key', '/v1/views/fixings?nam=ESTR', {}, 400, 'invalid-field'],
    ['a key that names nothing', '/v1/views/fixings?name=NOTHING', {}, 404, 'unknown-fixing'],
    ['a format that is not offered', '/v1/views/fixings', { headers: { accept: 'image/png' } }, 406, 'not-acceptable'],
    ['an unknown path', '/v1/nothing/here', {}, 404, 'unknown-route'],
    ['the wrong method', RECORD, {}, 404, 'unknown-route'],
    ['a post outside the API', '/anywhere', post('{}'), 404, 'unknown-route'],
    ['a path that cannot be decoded', '/v1/views/%zz', {}, 400, 'malformed-request'],
  ])('for %s', async (_, path, options, status, code) => {
    expect(await operator.get(path, options)).toMatchObject({
      status,
      headers: { 'content-type': expect.stringContaining('application/problem+json') },
      body: { type: 'about:blank', title: expect.any(String), status, code, detail: expect.any(String) },
    });
  });

  it('for headers past their limit', async () => {
    const [response] = await once(
      request(`${server.url}/health`, { headers: { padding: 'x'.repeat(70_000) } }).end(),
      'response',
    );
    expect(await json(response)).toMatchObject({ status: 431, detail: expect.stringContaining('64 KiB') });
  });

  it('which the client throws with its code, field, line and problems', async () => {
    const error = await operator.client
      .submit({ commands: [{ input: fixing('soon', 3.9), line: 7 }] })
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RollbookError);
    expect(error).toMatchObject({
      status: 400,
      code: 'invalid-field',
      field: 'date',
      line: 7,
      problems: [{ field: 'date', line: 7 }],
    });
  });

  it('and the client tells no answer from a refusal', async () => {
    const fetch = () => Promise.reject(new TypeError('fetch failed'));
    await expect(new RollbookClient({ url: server.url, token: 'any', fetch }).me()).rejects.toMatchObject({
      code: 'unreachable',
      isTemporary: true,
    });
    await expect(new RollbookClient({ url: server.url, token: 'a\nb' }).me()).rejects.toMatchObject({
      code: 'invalid-token',
      isTemporary: false,
    });
  });
});
