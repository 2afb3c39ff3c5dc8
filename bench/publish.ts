import { join } from 'node:path';
import { RollbookClient } from '@rollbook/client';
import { Calendar, type IsoDate } from '@rollbook/conventions';
import { batchOf, steepenerHistory, withLedger, withServer } from './ledgers';
import { type Measurement, figure, millisecondsOf, sideBySide } from './result';

/** From these roll dates to the first day measured is 18.8 and 1.8 years. */
const [LONG_FROM, SHORT_FROM] = ['2007-03-20', '2024-03-20'];
const PUBLISHED_THROUGH = '2025-12-31';
const DAYS = new Calendar(['London', 'TARGET', 'NewYork']).openDays('2026-01-02', '2026-06-30');

const publication = (through: IsoDate) => ({ type: 'PublishLevels', benchmark: 'steepener', through });

/** Serves a ledger published up to the year's end, and hands over a way to time each next day. */
async function withPublisher<Value>(
  store: string,
  from: IsoDate,
  work: (nextDay: (round: number) => Promise<number>) => Promise<Value>,
): Promise<Value> {
  const history = steepenerHistory(from, '2026-06-30');
  const inputs = (after: IsoDate, through: IsoDate) =>
    [...history].flatMap(([date, commands]) => (date > after && date <= through ? commands : []));
  await withLedger(store, (api) =>
    api.submit(batchOf([...inputs('', PUBLISHED_THROUGH), publication(PUBLISHED_THROUGH)])),
  );

  const nextDay = (client: RollbookClient) => async (round: number) => {
    const date = DAYS[round] ?? '';
    await client.submit(batchOf(inputs(DAYS[round - 1] ?? PUBLISHED_THROUGH, date)));
    return millisecondsOf(async () => {
      if ((await client.command(publication(date))).status !== 'recorded') throw new Error(`${date} was not published`);
    });
  };
  return withServer(store, (server) => work(nextDay(new RollbookClient(server))));
}

export const publish: Measurement = async (folder) => {
  const [long, short] = await withPublisher(join(folder, 'long.db'), LONG_FROM, (onLong) =>
    withPublisher(join(folder, 'short.db'), SHORT_FROM, (onShort) => sideBySide(DAYS.length, onLong, onShort)),
  );
  return [
    {
      work: 'Publishing the next day on a running server, after 19 years',
      measured: `${figure(long)} ms`,
      baseline: `on a ledger a tenth as long: ${figure(short)} ms`,
      comparison: `${figure(long / short)} times`,
      target: 'within 1.5 times',
      met: long / short <= 1.5,
    },
  ];
};
