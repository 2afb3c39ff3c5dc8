import { Readable } from 'node:stream';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { type EventDetail, KnownHead, type Review, type Table, type Verification } from '@rollbook/back-office';
import { type Envelope } from '@rollbook/event-log';
import { type FastifyReply } from 'fastify';
import { Allow, SignedIn } from '../access/access';
import { type Session } from '../access/sign-in';
import { HttpRefusal, retryAfter } from '../http/problems';
import { readQuery } from '../http/query';
import { type QueryInput } from '../http/request';
import { EventParameters, ExportParameters, LogParameters } from './parameters';

export const JSON_LINES = 'application/x-ndjson';

/** Each holds a replay of the whole ledger in memory. */
const MAX_VERIFICATIONS = 2;

async function* jsonLines(pages: AsyncIterable<readonly Envelope[]>): AsyncIterable<string> {
  for await (const page of pages) yield page.map((envelope) => `${JSON.stringify(envelope)}\n`).join('');
}

@Controller('v1')
export class AuditController {
  #verifications = 0;

  @Get('log')
  @Allow('readers')
  log(@SignedIn() { desk }: Session, @Query() query: QueryInput): Promise<Table> {
    const { knownAt, ...filter } = readQuery(LogParameters, query);
    return desk.log({ filter, knownAt });
  }

  @Get('log/:position')
  @Allow('readers')
  event(
    @SignedIn() { desk }: Session,
    @Param('position') position: string,
    @Query() query: QueryInput,
  ): Promise<EventDetail> {
    return desk.event(position, readQuery(EventParameters, { knownAt: query.knownAt }).knownAt);
  }

  @Get('proposals/:proposal')
  @Allow('readers')
  review(@SignedIn() { desk }: Session, @Param('proposal') proposal: string): Promise<Review> {
    return desk.review(proposal);
  }

  @Get('verify')
  @Allow('readers')
  async verify(@SignedIn() { desk }: Session, @Query() query: QueryInput): Promise<Verification> {
    if (this.#verifications >= MAX_VERIFICATIONS) {
      const message = `The limit of ${MAX_VERIFICATIONS} verifications at once is reached. Try again shortly.`;
      throw new HttpRefusal(429, 'too-many-verifications', message, retryAfter(5000));
    }
    this.#verifications++;
    try {
      return await desk.verify(readQuery(KnownHead, query));
    } finally {
      this.#verifications--;
    }
  }

  /** A failure part of the way breaks the connection, so that a short export cannot pass for a whole one. */
  @Get('export')
  @Allow('readers')
  export(@SignedIn() { desk }: Session, @Query() query: QueryInput, @Res() reply: FastifyReply): void {
    const { after } = readQuery(ExportParameters, query);
    void reply.type(JSON_LINES).send(Readable.from(jsonLines(desk.export(after)), { objectMode: false }));
  }
}
