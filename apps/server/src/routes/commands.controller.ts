import {
  type CallHandler,
  Controller,
  type ExecutionContext,
  Headers,
  Inject,
  type NestInterceptor,
  Param,
  Post,
  Query,
  Req,
  UseInterceptors,
} from '@nestjs/common';
import { BackOffice, catalogue, importFile, type Outcome, type Submission } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { type CommandInput, echo, isRecord } from '@rollbook/declarations';
import { ImportOptions } from '@rollbook/files';
import { type FastifyRequest } from 'fastify';
import { type Observable, tap } from 'rxjs';
import { Allow, SignedIn } from '../access/access';
import { type Session } from '../access/session';
import { BodyOf } from '../http/body';
import { FieldsPipe, inputOf, SplitPipe, type SplitQuery } from '../http/query';
import { noteOn, replyOf, requestOf, Signal } from '../http/request';
import { BatchPipe } from './batch-body';
import { UploadParameters, WriteParameters } from './parameters';

/** Gives an outcome its HTTP status, and notes it for the access log. */
class OutcomeInterceptor implements NestInterceptor<Outcome, Outcome> {
  intercept(context: ExecutionContext, next: CallHandler<Outcome>): Observable<Outcome> {
    return next.handle().pipe(
      tap(({ status, position, repeated }) => {
        noteOn(requestOf(context), { written: { status, position, repeated } });
        void replyOf(context).status(status === 'proposed' ? 202 : 200);
      }),
    );
  }
}

/** The body, with the type from the address and the id from the header. It may repeat them, but not differ. */
function commandOf(body: CommandInput, type: string, commandId: string | undefined): CommandInput {
  if ((body.type ?? type) !== type) {
    throw new Refusal('invalid-field', `type is ${echo(body.type)}, but the address says ${type}.`, { field: 'type' });
  }
  if (commandId === undefined) return { ...body, type };
  if ((body.commandId ?? commandId) === commandId) return { ...body, type, commandId };
  throw new Refusal('invalid-field', 'commandId and the Idempotency-Key header differ. Give only one.', {
    field: 'commandId',
  });
}

function declaredTypesIn({ commands }: Submission): string[] {
  const types = new Set<unknown>();
  for (const { input } of commands) if (isRecord(input)) types.add(input.type);
  return [...catalogue.commands.keys()].filter((type) => types.has(type));
}

@Controller('v1')
@UseInterceptors(OutcomeInterceptor)
export class CommandsController {
  constructor(@Inject(BackOffice) private readonly backOffice: BackOffice) {}

  @Post('commands/:type')
  @Allow('as-the-command')
  command(
    @SignedIn() { api }: Session,
    @Param('type') type: string,
    @Query(new FieldsPipe(WriteParameters)) { dryRun }: WriteParameters,
    @Headers('idempotency-key') commandId: string | undefined,
    @BodyOf('command') body: CommandInput,
    @Signal() signal: AbortSignal,
  ): Promise<Outcome> {
    return api.submit({ commands: [{ input: commandOf(body, type, commandId) }], dryRun, signal });
  }

  @Post('batches')
  @Allow('writers')
  batch(
    @SignedIn() { api }: Session,
    @Query(new FieldsPipe(WriteParameters)) { dryRun }: WriteParameters,
    @Headers('idempotency-key') idempotencyKey: string | undefined,
    @BodyOf('batch', new BatchPipe()) batch: Submission,
    @Req() request: FastifyRequest,
  ): Promise<Outcome> {
    noteOn(request, { commands: declaredTypesIn(batch) });
    return api.submit({ ...batch, idempotencyKey, dryRun, signal: request.cancellation.signal });
  }

  @Post('imports/:kind')
  @Allow('writers')
  upload(
    @SignedIn() { principal }: Session,
    @Param('kind') kind: string,
    @Query(new SplitPipe(UploadParameters)) { own: { dryRun, fileName }, others }: SplitQuery<UploadParameters>,
    @Headers('idempotency-key') idempotencyKey: string | undefined,
    @BodyOf('file') bytes: Buffer,
    @Signal() signal: AbortSignal,
  ): Promise<Outcome> {
    const request = { kind, bytes, fileName, options: inputOf(ImportOptions, others), dryRun, idempotencyKey, signal };
    return importFile(this.backOffice, principal, request);
  }
}
