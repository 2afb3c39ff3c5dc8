import { fixing } from '@test/office';
import { openServer } from '@test/server';

const FIXING = fixing('2024-01-02', 3.9);

const ENTRANCES = {
  command: ['/v1/commands/RecordFixing', FIXING],
  batch: ['/v1/batches', { commands: [FIXING] }],
  upload: ['/v1/imports/fixings?name=ESTR&unit=percent', 'date,value\n2024-01-02,3.9\n'],
};

let server, proposer, approver, admin, proposersOthers;
beforeEach(async () => {
  server = await openServer();
  [proposer, approver] = [await server.signIn('operator-1'), await server.signIn('operator-2')];
  admin = await server.signIn('admin-1');
  proposersOthers = [await server.signIn('operator-1'), await server.signIn('OPERATOR-1', 'admin')];
  await server.issue({ type: 'SetApprovalPolicy', commands: ['RecordFixing'] });
});
const fixings = async () => (await approver.get('/v1/views/fixings')).body;

it.each(Object.keys(ENTRANCES))('holds a %s until another person approves it', async (entrance) => {
  expect(await proposer.post(...ENTRANCES[entrance])).toMatchObject({
    status: 202,
    body: { status: 'proposed', proposal: 1 },
  });
  expect(await fixings()).toEqual([]);
  expect(await approver.client.review(1)).toMatchObject({
    status: 'waiting',
    proposer: 'operator-1',
    preview: { counts: { events: 1 } },
  });

  await approver.client.command({ type: 'ApproveProposal', proposal: 1 });
  const [{ position }] = await fixings();
  expect((await approver.client.event(position)).envelope).toMatchObject({
    actor: 'operator-1',
    approver: 'operator-2',
  });
});

it('does not count two tokens of one person as two people', async () => {
  await proposer.client.command(FIXING);
  for (const samePerson of [proposer, ...proposersOthers]) {
    expect(await samePerson.post('/v1/commands/ApproveProposal', { proposal: 1 })).toMatchObject({
      status: 403,
      body: { code: 'same-person' },
    });
  }
  expect(await fixings()).toEqual([]);
});

it('records nothing of a rejected proposal', async () => {
  await proposer.client.command(FIXING);
  await approver.client.command({ type: 'RejectProposal', proposal: 1, reason: 'The rate was 3.8' });
  expect((await approver.post('/v1/commands/ApproveProposal', { proposal: 1 })).status).toBe(409);
  expect(await fixings()).toEqual([]);
});

it('does not let an admin lift the policy alone, even in the batch that it would hold', async () => {
  const commands = [{ type: 'SetApprovalPolicy', commands: [], reason: 'In a hurry' }, FIXING];
  expect((await admin.post('/v1/batches', { commands })).body.status).toBe('proposed');
  expect(await fixings()).toEqual([]);
});
