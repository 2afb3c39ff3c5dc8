import { Readable } from 'node:stream';
import { Controller, Get, Inject, Param, Query, Res } from '@nestjs/common';
import {
  BackOffice,
  type EventDetail,
  exportText,
  type Review,
  ReviewPaging,
  signedVerification,
  type SigningKey,
} from '@rollbook/back-office';
import { sheetOfVerification } from '@rollbook/client';
import { type FastifyReply } from 'fastify';
import { Allow, SignedIn } from '../access/access';
import { type Session } from '../access/session';
import { HttpRefusal, refusalOf, retryAfter } from '../http/problems';
import { FieldsPipe } from '../http/query';
import { noteOn, Signal } from '../http/request';
import { LedgerFollower } from '../ledger-follower';
import { SIGNING_KEY } from '../settings';
import { Downloads } from './downloads';
import { JSON_LINES } from './media-types';
import { addressWith, linkTo } from './page-links';
import { EventParameters, ExportParameters, LogParameters, VerifyParameters } from './parameters';

/** Each replays the whole ledger. */
const MAX_VERIFICATIONS = 2;

@Controller('v1')
export class AuditController {
  #verifications = 0;

  constructor(
    @Inject(BackOffice) private readonly backOffice: BackOffice,
    @Inject(Downloads) private readonly downloads: Downloads,
    @Inject(LedgerFollower) private readonly ledger: LedgerFollower,
    @Inject(SIGNING_KEY) private readonly key: SigningKey | null,
  ) {}

  @Get('log')
  @Allow('readers')
  async log(
    @SignedIn() { api }: Session,
    @Query(new FieldsPipe(LogParameters)) { knownAt, format, stamp, excel, ...filter }: LogParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    const table = await api.log({ filter, knownAt, signal: reply.request.cancellation.signal });
    if (table.next)
      void reply.headers(linkTo(addressWith(reply.request.url, { knownAt: table.knownAt, ...table.next })));
    return this.downloads.answer(reply, { ...table, json: table, sheet: () => table }, { format, stamp, excel });
  }

  @Get('log/:position')
  @Allow('readers')
  event(
    @SignedIn() { api }: Session,
    @Param('position') position: string,
    @Query(new FieldsPipe(EventParameters)) { knownAt }: EventParameters,
  ): Promise<EventDetail> {
    return api.event(position, knownAt);
  }

  @Get('proposals/:proposal')
  @Allow('readers')
  async review(
    @SignedIn() { api }: Session,
    @Param('proposal') proposal: string,
    @Query(new FieldsPipe(ReviewPaging)) { offset, limit }: ReviewPaging,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Review> {
    const review = await api.review(proposal, { offset, limit, signal: reply.request.cancellation.signal });
    if (review.next !== null) void reply.headers(linkTo(addressWith(reply.request.url, { offset: review.next })));
    return review;
  }

  @Get('verify')
  @Allow('readers')
  async verify(
    @SignedIn() { api }: Session,
    @Query(new FieldsPipe(VerifyParameters)) parameters: VerifyParameters,
    @Signal() signal: AbortSignal,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    if (this.#verifications >= MAX_VERIFICATIONS) {
      const message = `The limit of ${MAX_VERIFICATIONS} verifications at once is reached. Try again shortly.`;
      throw new HttpRefusal(429, 'too-many-verifications', message, retryAfter(5000));
    }
    this.#verifications++;
    const verification = await api.verify({ head: parameters.head, signal }).finally(() => this.#verifications--);
    const json = signedVerification(verification, this.key ?? undefined);
    const reading = {
      name: 'verification',
      asOf: json.asOf,
      knownAt: json.events,
      json,
      sheet: () => sheetOfVerification(json),
    };
    return this.downloads.answer(reply, reading, parameters);
  }

  /** The headers say where the export must end, and a failure part of the way breaks the connection. */
  @Get('export')
  @Allow('readers')
  async export(
    @SignedIn() { api }: Session,
    @Query(new FieldsPipe(ExportParameters)) { after = 0, afterHash }: ExportParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Readable> {
    await this.ledger.requireInHistory({ position: after, hash: afterHash });
    const { logPosition } = await this.ledger.catchUp();
    const headHash = await this.backOffice.hashAt(logPosition);
    void reply.type(JSON_LINES).headers({ 'rollbook-known-at': logPosition, 'rollbook-head-hash': headHash });
    const lines = Readable.from(exportText(this.ledger.pagesAfter(api, after, logPosition)), { objectMode: false });
    return lines.once('error', (error) => noteOn(reply.request, { code: refusalOf(error, reply).code }));
  }
}
