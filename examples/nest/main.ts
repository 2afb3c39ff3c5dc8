// A small Nest application that embeds a ledger. All of its data is invented. docs/nest.md says how to run it.
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CommandBus, EventsHandler, type IEventHandler, QueryBus } from '@nestjs/cqrs';
import {
  DeclareCreditEvent,
  RollbookModule,
  RollSeries,
  SeriesRolled,
  SetAuctionRecovery,
  ShowView,
} from 'rollbook/nest';
import { EventCounts } from './event-counts';

@EventsHandler(SeriesRolled)
class RollAnnouncer implements IEventHandler<SeriesRolled> {
  handle({ data, actor }: SeriesRolled): void {
    console.log(`${actor} rolled ${data.family} ${data.series}.`);
  }
}

@Module({
  imports: [RollbookModule.forRoot({ store: 'bank.db', actor: 'index-service' })],
  providers: [RollAnnouncer, EventCounts],
})
class BankModule {}

async function main(): Promise<void> {
  const application = await NestFactory.createApplicationContext(BankModule, { logger: ['error', 'warn'] });
  const commandBus = application.get(CommandBus);
  const series = { family: 'CDX.NA.HY', series: 34 };

  const constituents = ['Acme Corp', 'Birch Inc', 'Cedar Ltd', 'Dune Holdings'];
  await commandBus.execute(new RollSeries({ ...series, date: '2020-03-27', size: 4, constituents }));
  await commandBus.execute(
    new DeclareCreditEvent({ entity: 'Acme Corp', kind: 'bankruptcy', determinationDate: '2020-04-01' }),
  );
  await commandBus.execute(new SetAuctionRecovery({ entity: 'Acme Corp', auctionDate: '2020-05-06', recoveryPct: 7 }));

  const versions = await application.get(QueryBus).execute(new ShowView({ view: 'versions', keys: series }));
  for (const { version, factor } of versions.rows) console.log(`Version ${version} has the factor ${factor}.`);

  await application.close();
}

void main();
