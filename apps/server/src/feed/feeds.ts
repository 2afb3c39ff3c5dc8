import { type OutgoingHttpHeaders } from 'node:http';
import { Inject, Injectable } from '@nestjs/common';
import { TokenRevoked } from '@rollbook/back-office';
import { nameKey, type Refusal } from '@rollbook/conventions';
import { derive } from '@rollbook/declarations';
import { type FastifyReply } from 'fastify';
import { type Session } from '../access/sign-in';
import { invalidToken } from '../access/token-refusals';
import { HttpRefusal, problemOf, refusalOf, retryAfter, shuttingDown } from '../http/problems';
import { LedgerWatch } from '../ledger-watch';
import { Metrics } from '../monitoring/metrics';
import { SETTINGS, type Settings } from '../settings';
import { type Cursor } from './cursor';
import { eventText } from './messages';
import { Outbox } from './outbox';
import { type Topic } from './topic';

const HEADERS = { 'content-type': 'text/event-stream; charset=utf-8', 'x-accel-buffering': 'no' };

export interface FeedRequest {
  /** The same for all who would get the same messages. */
  readonly topicName: string;
  readonly createTopic: (onFailure: (error: unknown) => void) => Topic;
  readonly cursor?: Cursor;
}

const revocations = derive((facts) => facts.all(TokenRevoked).length);

const end = (reader: Outbox, why: Refusal): void => reader.end(eventText('end', problemOf(why)));

/** The open feeds: who holds them, to which topics, and when they must end. */
@Injectable()
export class Feeds {
  readonly #topics = new Map<string, Topic>();
  readonly #sessions = new Map<Outbox, Session>();
  readonly #heldBy = new Map<string, number>();
  #revocationsSeen = 0;
  #isClosing = false;

  constructor(
    @Inject(LedgerWatch) private readonly watch: LedgerWatch,
    @Inject(Metrics) private readonly metrics: Metrics,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {
    watch.onAdvance = () => this.#advance();
    watch.onTick = () => this.#tick();
  }

  async open(session: Session, { topicName, createTopic, cursor }: FeedRequest, reply: FastifyReply): Promise<void> {
    const facts = await this.watch.catchUp();
    // Nothing is awaited from here on, so no change can fall between a reader's first message and its joining.
    if (session.isRevoked(facts)) throw invalidToken();
    // A request pipelined behind another would never hear that its connection had closed.
    if (!reply.raw.socket) throw new HttpRefusal(400, 'pipelined-feed', 'Open each feed on a connection of its own.');
    const person = nameKey(session.principal.name);
    this.#requireRoomFor(person);
    const topic: Topic =
      this.#topics.get(topicName) ??
      createTopic((error) => {
        const why = refusalOf(error, reply);
        for (const reader of topic.readers) end(reader, why);
      });
    const start = topic.admit(cursor);

    const { raw } = reply.hijack();
    if (raw.destroyed) return;
    raw.writeHead(200, { ...(reply.getHeaders() as OutgoingHttpHeaders), ...HEADERS }).flushHeaders();
    if (reply.request.method === 'HEAD') return void raw.end();
    const reader = new Outbox(raw, () => {
      this.metrics.slowReaders.inc();
      reply.log.warn({ actor: session.principal.name }, 'a slow reader was dropped');
    });
    this.#topics.set(topicName, topic);
    topic.readers.add(reader);
    this.#sessions.set(reader, session);
    this.#count(person, 1);
    raw.once('close', () => {
      topic.readers.delete(reader);
      if (topic.readers.size === 0) this.#topics.delete(topicName);
      this.#sessions.delete(reader);
      this.#count(person, -1);
    });
    start(reader);
  }

  endAll(): void {
    this.#isClosing = true;
    for (const reader of this.#sessions.keys()) end(reader, shuttingDown());
  }

  #requireRoomFor(person: string): void {
    if (this.#isClosing) throw shuttingDown();
    const { maxFeeds, maxFeedsEach } = this.settings;
    const tooMany = (limit: string): Refusal =>
      new HttpRefusal(429, 'too-many-feeds', `The limit of ${limit} is reached. Close one first.`, retryAfter(5000));
    if ((this.#heldBy.get(person) ?? 0) >= maxFeedsEach) throw tooMany(`${maxFeedsEach} open feeds for one person`);
    if (this.#sessions.size >= maxFeeds) throw tooMany(`${maxFeeds} open feeds`);
  }

  #count(person: string, change: number): void {
    const held = (this.#heldBy.get(person) ?? 0) + change;
    if (held > 0) this.#heldBy.set(person, held);
    else this.#heldBy.delete(person);
    this.metrics.openFeeds.inc(change);
  }

  /** Revoked readers go first, so that they hear of nothing recorded with or after their revocation. */
  #advance(): void {
    const { facts } = this.watch;
    if (revocations(facts) !== this.#revocationsSeen) {
      this.#revocationsSeen = revocations(facts);
      for (const [reader, session] of this.#sessions) if (session.isRevoked(facts)) end(reader, invalidToken());
    }
    for (const topic of this.#topics.values()) topic.advance();
  }

  #tick(): void {
    const now = Date.now();
    for (const [reader, { expiresAt }] of this.#sessions) {
      if (now >= expiresAt) end(reader, invalidToken('The token has expired. Sign in again.'));
      else reader.tick(now);
    }
    for (const topic of this.#topics.values()) topic.tick();
  }
}
