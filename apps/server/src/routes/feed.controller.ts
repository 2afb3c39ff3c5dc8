import { Controller, Get, Headers, Inject, Query, Res } from '@nestjs/common';
import { requireMayRead } from '@rollbook/back-office';
import { canonicalJson } from '@rollbook/conventions';
import { NoKeys, readFields } from '@rollbook/declarations';
import { type FastifyReply } from 'fastify';
import { readableView, SignedIn } from '../access/access';
import { type Session } from '../access/sign-in';
import { readCursor } from '../feed/cursor';
import { type FeedRequest, Feeds } from '../feed/feeds';
import { LogTopic } from '../feed/log-topic';
import { PositionTopic } from '../feed/position-topic';
import { ViewTopic } from '../feed/view-topic';
import { splitQuery } from '../http/query';
import { type QueryInput } from '../http/request';
import { LedgerWatch } from '../ledger-watch';
import { FeedParameters } from './parameters';

const LOG = 'log';

@Controller('v1/feed')
export class FeedController {
  constructor(
    @Inject(Feeds) private readonly feeds: Feeds,
    @Inject(LedgerWatch) private readonly watch: LedgerWatch,
  ) {}

  @Get()
  follow(
    @SignedIn() session: Session,
    @Query() query: QueryInput,
    @Headers('last-event-id') lastEventId: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const [{ view = LOG, after }] = splitQuery(query, FeedParameters, NoKeys);
    const topic = view === LOG ? this.#log(session, query) : this.#view(session, view, query);
    // A reader that reconnects by itself repeats its first address, so the header is the later news.
    const from = lastEventId === undefined || lastEventId === '' ? after : lastEventId;
    return this.feeds.open(session, { ...topic, cursor: from === undefined ? undefined : readCursor(from) }, reply);
  }

  @Get('position')
  position(@SignedIn() session: Session, @Res() reply: FastifyReply): Promise<void> {
    return this.feeds.open(session, { topicName: 'position', createTopic: () => new PositionTopic(this.watch) }, reply);
  }

  #log({ principal, desk }: Session, { view, after, ...others }: QueryInput): FeedRequest {
    requireMayRead(principal);
    readFields(NoKeys, others);
    return { topicName: LOG, createTopic: (onFailure) => new LogTopic(desk, this.watch, onFailure) };
  }

  #view({ principal }: Session, name: string, query: QueryInput): FeedRequest {
    const view = readableView(principal, name);
    const [{ asOf }, input] = splitQuery(query, FeedParameters, view.keys);
    const keys = readFields(view.keys, input);
    return {
      topicName: canonicalJson({ view: name, keys: { ...keys }, asOf }),
      createTopic: (onFailure) => new ViewTopic({ view, keys, asOf }, this.watch, onFailure),
    };
  }
}
