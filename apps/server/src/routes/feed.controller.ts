import { Controller, Get, Headers, Inject, Query, Res } from '@nestjs/common';
import { catalogue, openView, requireMayRead } from '@rollbook/back-office';
import { canonicalJson } from '@rollbook/conventions';
import { NoKeys, readFields } from '@rollbook/declarations';
import { type FastifyReply } from 'fastify';
import { SignedIn } from '../access/access';
import { type Session } from '../access/session';
import { readCursor } from '../feed/cursor';
import { type FeedRequest, Feeds } from '../feed/feeds';
import { LogTopic } from '../feed/log-topic';
import { PositionTopic } from '../feed/position-topic';
import { ViewTopic } from '../feed/view-topic';
import { inputOf, NoParameters, SplitPipe, type SplitQuery } from '../http/query';
import { LedgerFollower } from '../ledger-follower';
import { FeedParameters } from './parameters';

const LOG = 'log';

@Controller('v1/feed')
export class FeedController {
  constructor(
    @Inject(Feeds) private readonly feeds: Feeds,
    @Inject(LedgerFollower) private readonly ledger: LedgerFollower,
  ) {}

  @Get()
  follow(
    @SignedIn() session: Session,
    @Query(new SplitPipe(FeedParameters)) query: SplitQuery<FeedParameters>,
    @Headers('last-event-id') lastEventId: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { view = LOG, after } = query.own;
    const topic = view === LOG ? this.#log(session, query) : this.#view(session, view, query);
    // A reader that reconnects by itself repeats its first address, so the header overrides `after`.
    const from = lastEventId === undefined || lastEventId === '' ? after : lastEventId;
    return this.feeds.open(session, { ...topic, cursor: from === undefined ? undefined : readCursor(from) }, reply);
  }

  @Get('position')
  @NoParameters()
  position(@SignedIn() session: Session, @Res() reply: FastifyReply): Promise<void> {
    return this.feeds.open(
      session,
      { topicName: 'position', createTopic: () => new PositionTopic(this.ledger) },
      reply,
    );
  }

  #log({ principal, api }: Session, { own: { asOf }, others }: SplitQuery<FeedParameters>): FeedRequest {
    requireMayRead(principal);
    readFields(NoKeys, asOf === undefined ? others : { ...others, asOf });
    return { topicName: LOG, createTopic: (onFailure) => new LogTopic(api, this.ledger, onFailure) };
  }

  #view({ principal }: Session, name: string, { own: { asOf }, others }: SplitQuery<FeedParameters>): FeedRequest {
    const { view, keys } = openView(principal, { view: name, keys: inputOf(catalogue.view(name).keys, others) });
    return {
      topicName: canonicalJson({ view: name, keys: { ...keys }, asOf }),
      createTopic: (onFailure) => new ViewTopic({ view, keys, asOf }, this.ledger, onFailure),
    };
  }
}
