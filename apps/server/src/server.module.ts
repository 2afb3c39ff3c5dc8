import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR } from '@nestjs/core';
import { BackOffice, type SigningKey } from '@rollbook/back-office';
import { type FastifyBaseLogger } from 'fastify';
import { GUARDS } from './access/guards';
import { OidcProvider } from './access/oidc/oidc-provider';
import { SignIn } from './access/sign-in';
import { Feeds } from './feed/feeds';
import { LongAnswerInterceptor } from './http/json-in-slices';
import { OpenRequests } from './http/open-requests';
import { ProblemFilter } from './http/problems';
import { LedgerFollower } from './ledger-follower';
import { AccessLog } from './monitoring/access-log';
import { Metrics } from './monitoring/metrics';
import { OpenApiController } from './openapi/openapi.controller';
import { AuditController } from './routes/audit.controller';
import { CommandsController } from './routes/commands.controller';
import { CONSOLE_FOLDER, ConsoleController } from './routes/console.controller';
import { DirectoryController } from './routes/directory.controller';
import { Downloads } from './routes/downloads';
import { EvidenceController } from './routes/evidence.controller';
import { FeedController } from './routes/feed.controller';
import { InterpretationsController } from './routes/interpretations.controller';
import { MonitoringController } from './routes/monitoring.controller';
import { ReconciliationsController } from './routes/reconciliations.controller';
import { ViewsController } from './routes/views.controller';
import { SETTINGS, type Settings, SIGNING_KEY } from './settings';

interface ServerModuleOptions {
  readonly settings: Settings;
  readonly provider: OidcProvider | null;
  readonly signingKey: SigningKey | null;
  readonly consoleFolder: string;
  readonly log: FastifyBaseLogger;
}

@Module({
  controllers: [
    CommandsController,
    ViewsController,
    ReconciliationsController,
    FeedController,
    AuditController,
    EvidenceController,
    InterpretationsController,
    DirectoryController,
    MonitoringController,
    OpenApiController,
    ConsoleController,
  ],
  providers: [
    SignIn,
    Feeds,
    Downloads,
    Metrics,
    AccessLog,
    OpenRequests,
    ...GUARDS.map((guard) => ({ provide: APP_GUARD, useClass: guard })),
    { provide: APP_INTERCEPTOR, useExisting: OpenRequests },
    { provide: APP_INTERCEPTOR, useClass: LongAnswerInterceptor },
    { provide: APP_FILTER, useClass: ProblemFilter },
  ],
})
export class ServerModule {
  static around(
    backOfficeModule: DynamicModule,
    { settings, provider, signingKey, consoleFolder, log }: ServerModuleOptions,
  ): DynamicModule {
    const follower = {
      provide: LedgerFollower,
      inject: [BackOffice],
      useFactory: async (backOffice: BackOffice) => new LedgerFollower(backOffice, await backOffice.facts(), log),
    };
    return {
      module: ServerModule,
      imports: [backOfficeModule],
      providers: [
        follower,
        { provide: OidcProvider, useValue: provider },
        { provide: SIGNING_KEY, useValue: signingKey },
        { provide: SETTINGS, useValue: settings },
        { provide: CONSOLE_FOLDER, useValue: consoleFolder },
      ],
    };
  }
}
