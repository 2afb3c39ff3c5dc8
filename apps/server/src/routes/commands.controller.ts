import { Controller, Headers, Inject, Param, Post, Query, Req, Res } from '@nestjs/common';
import { BackOffice, catalogue, importFile, type Outcome, requireMayIssue } from '@rollbook/back-office';
import { Refusal } from '@rollbook/conventions';
import { type CommandDeclaration, echo } from '@rollbook/declarations';
import { ImportOptions } from '@rollbook/files';
import { type FastifyReply, type FastifyRequest } from 'fastify';
import { Allow, SignedIn } from '../access/access';
import { type Session } from '../access/sign-in';
import { readBytes, readJsonObject } from '../http/body';
import { HttpRefusal } from '../http/problems';
import { readQuery, splitQuery } from '../http/query';
import { type QueryInput } from '../http/request';
import { readBatch, withCommandId } from './batch-body';
import { UploadParameters, WriteParameters } from './parameters';

function commandAt(type: string): CommandDeclaration {
  try {
    return catalogue.command(type);
  } catch (error) {
    throw error instanceof Refusal ? new HttpRefusal(404, error.code, error.message) : error;
  }
}

function sendOutcome(reply: FastifyReply, outcome: Outcome): void {
  void reply.status(outcome.status === 'proposed' ? 202 : 200).send(outcome);
}

@Controller('v1')
export class CommandsController {
  constructor(@Inject(BackOffice) private readonly backOffice: BackOffice) {}

  @Post('commands/:type')
  @Allow('writers')
  async command(
    @SignedIn() { principal, desk }: Session,
    @Param('type') type: string,
    @Query() query: QueryInput,
    @Headers('idempotency-key') idempotencyKey: string | undefined,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    requireMayIssue(principal, commandAt(type));
    const { dryRun } = readQuery(WriteParameters, query);
    const body = await readJsonObject(request, 'command');
    if ((body.type ?? type) !== type) {
      throw new Refusal('invalid-field', `type is ${echo(body.type)}, but the address says ${type}.`, {
        field: 'type',
      });
    }
    const input = withCommandId({ ...body, type }, idempotencyKey);
    sendOutcome(reply, await desk.submit({ commands: [{ input }], dryRun }));
  }

  @Post('batches')
  @Allow('writers')
  async batch(
    @SignedIn() { desk }: Session,
    @Query() query: QueryInput,
    @Headers('idempotency-key') idempotencyKey: string | undefined,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { dryRun } = readQuery(WriteParameters, query);
    const batch = readBatch(await readJsonObject(request, 'batch'), idempotencyKey);
    sendOutcome(reply, await desk.submit({ ...batch, dryRun }));
  }

  @Post('imports/:kind')
  @Allow('writers')
  async upload(
    @SignedIn() { principal }: Session,
    @Param('kind') kind: string,
    @Query() query: QueryInput,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const [{ dryRun, fileName }, options] = splitQuery(query, UploadParameters, ImportOptions);
    if (request.headers['content-type']?.startsWith('multipart/')) {
      throw new HttpRefusal(415, 'unsupported-type', 'Send the file itself as the body, as curl --data-binary does.');
    }
    const bytes = await readBytes(request, 'file');
    sendOutcome(reply, await importFile(this.backOffice, principal, { kind, bytes, fileName, options, dryRun }));
  }
}
