import { type ArgumentsHost, type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { BackOffice } from '@rollbook/back-office';
import { type FastifyBaseLogger, type FastifyReply } from 'fastify';
import { Gate } from './access/gate';
import { OidcProvider } from './access/oidc-provider';
import { SignIn } from './access/sign-in';
import { Feeds } from './feed/feeds';
import { sendProblem } from './http/problems';
import { LedgerWatch } from './ledger-watch';
import { Metrics } from './monitoring/metrics';
import { Traffic } from './monitoring/traffic';
import { OpenApiController } from './openapi/openapi.controller';
import { AuditController } from './routes/audit.controller';
import { CommandsController } from './routes/commands.controller';
import { CONSOLE_FOLDER, ConsoleController } from './routes/console.controller';
import { DirectoryController } from './routes/directory.controller';
import { FeedController } from './routes/feed.controller';
import { MonitoringController } from './routes/monitoring.controller';
import { ViewsController } from './routes/views.controller';
import { SETTINGS, type Settings } from './settings';

interface Surroundings {
  readonly settings: Settings;
  readonly provider: OidcProvider | null;
  readonly consoleFolder: string;
  readonly log: FastifyBaseLogger;
}

const problemFilter = {
  catch: (error: unknown, host: ArgumentsHost) => sendProblem(error, host.switchToHttp().getResponse<FastifyReply>()),
};

@Module({
  controllers: [
    CommandsController,
    ViewsController,
    FeedController,
    AuditController,
    DirectoryController,
    MonitoringController,
    OpenApiController,
    ConsoleController,
  ],
  providers: [Gate, SignIn, Feeds, Metrics, Traffic, { provide: APP_FILTER, useValue: problemFilter }],
})
export class ServerModule {
  static around(
    backOfficeModule: DynamicModule,
    { settings, provider, consoleFolder, log }: Surroundings,
  ): DynamicModule {
    const watch = {
      provide: LedgerWatch,
      inject: [BackOffice],
      useFactory: async (backOffice: BackOffice) => new LedgerWatch(backOffice, await backOffice.facts(), log),
    };
    return {
      module: ServerModule,
      imports: [backOfficeModule],
      providers: [
        watch,
        { provide: OidcProvider, useValue: provider },
        { provide: SETTINGS, useValue: settings },
        { provide: CONSOLE_FOLDER, useValue: consoleFolder },
      ],
    };
  }
}
