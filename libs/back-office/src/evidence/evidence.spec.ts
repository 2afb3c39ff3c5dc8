import { generateKeyPairSync } from 'node:crypto';
import { checkEvidence, evidenceFile, SigningKey } from '@rollbook/back-office';
import { names, openOffice } from '@test/office';

const XO = { family: 'iTraxx.Crossover', series: 30 };
const LEVEL = { figure: 'level', keys: { benchmark: 'xo', date: '2019-02-06' } };
const quote = (date, spreadBp, more) => ({ type: 'RecordQuote', ...XO, tenor: '5Y', date, spreadBp, ...more });
const TRADE = {
  type: 'BookTrade',
  trade: 'T-1',
  ...XO,
  tenor: '5Y',
  book: 'main',
  protection: 'buy',
  notional: 1e7,
  tradeDate: '2019-01-10',
  price: 99,
};
const MARKUP = '</script><img src=x onerror=alert(1)>';

const newKey = () => new SigningKey(generateKeyPairSync('ed25519').privateKey);
const key = newKey();

/** A level is published and cash settled. Then their inputs are corrected, one of them under four eyes. */
async function corrected() {
  const office = await openOffice();
  await office.applyFile([
    { type: 'RollSeries', ...XO, date: '2018-09-20', size: 10, constituents: names('Name', 10) },
    ...['2019-02-05', '2019-02-06'].flatMap((date) => [
      quote(date, 300),
      { type: 'RecordFixing', name: 'EUR.SWAP.5Y', date, value: 1 },
    ]),
    {
      type: 'DefineBenchmark',
      benchmark: 'xo',
      method: 'excess-return',
      family: XO.family,
      tenor: '5Y',
      baseDate: '2019-02-05',
    },
    { type: 'PublishLevels', benchmark: 'xo', through: '2019-02-06' },
    TRADE,
    { type: 'ConfirmSettlement', through: '2019-01-31' },
    { ...TRADE, price: 98, reason: 'The price was 98' },
    { type: 'SetApprovalPolicy', commands: ['RecordQuote'] },
  ]);
  await office.issue(quote('2019-02-06', 310, { reason: MARKUP }));
  await office.as('operator-2').issue({ type: 'ApproveProposal', proposal: 1 });
  return office;
}

const check = (text, against) => checkEvidence(Buffer.from(text), against);

describe('evidence', () => {
  it('of a level has it as published, as restated and as now known, with who entered and approved each input', async () => {
    const office = await corrected();
    const levels = async (view) => (await office.rows(view, { benchmark: 'xo' })).at(-1).level;
    const first = await levels('published-levels');
    await office.issue({ type: 'RestateLevels', benchmark: 'xo', through: '2019-02-06', reason: 'A wrong quote' });

    const { published, known, events, head } = await office.evidence(LEVEL);
    expect(published.map(({ how, value }) => [how, value])).toEqual([
      ['published', first],
      ['restated', await levels('published-levels')],
    ]);
    expect(published[1].terms).toEqual(known.terms);
    expect(published[0].terms.at(-1).value).not.toBe(known.terms.at(-1).value);
    const quotes = events
      .map(({ envelope }) => envelope)
      .filter(({ data }) => data.spreadBp && data.date === '2019-02-06');
    expect(quotes).toMatchObject([
      { data: { spreadBp: '300' }, approver: null },
      { data: { spreadBp: '310' }, actor: 'operator-1', approver: 'operator-2' },
    ]);
    expect(head.hash).toBe((await office.envelopes()).at(-1).hash);
  });

  it('of a cash flow has it as settled and as now owed', async () => {
    const { published, known } = await (
      await corrected()
    ).evidence({ figure: 'cashflow', keys: { trade: 'T-1', flow: 'upfront' } });
    expect([published.map(({ how, value }) => [how, value]), known.value]).toEqual([
      [['settled', '-100000.00']],
      '-200000.00',
    ]);
  });

  it("keeps users' text as text on its page", async () => {
    const page = evidenceFile(await (await corrected()).evidence(LEVEL), 'html');
    expect(page).not.toContain('<img');
    expect(page).toContain('&lt;img src=x');
  });

  it('is closed to consumers, who can have the level file', async () => {
    const consumer = (await corrected()).as('risk-system', 'consumer');
    await expect(consumer.evidence(LEVEL)).rejects.toMatchObject({ code: 'forbidden' });
    expect((await consumer.levelFile({ date: '2019-02-06' })).rows).toMatchObject([
      { headHash: expect.stringMatching(/^\w{64}$/) },
    ]);
  });
});

describe.each(['json', 'html'])('a file of evidence as %s', (format) => {
  it('passes against its key and its ledger, also once that has grown, and against no other', async () => {
    const office = await corrected();
    const evidence = await office.evidence(LEVEL);
    const [signed, unsigned] = [evidenceFile(evidence, format, key), evidenceFile(evidence, format)];
    await office.issue({ type: 'RestateLevels', benchmark: 'xo', through: '2019-02-06', reason: 'A wrong quote' });
    expect(await check(signed, { publicKey: key.publicKey, api: office })).toEqual({
      evidence,
      signature: 'good',
      againstLedger: true,
    });
    expect(await check(unsigned, { api: office })).toMatchObject({ signature: 'none', againstLedger: true });
    expect(await check(signed)).toMatchObject({ signature: 'unchecked', againstLedger: false });

    await expect(check(signed, { publicKey: newKey().publicKey })).rejects.toThrow('signed with the key');
    await expect(check(unsigned, { publicKey: key.publicKey })).rejects.toThrow('not signed');
    await expect(check(signed, { api: await corrected() })).rejects.toMatchObject({ code: 'head-not-found' });
  });

  it('fails where any byte is changed, or it is cut short', async () => {
    const file = evidenceFile(await (await corrected()).evidence(LEVEL), format, key);
    const places = [
      ...Array(320).keys(),
      ...Array.from({ length: 40 }, (_, step) => Math.floor((file.length * step) / 40)),
    ];
    for (const place of places) {
      const changed = file.slice(0, place) + (file[place] === '0' ? '1' : '0') + file.slice(place + 1);
      for (const text of [changed, file.slice(0, place)]) {
        await expect(check(text, { publicKey: key.publicKey })).rejects.toMatchObject({ code: 'bad-evidence' });
      }
    }
  });

  it('fails where a figure or an event was changed and the file sealed again', async () => {
    const office = await corrected();
    const evidence = await office.evidence(LEVEL);
    const forged = evidenceFile({ ...evidence, known: { ...evidence.known, value: '123' } }, format);
    await expect(check(forged, { api: office })).rejects.toThrow('its part "known"');

    const [event] = evidence.events;
    const events = evidence.events.with(0, { ...event, envelope: { ...event.envelope, actor: 'operator-9' } });
    await expect(check(evidenceFile({ ...evidence, events }, format))).rejects.toThrow(
      'event 1 does not give its hash',
    );
  });
});
