import { type DynamicModule, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CqrsModule, EventBus } from '@nestjs/cqrs';
import { type EventStore, openStore } from '@rollbook/event-log';
import { catalogue } from '../catalogue';
import { type Clock, systemClock } from '../ledger/clock';
import { Ledger } from '../ledger/ledger';
import { Actors } from './actors';
import { BackOffice } from './back-office';
import { HANDLERS } from './handlers';
import { LogAdvanced } from './log-advanced';

@Module({})
export class BackOfficeModule {
  /** The module closes the store when the application shuts down. */
  static on(store: EventStore, clock: Clock = systemClock): DynamicModule {
    const ledger = {
      provide: Ledger,
      inject: [EventBus],
      useFactory: (notices: EventBus) =>
        new Ledger(
          store,
          catalogue.initialState(),
          clock,
          (position) => void notices.publish(new LogAdvanced(position)),
        ),
    };
    return {
      module: BackOfficeModule,
      imports: [CqrsModule.forRoot()],
      providers: [ledger, { provide: Actors, useValue: new Actors() }, BackOffice, ...HANDLERS],
      exports: [BackOffice],
    };
  }
}

export interface OpenLedger {
  readonly backOffice: BackOffice;
  readonly close: () => Promise<void>;
}

/** Opens a ledger in this process, with no server. The address is a file's path or an esdb:// URL. */
export async function openLedger(address: string, clock?: Clock): Promise<OpenLedger> {
  const module = BackOfficeModule.on(await openStore(address), clock);
  const application = await NestFactory.createApplicationContext(module, { logger: false, abortOnError: false });
  return { backOffice: application.get(BackOffice), close: () => application.close() };
}
