import { fixing, openOffice } from '@test/office';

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
    await expect(office.as('OPERATOR-1', 'admin').issue(approve)).rejects.toMatchObject({ code: 'same-person' });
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
