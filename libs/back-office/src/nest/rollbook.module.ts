import { ConfigurableModuleBuilder, Global, Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { Ledger, type LedgerOptions } from '../ledger/ledger';
import { type Actor, Actors } from './actors';
import { BackOffice } from './back-office';
import { EventRelay } from './events/event-relay';
import { LedgerEvents } from './events/ledger-events';
import { HANDLERS } from './handlers';

export interface RollbookOptions extends Pick<LedgerOptions, 'clock' | 'projection' | 'mustExist'> {
  /** A file's path, or an esdb:// address. */
  readonly store: string;
  /** Who sends the messages that name nobody. Without it, each must name its own. */
  readonly actor?: Actor;
}

const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder<RollbookOptions>()
  .setClassMethodName('forRoot')
  .build();

/** Embeds one ledger in a Nest application, by `forRoot` or `forRootAsync`. It closes when the application does. */
@Global()
@Module({
  imports: [CqrsModule.forRoot(), EventRelay],
  providers: [
    { provide: Actors, inject: [MODULE_OPTIONS_TOKEN], useFactory: ({ actor }: RollbookOptions) => new Actors(actor) },
    {
      provide: Ledger,
      // The actor is checked first, so that a bad one leaves no store behind.
      inject: [MODULE_OPTIONS_TOKEN, Actors],
      useFactory: ({ store, actor, ...options }: RollbookOptions) => Ledger.open(store, options),
    },
    BackOffice,
    LedgerEvents,
    ...HANDLERS,
  ],
  exports: [LedgerEvents],
})
export class RollbookModule extends ConfigurableModuleClass {}
