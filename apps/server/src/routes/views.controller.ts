import { Controller, Get, Inject, Param, Query, Res } from '@nestjs/common';
import { catalogue } from '@rollbook/back-office';
import { sheetOfDiff, sheetOfExplanation } from '@rollbook/client';
import { type FastifyReply } from 'fastify';
import { Allow, SignedIn } from '../access/access';
import { type Session } from '../access/session';
import { inputOf, SplitPipe, type SplitQuery } from '../http/query';
import { Signal } from '../http/request';
import { SETTINGS, type Settings } from '../settings';
import { Downloads } from './downloads';
import { acceptedFormat } from './media-types';
import { DiffParameters, ExplanationParameters, ViewParameters } from './parameters';
import { pageHeaders, pageOf } from './view-page';

@Controller('v1')
export class ViewsController {
  constructor(
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(Downloads) private readonly downloads: Downloads,
  ) {}

  @Get('views/:view')
  @Allow('as-the-view')
  async show(
    @SignedIn() { api }: Session,
    @Param('view') view: string,
    @Query(new SplitPipe(ViewParameters)) { own, others }: SplitQuery<ViewParameters>,
    @Signal() signal: AbortSignal,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    const { format = acceptedFormat(reply.request) } = own;
    const keys = inputOf(catalogue.view(view).keys, others);
    const table = await api.show({ view, keys, asOf: own.asOf, knownAt: own.knownAt, signal });
    const page = pageOf(table, own, this.settings.maxRows, reply.request.url);
    void reply.headers({ ...pageHeaders(page), vary: [reply.getHeader('vary') ?? [], 'Accept'].flat().join(', ') });
    const reading = { ...page, json: format === 'table' ? page : undefined, sheet: () => page };
    // eslint-disable-next-line @typescript-eslint/no-misused-spread -- A class of fields has no methods to lose.
    return this.downloads.answer(reply, reading, { ...own, format });
  }

  @Get('diffs/:view')
  @Allow('as-the-view')
  async diff(
    @SignedIn() { api }: Session,
    @Param('view') view: string,
    @Query(new SplitPipe(DiffParameters)) { own, others }: SplitQuery<DiffParameters>,
    @Signal() signal: AbortSignal,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    const keys = inputOf(catalogue.view(view).keys, others);
    const diff = await api.diff({ view, keys, from: own.from, to: own.to, asOf: own.asOf, signal });
    const reading = { name: `${view}-changes-since-event-${diff.from}`, asOf: diff.asOf, knownAt: diff.to };
    return this.downloads.answer(reply, { ...reading, json: diff, sheet: () => sheetOfDiff(diff) }, own);
  }

  @Get('explanations/:figure')
  @Allow('readers')
  async explain(
    @SignedIn() { api }: Session,
    @Param('figure') figure: string,
    @Query(new SplitPipe(ExplanationParameters)) { own, others }: SplitQuery<ExplanationParameters>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    const keys = inputOf(catalogue.explainer(figure).keys, others);
    const json = await api.explain({ figure, keys, asOf: own.asOf, knownAt: own.knownAt });
    return this.downloads.answer(
      reply,
      { ...json, name: `${figure}-explained`, json, sheet: () => sheetOfExplanation(json) },
      own,
    );
  }
}
