import { fixing, names, openOffice } from '@test/office';

const values = async (office) => (await office.rows('fixings')).map((row) => row.value);
const send = (api, inputs, options = {}) => api.submit({ commands: inputs.map((input) => ({ input })), ...options });
const load = (day, value = 3.9, more = {}) => fixing(`2024-05-0${day}`, value, { reason: 'Daily load', ...more });

describe('a batch has one receipt', () => {
  it.each([
    ['under a key', [load(1), load(2)], { idempotencyKey: 'load-1' }],
    ['whose commands have ids', [load(1, 3.9, { commandId: 'a' }), load(2, 3.9, { commandId: 'b' })], {}],
    ['where only some have ids', [load(1), load(2, 3.9, { commandId: 'b' }), load(3)], {}],
    ['as a file with ids', [load(1, 3.9, { commandId: 'a' }), load(2, 3.9, { commandId: 'b' })], { isFile: true }],
  ])("%s, so its retry leaves a colleague's correction alone", async (_, batch, options) => {
    const office = await openOffice();
    await office.issue(load(1));
    const first = await send(office, batch, options);
    await office.as('operator-2').issue(load(1, 3.91));
    const retry = await send(await openOffice(office.store), batch, options);
    expect({ ...retry, warnings: [] }).toEqual({ ...first, repeated: true });
    expect((await values(office))[0]).toBe('3.91');
  });

  it.each([
    ['under a key', [load(1), load(2)], { idempotencyKey: 'load-1' }],
    ['whose commands have ids', [load(1, 3.9, { commandId: 'a' }), load(2, 3.9, { commandId: 'b' })], {}],
    ['of one command with an id', [load(1, 3.9, { commandId: 'a' })], {}],
  ])('%s, even where it changed nothing the first time', async (_, batch, options) => {
    const office = await openOffice();
    await send(office, [load(1), load(2)]);
    await send(office, batch, { ...options, dryRun: true });
    const first = await send(office, batch, options);
    expect(first).toMatchObject({ status: 'unchanged', position: 3, events: [] });
    await office.as('operator-2').issue(load(1, 3.91));
    expect(await send(await openOffice(office.store), batch, options)).toEqual({ ...first, repeated: true });
    expect(await values(office)).toEqual(['3.91', '3.9']);
  });

  it('under a key, so its retry does not bring back what a colleague has voided', async () => {
    const office = await openOffice();
    const batch = [fixing('2024-05-01', 3.9)];
    await send(office, batch);
    await send(office, batch, { idempotencyKey: 'load-1' });
    await office.as('operator-2').issue({ type: 'Void', position: 1, reason: 'A holiday' });
    expect(await send(office, batch, { idempotencyKey: 'load-1' })).toMatchObject({ repeated: true });
    expect(await values(office)).toEqual([]);
  });

  it('but a lone command that changed nothing and can correct nothing leaves no event', async () => {
    const office = await openOffice();
    await office.issue(load(1));
    await office.issue(load(1));
    await office.issue(fixing('2024-05-01', 3.9, { commandId: 'a' }));
    expect(await office.envelopes()).toHaveLength(1);
  });

  it('so a longer, shorter or other batch under its key is refused', async () => {
    const office = await openOffice();
    await send(office, [load(1), load(2)], { idempotencyKey: 'load-1' });
    for (const batch of [[load(1), load(2), load(3)], [load(1)], [load(2), load(1)]]) {
      await expect(send(office, batch, { idempotencyKey: 'load-1' })).rejects.toMatchObject({
        code: 'command-id-reused',
        place: { field: 'idempotencyKey' },
      });
    }
  });

  it('also where the first release gave each command an id by its place', async () => {
    const office = await openOffice();
    await office.issue(load(1));
    await office.issue(load(2, 3.9, { commandId: 'load-1:2' }));
    await office.issue(load(1, 3.91));
    expect((await send(office, [load(1), load(2)], { idempotencyKey: 'load-1' })).repeated).toBe(true);
    await expect(send(office, [load(1), load(3)], { idempotencyKey: 'load-1' })).rejects.toThrow('already used');
    expect(await values(office)).toEqual(['3.91', '3.9']);
  });

  it.each([
    [[load(1), load(2)], { idempotencyKey: 'load-1' }],
    [[load(1, 3.9, { commandId: 'a' }), load(2, 3.9, { commandId: 'b' })], {}],
  ])('also once it was proposed and rejected', async (batch, options) => {
    const office = await openOffice();
    await office.issue({ type: 'SetApprovalPolicy', commands: ['RecordFixing'] });
    await send(office, batch, options);
    await office.as('operator-2').issue({ type: 'RejectProposal', proposal: 1 });
    expect(await send(office, batch, options)).toMatchObject({ status: 'proposed', proposal: 1, repeated: true });
  });
});

it("an approval's retry lists what it recorded", async () => {
  const office = await openOffice();
  await office.issue({ type: 'SetApprovalPolicy', commands: ['RecordFixing'] });
  await office.applyFile([load(1), load(2)]);
  const approve = () => office.as('operator-2').issue({ type: 'ApproveProposal', proposal: 1, commandId: 'yes' });
  const first = await approve();
  expect(await approve()).toEqual({ ...first, repeated: true });
});

describe('a good file sent again after a bad one', () => {
  it('says what has changed since, also of a line that recorded nothing, and repairs under a new key', async () => {
    const office = await openOffice();
    await office.issue(load(1));
    const good = [load(1), load(2), load(3)];
    await office.applyFile(good);
    await office.as('operator-2').applyFile([load(1, 9), { type: 'Void', position: 2, reason: 'Wrong' }]);

    const again = await office.applyFile(good);
    expect(again.repeated).toBe(true);
    expect(again.warnings).toEqual([
      { message: expect.stringMatching(/2 facts .* another reason or a new idempotency key/) },
      { line: 2, message: expect.stringMatching(/2024-05-02 was voided by operator-2 in event 5/) },
      { line: 1, message: expect.stringMatching(/2024-05-01 was corrected by operator-2 in event 4/) },
    ]);
    await office.applyFile(good, { idempotencyKey: 'repair' });
    expect(await values(office)).toEqual(['3.9', '3.9', '3.9']);
    expect((await office.applyFile(good)).warnings).toEqual([]);
  });
});

describe('a new key is a new command', () => {
  const XO = { family: 'iTraxx.Crossover', series: 30 };
  const trade = { trade: 'T-1', book: 'main', tenor: '5Y', protection: 'buy', notional: 9e6, price: 100 };
  const opening = [
    { type: 'RollSeries', ...XO, date: '2018-09-20', size: 10, constituents: names('Name', 10) },
    { type: 'BookTrade', ...XO, ...trade, tradeDate: '2019-01-10' },
  ];
  const unwind = { type: 'UnwindTrade', trade: 'T-1', date: '2019-02-01', price: 99, notional: 1e6 };

  it.each([
    ['of a command', (key) => [{ ...unwind, commandId: key }, {}]],
    ['of a batch', (key) => [unwind, { idempotencyKey: key }]],
  ])('%s: of twelve equal unwinds, only the nine that fit are done', async (_, under) => {
    const office = await openOffice();
    await office.applyFile(opening);
    const answers = await Promise.allSettled(names('key', 12).map((key) => office.issue(...under(key))));
    expect(answers.map(({ value, reason }) => value?.status ?? reason.code)).toEqual([
      ...Array(9).fill('recorded'),
      ...Array(3).fill('overdrawn'),
    ]);
  });
});

describe('work whose caller has gone', () => {
  it('is dropped part of the way, and leaves nothing', async () => {
    const office = await openOffice();
    let ms = 0;
    const quickClock = jest.spyOn(performance, 'now').mockImplementation(() => (ms += 1));
    const caller = new AbortController();
    const batch = names('RATE', 200).map((name) => ({ ...load(1), name: name.replace(' ', '') }));
    const onProgress = (done, total) => done > total / 2 && caller.abort();
    await expect(send(office, batch, { signal: caller.signal, onProgress })).rejects.toMatchObject({
      code: 'abandoned',
    });
    quickClock.mockRestore();
    expect((await office.issue(load(1))).position).toBe(1);
    await expect(office.verify({ signal: caller.signal })).rejects.toMatchObject({ code: 'abandoned' });
  });
});
