import { holderOf, newToken } from '@rollbook/back-office';
import { fixing, names, openOffice } from '@test/office';

const approve = { type: 'ApproveProposal', proposal: 1 };
const reject = { type: 'RejectProposal', proposal: 1 };
const rate = fixing('2024-05-01', 3.9);

async function underPolicy(...history) {
  const office = await openOffice();
  await office.applyFile([...history, { type: 'SetApprovalPolicy', commands: ['RecordFixing'] }]);
  const values = async () => (await office.rows('fixings')).map((row) => row.value);
  return { office, maker: office.as('operator-1'), checker: office.as('operator-2'), values };
}

describe('four eyes', () => {
  it('hold a command until another person approves it, and name both', async () => {
    const { office, maker, checker, values } = await underPolicy();
    expect(await maker.issue(rate)).toMatchObject({ status: 'proposed', proposal: 1 });
    expect(await values()).toEqual([]);
    expect(await checker.review(1)).toMatchObject({
      status: 'waiting',
      preview: { events: [{ type: 'FixingRecorded' }] },
    });

    expect((await checker.issue(approve)).events).toMatchObject([
      { type: 'ProposalDecided', actor: 'operator-2' },
      { type: 'FixingRecorded', actor: 'operator-1', approver: 'operator-2' },
    ]);
    expect(await values()).toEqual(['3.9']);
    expect(await office.rows('proposals')).toMatchObject([{ status: 'approved', decidedBy: 'operator-2' }]);
    expect((await checker.issue(approve)).status).toBe('unchanged');
  });

  it('are not one person twice, however the name is written', async () => {
    const { office, maker } = await underPolicy();
    await maker.issue(rate);
    const invisible = [...'\u200b\u00ad\u034f\u3164\uffa0\ufe0f\u2800\u{e0041}'].map((mark) => `oper${mark}ator-1`);
    for (const name of ['OPERATOR-1', ...invisible]) {
      await expect(office.as(name, 'admin').issue(approve)).rejects.toMatchObject({ code: 'same-person' });
    }
    await expect(office.as('\u200b').issue(approve)).rejects.toMatchObject({ place: { field: 'actor' } });
  });

  it('end with a rejection', async () => {
    const { maker, checker, values } = await underPolicy();
    await maker.issue(rate);
    await checker.issue(reject);
    await expect(checker.issue({ ...approve, reason: 'On reflection' })).rejects.toMatchObject({
      code: 'proposal-decided',
    });
    expect(await values()).toEqual([]);
  });

  it('lapse when the events would now differ', async () => {
    const { maker, checker, values } = await underPolicy(rate);
    await maker.issue({ ...rate, value: 1, reason: 'Typo' });
    await maker.issue({ ...rate, value: 2, reason: 'Typo' });
    await checker.issue({ ...approve, proposal: 2 });
    expect((await checker.review(1)).status).toBe('lapsed');
    await expect(checker.issue(approve)).rejects.toMatchObject({ code: 'proposal-lapsed' });
    expect(await values()).toEqual(['2']);
  });

  it('make one proposal of a long file, however often it is sent', async () => {
    const { office, maker, checker, values } = await underPolicy();
    const file = Array.from({ length: 2500 }, (_, index) => ({ ...rate, name: `RATE${index}` }));
    expect([(await maker.applyFile(file)).proposal, (await maker.applyFile(file)).proposal]).toEqual([1, 1]);
    expect(Math.max(...(await office.envelopes()).map((event) => JSON.stringify(event).length))).toBeLessThan(110_000);
    await checker.issue(approve);
    expect(await values()).toHaveLength(2500);
    expect(await maker.applyFile(file)).toMatchObject({ status: 'recorded', repeated: true });
  });

  it('answer a retry with the same proposal', async () => {
    const { maker, checker } = await underPolicy();
    await maker.issue({ ...rate, commandId: 'abc' });
    await checker.issue(reject);
    expect(await maker.issue({ ...rate, commandId: 'abc' })).toMatchObject({
      status: 'proposed',
      proposal: 1,
      repeated: true,
    });
  });

  it('cannot be got round by a void, or by changing the policy in the same batch', async () => {
    const { office, values } = await underPolicy(rate);
    const lift = { type: 'SetApprovalPolicy', commands: [], reason: 'In a hurry' };
    expect((await office.issue({ type: 'Void', position: 1, reason: 'Wrong' })).status).toBe('proposed');
    expect((await office.applyFile([lift, fixing('2024-05-02', 1)])).status).toBe('proposed');
    expect(await values()).toEqual(['3.9']);
  });

  it('cannot be got round by sending a command beside an approval', async () => {
    const { maker, checker, values } = await underPolicy();
    await maker.issue(rate);
    await expect(checker.applyFile([approve, fixing('2024-05-02', 1)])).rejects.toMatchObject({
      code: 'verdict-in-proposal',
    });
    expect(await values()).toEqual([]);
  });

  it('are set only by an admin, for commands that exist', async () => {
    const office = await openOffice();
    const policy = { type: 'SetApprovalPolicy', commands: ['RecordFixng'] };
    await expect(office.as('operator-2').issue(policy)).rejects.toMatchObject({ code: 'forbidden' });
    await expect(office.issue(policy)).rejects.toThrow('Did you mean RecordFixing?');
  });
});

describe('a policy guards facts, whichever command records them', () => {
  const XO = { family: 'iTraxx.Crossover' };
  const terms = { tenor: '5Y', book: 'main', protection: 'buy', notional: 1e7, tradeDate: '2019-01-10', price: 100 };
  const history = [
    { type: 'RollSeries', ...XO, series: 30, date: '2018-09-20', size: 10, constituents: names('Name', 10) },
    { type: 'RollSeries', ...XO, series: 31, date: '2019-03-20', constituents: names('Name', 10) },
    { type: 'BookTrade', trade: 'T-1', ...XO, series: 30, ...terms },
    { type: 'AddHoliday', centre: 'London', date: '2019-07-10' },
  ];
  const close = { trade: 'T-1', date: '2019-03-21', price: 100 };
  const roll = { type: 'RollPosition', ...close, newTrade: 'T-2', newPrice: 90, newNotional: 9e8 };
  const load = { ...XO, series: 29, date: '2018-03-20', openingDate: '2019-01-02', version: 2, factor: 0.9 };

  it.each([
    ['BookTrade', roll, true],
    ['UnwindTrade', roll, true],
    ['BookTrade', { type: 'TransferTrade', trade: 'T-1', date: '2019-02-01', book: 'other' }, true],
    ['RollSeries', { type: 'LoadSeries', ...load, constituents: names('Name', 9) }, true],
    ['AddHoliday', { type: 'OpenDay', centre: 'London', date: '2019-05-06' }, true],
    ['BookTrade', { type: 'UnwindTrade', ...close }, false],
  ])('%s and %j', async (named, command, isGuarded) => {
    const office = await openOffice();
    await office.applyFile([...history, { type: 'SetApprovalPolicy', commands: [named] }]);
    expect((await office.issue(command)).status).toBe(isGuarded ? 'proposed' : 'recorded');
    expect((await office.rows('approval-policy')).some((row) => row.command === command.type)).toBe(isGuarded);
  });
});

describe('under any policy, issuing a token', () => {
  const token = (name, role = 'operator', expiresAt = undefined) => newToken({ name, role, expiresAt }).command;
  const statusOf = async (api) => (await api.submit({ commands: [{ input: token('operator-9') }] })).status;

  it.each([
    ['nobody else has one', [token('OPERATOR-1\u200b'), token('auditor-1', 'auditor')], 'recorded'],
    ['the only colleague has expired', [token('operator-2', 'operator', '2024-06-03T10:00:00Z')], 'recorded'],
    ['a colleague could approve', [token('operator-2')], 'proposed'],
  ])('where %s', async (_, tokens, status) => {
    const { office } = await underPolicy(...tokens);
    office.time.now = '2024-06-03T10:00:00.000Z';
    expect(await statusOf(office)).toBe(status);
  });

  it('needs a second person after revoking the last one alone, and where a provider admits others', async () => {
    const { office } = await underPolicy(token('operator-2'));
    await office.issue({ type: 'RevokeToken', id: (await office.rows('tokens'))[0].token });
    expect(await statusOf(office)).toBe('proposed');

    const { backOffice } = (await underPolicy()).office;
    expect(await statusOf(backOffice.apiFor({ name: 'admin-1', role: 'admin', providerAdmitsOthers: true }))).toBe(
      'proposed',
    );
  });
});

it('a token stops working at its expiry, which must be still to come', async () => {
  const office = await openOffice();
  const { secret, command } = newToken({
    name: 'operator-2',
    role: 'operator',
    expiresAt: '2024-06-04T02:00:00+02:00',
  });
  await office.issue(command);
  const facts = await office.backOffice.facts();
  expect(holderOf(facts, secret, '2024-06-03T23:59:59.999Z')).toMatchObject({ name: 'operator-2' });
  expect(holderOf(facts, secret, '2024-06-04T00:00:00.000Z')).toBeUndefined();
  const past = newToken({ name: 'operator-3', role: 'operator', expiresAt: office.time.now }).command;
  await expect(office.issue(past)).rejects.toMatchObject({ place: { field: 'expiresAt' } });
});

it('an approver pages through every command and event, and the log names both credentials and the file', async () => {
  const { office } = await underPolicy();
  const api = (name) => office.backOffice.apiFor({ name, role: 'operator', credential: `token:of-${name}` });
  const commands = [1, 2, 3, 4, 5].map((day) => ({ input: fixing(`2024-05-0${day}`, day) }));
  const file = { name: 'inbox/rates.csv', sha256: 'ab'.repeat(32) };
  await api('operator-1').submit({ commands, isFile: true, file });

  const seen = [];
  for (let offset = 0; offset !== null;) {
    const { commands, preview, next, total } = await api('operator-2').review(1, { offset, limit: 2 });
    seen.push([
      total,
      commands.map(({ input }) => input.value).join(),
      preview.events.map(({ data }) => data.value).join(),
    ]);
    offset = next;
  }
  expect(seen).toEqual([
    [5, '1,2', '1,2'],
    [5, '3,4', '3,4'],
    [5, '5', '5'],
  ]);

  await api('operator-2').submit({ commands: [{ input: approve }] });
  expect((await office.envelopes()).at(-1).origin).toEqual({
    credential: 'token:of-operator-1',
    approverCredential: 'token:of-operator-2',
    fileName: 'rates.csv',
    fileSha256: file.sha256,
  });
  const { rows } = await office.log({ filter: { credential: 'of-operator-2', limit: 1 } });
  expect(rows).toMatchObject([{ credential: 'token:of-operator-1', file: 'rates.csv' }]);
});
