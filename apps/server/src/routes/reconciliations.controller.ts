import { Controller, HttpCode, Inject, Param, Post, Query, Res } from '@nestjs/common';
import { ReconcileOptions } from '@rollbook/files';
import { type FastifyReply } from 'fastify';
import { Allow, SignedIn } from '../access/access';
import { type Session } from '../access/session';
import { BodyOf } from '../http/body';
import { inputOf, SplitPipe, type SplitQuery } from '../http/query';
import { Signal } from '../http/request';
import { Downloads } from './downloads';
import { ReconcileParameters } from './parameters';

/** It is a POST only because a file is sent. Nothing is written, so auditors may ask too. */
@Controller('v1')
export class ReconciliationsController {
  constructor(@Inject(Downloads) private readonly downloads: Downloads) {}

  @Post('reconciliations/:kind')
  @HttpCode(200)
  @Allow('readers')
  async reconcile(
    @SignedIn() { api }: Session,
    @Param('kind') kind: string,
    @Query(new SplitPipe(ReconcileParameters)) { own, others }: SplitQuery<ReconcileParameters>,
    @BodyOf('file') bytes: Buffer,
    @Signal() signal: AbortSignal,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    const { fileName, asOf, knownAt } = own;
    const options = inputOf(ReconcileOptions, others);
    const found = await api.reconcile({ kind, bytes, fileName, options, asOf, knownAt, signal });
    const json = own.format === 'table' ? found : undefined;
    return this.downloads.answer(reply, { ...found, json, sheet: () => found }, own);
  }
}
