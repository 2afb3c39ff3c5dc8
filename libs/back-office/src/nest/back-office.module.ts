import { type DynamicModule, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CqrsModule } from '@nestjs/cqrs';
import { type EventStore, openStore } from '@rollbook/event-log';
import { type Clock } from '../ledger/clock';
import { Ledger, type LedgerOptions } from '../ledger/ledger';
import { Actors } from './actors';
import { BackOffice } from './back-office';
import { HANDLERS } from './handlers';

const optionsOf = (given: Clock | LedgerOptions): LedgerOptions =>
  typeof given === 'function' ? { clock: given } : given;

@Module({})
export class BackOfficeModule {
  /** The module closes the store when the application shuts down. */
  static on(store: EventStore, options: Clock | LedgerOptions = {}): DynamicModule {
    const ledger = { provide: Ledger, useValue: new Ledger(store, optionsOf(options)) };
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
export async function openLedger(address: string, options: Clock | LedgerOptions = {}): Promise<OpenLedger> {
  const module = BackOfficeModule.on(await openStore(address, optionsOf(options)), options);
  const application = await NestFactory.createApplicationContext(module, { logger: false, abortOnError: false });
  return { backOffice: application.get(BackOffice), close: () => application.close() };
}
