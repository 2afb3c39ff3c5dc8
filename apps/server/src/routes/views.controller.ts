import { Controller, Get, Inject, Param, Query, Req, Res } from '@nestjs/common';
import { catalogue, type ExplainedFigure, Times, type ViewDiff } from '@rollbook/back-office';
import { type FastifyReply, type FastifyRequest } from 'fastify';
import { Allow, readableView, SignedIn } from '../access/access';
import { type Session } from '../access/sign-in';
import { splitQuery } from '../http/query';
import { type QueryInput } from '../http/request';
import { SETTINGS, type Settings } from '../settings';
import { DiffParameters, ViewParameters } from './parameters';
import { acceptedFormat, pageOf, sendPage } from './view-page';

@Controller('v1')
export class ViewsController {
  constructor(@Inject(SETTINGS) private readonly settings: Settings) {}

  @Get('views/:view')
  async show(
    @SignedIn() { principal, desk }: Session,
    @Param('view') view: string,
    @Query() query: QueryInput,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const [parameters, keys] = splitQuery(query, ViewParameters, readableView(principal, view).keys);
    const { asOf, knownAt, format = acceptedFormat(request) } = parameters;
    const table = await desk.show({ view, keys, asOf, knownAt });
    await sendPage(reply, pageOf(table, parameters, this.settings.maxRows, request.url), format);
  }

  @Get('diffs/:view')
  diff(
    @SignedIn() { principal, desk }: Session,
    @Param('view') view: string,
    @Query() query: QueryInput,
  ): Promise<ViewDiff> {
    const [{ from, to, asOf }, keys] = splitQuery(query, DiffParameters, readableView(principal, view).keys);
    return desk.diff({ view, keys, from, to, asOf });
  }

  @Get('explanations/:figure')
  @Allow('readers')
  explain(
    @SignedIn() { desk }: Session,
    @Param('figure') figure: string,
    @Query() query: QueryInput,
  ): Promise<ExplainedFigure> {
    const [{ asOf, knownAt }, keys] = splitQuery(query, Times, catalogue.explainer(figure).keys);
    return desk.explain({ figure, keys, asOf, knownAt });
  }
}
