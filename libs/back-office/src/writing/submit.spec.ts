import { fixing, names, openOffice } from '@test/office';

const values = async (office, times = {}) =>
  (await office.rows('fixings', { name: 'ESTR' }, times)).map((row) => row.value);

describe('a batch', () => {
  it('is recorded with its actor, time and reason', async () => {
    const office = await openOffice();
    await office.issue(fixing('2024-05-01', 3.9));
    const outcome = await office.as('operator-2').issue(fixing('2024-05-01', 3.8, { reason: 'Typo' }));
    expect(outcome).toMatchObject({
      status: 'recorded',
      position: 2,
      counts: { commands: 1, events: 1, corrections: 1 },
    });
    expect((await office.envelopes())[1]).toEqual({
      format: 1,
      position: 2,
      id: expect.any(String),
      type: 'FixingRecorded',
      schemaVersion: 1,
      recordedAt: '2024-06-03T09:00:00.000Z',
      actor: 'operator-2',
      approver: null,
      reason: 'Typo',
      commandId: null,
      inputDigest: null,
      supersedes: 1,
      data: { name: 'ESTR', date: '2024-05-01', value: '3.8' },
      hash: expect.any(String),
    });
  });

  it('writes nothing when one line is refused, and names the line', async () => {
    const office = await openOffice();
    const file = [fixing('2024-05-01', 3.9), fixing('2024-05-01', 3.8)];
    await expect(office.applyFile(file)).rejects.toMatchObject({
      code: 'reason-required',
      place: { line: 2, field: 'reason' },
    });
    expect(await office.envelopes()).toEqual([]);
    expect((await office.issue(fixing('2024-05-01', 3.7))).position).toBe(1);
  });

  it('lists every invalid line', async () => {
    const office = await openOffice();
    await expect(
      office.applyFile([fixing('May', 1), fixing('2024-05-01', 1), fixing('2024-05-02', 'x')]),
    ).rejects.toMatchObject({
      problems: [
        { line: 1, field: 'date' },
        { line: 3, field: 'value' },
      ],
    });
  });

  it('is never recorded earlier than the event before, though the clock steps back', async () => {
    const office = await openOffice();
    await office.issue(fixing('2024-05-01', 3.9));
    office.time.now = '2024-06-03T08:00:00.000Z';
    expect((await office.issue(fixing('2024-05-02', 3.9))).events[0].recordedAt).toBe('2024-06-03T09:00:00.000Z');
  });

  it.each(['auditor', 'consumer'])('is refused to the %s role', async (role) => {
    const office = await openOffice();
    await expect(office.as('reader', role).issue(fixing('2024-05-01', 3.9))).rejects.toMatchObject({
      code: 'forbidden',
    });
  });
});

describe('a dry run', () => {
  it('gives the events of the real run and the figures that would change, and writes nothing', async () => {
    const office = await openOffice();
    await office.applyFile([
      { type: 'RollSeries', family: 'CDX.NA.HY', series: 34, date: '2020-03-27', constituents: names('Name', 100) },
      { type: 'DeclareCreditEvent', entity: 'Name 001', kind: 'bankruptcy', determinationDate: '2020-04-01' },
    ]);
    const before = await office.envelopes();
    const auction = { type: 'SetAuctionRecovery', entity: 'Name 001', auctionDate: '2020-05-06', recoveryPct: 7 };

    const preview = await office.issue(auction, { dryRun: true });
    expect(preview.effects.find(({ view }) => view?.name === 'versions').changes).toMatchObject([
      { before: null, after: { version: 2, factor: '0.99' } },
    ]);
    expect(await office.envelopes()).toEqual(before);
    expect(await office.rows('versions', { family: 'CDX.NA.HY', series: 34 })).toHaveLength(1);
    expect((await office.issue(auction)).events).toEqual(preview.events);
  });
});

describe('a retry', () => {
  it('gets the first answer, after a correction and a restart', async () => {
    const office = await openOffice();
    const command = fixing('2024-05-01', 3.9, { commandId: 'abc' });
    const first = await office.issue(command);
    await office.issue(fixing('2024-05-01', 3.8, { reason: 'Typo' }));
    const restarted = await openOffice(office.store);
    expect(await restarted.issue({ ...command, value: '3.90' })).toEqual({ ...first, repeated: true });
    expect(await values(restarted)).toEqual(['3.8']);
  });

  it('with another input under the id is refused, in a later batch or the same', async () => {
    const office = await openOffice();
    const [first, other] = ['2024-05-01', '2024-05-02'].map((date) => fixing(date, 3.9, { commandId: 'abc' }));
    await expect(office.applyFile([first, other])).rejects.toMatchObject({ code: 'command-id-reused' });
    await office.issue(first);
    await expect(office.issue(other)).rejects.toMatchObject({ code: 'command-id-reused' });
  });

  it('of a file adds nothing, even where the file corrects itself', async () => {
    const office = await openOffice();
    const file = [fixing('2024-05-01', 3.9), fixing('2024-05-01', 3.8, { reason: 'Typo' })];
    await office.applyFile(file);
    expect(await (await openOffice(office.store)).applyFile(file)).toMatchObject({ repeated: true, position: 2 });
    expect(await office.envelopes()).toHaveLength(2);
  });
});

describe('two writers on one ledger', () => {
  it('lose nothing', async () => {
    const one = await openOffice();
    const two = await openOffice(one.store);
    const days = Array.from({ length: 20 }, (_, index) => `2024-05-${10 + index}`);
    await Promise.all(days.map((date, index) => (index % 2 ? one : two).issue(fixing(date, index))));
    expect(await values(one)).toEqual(days.map((_, index) => String(index)));
    expect((await two.verify({})).events).toBe(20);
  });

  it("see each other's events, even in a burst of commands", async () => {
    const stoppedClock = jest.spyOn(performance, 'now').mockReturnValue(0);
    const one = await openOffice();
    const two = await openOffice(one.store);
    const afterOthers = async (day, command, options) => {
      await one.issue(fixing(`2024-04-0${day}`, 1));
      await two.issue(fixing('2024-05-01', day, { reason: 'Typo' }));
      return one.issue(command, options);
    };
    const backTo = (value) => fixing('2024-05-01', value, { reason: 'It was right' });
    expect(await afterOthers(1, { type: 'Void', position: 2, reason: 'Wrong' })).toMatchObject({ position: 3 });
    expect(await afterOthers(2, fixing('2024-05-02', 1))).toMatchObject({ position: 6 });
    expect(await afterOthers(3, backTo(2))).toMatchObject({ status: 'recorded', position: 9 });
    expect(await afterOthers(4, backTo(2), { dryRun: true })).toMatchObject({ counts: { corrections: 1 } });
    stoppedClock.mockRestore();
  });

  it('never both win', async () => {
    const one = await openOffice();
    const two = await openOffice(one.store);
    const results = await Promise.allSettled([one.issue(fixing('2024-05-01', 1)), two.issue(fixing('2024-05-01', 2))]);
    expect(results.map((result) => result.reason?.code ?? result.value.status).sort()).toEqual([
      'reason-required',
      'recorded',
    ]);
  });
});

describe('known at', () => {
  it('takes a position, an instant or a date, and sets the business date', async () => {
    const office = await openOffice();
    await office.issue(fixing('2024-05-01', 3.9));
    office.time.now = '2024-06-05T09:00:00.000Z';
    await office.issue(fixing('2024-05-01', 3.8, { reason: 'Typo' }));
    for (const knownAt of [1, '2024-06-05T10:59:59+02:00', '2024-06-04'])
      expect(await values(office, { knownAt })).toEqual(['3.9']);
    expect(await values(office, { knownAt: '2024-06-05T09:00:00Z' })).toEqual(['3.8']);
    expect(await office.show({ view: 'agenda', knownAt: 1 })).toMatchObject({ knownAt: 1, asOf: '2024-06-03' });
    await expect(values(office, { knownAt: 3 })).rejects.toThrow('knownAt is 3, but the log ends at 2.');
  });

  it('a time that has passed has one answer, though the clock steps back, and one to come says that it has not', async () => {
    const office = await openOffice();
    await office.issue(fixing('2024-05-01', 3.9));
    office.time.now = '2024-06-03T11:00:00.000Z';
    const ask = (knownAt) => office.show({ view: 'fixings', knownAt });
    const first = await ask('2024-06-03T10:00:00Z');
    office.time.now = '2024-06-03T09:30:00.000Z';
    await office.issue(fixing('2024-05-01', 3.8, { reason: 'Typo' }));
    office.time.now = '2024-06-03T12:00:00.000Z';
    expect(await ask('2024-06-03T10:00:00Z')).toEqual({ ...first, notes: [] });
    expect((await ask('2024-06-03')).notes).toEqual([expect.stringContaining('has not yet passed')]);
  });
});
