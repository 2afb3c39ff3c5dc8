import { ledgerWith, lines, read, refusalOf, ROLLS } from '../../testing/importing';

const HEADINGS = 'Reference Entity,Credit Event,Determination Date,Auction Date,Final Price';
const creditEvents = (options, ...rows) => read(ledgerWith(ROLLS), 'credit-events', lines(HEADINGS, ...rows), options);

it('declares each event and prices its auction, in the order of their dates', async () => {
  const rows = ['Cobalt Ltd,FTP,3-Jun-24,,', 'Acme Corp,Bankruptcy,1-May-24,22-May-24,12.5%'];
  expect((await creditEvents({}, ...rows)).inputs).toMatchObject([
    { type: 'DeclareCreditEvent', entity: 'Acme Corp', kind: 'bankruptcy', determinationDate: '2024-05-01' },
    { type: 'SetAuctionRecovery', entity: 'Acme Corp', auctionDate: '2024-05-22', recoveryPct: '12.5' },
    { type: 'DeclareCreditEvent', entity: 'Cobalt Ltd', kind: 'failure-to-pay', determinationDate: '2024-06-03' },
  ]);
});

it('lists the events that touch no series', async () => {
  const rows = ['Elsewhere SA,Bankruptcy,2024-05-01,,', 'Cobalt Ltd,Bankruptcy,2009-05-01,,'];
  const { inputs, skips } = await creditEvents({}, ...rows, 'Acme Corp,Bankruptcy,2024-05-01,,');
  expect(inputs).toMatchObject([{ entity: 'Acme Corp' }]);
  expect(skips).toEqual(['2: Not a known entity', '3: No series that is live on that day holds the name']);
});

it('never skips a name that is close to a known one, until it is mapped', async () => {
  const row = 'Borealis Inx,Bankruptcy,2024-05-01,,';
  expect(await refusalOf(creditEvents({}, row))).toMatch(/Line 2: .*close to Borealis Inc.*--map/);
  const { inputs } = await creditEvents({ map: { 'Borealis Inx': 'Borealis Inc' } }, row);
  expect(inputs).toMatchObject([{ entity: 'Borealis Inc' }]);
});

it('refuses a price with no auction date', async () => {
  expect(await refusalOf(creditEvents({}, 'Acme Corp,Bankruptcy,2024-05-01,,12.5'))).toMatch(
    /Line 2: .*no auction date/,
  );
});
